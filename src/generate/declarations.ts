import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { type Aliases, expand, type Placeholders } from "./aliases.js";
import { AUDIENCES, type Edition, EDITIONS, helpersModuleOf, UNTAGGED_AUDIENCE } from "./editions.js";
import { docComment, memberName, parse } from "./syntax.js";

const TYPED_ARRAYS = "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64"
  .split(" ")
  .map((kind) => `${kind}Array`);

/** What `lib/` changes in one interface of one stock lib, for one edition. */
export interface Patch {
  lib: string;
  owner: string;
  edition: Edition;
  /** Whether the overloads go in front of stock's, instead of replacing them. */
  adds: boolean;
  /** The variance annotation of each type parameter. */
  variance: string[] | undefined;
  /** The overloads of each member. */
  members: Map<string, string[]>;
  /** The added members that get no further type parameter and no last overload from the generator. */
  asWritten: Set<string>;
}

export interface Declarations {
  patches: Patch[];
  aliases: Aliases;
}

export function sourceFilesIn(directory: string): string[] {
  return readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .sort()
    .map((name) => path.join(directory, name));
}

/** Reads the helper types of `files`, and the tagged interfaces of `patching`. docs/internals/architecture.md has the tags. */
export function readDeclarations(files: string[], patching: string[] = files): Declarations {
  const statements = files.flatMap((file) => [...parse(readFileSync(file, "utf8"), file).statements]);
  const aliases: Aliases = new Map();
  for (const alias of statements.filter(ts.isTypeAliasDeclaration)) {
    if (aliases.has(alias.name.text)) throw new Error(`two helper types are named ${alias.name.text}`);
    aliases.set(alias.name.text, alias);
  }

  // Helpers are found by their names alone, so one would take the place of such a type parameter.
  const refuseNamesake = (node: ts.Node): void => {
    if (ts.isTypeParameterDeclaration(node) && aliases.has(node.name.text))
      throw new Error(`a helper type and a type parameter are both named ${node.name.text}`);
    node.forEachChild(refuseNamesake);
  };
  statements.forEach(refuseNamesake);

  const patches = new Map<string, Patch>();
  const patchFor = (lib: string, owner: string, edition: Edition, adds: boolean): Patch => {
    const key = [lib, owner, edition, adds].join();
    if (!patches.has(key)) {
      patches.set(key, { lib, owner, edition, adds, variance: undefined, members: new Map(), asWritten: new Set() });
    }
    return patches.get(key)!;
  };

  for (const block of statements.filter(ts.isInterfaceDeclaration)) {
    if (!patching.includes(block.getSourceFile().fileName)) continue;
    const { lib, owners } = destinationOf(block);
    // Declaration emit copies the signatures of a non-generic interface as written, import types included.
    const inlinesAll = block.typeParameters === undefined;
    const audience = audienceOf(block) ?? UNTAGGED_AUDIENCE;
    for (const edition of EDITIONS) {
      const adds = !UNTAGGED_AUDIENCE.includes(edition) || /@adds\b/.test(docComment(block));
      const isFor = (member: ts.Node): boolean =>
        (audienceOf(member) ?? audience).includes(edition) && !audienceOf(member, "except")?.includes(edition);
      for (const owner of owners) {
        if (block.members.length === 0 && audience.includes(edition)) {
          patchFor(lib, owner, edition, adds).variance = varianceOf(block);
        }
        for (const member of block.members.filter(isFor)) {
          const text = expand(member, {
            aliases,
            placeholders: placeholdersFor(owner, edition),
            inlinesAll,
            helpersModule: helpersModuleOf(edition),
          });
          for (const copy of copiesOf(block, lib, memberName(member))) {
            const { members, asWritten } = patchFor(copy.lib, owner, edition, adds);
            if (/@asWritten\b/.test(docComment(block))) asWritten.add(copy.name);
            const renamed = copy.name === memberName(member) ? text : text.replace(memberName(member), copy.name);
            members.set(copy.name, [...(members.get(copy.name) ?? []), renamed]);
          }
        }
      }
    }
  }
  return { patches: [...patches.values()], aliases };
}

function tag(node: ts.Node, name: string): string | undefined {
  return new RegExp(`@${name} ([^@*\\n]+)`).exec(docComment(node))?.[1]?.trim();
}

function destinationOf(block: ts.InterfaceDeclaration): { lib: string; owners: string[] } {
  const [lib, owners] = tag(block, "into")?.split(": ") ?? [];
  if (!lib || !owners) throw new Error(`interface ${block.name.text} needs a tag "@into <lib>: <interfaces>"`);
  return { lib, owners: owners.split(" ").flatMap(withEachTypedArray) };
}

/** `TypedArray` in the name of an interface stands for each of them. */
function withEachTypedArray(owner: string): string[] {
  return owner.includes("TypedArray") ? TYPED_ARRAYS.map((name) => owner.replace("TypedArray", name)) : [owner];
}

function audienceOf(node: ts.Node, name = "only"): Edition[] | undefined {
  return tag(node, name)
    ?.split(" ")
    .flatMap((word) => {
      const editions = AUDIENCES[word];
      if (!editions)
        throw new Error(`"@${name} ${word}" names no profile or extra, in ${node.getSourceFile().fileName}`);
      return editions;
    });
}

function copiesOf(block: ts.InterfaceDeclaration, lib: string, name: string): { lib: string; name: string }[] {
  return (tag(block, "as")?.split(" ") ?? [name]).map((copy) => {
    const [first, second] = copy.split(":");
    return second ? { lib: first!, name: second } : { lib, name: first! };
  });
}

function varianceOf(block: ts.InterfaceDeclaration): string[] {
  return (block.typeParameters ?? []).map((each) => (each.modifiers ?? []).map((word) => word.getText()).join(" "));
}

function placeholdersFor(owner: string, edition: Edition): Placeholders {
  const list = (writable: boolean) => (element: string) => (writable ? `${element}[]` : `readonly ${element}[]`);
  return {
    Receiver: list(owner === "Array" && AUDIENCES.default!.includes(edition)),
    SameMutability: list(owner === "Array"),
    Constructed: (buffer) => `${owner.replace(/Constructor$/, "")}<${buffer}>`,
    Numeric: () => (owner.startsWith("Big") ? "bigint" : "number"),
  };
}
