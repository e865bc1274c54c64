// Syntax is read by the names of its kinds, since each compiler numbers them its own way.
import type ts from "typescript";

export type Node = ts.Node;
export type Call = ts.CallExpression | ts.NewExpression;
export type Routine = ts.FunctionLikeDeclaration;

type Kind = keyof typeof ts.SyntaxKind;

interface Shapes {
  ArrayLiteralExpression: ts.ArrayLiteralExpression;
  AsExpression: ts.AsExpression;
  BinaryExpression: ts.BinaryExpression;
  BindingElement: ts.BindingElement;
  CallExpression: ts.CallExpression;
  ClassDeclaration: ts.ClassDeclaration;
  ClassExpression: ts.ClassExpression;
  ConditionalExpression: ts.ConditionalExpression;
  Constructor: ts.ConstructorDeclaration;
  ElementAccessExpression: ts.ElementAccessExpression;
  ForOfStatement: ts.ForOfStatement;
  GetAccessor: ts.GetAccessorDeclaration;
  Identifier: ts.Identifier;
  IfStatement: ts.IfStatement;
  ImportSpecifier: ts.ImportSpecifier;
  JsxAttribute: ts.JsxAttribute;
  JsxAttributes: ts.JsxAttributes;
  JsxOpeningElement: ts.JsxOpeningElement;
  JsxSelfClosingElement: ts.JsxSelfClosingElement;
  JsxSpreadAttribute: ts.JsxSpreadAttribute;
  MethodDeclaration: ts.MethodDeclaration;
  NewExpression: ts.NewExpression;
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
  SpreadAssignment: ts.SpreadAssignment;
  SpreadElement: ts.SpreadElement;
  TypeReference: ts.TypeReferenceNode;
  UnionType: ts.UnionTypeNode;
  VariableDeclaration: ts.VariableDeclaration;
  YieldExpression: ts.YieldExpression;
}

type Shape<Name extends Kind> = Name extends keyof Shapes ? Shapes[Name] : Node & { readonly ofKind: Name };

let kindNames: Kind[] = [];
let kindsInUse: object | undefined;

/** Names the compiler whose nodes are read from now on. */
export function useSyntaxKinds(kinds: object): void {
  if (kinds === kindsInUse) return;
  [kindNames, kindsInUse] = [[], kinds];
  for (const [name, kind] of Object.entries(kinds)) {
    if (typeof kind === "number" && !/^(First|Last)/.test(name)) kindNames[kind] ??= name as Kind;
  }
}

export const kindName = (kind: number): Kind => kindNames[kind]!;

export const kindOf = (node: Node): Kind => kindNames[node.kind]!;

export function is<Name extends Kind>(node: Node | undefined, ...names: Name[]): node is Shape<Name> {
  return node !== undefined && names.includes(kindOf(node) as Name);
}

export const isCall = (node: Node | undefined): node is Call => is(node, "CallExpression", "NewExpression");

export const isClass = (node: Node | undefined): node is ts.ClassDeclaration | ts.ClassExpression =>
  is(node, "ClassDeclaration", "ClassExpression");

export const isInlineFunction = (node: Node | undefined): node is ts.ArrowFunction | ts.FunctionExpression =>
  is(node, "ArrowFunction", "FunctionExpression");

/** A function, method, accessor or constructor that has a body. */
export function isRoutine(node: Node | undefined): node is Routine {
  const isDeclared = is(node, "FunctionDeclaration", "MethodDeclaration", "Constructor", "GetAccessor", "SetAccessor");
  return (isDeclared || isInlineFunction(node)) && (node as Routine).body !== undefined;
}

export function ancestorOf(node: Node, test: (each: Node) => boolean): Node | undefined {
  let each: Node | undefined = node.parent;
  while (each && !test(each)) each = each.parent;
  return each;
}

/** The function, or else the file, in which a node runs. */
export const bodyAround = (node: Node): Node => ancestorOf(node, isRoutine) ?? node.getSourceFile();

export const contains = (outer: Node, inner: Node): boolean =>
  outer.pos <= inner.pos && inner.end <= outer.end && outer.getSourceFile() === inner.getSourceFile();

export const nameNodeOf = (node: Node): Node | undefined => (node as ts.NamedDeclaration).name;

/** The text of a name or a literal key. */
export function keyOf(node: Node | undefined): string | undefined {
  const isPlain = is(node, "Identifier", "PrivateIdentifier", "StringLiteral", "NumericLiteral");
  return isPlain ? (node as unknown as ts.Identifier).text : undefined;
}

export const nameOf = (node: Node): string | undefined => keyOf(nameNodeOf(node));

export const literalOf = (node: Node | undefined): string | undefined =>
  is(node, "StringLiteral", "NumericLiteral") ? keyOf(node) : undefined;

export const operatorOf = (node: Node | undefined): string =>
  is(node, "BinaryExpression") ? kindOf(node.operatorToken) : "";

export const hasModifier = (node: Node, ...names: Kind[]): boolean =>
  (node as ts.MethodDeclaration).modifiers?.some((each) => names.includes(kindOf(each))) ?? false;

/** Syntax that hands on the value inside it, type and all. */
export const isWrapper = (node: Node | undefined): boolean =>
  is(node, "ParenthesizedExpression", "NonNullExpression", "SatisfiesExpression", "AwaitExpression", "JsxExpression");

export const isCast = (node: Node | undefined): boolean => is(node, "AsExpression", "TypeAssertionExpression");

export const operandOf = (node: Node): Node => (node as ts.ParenthesizedExpression).expression;

export const unwrapped = (node: Node): Node => (isWrapper(node) && operandOf(node) ? unwrapped(operandOf(node)) : node);

export const wrapped = (node: Node): Node => (isWrapper(node.parent) ? wrapped(node.parent) : node);

/** The operands whose value a conditional, logical, comma or assignment expression may have. */
export function branchesOf(node: Node): Node[] | undefined {
  if (isWrapper(node)) return operandOf(node) ? [operandOf(node)] : [];
  if (is(node, "ConditionalExpression")) return [node.whenTrue, node.whenFalse];
  if (!is(node, "BinaryExpression")) return undefined;
  if (/^(BarBar|QuestionQuestion|AmpersandAmpersand)/.test(operatorOf(node))) return [node.left, node.right];
  return /^(Comma|Equals)Token$/.test(operatorOf(node)) ? [node.right] : undefined;
}

/** The parameters that take arguments: all but `this`. */
export const parametersOf = (routine: ts.SignatureDeclaration): ts.ParameterDeclaration[] =>
  routine.parameters.filter((parameter) => nameOf(parameter) !== "this");

/** The nodes inside `root`, short of those inside a node for which `isFence` holds. */
export function nodesIn(root: Node, test: (node: Node) => boolean, isFence: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    if (test(node)) found.push(node);
    if (!isFence(node)) node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return found;
}

export const resultsOf = memoized((routine: Routine): Node[] => {
  if (!is(routine.body, "Block")) return [routine.body!];
  return nodesIn(routine, (node) => is(node, "ReturnStatement"), isRoutine).flatMap((each) => operandOf(each) ?? []);
});

export function memoized<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
