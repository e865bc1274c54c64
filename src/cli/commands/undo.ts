import type { Scope } from "../config/discovery.js";
import { ownConfigsIn, packagesLeftOut } from "../config/projects.js";
import { printUnchecked } from "../toolchain/unchecked.js";
import { diffOf, withOptions } from "../config/edit.js";
import { isGenerated } from "../config/generated.js";
import { extendersOf, identityOf } from "../config/siblings.js";
import { type CompilerOptions, loadTsconfig, type Tsconfig } from "../config/tsconfig.js";
import { Failure } from "../io/failure.js";
import { showProgress } from "../io/progress.js";
import { shown } from "../io/text-file.js";
import { writeTextFiles } from "../io/write.js";
import { counted } from "../reporters/text.js";
import { isLibFile } from "../setup/confirm.js";
import { entriesFor } from "../setup/project.js";
import { isOurs, namesOurs, restore } from "../setup/restore.js";
import { Compiler } from "../toolchain/compiler.js";
import { surplus } from "../toolchain/surplus.js";

const isOurFile = (file: string): boolean => /\/dist\/libs\/(lib|overlay|ts\d[^/]*|unsupported)\//.test(file);

/** The configs, the bases that load this package for them, and all that extend either. Bases come first. */
function configsAround(configs: Tsconfig[]): Tsconfig[] {
  const bases = configs.flatMap((config) => config.bases.map((base) => loadTsconfig(base)));
  const edited = [...configs, ...bases.filter(({ json }) => namesOurs(json.compilerOptions ?? {}))];
  const byIdentity = new Map([...extendersOf(edited), ...edited].map((config) => [identityOf(config), config]));
  return [...byIdentity.values()].sort((left, right) => left.bases.length - right.bases.length);
}

/** Has the compiler show that `options` load its own lib, nothing of ours, and all else that was loaded before. */
async function confirmStock(
  config: Tsconfig,
  compiler: Compiler,
  options: CompilerOptions,
  before: string[],
): Promise<void> {
  const { noLib = false, lib = null, types = null, typeRoots = null } = options;
  const { files, diagnostics } = await compiler.run({ noLib, lib, types, typeRoots }, ["--listFilesOnly"]);
  const loaded = new Set(files);
  const [ours, lost] = [
    files.find(isOurFile),
    before.find((file) => !isOurFile(file) && !isLibFile(file) && !loaded.has(file)),
  ];
  const fault =
    diagnostics.find(({ code }) => [2688, 5053, 6046].includes(code))?.message ??
    (ours && `${shown(ours)} would still be loaded: a source file or a dependency names it`) ??
    (lost && `the compiler would no longer load ${shown(lost)}`) ??
    (before.length > 0 && !files.some(isLibFile) ? "the compiler would load no lib" : undefined);
  if (fault)
    throw new Failure(
      `nothing was changed, since the stock lib would not be active in ${shown(config.file.path)}: ${fault}`,
    );
}

/** Code that was written or tidied on our lib may need it. */
async function errorsOnStock(compiler: Compiler, options: CompilerOptions): Promise<number> {
  const { noLib = false, lib = null, types = null, typeRoots = null } = options;
  const onStock = await compiler.run({ noLib, lib, types, typeRoots });
  if (onStock.diagnostics.length === 0) return 0;
  const now = await compiler.run({});
  // Once the package is uninstalled, the config as it is checks nothing.
  return surplus(onStock, now).length;
}

/** Puts the configs back on the compiler's own lib: all of them, or none. */
export async function undo(scope: Scope, dryRun: boolean): Promise<void> {
  const { configs: asked, foreign } = ownConfigsIn(scope);
  const around = configsAround(asked);
  const drafts = new Map<string, string>();
  const [edits, lines]: [{ file: Tsconfig["file"]; text: string }[], string[]] = [[], []];
  for (const config of around) {
    const name = shown(config.file.path);
    const isOnOurs = namesOurs(config.options);
    if (!isOnOurs && !asked.includes(config)) continue;
    const compiler = new Compiler(config);
    // Without our entries, so that it also works once the package is uninstalled.
    const types = config.options.types?.filter((each) => !isOurs(each));
    const { files } = await compiler.run(isOnOurs ? { types } : {}, ["--listFilesOnly"]);
    const { inherited } = loadTsconfig(config.file.path, drafts);
    const situation = { config, inherited, compiler, entries: entriesFor(config, compiler), files };
    const { changes, assumptions } = isOnOurs ? restore(situation) : { changes: {}, assumptions: [] };
    const text = Object.keys(changes).length > 0 ? withOptions(config.file.text, changes) : undefined;
    if (text !== undefined) {
      if (isGenerated(config))
        throw new Failure(
          `${name} is generated, so nothing was changed: take the strict-array-lib entries out of what generates it`,
        );
      drafts.set(identityOf(config), text);
      edits.push({ file: config.file, text });
    }
    const { options } = loadTsconfig(config.file.path, drafts);
    showProgress(`${name}: asking the compiler`);
    await confirmStock(config, compiler, options, files);
    const gained = isOnOurs ? await errorsOnStock(compiler, options) : 0;
    const [outcome, verb] =
      text === undefined
        ? ["needs no change", "is"]
        : dryRun
          ? ["was not changed", "would be"]
          : ["was restored", "is"];
    if (text !== undefined) lines.push(diffOf(config.file, text), ...assumptions.map((each) => `Assumed: ${each}.`));
    lines.push(`${name} ${outcome}: ${compiler.title} confirms that the stock lib ${verb} active.`);
    if (gained > 0)
      lines.push(`On the stock lib, ${name} has ${counted(gained, "error")} that it does not have on this one.`);
  }
  showProgress("");
  if (!dryRun) writeTextFiles(edits, scope.homes);
  console.log(lines.join("\n"));
  const configs = [...scope.configs, ...around.map(({ file }) => file.path)];
  printUnchecked([foreign, ...packagesLeftOut(scope, { configs, sources: [], needsOwnConfig: true })], "restored");
}
