// What a removal would leave behind with nothing to do: a name, an import, or a linter's directive.
import type ts from "typescript";
import type { Range } from "../compiler/generated.js";
import type { TypedProgram } from "../compiler/program.js";
import {
  ancestorOf,
  contains,
  hasModifier,
  is,
  keyOf,
  kindOf,
  nameNodeOf,
  type Node,
  nodesIn,
} from "../syntax/nodes.js";

/** A name that is declared in a file, with all its uses there. */
export interface Usage {
  name: string;
  declaration: Node;
  uses: Node[];
}

const isCutBy = (cuts: Range[], node: Node): boolean =>
  cuts.some(([start, end]) => node.getStart() >= start && node.end <= end);

/** The name of a declaration, or of a member after a dot. */
const isNoUse = (name: Node): boolean =>
  (nameNodeOf(name.parent) === name && !is(name.parent, "ShorthandPropertyAssignment", "ExportSpecifier")) ||
  ((name.parent as ts.QualifiedName).right === name && is(name.parent, "QualifiedName")) ||
  (is(name.parent, "ImportSpecifier") && name.parent.propertyName === name);

/** Of the names that some cuts mention, and that their file does not export. */
export function usagesIn(file: ts.SourceFile, cuts: Range[], program: TypedProgram): Usage[] {
  const identifiers = nodesIn(file, (node) => is(node, "Identifier"));
  const mentioned = new Set(identifiers.filter((each) => isCutBy(cuts, each) && !isNoUse(each)).map(keyOf));
  const spelt = identifiers.filter((each) => mentioned.has(keyOf(each)));
  const found = spelt.length > 0 ? program.declarationsOf(spelt) : [];
  const meaningOf = (name: Node): unknown => found[spelt.indexOf(name)]!.inSource[0] ?? keyOf(name);
  const isDeclaring = (name: Node): boolean =>
    nameNodeOf(name.parent) === name &&
    !hasModifier(is(name.parent, "VariableDeclaration") ? name.parent.parent.parent : name.parent, "ExportKeyword") &&
    /^(Import|NamespaceImport|TypeAlias|Interface|Class|Enum|Variable|Function|TypeParameter|Parameter|BindingElement|Module)/.test(
      kindOf(name.parent),
    );
  return spelt.filter(isDeclaring).map((name) => {
    const isUse = (each: Node): boolean =>
      !isNoUse(each) &&
      !contains(name.parent, each) &&
      (meaningOf(each) === meaningOf(name) ||
        (is(each.parent, "ShorthandPropertyAssignment") && keyOf(each) === keyOf(name)));
    return { name: keyOf(name)!, declaration: name.parent, uses: spelt.filter(isUse) };
  });
}

export const leftUnused = (usages: Usage[], cuts: Range[]): Usage[] =>
  usages.filter(({ uses }) => uses.length > 0 && uses.every((use) => isCutBy(cuts, use)));

export const mentions = ({ uses }: Usage, cuts: Range[]): boolean => uses.some((use) => isCutBy(cuts, use));

const COMMENT = /\/[/*]/;

/** The text from the end of what stands before a node to the end of its last line. */
const surroundingsOf = (node: Node): string => {
  const { text } = node.getSourceFile();
  return (
    text.slice(node.pos, node.end) + /^.*/.exec(text.slice(node.end, node.end + 400))![0].replace(/["'].*["']/, "")
  );
};

/**
 * Whether an import can go with no comment lost or left to describe another. Where `keepsImports` is set, as under
 * `verbatimModuleSyntax`, one that is not for types alone is emitted, and so it stays.
 */
export function isRemovable({ declaration }: Usage, keepsImports: boolean): boolean {
  if (!is(declaration, "ImportSpecifier")) return false;
  const statement = ancestorOf(declaration, (each) => is(each, "ImportDeclaration"))!;
  const isEmitted = keepsImports && !declaration.isTypeOnly && !/^import\s+type\b/.test(statement.getText());
  // What ends the line before is another import's comment.
  return !isEmitted && !COMMENT.test(surroundingsOf(declaration).replace(/^.*\n/, ""));
}

/** The text of some named imports, and of each statement that they leave empty. */
export function cutsOfImports(imports: Node[], keepsImports: boolean): Range[] {
  return [...new Set(imports.map(({ parent }) => parent as ts.NamedImports))].flatMap((list): Range[] => {
    const { text } = list.getSourceFile();
    const [clause, elements] = [list.parent, [...list.elements]];
    const statement = clause.parent;
    const unused = elements.filter((each) => imports.includes(each));
    const isEmitted = keepsImports && !/^import\s+type\b/.test(statement.getText());
    const hasComment = COMMENT.test(statement.getText().replace(/["'].*["']/, ""));
    if (unused.length === elements.length && !clause.name && !isEmitted && !hasComment)
      return [[statement.getStart(), statement.end + /^[ \t]*(\r?\n)?/.exec(text.slice(statement.end))![0].length]];
    return unused.map((each): Range => {
      const at = elements.indexOf(each);
      const before = /\r?\n[ \t]*$/.exec(text.slice(each.pos, each.getStart()))?.[0];
      const after = /^\s*,?[ \t]*/.exec(text.slice(each.end))![0];
      const isAlone = before !== undefined && (!after.includes(",") || /[\r\n]/.test(text[each.end + after.length]!));
      if (isAlone) return [each.getStart() - before.length, each.end + (after.includes(",") ? after.length : 0)];
      if (elements.slice(at + 1).some((later) => !unused.includes(later)))
        return [each.getStart(), each.end + after.length];
      return [elements[at - 1]?.end ?? each.getStart(), each.end];
    });
  });
}

const LINTER = /\b(eslint|oxlint|tslint|biome|deno-lint)[-:](disable|ignore)/;
const ABOUT_CASTS = /explicit-any|ExplicitAny|non-null|NonNull|assertion|type-arguments|ts-comment|unsafe/;

/** Whether a linter's directive may be there for the text at some offsets. */
export function isUnderDirective({ text }: ts.SourceFile, start: number, end: number): boolean {
  if (!LINTER.test(text)) return false;
  const from = text.lastIndexOf("\n", text.lastIndexOf("\n", start) - 1) + 1;
  const to = text.indexOf("\n", end - 1);
  const blocks = text.slice(0, start).match(/\/\*\s*\w+[-:]disable\s[^]*?\*\//g) ?? [];
  return LINTER.test(text.slice(from, to < 0 ? undefined : to)) || blocks.some((block) => ABOUT_CASTS.test(block));
}
