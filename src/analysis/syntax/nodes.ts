import type ts from "typescript";
import { writtenOffsetOf } from "../compiler/generated.js";
import { type Kind, KIND, OPERATOR } from "../compiler/kinds.js";
import type { Node } from "../compiler/program.js";

export type { Node };

type Compiler = typeof ts;

/** The type of a kind of node, as the compiler's own test for that kind has it. */
type Shape<Name extends Kind> = Name extends unknown
  ? Compiler[`is${Name}${"" | "Node" | "Declaration"}` & keyof Compiler] extends infer Test
    ? [Test] extends [never]
      ? Node & { readonly ofKind: Name }
      : Test extends ((node: Node) => node is infer Found extends Node)
        ? Found
        : never
    : never
  : never;

export const kindOf = (node: Node): Kind => (node as unknown as { [KIND]: Kind })[KIND];

export function is<Name extends Kind>(node: Node | undefined, ...names: Name[]): node is Node & Shape<Name> {
  if (node === undefined) return false;
  const kind = kindOf(node);
  for (let at = 0; at < names.length; at++) if (names[at] === kind) return true;
  return false;
}

/** The operator of a binary or unary expression, by the name of its token. */
export function operatorOf(node: Node | undefined): string {
  if (is(node, "BinaryExpression")) return kindOf(node.operatorToken);
  return is(node, "PrefixUnaryExpression", "PostfixUnaryExpression")
    ? (node as unknown as { [OPERATOR]: Kind })[OPERATOR]
    : "";
}

export function ancestorOf(node: Node, test: (each: Node) => boolean): Node | undefined {
  let each: Node | undefined = node.parent;
  while (each && !test(each)) each = each.parent;
  return each;
}

export const contains = (outer: Node, inner: Node): boolean =>
  outer.pos <= inner.pos && inner.end <= outer.end && outer.getSourceFile() === inner.getSourceFile();

/** Visits the nodes inside `root` in order, without recursion. It skips those inside a node for which `visit` gives `false`. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending: Node[] = [];
  const add = (child: Node): void => void pending.push(child);
  const addChildren = (node: Node): void => {
    let first = pending.length;
    node.forEachChild(add);
    for (let last = pending.length - 1; first < last; first++, last--)
      [pending[first], pending[last]] = [pending[last]!, pending[first]!];
  };
  addChildren(root);
  for (let node = pending.pop(); node; node = pending.pop()) if (visit(node) !== false) addChildren(node);
}

/** The nodes inside `root`, short of those inside a node for which `isFence` holds. */
export function nodesIn(root: Node, test: (node: Node) => boolean, isFence?: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
    return !isFence?.(node);
  });
  return found;
}

export const nameNodeOf = (node: Node): Node | undefined => (node as ts.NamedDeclaration).name;

export const initializerOf = (node: Node): Node | undefined => (node as ts.VariableDeclaration).initializer;

export const annotationOf = (node: Node): Node | undefined => (node as ts.VariableDeclaration).type;

export const operandOf = (node: Node): Node => (node as ts.ParenthesizedExpression).expression;

export const literalOf = (node: Node | undefined): string | undefined =>
  is(node, "StringLiteral", "NumericLiteral", "NoSubstitutionTemplateLiteral")
    ? (node as unknown as ts.StringLiteral).text
    : undefined;

/** The text of a name or a literal key. */
export const keyOf = (node: Node | undefined): string | undefined =>
  is(node, "Identifier", "PrivateIdentifier") ? (node as ts.Identifier).text : literalOf(node);

export const nameOf = (node: Node): string | undefined => keyOf(nameNodeOf(node));

export const hasModifier = (node: Node, ...names: Kind[]): boolean =>
  (node as ts.MethodDeclaration).modifiers?.some((each) => names.includes(kindOf(each))) ?? false;

/** In the text as the user wrote it, counted from 1. */
export function positionAt(file: ts.SourceFile, offset: number): { line: number; column: number } {
  const { line, character } = file.getLineAndCharacterOfPosition(writtenOffsetOf(file, offset));
  return { line: line + 1, column: character + 1 };
}
