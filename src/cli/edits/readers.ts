// The projects that an edit may break: those that read an edited file, or the declarations built from it.
import fs from "node:fs";
import path from "node:path";
import { isInside, realPathOf } from "../io/selection.js";
import { type Compilers, type Project, TooOld } from "../compilers/compilers.js";
import { mappedFilesOf } from "../config/discovery.js";
import { searchRootOf } from "../config/siblings.js";
import { Failure } from "../io/failure.js";
import { filesBelow, manifestIn, packageRootsOf } from "../io/packages.js";
import { portable } from "../io/text-file.js";
import { unreadComponents } from "../toolchain/unchecked.js";

export interface Reader {
  project: Project;
  /** The files that it reads. */
  files: Set<string>;
  /** The components among them that it reads only in part. */
  opaque: string[];
  /** Texts for built declaration files, which make it read their sources instead. */
  redirects: Map<string, string>;
}

/** The source from which a project builds a declaration file. */
function sourceOf(declarations: string, { config, rootFiles, options }: Project): string | undefined {
  const home = path.dirname(config);
  const output = [options.declarationDir, options.outDir].find(
    (each): each is string => typeof each === "string" && isInside(each, declarations),
  );
  if ((!output && !isInside(home, declarations)) || rootFiles.includes(declarations)) return undefined;
  const parts = path
    .relative(output ?? home, declarations)
    .replace(/\.d\.[cm]?ts$/, "")
    .split(path.sep);
  const stem = `/${(output ? parts : parts.slice(parts.length > 1 ? 1 : 0)).join("/")}`;
  return rootFiles
    .filter((file) => file.replace(/\.[cm]?[jt]sx?$/, "").endsWith(stem))
    .sort((left, right) => left.length - right.length)[0];
}

function redirectTo(source: string, declarations: string): string {
  const specifier = JSON.stringify(
    `./${path.relative(path.dirname(declarations), source).replaceAll(path.sep, "/")}`.replace(
      /\.([cm]?)tsx?$/,
      ".$1js",
    ),
  );
  const hasDefault = /\bexport\s+default\b|\bdefault\s*[,}]/.test(fs.readFileSync(declarations, "utf8"));
  return `export * from ${specifier};\n${hasDefault ? `export { default } from ${specifier};\n` : ""}`;
}

function readerOf(project: Project, checked: Project[]): Reader {
  let opaque: string[] = [];
  const namesWith = (redirects?: Map<string, string>): string[] => {
    const opened = project.openAnyway(redirects);
    const names = opened.fileNames();
    opaque = opened.opaqueFiles ?? [];
    opened.close();
    return names;
  };
  const names = namesWith();
  const built = names.filter((name) => /\.d\.[cm]?ts$/.test(name) && !name.includes("/node_modules/"));
  const redirects = new Map(
    built.flatMap((name) => {
      const source = checked.flatMap((each) => (each === project ? [] : (sourceOf(name, each) ?? [])))[0];
      return source ? [[name, redirectTo(source, name)] as const] : [];
    }),
  );
  return { project, redirects, opaque, files: new Set(redirects.size > 0 ? namesWith(redirects) : names) };
}

/** Who can see an edit. */
export interface Audience {
  /** The projects that read the sources, and can be asked about an edit. */
  readers: Reader[];
  /** Something that may read a file, and that no compiler here can be asked about. */
  blindTo(file: string): string | undefined;
}

/** A config may stand in a hidden folder, as Storybook's does. These hold only copies. */
const COPIES = /^\.(git|cache|yarn|pnpm-store|turbo|next|output|venv)$/;

const packageOf = (file: string): string => packageRootsOf(path.dirname(file))[0] ?? searchRootOf(path.dirname(file));

function dependsOn(dependent: string, home: string): boolean {
  const { dependencies, devDependencies, peerDependencies } = manifestIn(dependent);
  return (manifestIn(home).name ?? "") in { ...dependencies, ...devDependencies, ...peerDependencies };
}

/** Whether a project uses the package at `home` in a form that an edit to its sources does not reach: unbuilt, or built. */
function missesSources({ project, files, redirects }: Reader, home: string): boolean {
  const own = packageOf(project.config);
  const read = [...files].filter(
    (file) => isInside(home, file) && !file.includes("/node_modules/") && packageOf(file) === home,
  );
  const isBuilt = (file: string): boolean =>
    /\.d\.[cm]?ts$/.test(file) && !redirects.has(file) && !project.rootFiles.includes(file);
  return own !== home && (read.length > 0 ? read.every(isBuilt) : dependsOn(own, home));
}

/** The checked projects, and with `compilers` every other of their repository, as far as they read one of `files`. */
export async function audienceOf(files: string[], checked: Project[], compilers?: Compilers): Promise<Audience> {
  const known = new Set(checked.map(({ config }) => realPathOf(config)));
  const roots = compilers ? [...new Set(checked.map(({ config }) => searchRootOf(path.dirname(config))))] : [];
  const others: Project[] = [];
  const unread = checked.flatMap(({ config }) => mappedFilesOf(config));
  for (const config of new Set(roots.flatMap((root) => filesBelow(root, /(^|\.)[tj]sconfig.*\.json$/, COPIES)))) {
    try {
      if (!known.has(realPathOf(config))) others.push(await compilers!.projectAt(config));
    } catch (error) {
      // Any other config that no compiler opens builds nothing that an edit could break.
      if (error instanceof TooOld) unread.push(config);
      else if (!(error instanceof Failure)) throw error;
    }
  }
  const all = [...checked, ...others]
    .filter(({ rootFiles }) => rootFiles.length > 0)
    .map((project) => readerOf(project, checked));
  const read = all.flatMap((reader) => [...reader.files].filter((file) => !reader.opaque.includes(file)));
  unread.unshift(...unreadComponents(roots, read).map((file) => path.resolve(file)));
  const mayUse = (user: string, home: string): boolean =>
    isInside(home, user) || isInside(packageOf(user), home) || dependsOn(packageOf(user), home);
  const blind = new Map<string, string | undefined>();
  return {
    readers: all.filter((reader) => files.some((file) => reader.files.has(file))),
    blindTo(file) {
      const home = packageOf(file);
      if (!blind.has(home))
        blind.set(
          home,
          unread.find((user) => mayUse(user, home)) ??
            all.find((reader) => missesSources(reader, home))?.project.config,
        );
      return compilers && blind.get(home) && portable(blind.get(home)!);
    },
  };
}
