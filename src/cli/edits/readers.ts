// The projects that an edit may break: those that read an edited file, or the declarations built from it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { isInside, realPathOf } from "../io/selection.js";
import { type Compilers, isHarmless, type Project } from "../compilers/compilers.js";
import { hasConfig, mappedFilesOf } from "../config/discovery.js";
import { configFileAt } from "../config/tsconfig.js";
import { Failure } from "../io/failure.js";
import { directoriesInRepository, filesBelow, manifestIn, packageRootsOf } from "../io/packages.js";
import { repositoryOf } from "../io/repository.js";
import { compilerOf, NoCompiler } from "../toolchain/installation.js";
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
  /** Whether its config or its syntax has an error, after which its types mean nothing. */
  isBroken: boolean;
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
  let [opaque, isBroken] = [[] as string[], false];
  const namesWith = (redirects?: Map<string, string>): string[] => {
    const opened = project.openAnyway(redirects);
    const names = opened.fileNames();
    opaque = opened.opaqueFiles ?? [];
    isBroken = !checked.includes(project) && !opened.faults().every(isHarmless);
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
  const files = new Set(redirects.size > 0 ? namesWith(redirects) : names);
  return { project, redirects, opaque, isBroken, files };
}

/** Who can see an edit. */
export interface Audience {
  /** The projects that read the sources, and can be asked about an edit. */
  readers: Reader[];
  /** Something that may read a file, and that no compiler here can be asked about. */
  blindTo(file: string): string | undefined;
  /** One of those that may compile the file itself, and on another lib. */
  uncompiledReaderOf(file: string): string | undefined;
}

/** A config may stand in a hidden folder, as Storybook's does. These hold only copies. */
const COPIES = /^\.(git|cache|yarn|pnpm-store|turbo|next|output|venv)$/;

const packageOf = (file: string): string => packageRootsOf(path.dirname(file))[0] ?? repositoryOf(path.dirname(file));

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

/** What a compiler that is too old to be asked about an edit says that a config reads. `undefined` if it does not say. */
function filesListedFor(config: string): Set<string> | undefined {
  try {
    const args = [compilerOf(config).script, "-p", config, "--listFilesOnly"];
    const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: Infinity });
    const files = stdout.split(/\r?\n/).filter((line) => path.isAbsolute(line));
    return files.length > 0 || stdout.includes("TS1800") ? new Set(files.map(realPathOf)) : undefined;
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

const relativeImportsIn = (file: string): string[] =>
  [...fs.readFileSync(file, "utf8").matchAll(/["'](\.\.?\/[^"'\n]*)["']/g)].map((match) =>
    path.resolve(file, "..", match[1]!),
  );

/** The checked projects, and with `compilers` every other of their repository, as far as they read one of `files`. */
export async function audienceOf(files: string[], checked: Project[], compilers?: Compilers): Promise<Audience> {
  const known = new Set(checked.map(({ config }) => realPathOf(config)));
  const roots = compilers ? [...new Set(checked.map(({ config }) => repositoryOf(path.dirname(config))))] : [];
  const others: Project[] = [];
  const unasked = new Map<string, Set<string> | undefined>();
  const unread = checked.flatMap(({ config }) => mappedFilesOf(config));
  for (const config of new Set(roots.flatMap((root) => filesBelow(root, /(^|\.)[tj]sconfig.*\.json$/, COPIES)))) {
    try {
      if (!known.has(realPathOf(config))) others.push(await compilers!.projectAt(config));
    } catch (error) {
      // Any other config that no compiler opens builds nothing that an edit could break.
      if (error instanceof NoCompiler) unasked.set(config, filesListedFor(config));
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
  const unaskedReaderOf = (file: string): string | undefined =>
    [...unasked].find(([, listed]) => listed?.has(realPathOf(file)) ?? true)?.[0];
  // A component under a config that was checked has that config's lib.
  const isOnOtherLib = (user: string): boolean => {
    const home = directoriesInRepository(path.dirname(user)).find(hasConfig);
    return !home || !known.has(realPathOf(configFileAt(home)));
  };
  const elsewhere = unread.filter(isOnOtherLib).map((user) => ({ user, imported: relativeImportsIn(user) }));
  const named = (user: string | undefined): string | undefined => compilers && user && portable(user);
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
      return named(blind.get(home) ?? unaskedReaderOf(file));
    },
    uncompiledReaderOf(file) {
      const home = packageOf(file);
      const component = elsewhere.find(
        ({ user, imported }) => mayUse(user, home) || imported.some((each) => isInside(home, each)),
      );
      const broken = all.find((reader) => reader.isBroken && reader.files.has(file));
      return named(component?.user ?? unaskedReaderOf(file) ?? broken?.project.config);
    },
  };
}
