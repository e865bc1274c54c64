import fs from "node:fs";
import path from "node:path";
import { projectRoot, type Release } from "../../src/generate/releases.js";
import { CORPUS_PROJECTS, corpusConfig, isDeclarationProject } from "../support/corpus.js";
import { installPinned, type Workspace } from "../support/workspace.js";

/** A real project on which `check` is judged. */
export interface CheckedProject {
  name: string;
  /** Never read while the analysis was tuned. */
  isHeldOut: boolean;
  /** The release to use, if the later ones cannot parse it. */
  compiler?: string | undefined;
  /** Copies its sources into a workspace, and returns its config there. */
  copyTo(workspace: Workspace, release: Release): string;
}

interface Application {
  package: string;
  sources?: string;
  roots?: string[];
  options?: object;
  heldOut?: boolean;
  /** Whether it has components, which need vue-tsc. */
  vue?: boolean;
  compiler?: string;
}

const OPTIONS = {
  noEmit: true,
  strict: true,
  target: "es2022",
  module: "preserve",
  lib: ["esnext", "dom", "dom.iterable"],
  types: ["node"],
  jsx: "react-jsx",
  skipLibCheck: true,
  allowImportingTsExtensions: true,
};

const TESTS = [
  "**/*.test.*",
  "**/*.spec.*",
  "**/*.test-d.*",
  "**/test",
  "**/tests",
  "**/__tests__",
  "**/benchmarks",
  "**/*.stories.*",
  "**/*.story.*",
];

const readJson = <Value>(file: string): Value => JSON.parse(fs.readFileSync(file, "utf8")) as Value;

function copy(workspace: Workspace, release: Release, name: string, modules: string, given: Application): string {
  const { sources = "src", roots = ["."], options } = given;
  const [from, to] = [path.join(modules, given.package), `${release.name}/${name}`];
  const isJavaScript = options !== undefined && "checkJs" in options;
  // Beside JavaScript, a declaration file would hide the source.
  const isWanted = (file: string): boolean =>
    fs.statSync(file).isDirectory()
      ? !/^(node_modules|dist)$/.test(path.basename(file))
      : isJavaScript
        ? /\.js(on)?$/.test(file)
        : /\.([cm]?ts|tsx|vue|json)$/.test(file);
  fs.cpSync(path.join(from, sources), workspace.path(to, "package/src"), { recursive: true, filter: isWanted });
  workspace.link(`${release.name}/node_modules/typescript`, path.resolve(release.tscScript, "../.."));
  workspace.link(`${to}/package/node_modules`, modules);
  if (given.vue) workspace.link(`${to}/node_modules/vue-tsc`, path.join(projectRoot, "node_modules/vue-tsc"));
  workspace.link(`${to}/node_modules/@types`, path.join(modules, "@types"));
  const compilerOptions = { ...OPTIONS, ...options };
  const include = roots.map((root) => `package/src/${root}`);
  return workspace.write(`${to}/tsconfig.json`, JSON.stringify({ compilerOptions, include, exclude: TESTS }));
}

const applications = Object.entries(
  readJson<Record<string, Application>>(path.join(projectRoot, "conformance/applications/projects.json")),
).map(([name, given]): CheckedProject => ({
  name,
  isHeldOut: given.heldOut ?? false,
  compiler: given.compiler,
  copyTo: (workspace, release) => copy(workspace, release, name, installPinned("applications"), given),
}));

/** The sources of these are judged already, or they are nearly all tests. */
const LEFT_OUT = ["vega-lite", "zod-tests", "remeda"];

const libraries = CORPUS_PROJECTS.filter((name) => !isDeclarationProject(name) && !LEFT_OUT.includes(name)).map(
  (name): CheckedProject => {
    const { compilerOptions, include } = readJson<{ compilerOptions: object; include: string[] }>(corpusConfig(name));
    const [, owner, sources] = /node_modules\/((?:@[^/]+\/)?[^/]+)\/([^/]+)/.exec(include[0]!)!;
    const given = { package: owner!, sources, options: compilerOptions };
    return {
      name,
      isHeldOut: false,
      copyTo: (workspace, release) => copy(workspace, release, name, installPinned("corpus"), given),
    };
  },
);

export const CHECKED_PROJECTS = [...libraries, ...applications];
