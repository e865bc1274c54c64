import ts from "typescript";
import { applyEdits, docComment, type Edit } from "./syntax.js";

/** The helper types of `lib/`, by name. */
export type Aliases = Map<string, ts.TypeAliasDeclaration>;

/** What a `@placeholder` alias stands for in the interface being written. */
export type Placeholders = Record<string, (argument: string) => string>;

export interface Scope {
  aliases: Aliases;
  placeholders: Placeholders;
  /** Writes out every helper, tagged or not. */
  inlinesAll: boolean;
  /** The name of the module that holds the helpers. */
  helpersModule: string;
}

const isExpanded = (alias: ts.TypeAliasDeclaration): boolean => /@(inline|placeholder)\b/.test(docComment(alias));

/**
 * The text of a node for a global declaration file, where no helper may have a global name:
 * `@inline` and `@placeholder` aliases are written out, and the others become import types.
 */
export function expand(root: ts.Node, scope: Scope, bound: Map<string, string> = new Map()): string {
  const { aliases, placeholders, inlinesAll, helpersModule } = scope;
  const replacement = (reference: ts.TypeReferenceNode): string | undefined => {
    const name = reference.typeName.getText();
    const alias = aliases.get(name);
    if (!alias) return bound.get(name);
    const given = (reference.typeArguments ?? []).map((type) =>
      ts.isConditionalTypeNode(type) || ts.isUnionTypeNode(type) || ts.isTypeOperatorNode(type)
        ? `(${expand(type, scope, bound)})`
        : expand(type, scope, bound),
    );
    if (placeholders[name]) return placeholders[name](given[0]!);
    if (!inlinesAll && !isExpanded(alias))
      return `import("../${helpersModule}.js").$${name}${given.length ? `<${given.join(", ")}>` : ""}`;
    const parameters = new Map<string, string>();
    for (const [at, each] of (alias.typeParameters ?? []).entries()) {
      parameters.set(each.name.text, given[at] ?? expand(each.default!, scope, parameters));
    }
    const body = expand(alias.type, scope, parameters).replace(/\s+/g, " ");
    const bindsLoosely = ts.isConditionalTypeNode(alias.type) || ts.isIntersectionTypeNode(reference.parent);
    return bindsLoosely || ts.isArrayTypeNode(reference.parent) ? `(${body})` : body;
  };

  const edits: Edit[] = [];
  const visit = (node: ts.Node): void => {
    const text = ts.isTypeReferenceNode(node) ? replacement(node) : undefined;
    if (text === undefined) ts.forEachChild(node, visit);
    else edits.push({ start: node.getStart() - root.getStart(), end: node.end - root.getStart(), text });
  };
  visit(root);
  return applyEdits(root.getText(), edits);
}

/**
 * The module behind the import types. A helper is not exported itself, so declaration emit has no
 * name for it and writes it out; `[X][0]` hands it over without lending it the exported name.
 */
export function renderHelpers(aliases: Aliases, overloads: string[]): string {
  const imported = new Set(overloads.flatMap((text) => text.match(/(?<=\.\$)\w+/g) ?? []));
  const needed = helpersNeededBy(imported, aliases);
  const declarations = [...aliases.values()]
    .filter((alias) => needed.has(alias.name.text))
    .map((alias) => {
      const name = alias.name.text;
      const list = (text: (each: ts.TypeParameterDeclaration) => string): string =>
        alias.typeParameters ? `<${alias.typeParameters.map(text).join(", ")}>` : "";
      const handle = `export type $${name}${list((each) => each.getText().replace(/^in out /, ""))} = [${name}${list((each) => each.name.text)}][0];`;
      return [alias.getText().replace(/^export /, ""), imported.has(name) ? handle : ""].join("\n").trim();
    });
  return ["// @ts-nocheck\nexport {};", ...declarations].join("\n\n") + "\n";
}

/** A helper that is only ever written out may name a type, such as `Iterable`, that es5 lacks. */
function helpersNeededBy(imported: Set<string>, aliases: Aliases): Set<string> {
  const needed = new Set(imported);
  const visit = (node: ts.Node): void => {
    if (ts.isTypeReferenceNode(node) && aliases.has(node.typeName.getText())) needed.add(node.typeName.getText());
    ts.forEachChild(node, visit);
  };
  for (const name of needed) visit(aliases.get(name)!);
  return needed;
}
