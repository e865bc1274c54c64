// How values move through each kind of node. Finding sites, following forward and back, and judging freshness all
// read this. A kind or a child that it does not list is "unknown", which each of them takes for a gap.
import type ts from "typescript";
import type { Kind } from "../compiler/kinds.js";
import { is, kindOf, type Node, operatorOf } from "./nodes.js";

/** Where the value of a node comes from. */
export type Origin =
  | "new" // It holds nothing that can be got out again.
  | "name"
  | "this"
  | "access"
  | "call"
  | "function"
  | "class"
  | "literal" // Its operands are its parts.
  | "passed" // It is the value of one of the children that it passes on.
  | "outside" // The language hands it in.
  | "link" // It has none, and carries operands to the call or the literal round it.
  | "none"
  | "unknown";

/** What a node does with the value of a child. */
export type Use =
  | "inspected" // It is looked at, or dropped.
  | "passed"
  | "holder" // One of its properties is read or written.
  | "callee"
  | "operand" // Of the call or the literal that `consumerOf` gives.
  | "bound" // To the name beside it.
  | "field"
  | "assigned" // To the left side, and passed on.
  | "returned"
  | "yielded"
  | "iterated"
  | "extended"
  | "exported"
  | "thrown"
  | "unknown";

/** The children go by their field. No row lists `name`, which is only ever inspected. */
export type Row = [origin: Origin, children?: Record<string, Use>];

/** Tokens, keywords, comments and types have no value and give none, but for the keywords that have a row. */
type Valueless = `${string}${"Token" | "Trivia" | "Keyword" | "Type"}` | `${"First" | "Last" | "JSDoc"}${string}`;
const VALUELESS = /(Token|Trivia|Keyword|Type)$|^JS(Doc|Type|Import)|^EndOfFile$/;

type Listed = Exclude<Kind, Valueless> | `${"This" | "Super" | "Null" | "True" | "False" | "Import"}Keyword`;

const each = <Name extends Listed>(row: Row, ...kinds: Name[]): Record<Name, Row> =>
  Object.fromEntries(kinds.map((kind) => [kind, row])) as Record<Name, Row>;

const inspecting = (origin: Origin, ...fields: string[]): Row => [
  origin,
  Object.fromEntries(fields.map((field) => [field, "inspected"])),
];

const NOTHING: Row = ["none"];
const UNKNOWN: Row = ["unknown"];
const EITHER: Row = ["passed", { left: "passed", right: "passed" }];
const COMPUTING = inspecting("new", "left", "right");

const OPERATORS: Partial<Record<string, Row>> = {
  EqualsToken: ["passed", { left: "inspected", right: "assigned" }],
  CommaToken: ["passed", { left: "inspected", right: "passed" }],
  ...Object.fromEntries(
    ["BarBar", "AmpersandAmpersand", "QuestionQuestion"].flatMap((name): [string, Row][] => [
      [`${name}Token`, EITHER],
      [`${name}EqualsToken`, ["passed", { left: "passed", right: "assigned" }]],
    ]),
  ),
};

const isTagged = (template: Node): boolean => is(template.parent, "TaggedTemplateExpression");

