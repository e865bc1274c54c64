// The files that an import may run. Which one does depends on the bundler, so all of them count.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { ancestorsOf, manifestIn } from "./manifests.js";

type Exports = string | null | undefined | Exports[] | { [key: string]: Exports };

const ENTRY_FIELDS = ["main", "module", "browser", "react-native", "jsnext:main"];
const ENDINGS = ["", ".js", ".mjs", ".cjs", "/index.js", "/index.mjs", "/index.cjs"];

const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();

/** A map of replacements, which a bundler for browsers applies to any file or import of the package. */
const replacesFiles = (manifest: Record<string, unknown> | undefined): boolean =>
  ENTRY_FIELDS.some((field) => typeof manifest?.[field] === "object");

/** Under every condition but that for types. */
function targetsIn(exports: Exports): string[] {
  if (typeof exports === "string") return [exports];
  return Object.entries(exports ?? {}).flatMap(([key, each]) => (/^types(@|$)/.test(key) ? [] : targetsIn(each)));
}

function exportedAs(subpath: string, exports: Exports): string[] {
  const entries = Object.entries(typeof exports === "object" ? (exports ?? {}) : {});
  if (!entries.some(([key]) => key.startsWith("."))) return subpath === "." ? targetsIn(exports) : [];
  const exact = entries.find(([key]) => key === subpath);
  if (exact) return targetsIn(exact[1]);
  return entries.flatMap(([key, each]) => {
    const [before = "", after] = key.split("*");
    if (after === undefined || !subpath.startsWith(before) || !subpath.endsWith(after)) return [];
    const matched = subpath.slice(before.length, subpath.length - after.length);
    return targetsIn(each).map((target) => target.replaceAll("*", matched));
  });
}

/** A path as `require` takes it: a file with any ending, or a directory with a manifest. Empty in doubt. */
function filesAt(start: string): string[] {
  if (isFile(start)) return [start];
  const manifest = manifestIn(start);
  if (replacesFiles(manifest)) return [];
  const plain = (base: string): string[] => ENDINGS.map((ending) => base + ending).filter(isFile);
  const entries = ENTRY_FIELDS.flatMap((field) => (manifest?.[field] as string | undefined) ?? []);
  const found = entries.map((entry) => plain(path.join(start, entry)));
  if (found.some((files) => files.length === 0)) return [];
  return [...found.flat(), ...plain(start).filter((file) => !manifest?.main || path.dirname(file) !== start)];
}

export const packageNamedIn = (specifier: string): string | undefined => /^(@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];

/** Empty if there is any doubt about them. */
export function filesImportedAs(specifier: string, importer: string): string[] {
  const around = ancestorsOf(path.dirname(importer));
  const owner = importer.includes("node_modules") ? around.map(manifestIn).find((each) => each?.name) : undefined;
  if (isBuiltin(specifier) || replacesFiles(owner)) return [];
  const name = packageNamedIn(specifier);
  if (!name) return specifier.startsWith(".") ? filesAt(path.resolve(importer, "..", specifier)) : [];
  const home = around.map((each) => path.join(each, "node_modules", name)).find(manifestIn);
  const manifest = home === undefined ? undefined : manifestIn(home);
  if (!home || !manifest || replacesFiles(manifest)) return [];
  const subpath = `.${specifier.slice(name.length)}`;
  const files =
    manifest.exports === undefined
      ? filesAt(path.join(home, subpath))
      : exportedAs(subpath, manifest.exports as Exports).map((target) => path.join(home, target));
  return files.every(isFile) ? [...new Set(files.map((file) => fs.realpathSync(file)))] : [];
}
