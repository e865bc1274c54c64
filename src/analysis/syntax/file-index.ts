import type ts from "typescript";
import { addTo, memoized } from "../memo.js";
import { type Access, accessedName, isAssignment, isSpread, unwrapped } from "./expressions.js";
import { kindTestAround } from "./guards.js";
import {
  initializerOf,
  is,
  keyOf,
  kindOf,
  nameNodeOf,
  nameOf,
  type Node,
  operandOf,
  operatorOf,
  walk,
} from "./nodes.js";
import { isFunction, isParameterProperty } from "./routines.js";
import { childrenUsedAs, originOf, type Use } from "./table.js";
import { isPattern } from "./targets.js";

/** What one pass over a file finds. It holds no types, so it lasts as long as the file does. */
export interface FileIndex {
  /** The identifiers that may refer to a variable, function or class, by spelling. */
  references: Map<string, Node[]>;
  /** `a.name` and `a["name"]`, read or written. */
  accesses: Map<string, Access[]>;
  /** The elements of object patterns, by the property that they take. */
  bindings: Map<string, ts.BindingElement[]>;
  /** The members of classes and object literals, and JSX attributes. */
  members: Map<string, Node[]>;
  /** The names under which something is imported or exported, where it may have another. */
  renamings: Node[];
  /** The classes and interfaces that extend or implement something. */
  heirs: Node[];
  /** The expressions whose value is given to something that may have another type. */
  flows: Node[];
  /** The syntax that the table does not know. */
  unknown: Node[];
  /** Calls, `new`, JSX tags and tagged templates. */
  calls: Node[];
  /** The patterns and the variables of loops whose parts may have a wider type than what they take. */
  targets: Node[];
  /** The names whose kind may be tested: see `kindTestAround`. */
  tested: Set<string>;
  accessorNames: string[];
  /** The signatures of overloads: functions and methods without a body. */
  overloads: Node[];
  /** `a[key]` with a computed key. */
  lookups: ts.ElementAccessExpression[];
  /** `a[0]`, which is among the accesses too. */
  slots: ts.ElementAccessExpression[];
  /** `key in value`, and `for...in`. */
  keyTests: Node[];
  /** `{ ...value }`. */
  spreads: Node[];
}

/** Syntax that holds no value. */
const TYPE_SYNTAX =
  /^(TypeReference|TypeAliasDeclaration|TypeLiteral|TypeParameter|TypeQuery|TypePredicate|TypeOperator|\w+Type|JS(Doc|Type|Import)\w*)$/;

const isTypeKind = memoized((kind: string) => TYPE_SYNTAX.test(kind));

export const isTypeSyntax = (node: Node): boolean => isTypeKind(kindOf(node));

/** The uses that give a value to something with a type of its own. */
const GIVING: Use[] = ["operand", "bound", "field", "assigned", "returned", "yielded"];
/** With these, the types of several branches are still joined into one. */
const JOINING: Use[] = ["holder", "callee", "iterated", "exported", "thrown"];

function addMovesOf(node: Node, { flows, calls, unknown }: FileIndex): void {
  const origin = originOf(node);
  if (origin === "unknown") unknown.push(node);
  if (origin === "call") calls.push(node);
  for (const child of childrenUsedAs(node, GIVING)) {
    if (originOf(child) === "link" || is(child, "GetAccessor", "SetAccessor", "Block")) continue;
    // A spread has the context of its operand, and a child of an element gives its own to its expression.
    flows.push(isSpread(node) ? node : (is(node, "JsxElement") && operandOf(child)) || child);
  }
  for (const child of childrenUsedAs(node, JOINING)) if (originOf(unwrapped(child)) === "passed") flows.push(child);
}

export function indexFile(file: ts.SourceFile): FileIndex {
  const index: FileIndex = {
    references: new Map(),
    accesses: new Map(),
    bindings: new Map(),
    members: new Map(),
    renamings: [],
    heirs: [],
    flows: [],
    unknown: [],
    calls: [],
    targets: [],
    tested: new Set(),
    accessorNames: [],
    overloads: [],
    lookups: [],
    slots: [],
    keyTests: [],
    spreads: [],
  };
  const member = (node: Node): void => addTo(index.members, nameOf(node) ?? "", node);

  walk(file, (node) => {
    const kind = kindOf(node);
    if (kind !== "Identifier") addMovesOf(node, index);
    switch (kind) {
      case "Identifier":
        if (isReference(node)) addTo(index.references, (node as ts.Identifier).text, node);
        if (kindTestAround(node)) index.tested.add((node as ts.Identifier).text);
        return false;
      case "PropertyAccessExpression":
      case "ElementAccessExpression": {
        const name = accessedName(node as Access);
        if (name !== undefined && /^\d+$/.test(name)) index.slots.push(node as ts.ElementAccessExpression);
        if (name !== undefined) return addTo(index.accesses, name, node as Access);
        return void index.lookups.push(node as ts.ElementAccessExpression);
      }
      case "ForOfStatement": {
        const { initializer } = node as ts.ForOfStatement;
        return is(initializer, "VariableDeclarationList") ? undefined : void index.targets.push(initializer);
      }
      case "ForInStatement":
        return void index.keyTests.push(node);
      case "BinaryExpression":
        if (operatorOf(node) === "InKeyword") index.keyTests.push(node);
        if (isAssignment(node) && isPattern(node.left)) index.targets.push(node.left);
        return;
      case "BindingElement": {
        const element = node as ts.BindingElement;
        const name = is(node.parent, "ObjectBindingPattern") ? keyOf(element.propertyName ?? element.name) : undefined;
        if (name !== undefined) addTo(index.bindings, name, element);
        if (element.initializer) index.targets.push(element.name);
        return;
      }
      case "Parameter":
        return isParameterProperty(node) ? member(node) : undefined;
      case "PropertyDeclaration":
      case "PropertyAssignment":
      case "JsxAttribute":
      case "ShorthandPropertyAssignment":
        return member(node);
      case "FunctionDeclaration":
        return isFunction(node) ? undefined : void index.overloads.push(node);
      case "MethodDeclaration":
        if (!isFunction(node)) index.overloads.push(node);
        return member(node);
      case "GetAccessor":
      case "SetAccessor":
        index.accessorNames.push(nameOf(node) ?? "");
        return member(node);
      case "SpreadAssignment":
        return void index.spreads.push(node);
      case "ClassDeclaration":
      case "ClassExpression":
      case "InterfaceDeclaration":
        if ((node as ts.ClassDeclaration).heritageClauses) index.heirs.push(node);
        return kind !== "InterfaceDeclaration";
      case "ImportSpecifier":
      case "ExportSpecifier":
        if ((node as ts.ImportSpecifier).propertyName) index.renamings.push(nameNodeOf(node)!);
        return false;
      case "ImportClause":
      case "NamespaceImport":
      case "ImportEqualsDeclaration":
        if (nameNodeOf(node)) index.renamings.push(nameNodeOf(node)!);
        return kind === "ImportClause";
      default:
        return !isTypeKind(kind);
    }
  });
  return index;
}

export function isReference(identifier: Node): boolean {
  const { parent } = identifier;
  switch (kindOf(parent)) {
    case "CallExpression":
    case "BinaryExpression":
    case "ShorthandPropertyAssignment":
      return true;
    case "BindingElement":
      return initializerOf(parent) === identifier;
    case "JsxClosingElement":
    case "LabeledStatement":
    case "BreakStatement":
    case "ContinueStatement":
      return false;
    default:
      return nameNodeOf(parent) !== identifier;
  }
}