// prettier-ignore
export const SYNTAX: Record<Listed, Row | ((node: Node) => Row)> = {
  Identifier: ["name"],
  ...each(["this"], "ThisKeyword", "SuperKeyword"),
  ...each(["new"], "NumericLiteral", "BigIntLiteral", "StringLiteral", "RegularExpressionLiteral", "OmittedExpression",
    "NoSubstitutionTemplateLiteral", "NullKeyword", "TrueKeyword", "FalseKeyword", "JsxText", "JsxTextAllWhiteSpaces"),
  ...each(["outside"], "MetaProperty", "ImportKeyword"),

  PropertyAccessExpression: ["access", { expression: "holder" }],
  ElementAccessExpression: ["access", { expression: "holder", argumentExpression: "inspected" }],
  ...each(["passed", { expression: "passed" }], "ParenthesizedExpression", "NonNullExpression", "SatisfiesExpression",
    "AwaitExpression", "AsExpression", "TypeAssertionExpression", "ExpressionWithTypeArguments", "JsxExpression"),
  ConditionalExpression: ["passed", { condition: "inspected", whenTrue: "passed", whenFalse: "passed" }],
  BinaryExpression: (node) => OPERATORS[operatorOf(node)] ?? COMPUTING,
  ...each(inspecting("new", "operand"), "PrefixUnaryExpression", "PostfixUnaryExpression"),
  ...each(inspecting("new", "expression"), "DeleteExpression", "TypeOfExpression", "VoidExpression"),
  YieldExpression: ["outside", { expression: "yielded" }],

  ArrayLiteralExpression: ["literal", { elements: "operand" }],
  ObjectLiteralExpression: ["literal", { properties: "operand" }],
  ...each(["link", { initializer: "operand" }], "PropertyAssignment", "JsxAttribute"),
  ShorthandPropertyAssignment: ["link", { name: "operand", objectAssignmentInitializer: "bound" }],
  ...each(["link", { expression: "operand" }], "SpreadElement", "SpreadAssignment", "JsxSpreadAttribute"),

  ...each(["call", { expression: "callee", arguments: "operand" }], "CallExpression", "NewExpression"),
  TaggedTemplateExpression: ["call", { tag: "callee", template: "operand" }],
  TemplateExpression: (node) => [isTagged(node) ? "link" : "new"],
  TemplateSpan: (node) => ["link", { expression: isTagged(node.parent) ? "operand" : "inspected" }],
  ...each(["call", { tagName: "callee" }], "JsxOpeningElement", "JsxSelfClosingElement"),
  JsxAttributes: ["link"],
  JsxElement: ["new", { openingElement: "inspected", children: "operand" }],
  JsxFragment: inspecting("new", "children"),

  ArrowFunction: ["function", { body: "returned" }],
  ...each(["function"], "FunctionExpression", "FunctionDeclaration", "MethodDeclaration", "Constructor", "GetAccessor",
    "SetAccessor"),
  ...each(["class"], "ClassExpression", "ClassDeclaration"),
  PropertyDeclaration: ["none", { initializer: "field" }],
  HeritageClause: ["none", { types: "extended" }],
  Decorator: ["none", { expression: "unknown" }],

  ...each(["none", { initializer: "bound" }], "VariableDeclaration", "Parameter"),
  BindingElement: ["none", { initializer: "bound", propertyName: "inspected" }],
  ReturnStatement: ["none", { expression: "returned" }],
  ThrowStatement: ["none", { expression: "thrown" }],
  ExportAssignment: ["none", { expression: "exported" }],
  ForOfStatement: ["none", { initializer: "inspected", expression: "iterated" }],
  ForStatement: inspecting("none", "initializer", "condition", "incrementor"),
  ...each(inspecting("none", "initializer", "expression"), "ForInStatement", "EnumMember"),
  ...each(inspecting("none", "expression"), "ExpressionStatement", "IfStatement", "DoStatement", "WhileStatement",
    "SwitchStatement", "CaseClause", "ComputedPropertyName"),

  ...each(NOTHING, "SourceFile", "Block", "EmptyStatement", "VariableStatement", "VariableDeclarationList", "CaseBlock",
    "DefaultClause", "ContinueStatement", "BreakStatement", "LabeledStatement", "TryStatement", "CatchClause",
    "DebuggerStatement", "ObjectBindingPattern", "ArrayBindingPattern", "PrivateIdentifier", "SemicolonClassElement",
    "ClassStaticBlockDeclaration", "EnumDeclaration", "ModuleDeclaration", "ModuleBlock", "TemplateHead",
    "TemplateMiddle", "TemplateTail", "JsxClosingElement", "JsxOpeningFragment", "JsxClosingFragment",
    "JsxNamespacedName"),
  // Symbols lead across these.
  ...each(NOTHING, "ImportDeclaration", "ImportEqualsDeclaration", "ImportClause", "NamespaceImport", "NamedImports",
    "ImportSpecifier", "ExportDeclaration", "NamedExports", "NamespaceExport", "NamespaceExportDeclaration",
    "ExportSpecifier", "ExternalModuleReference", "ImportAttributes", "ImportAttribute", "AssertClause", "AssertEntry"),
  // Parts of types.
  ...each(NOTHING, "InterfaceDeclaration", "TypeAliasDeclaration", "TypeParameter", "TypePredicate", "TypeReference",
    "TypeQuery", "TypeLiteral", "TypeOperator", "QualifiedName", "PropertySignature", "MethodSignature",
    "CallSignature", "ConstructSignature", "IndexSignature", "NamedTupleMember", "TemplateLiteralTypeSpan",
    "ImportTypeAssertionContainer", "NotEmittedTypeElement"),
  // `with` changes what names mean, and no parser makes the others.
  ...each(UNKNOWN, "WithStatement", "Unknown", "Count", "MissingDeclaration", "SyntheticExpression", "Bundle",
    "SyntaxList", "NotEmittedStatement", "PartiallyEmittedExpression", "CommaListExpression",
    "SyntheticReferenceExpression"),
};

export function rowOf(node: Node): Row {
  const kind = kindOf(node);
  const row = (SYNTAX as Record<string, (typeof SYNTAX)[Listed] | undefined>)[kind];
  return typeof row === "function" ? row(node) : (row ?? (VALUELESS.test(kind) ? NOTHING : UNKNOWN));
}

export const originOf = (node: Node): Origin => rowOf(node)[0];

const fieldOf = (node: Node, field: string): Node | ts.NodeArray<Node> | undefined => node[field as never];

export function useOf(node: Node): Use {
  const { parent } = node;
  const [, children] = rowOf(parent);
  for (const field in children) {
    const child = fieldOf(parent, field);
    if (child === node || (child && "length" in child && child.pos <= node.pos && node.end <= child.end))
      return children[field]!;
  }
  return fieldOf(parent, "name") === node ? "inspected" : "unknown";
}

/** The children of a node that it puts to one of some uses. */
export function childrenUsedAs(node: Node, uses: readonly Use[]): Node[] {
  const [, children] = rowOf(node);
  const found: Node[] = [];
  for (const field in children) {
    const child = uses.includes(children[field]!) ? fieldOf(node, field) : undefined;
    if (child) for (const each of "length" in child ? child : [child]) found.push(each);
  }
  return found;
}

/** The call or the literal of which a node is an operand or the callee. */
export function consumerOf(operand: Node): Node {
  let { parent } = operand;
  while (originOf(parent) === "link") parent = parent.parent;
  return is(parent, "JsxElement") ? parent.openingElement : parent;
}
