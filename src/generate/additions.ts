import ts from "typescript";
import type { Patch } from "./declarations.js";
import type { Edition } from "./editions.js";
import type { Output } from "./output.js";
import { closedEcho, renderOverloads, silentEcho, tiedToOwner } from "./overloads.js";
import { declarationsOf, membersNamed } from "./shapes.js";
import type { StockLib } from "./stock.js";
import { interfaceHead, parse } from "./syntax.js";

/** With fewer, TypeScript 5 and 6 print the error of every overload, and not stock's alone. */
const OVERLOADS_FOR_SHORT_ERRORS = 4;

function echoesAfter(overloads: string[], stock: ts.TypeElement[], edition: Edition): string[] {
  const last = stock.at(-1)!;
  // Nearly every call leaves `thisArg` out, and so never meets these.
  if (ts.isMethodSignature(last) && overloads.every((text) => /\bthisArg: /.test(text)))
    return [silentEcho(last, edition)];
  const count = Math.max(1, OVERLOADS_FOR_SHORT_ERRORS - overloads.length - stock.length);
  return Array.from({ length: count }, (_, at) => closedEcho(last, `${edition} ${at}`));
}

/** Writes the patches that add overloads in front of stock's, as interfaces that merge with them. */
export class Additions {
  private readonly sources = new Map<string, ts.SourceFile>();
  private readonly filesByClosure = new Map<string, string[]>();

  constructor(
    private readonly output: Output,
    private readonly stock: StockLib,
    private readonly patches: Patch[],
  ) {}

  /** The files that `edition` adds to the stock libs `loaded`. They name only members that those declare. */
  filesFor(edition: Edition, loaded: string[]): string[] {
    const libs = loaded.filter((lib) => lib.startsWith("es"));
    const key = [edition, ...libs].join();
    if (!this.filesByClosure.has(key)) this.filesByClosure.set(key, this.write(edition, libs));
    return this.filesByClosure.get(key)!;
  }

  /** One file for each stock lib that is added to, so that most are the same at every level. */
  private write(edition: Edition, libs: string[]): string[] {
    const blocks = this.patches
      .filter((patch) => patch.adds && patch.edition === edition && libs.includes(patch.lib))
      .flatMap((patch) => this.interfacesOf(patch, libs));
    return libs.flatMap((lib) => {
      const texts = blocks.filter((block) => block.lib === lib).map(({ text }) => text);
      if (texts.length === 0) return [];
      // A module's global block merges after every script, so only another can come in front of it.
      const isModule = ts.isExternalModule(this.source(lib));
      const body = isModule ? `export {};\n\ndeclare global {\n${texts.join("\n\n")}\n}` : texts.join("\n\n");
      const file = `lib/${this.stock.release}/${edition}.${lib}.d.ts`;
      return this.output.addDeclarations(file, this.stock.files.get(lib)!.licence, body);
    });
  }

  private interfacesOf(patch: Patch, libs: string[]): { lib: string; text: string }[] {
    const homes = libs.map((lib) => ({ lib, declarations: declarationsOf(this.source(lib), patch.owner) }));
    const declarations = homes.flatMap((home) => home.declarations);
    if (declarations.length === 0) return [];
    const head = interfaceHead(declarations[0]!, patch.variance);
    const blocks = [...patch.members].flatMap(([name, overloads]) => {
      const stock = membersNamed(declarations, name);
      // An index such as `0` is no new member where the interface has a numeric index signature.
      if (/^\d+$/.test(name)) return { lib: patch.lib, text: `${head} {\n    ${overloads.join("")}\n}` };
      if (stock.length === 0) return [];
      const home = homes.findLast(
        (each) => each.lib === patch.lib || membersNamed(each.declarations, name).length > 0,
      )!;
      const asWritten = patch.asWritten.has(name);
      const echoes = asWritten ? [] : echoesAfter(overloads, stock, patch.edition);
      const tied = (texts: string[]): string[] =>
        asWritten ? texts : texts.map((text) => tiedToOwner(text, patch.owner));
      const ours = renderOverloads(tied(overloads), stock, asWritten ? [] : stock);
      return { lib: home.lib, text: `${head} {\n    ${[ours, ...tied(echoes)].join("\n    ")}\n}` };
    });
    return patch.variance ? [{ lib: patch.lib, text: `${head} {}` }, ...blocks] : blocks;
  }

  private source(lib: string): ts.SourceFile {
    if (!this.sources.has(lib)) this.sources.set(lib, parse(this.stock.files.get(lib)!.body));
    return this.sources.get(lib)!;
  }
}
