import fs from "node:fs";
import path from "node:path";
import { packageDirectory } from "./compiler.js";
import { entryName, PACKAGE } from "./entries.js";
import { Failure } from "./failure.js";
import type { Project } from "./project.js";
import { withScratchFile } from "./scratch.js";
import { shown } from "./text-file.js";
import type { CompilerOptions } from "./tsconfig.js";

/** An error on the stock lib under any options. */
const PROOF = 'export const joined: (number | string)[] = [1].concat(["a"]);\n';

const isLibFile = (file: string): boolean => /^lib\.(.+\.)?d\.ts$/.test(path.basename(file));

/** Has the project's own compiler show that `options` load our lib, and lose no other file. */
export async function confirmActive(project: Project, options: CompilerOptions): Promise<void> {
  const { config, compiler, entries, mode, entryLibs } = project;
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
    const wanted = [...entries.contentOf(entryLibs, mode), ...stockFiles.filter((file) => !isLibFile(file))];
    const missing = wanted.find((file) => !loaded.has(real(file)));
    if (missing) throw inactive(diagnostics[0]?.message ?? `the compiler would not load ${shown(missing)}`);
  }

  const compilerOptions = {
    ...{ noEmit: true, skipLibCheck: true, target: "es2015", module: "esnext", moduleResolution: "bundler" },
    ...(mode === "overlay" ? { lib: ["es2015"] } : { noLib: true }),
    types: entryLibs.map((lib) => entryName(mode, lib)),
  };
  const { diagnostics } = await withScratchFile(config.directory, ".ts", PROOF, (file) =>
    compiler.runConfig({ compilerOptions, files: [file] }),
  );
  if (diagnostics[0]) throw inactive(diagnostics[0].message);
}
