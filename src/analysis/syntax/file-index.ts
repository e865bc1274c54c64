import type ts from "typescript";
import { type Access, accessedName, isAssignment } from "./expressions.js";
import { kindTestAround } from "./guards.js";
import { addTo, memoized } from "./memo.js";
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

export function indexFile(file: ts.SourceFile): FileIndex {
  const index: FileIndex = {
    references: new Map(),
    accesses: new Map(),
    bindings: new Map(),
    members: new Map(),
    renamings: [],
    heirs: [],
    flows: [],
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
  const flow = (node: Node | undefined): void => void (node && index.flows.push(node));
  const member = (node: Node): void => addTo(index.members, nameOf(node) ?? "", node);

  walk(file, (node) => {
    const kind = kindOf(node);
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
      case "CallExpression":
      case "NewExpression":
        for (const argument of (node as ts.NewExpression).arguments ?? []) flow(argument);
        return void index.calls.push(node);
      case "TaggedTemplateExpression":
      case "JsxOpeningElement":
      case "JsxSelfClosingElement":
        return void index.calls.push(node);
      case "ForOfStatement": {
        const { initializer } = node as ts.ForOfStatement;
        return is(initializer, "VariableDeclarationList") ? undefined : void index.targets.push(initializer);
      }
      case "ArrayLiteralExpression":
        for (const element of (node as ts.ArrayLiteralExpression).elements) flow(element);
        return;
      case "ForInStatement":
        return void index.keyTests.push(node);
      case "BinaryExpression":
        if (operatorOf(node) === "InKeyword") index.keyTests.push(node);
        if (isAssignment(node) && isPattern(node.left)) index.targets.push(node.left);
        return isAssignment(node) ? flow(node.right) : undefined;
      case "BindingElement": {
        const element = node as ts.BindingElement;
        const name = is(node.parent, "ObjectBindingPattern") ? keyOf(element.propertyName ?? element.name) : undefined;
        if (name !== undefined) addTo(index.bindings, name, element);
        if (element.initializer) index.targets.push(element.name);
        return flow(element.initializer);
      }
      case "Parameter":
        if (isParameterProperty(node)) member(node);
        return flow(initializerOf(node));
      case "VariableDeclaration":
        return flow(initializerOf(node));
      case "PropertyDeclaration":
      case "PropertyAssignment":
      case "JsxAttribute":
        member(node);
        return flow(initializerOf(node));
      case "ShorthandPropertyAssignment":
        member(node);
        return flow(nameNodeOf(node));
      case "FunctionDeclaration":
        return isFunction(node) ? undefined : void index.overloads.push(node);
      case "MethodDeclaration":
        if (!isFunction(node)) index.overloads.push(node);
        if (is(node.parent, "ObjectLiteralExpression")) flow(node);
        return member(node);
      case "GetAccessor":
      case "SetAccessor":
        index.accessorNames.push(nameOf(node) ?? "");
        return member(node);
      case "SpreadAssignment":
        index.spreads.push(node);
        return flow(node);
      case "JsxSpreadAttribute":
        return flow(node);
      case "ReturnStatement":
      case "YieldExpression":
        return flow(operandOf(node));
      case "TemplateSpan":
        return is(node.parent.parent, "TaggedTemplateExpression") ? flow(operandOf(node)) : undefined;
      case "JsxExpression":
        return is(node.parent, "JsxElement") ? flow(operandOf(node)) : undefined;
      case "ArrowFunction": {
        const { body } = node as ts.ArrowFunction;
        return is(body, "Block") ? undefined : flow(body);
      }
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
