// Two instances of one generic declaration can differ in a collection in two ways: their type arguments hold one, or
// the declaration puts a type parameter in one. The syntax shows the second, which spares comparing most members.
import type ts from "typescript";
import { memoized } from "../memo.js";
import type { Symbols } from "../semantic/symbols.js";
import { annotationOf, hasModifier, is, keyOf, nameOf, type Node, nodesIn, operandOf } from "../syntax/nodes.js";
import { heritageOf, isClass, membersOf, ownerOf, parametersOf } from "../syntax/routines.js";

const MUTABLE = /^(Array|(Weak)?(Set|Map))$/;

/** The written types of a declaration. `undefined` stands for one that is inferred. */
function annotationsOf(declaration: Node): (Node | undefined)[] {
  if (is(declaration, "TypeAliasDeclaration")) return [declaration.type];
  if (isClass(declaration) || is(declaration, "InterfaceDeclaration")) {
    const members = membersOf(declaration as ts.InterfaceDeclaration).filter(
      (member) =>
        !is(member, "Constructor", "ClassStaticBlockDeclaration", "SemicolonClassElement") &&
        !hasModifier(member, "StaticKeyword"),
    );
    return [...heritageOf(declaration), ...members.flatMap(annotationsOf)];
  }
  const parameters = [...((declaration as ts.SignatureDeclaration).parameters ?? [])];
  // A rest parameter is a new list in each call.
  const inRest = (type: Node | undefined): Node | undefined => (is(type, "ArrayType") ? type.elementType : type);
  const own = is(declaration, "SetAccessor") || isPlainValue(declaration) ? [] : [annotationOf(declaration)];
  return [
    ...own,
    ...parameters
      .filter((each) => !isPlainValue(each))
      .map(({ type, dotDotDotToken }) => (dotDotDotToken ? inRest(type) : type)),
  ];
}

const isPlainValue = (declaration: Node): boolean =>
  !annotationOf(declaration) &&
  is(
    (declaration as ts.PropertyDeclaration).initializer,
    "StringLiteral",
    "NumericLiteral",
    "TrueKeyword",
    "FalseKeyword",
  );

export class Exposure {
  constructor(private readonly symbols: Symbols) {}

  /** Whether a declaration exposes a type parameter itself, or else the generic declarations to which it hands one. */
  private readonly directly = memoized((declaration: Node): true | Node[] => {
    const owner =
      (declaration as ts.InterfaceDeclaration).members || is(declaration, "TypeAliasDeclaration")
        ? declaration
        : ownerOf(declaration);
    const names = new Set([...((owner as ts.InterfaceDeclaration).typeParameters ?? [])].map(nameOf));
    // The type parameters in scope may be those of an alias or a function further out.
    if (is(owner, "TypeLiteral", "ObjectLiteralExpression")) return true;
    const isParameter = (node: Node): boolean =>
      is(node, "ThisType") || (is(node, "Identifier") && names.has(node.text));
    const mentions = (node: Node): boolean => isParameter(node) || nodesIn(node, isParameter).length > 0;
    const next: Node[] = [];
    for (const annotation of annotationsOf(declaration)) {
      if (!annotation) return true;
      for (const node of [annotation, ...nodesIn(annotation, (each) => !is(each, "Identifier"))]) {
        const name = is(node, "TypeReference")
          ? node.typeName
          : is(node, "ExpressionWithTypeArguments")
            ? operandOf(node)
            : undefined;
        const isList = is(node, "ArrayType", "TupleType") && !is(node.parent, "TypeOperator");
        if (!(isList || (node as ts.TypeReferenceNode).typeArguments) || !mentions(node)) continue;
        if (!name || MUTABLE.test(keyOf(name) ?? "")) return true;
        const { inSource } = this.symbols.declarationsOf((name as ts.QualifiedName).right ?? name);
        next.push(
          ...inSource.filter((each) => isClass(each) || is(each, "InterfaceDeclaration", "TypeAliasDeclaration")),
        );
      }
    }
    return next;
  });

  /** Whether a class, an interface, an alias or a member may have a mutable collection of a type parameter. */
  readonly exposes = memoized((declaration: Node): boolean => {
    const reached = new Set([declaration]);
    for (const each of reached) {
      const next = this.directly(each);
      if (next === true) return true;
      for (const inner of next) reached.add(inner);
    }
    return false;
  });
}

const namesCollection = (node: Node): boolean =>
  is(node, "ArrayType", "TupleType") || (is(node, "TypeReference") && MUTABLE.test(keyOf(node.typeName) ?? ""));

/**
 * Whether a function is written so that it can lead to new generic types without end, as
 * `map<U>(step: Step<T, U>): Stream<U>` does, and gives no collection itself.
 */
export function isOpenEnded(declaration: Node): boolean {
  const routine =
    (is(declaration, "PropertySignature", "PropertyDeclaration") && annotationOf(declaration)) || declaration;
  const { type, typeParameters, parameters } = routine as ts.SignatureDeclaration;
  if (!parameters || (type && namesCollection(type))) return false;
  if (typeParameters) return true;
  const isGenericReference = is(type, "TypeReference") && type.typeArguments && keyOf(type.typeName) !== "Promise";
  const mentionsThis = type !== undefined && nodesIn(type, (node) => is(node, "ThisType")).length > 0;
  const isOfGeneric = (declaration.parent as ts.InterfaceDeclaration).typeParameters !== undefined;
  return is(type, "ThisType") || (Boolean(isGenericReference) && (isOfGeneric || mentionsThis));
}

/**
 * The parameters of a method, by index, whose written types are the same in every instance of its class or interface.
 * -1 is its result. `isGeneric` says that its own type parameters are still open, so that they differ only in name.
 */
export function fixedSlotsOf(method: Node, isGeneric: boolean): number[] {
  const member = is(method, "FunctionType") && is(method.parent, "PropertySignature") ? method.parent : method;
  const owner = member.parent as ts.InterfaceDeclaration;
  const isPlain = is(owner.parent, "SourceFile", "ModuleBlock") && /\.[cm]?tsx?$/.test(owner.getSourceFile().fileName);
  if (!isPlain || !is(member, "MethodDeclaration", "MethodSignature", "PropertySignature")) return [];
  const names = [...(owner.typeParameters ?? [])].map(nameOf);
  const isOpen = (node: Node): boolean => is(node, "ThisType", "TypeQuery") || names.includes(keyOf(node) ?? "");
  const isFixed = (type: Node | undefined): boolean => type !== undefined && !isOpen(type) && !nodesIn(type, isOpen)[0];
  const own = [...((method as ts.MethodDeclaration).typeParameters ?? [])];
  if (!isGeneric || !own.every(isFixed)) names.push(...own.map(nameOf));
  return [method, ...parametersOf(method)].flatMap((each, at) => (isFixed(annotationOf(each)) ? at - 1 : []));
}

/** Whether all of a method is. */
export const isFixedMethod = (method: Node): boolean =>
  is(method, "MethodDeclaration", "MethodSignature") &&
  fixedSlotsOf(method, true).length > parametersOf(method).length &&
  parametersOf(method).length === (method as ts.MethodDeclaration).parameters.length;
