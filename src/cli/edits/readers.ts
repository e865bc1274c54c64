// The projects that an edit may break: those that read an edited file, or the declarations built from it.
import fs from "node:fs";
import path from "node:path";
import { isInside, realPathOf } from "../io/selection.js";
import type { Compilers, Project } from "../compilers/compilers.js";
import { searchRootOf } from "../config/siblings.js";
import { Failure } from "../io/failure.js";
import { filesBelow } from "../io/packages.js";

export interface Reader {
  project: Project;
  /** The files that it reads. */
  files: Set<string>;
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
  const namesWith = (redirects?: Map<string, string>): string[] => {
    const opened = project.openAnyway(redirects);
    const names = opened.fileNames();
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
  return { project, redirects, files: new Set(redirects.size > 0 ? namesWith(redirects) : names) };
}

/** The checked projects, and every other of their repository that reads one of `files`. */
export async function readersOf(files: string[], checked: Project[], compilers: Compilers): Promise<Reader[]> {
  const known = new Set(checked.map(({ config }) => realPathOf(config)));
  const roots = new Set(checked.map(({ config }) => searchRootOf(path.dirname(config))));
  const others: Project[] = [];
  for (const config of new Set([...roots].flatMap((root) => filesBelow(root, /(^|\.)[tj]sconfig.*\.json$/)))) {
    try {
      if (!known.has(realPathOf(config))) others.push(await compilers.projectAt(config));
    } catch (error) {
      // A config that no compiler opens builds nothing that an edit could break.
      if (!(error instanceof Failure)) throw error;
    }
  }
  return [...checked, ...others]
    .filter(({ rootFiles }) => rootFiles.length > 0)
    .map((project) => readerOf(project, checked))
    .filter((reader) => files.some((file) => reader.files.has(file)));
}
