import fs from "node:fs";
import path from "node:path";
import type { Diagnostic } from "../toolchain/compiler.js";
import { entryName, PACKAGE } from "./entries.js";
import { Failure } from "../io/failure.js";
import { packageDirectory } from "../io/packages.js";
import { ownLibReplacement, type Project } from "./project.js";
import { withScratchFile } from "../io/scratch.js";
import { shown } from "../io/text-file.js";
import type { CompilerOptions } from "../config/tsconfig.js";

/** An error on the stock lib under any options. */
const PROOF = 'export const joined: (number | string)[] = [1].concat(["a"]);\n';

export const isLibFile = (file: string): boolean => /^lib\.(.+\.)?d\.ts$/.test(path.basename(file));

/** Has the project's own compiler show that `options` load our lib, and lose no other file. */
export async function confirmActive(project: Project, options: CompilerOptions): Promise<void> {
  const { config, compiler, entries, mode, variant, extraLibs, entryLibs } = project;
  const stockFiles = project.stockListing.files;
  const inactive = (why: string): Failure =>
    new Failure(`the lib would not be active in ${shown(config.file.path)}: ${why}`);
  if (!packageDirectory(PACKAGE, config.file.path))
    throw inactive(`${PACKAGE} is not installed: npm install --save-dev ${PACKAGE}`);

  // A project without source files loads nothing at all.
  if (stockFiles.length > 0) {
    const { files, diagnostics } = await compiler.run(options, ["--listFilesOnly"]);
    const real = (file: string): string => (fs.existsSync(file) ? fs.realpathSync(file) : file);
    const loaded = new Set(files.map(real));
    const added = extraLibs.flatMap(({ extra, lib }) => entries.loadedBy(entries.fileOfExtra(extra, lib)));
    const wanted = [
      ...entries.contentOf(entryLibs, variant),
      ...added,
      ...stockFiles.filter((file) => !isLibFile(file)),
    ];
    const missing = wanted.find((file) => !loaded.has(real(file)));
    if (missing && stockFiles.includes(missing))
      throw lostResolution(project, `the compiler would no longer load ${shown(missing)}`);
    if (missing) throw inactive(diagnostics[0]?.message ?? `the compiler would not load ${shown(missing)}`);
    const fault = diagnostics.find(({ code }) => code === 2688);
    if (fault)
      throw new Failure(
        `${shown(config.file.path)} does not compile: ${fault.message} Install it, or take it out of "types"`,
      );
  }

  const compilerOptions = {
    ...{ noEmit: true, skipLibCheck: true, target: "es2015", module: "esnext", moduleResolution: "bundler" },
    ...(mode === "overlay" ? { lib: ["es2015"] } : { noLib: true }),
    types: entryLibs.map((lib) => entryName(variant, lib)),
  };
  const { diagnostics } = await withScratchFile(config.directory, ".ts", PROOF, (file) =>
    compiler.runConfig({ compilerOptions, files: [file] }),
  );
  if (diagnostics[0]) throw inactive(diagnostics[0].message);
}

/** The codes for a module, a file, a global or a lib's member that is not found. */
const NOT_FOUND = [
  2304, 2306, 2307, 2318, 2503, 2550, 2580, 2581, 2582, 2583, 2584, 2591, 2592, 2593, 2688, 2792, 2875, 2882, 6053,
  7016,
];

/** Type-checks the project with `options`. Errors about arrays are the point of the change, and are let be. */
export async function confirmNoNewErrors(project: Project, options: CompilerOptions): Promise<void> {
  const faultsWith = async (changes: CompilerOptions): Promise<Diagnostic[]> =>
    (await project.compiler.run(changes)).diagnostics.filter(
      ({ file, code }) => file === "" || NOT_FOUND.includes(code),
    );
  const after = await faultsWith(options);
  if (after.length === 0) return;
  // Against stock, since a config that has drifted may not get as far as checking.
  const types = project.stock.types!.filter(
    (name) =>
      !project.stockListing.diagnostics.some(({ code, message }) => code === 2688 && message.includes(`'${name}'`)),
  );
  const before = await faultsWith({ ...project.stock, types, ...ownLibReplacement(project) });
  const added = after.find(
    ({ file, line, code }) =>
      !before.some((each) => each.file === file && (file === "" ? each.code === code : each.line === line)),
  );
  if (added)
    throw lostResolution(
      project,
      `${added.file && `${shown(added.file)}:${added.line} `}would get TS${added.code}: ${added.message}`,
    );
}

function lostResolution({ config }: Project, what: string): Failure {
  const advice = config.options.typeRoots
    ? ' The entries need "typeRoots" cleared: map what is imported through it in "paths", and run init again'
    : "";
  return new Failure(`${shown(config.file.path)} was left as it is, because ${what.replace(/\.?$/, ".")}${advice}`);
}
