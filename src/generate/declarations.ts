import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { type Aliases, expand, type Placeholders } from "./aliases.js";
import { docComment, memberName, parse } from "./syntax.js";

export const PROFILES = ["default", "strict"] as const;
export type Profile = (typeof PROFILES)[number];

/** What `lib/` changes in one interface of one stock lib, for one profile. */
export interface Patch {
  lib: string;
  owner: string;
  profile: Profile;
  /** The variance annotation of each type parameter. */
  variance: string[] | undefined;
  /** The overloads that replace each member. */
  members: Map<string, string[]>;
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

/** Reads the tagged interfaces and the helper types. docs/architecture.md describes the tags. */
export function readDeclarations(files: string[]): Declarations {
  const statements = files.flatMap((file) => [...parse(readFileSync(file, "utf8"), file).statements]);
  const aliases: Aliases = new Map();
  for (const alias of statements.filter(ts.isTypeAliasDeclaration)) {
    if (aliases.has(alias.name.text)) throw new Error(`two helper types are named ${alias.name.text}`);
    aliases.set(alias.name.text, alias);
  }

  const patches = new Map<string, Patch>();
  const patchFor = (lib: string, owner: string, profile: Profile): Patch => {
    const key = `${lib} ${owner} ${profile}`;
    if (!patches.has(key)) patches.set(key, { lib, owner, profile, variance: undefined, members: new Map() });
    return patches.get(key)!;
  };

  for (const block of statements.filter(ts.isInterfaceDeclaration)) {
    const { lib, owners } = destinationOf(block);
    // Declaration emit copies the signatures of a non-generic interface as written, import types included.
    const inlinesAll = block.typeParameters === undefined;
    for (const profile of PROFILES.filter((each) => appliesTo(block, each))) {
      for (const owner of owners) {
        if (block.members.length === 0) patchFor(lib, owner, profile).variance = varianceOf(block);
        for (const member of block.members.filter((each) => appliesTo(each, profile))) {
          const text = expand(member, { aliases, placeholders: placeholdersFor(owner, profile), inlinesAll });
          for (const copy of copiesOf(block, lib, memberName(member))) {
            const { members } = patchFor(copy.lib, owner, profile);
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
  return { lib, owners: owners.split(" ") };
}

function appliesTo(node: ts.Node, profile: Profile): boolean {
  const only = tag(node, "only");
  if (only !== undefined && !PROFILES.some((each) => each === only)) {
    throw new Error(`"@only ${only}" names no profile, in ${node.getSourceFile().fileName}`);
  }
  return only === undefined || only === profile;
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

function placeholdersFor(owner: string, profile: Profile): Placeholders {
  const list = (writable: boolean) => (element: string) => (writable ? `${element}[]` : `readonly ${element}[]`);
  return { Receiver: list(owner === "Array" && profile === "default"), SameMutability: list(owner === "Array") };
}
