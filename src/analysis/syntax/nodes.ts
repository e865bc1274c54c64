import type ts from "typescript";
import { writtenOffsetOf } from "../compiler/generated.js";
import { KIND, type Kind, OPERATOR } from "../compiler/kinds.js";
import type { Node } from "../compiler/program.js";

export type { Node };

interface Shapes {
  ArrayBindingPattern: ts.ArrayBindingPattern;
  ArrayLiteralExpression: ts.ArrayLiteralExpression;
  ArrayType: ts.ArrayTypeNode;
  ArrowFunction: ts.ArrowFunction;
  AsExpression: ts.AsExpression;
  BinaryExpression: ts.BinaryExpression;
  BindingElement: ts.BindingElement;
  Block: ts.Block;
  BreakStatement: ts.BreakStatement;
  CallExpression: ts.CallExpression;
  CaseClause: ts.CaseClause;
  ClassDeclaration: ts.ClassDeclaration;
  ClassExpression: ts.ClassExpression;
  ConditionalExpression: ts.ConditionalExpression;
  Constructor: ts.ConstructorDeclaration;
  ContinueStatement: ts.ContinueStatement;
  DoStatement: ts.DoStatement;
  ElementAccessExpression: ts.ElementAccessExpression;
  ExportAssignment: ts.ExportAssignment;
  ExportSpecifier: ts.ExportSpecifier;
  ExpressionStatement: ts.ExpressionStatement;
  ForInStatement: ts.ForInStatement;
  ForOfStatement: ts.ForOfStatement;
  ForStatement: ts.ForStatement;
  FunctionDeclaration: ts.FunctionDeclaration;
  GetAccessor: ts.GetAccessorDeclaration;
  HeritageClause: ts.HeritageClause;
  Identifier: ts.Identifier;
  IfStatement: ts.IfStatement;
  ImportDeclaration: ts.ImportDeclaration;
  ImportSpecifier: ts.ImportSpecifier;
  InterfaceDeclaration: ts.InterfaceDeclaration;
  JsxAttribute: ts.JsxAttribute;
  JsxAttributes: ts.JsxAttributes;
  JsxElement: ts.JsxElement;
  JsxOpeningElement: ts.JsxOpeningElement;
  JsxSelfClosingElement: ts.JsxSelfClosingElement;
  JsxSpreadAttribute: ts.JsxSpreadAttribute;
  LabeledStatement: ts.LabeledStatement;
  MethodDeclaration: ts.MethodDeclaration;
  NewExpression: ts.NewExpression;
  ObjectBindingPattern: ts.ObjectBindingPattern;
  ObjectLiteralExpression: ts.ObjectLiteralExpression;
  Parameter: ts.ParameterDeclaration;
  PostfixUnaryExpression: ts.PostfixUnaryExpression;
  PrefixUnaryExpression: ts.PrefixUnaryExpression;
  PropertyAccessExpression: ts.PropertyAccessExpression;
  PropertyAssignment: ts.PropertyAssignment;
  PropertyDeclaration: ts.PropertyDeclaration;
  ReturnStatement: ts.ReturnStatement;
  SetAccessor: ts.SetAccessorDeclaration;
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment;
  SourceFile: ts.SourceFile;
  SpreadAssignment: ts.SpreadAssignment;
  SpreadElement: ts.SpreadElement;
  SwitchStatement: ts.SwitchStatement;
  TaggedTemplateExpression: ts.TaggedTemplateExpression;
  TryStatement: ts.TryStatement;
  TypeAliasDeclaration: ts.TypeAliasDeclaration;
  TypeReference: ts.TypeReferenceNode;
  UnionType: ts.UnionTypeNode;
  VariableDeclaration: ts.VariableDeclaration;
  VariableDeclarationList: ts.VariableDeclarationList;
  WhileStatement: ts.WhileStatement;
  YieldExpression: ts.YieldExpression;
}

type Shape<Name extends Kind> = Name extends keyof Shapes ? Shapes[Name] : Node & { readonly ofKind: Name };

export const kindOf = (node: Node): Kind => (node as unknown as { [KIND]: Kind })[KIND];

export function is<Name extends Kind>(node: Node | undefined, ...names: Name[]): node is Shape<Name> {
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
