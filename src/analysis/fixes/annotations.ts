// Finds a collection in the syntax of a type, and spells it read-only.
import type ts from "typescript";
import type { Model } from "../semantic/model.js";
import { EVERY, isIndex, KEY, nameOfStep, type Path, propertyStep, RESULT } from "../semantic/paths.js";
import { is, keyOf, kindOf, type Node, nodesIn } from "../syntax/nodes.js";

export interface Insertion {
  offset: number;
  text: string;
}

const innerOf = (node: Node): Node | undefined => (node as ts.ParenthesizedTypeNode).type;

const argumentsOf = (node: Node): Node[] => [...((node as ts.TypeReferenceNode).typeArguments ?? [])];

const lastNameOf = ({ typeName }: ts.TypeReferenceNode): Node => (typeName as ts.QualifiedName).right ?? typeName;

const isTransparent = (node: Node): boolean =>
  /^(Parenthesized|Optional|JSDoc(Nullable|NonNullable|Optional))Type$|^(NamedTupleMember|JSDocTypeExpression)$/.test(
    kindOf(node),
  );

const isReadonlyOperator = (node: Node): boolean => is(node, "TypeOperator") && node.getText().startsWith("readonly");

/** The step to each type argument of a type of the standard lib. `undefined` is no step at all. */
function stepsInto(name: string): (string | undefined)[] {
  if (/^(Promise(Like)?|Partial|Required|NonNullable|Awaited)$/.test(name)) return [undefined];
  if (/^((Readonly|Weak)?Map|Record)$/.test(name)) return [KEY, EVERY];
  return /^((Readonly)?(Array|Set)|ArrayLike|(Async)?(Iterable(Iterator)?|Generator))$/.test(name) ? [EVERY] : [];
}

export const aliasOf = (node: Node, { symbols }: Model): ts.TypeAliasDeclaration | undefined =>
  is(node, "TypeReference")
    ? symbols.declarationsOf(lastNameOf(node)).inSource.find((each) => is(each, "TypeAliasDeclaration"))
    : undefined;

/** The syntax of each mutable collection at `path` inside a type. With `keepsAliases`, the name of an alias stands for its own. */
export function collectionsIn(
  type: Node | undefined,
  path: Path,
  model: Model,
  keepsAliases: boolean,
  seen: Node[] = [],
): Node[] {
  if (!type || seen.includes(type)) return [];
  const [step, ...rest] = path;
  const into = (inner: Node | undefined, left: Path): Node[] =>
    collectionsIn(inner, left, model, keepsAliases, left === path ? [...seen, type] : []);
  if (isTransparent(type)) return into(innerOf(type), path);
  if (is(type, "UnionType")) return [...type.types].flatMap((member) => into(member, path));
  if (isReadonlyOperator(type)) return step ? into(innerOf(type), path) : [];
  if (is(type, "ArrayType")) return step ? into(type.elementType, rest) : [type];
  if (is(type, "TupleType")) {
    const slots = [...(type as Node as ts.TupleTypeNode).elements];
    return step
      ? slots.flatMap((slot, at) => (isIndex(step) && nameOfStep(step) !== String(at) ? [] : into(slot, rest)))
      : [type];
  }
  if (is(type, "FunctionType")) return step === RESULT ? into(innerOf(type), rest) : [];
  if (is(type, "MappedType")) return step ? into(innerOf(type), rest) : [];
  if (is(type, "TypeLiteral") && step)
    return [...(type as Node as ts.TypeLiteralNode).members].flatMap((member) =>
      is(member, "IndexSignature") ? into(innerOf(member), rest) : [],
    );
  if (!is(type, "TypeReference")) return [];
  const name = keyOf(lastNameOf(type))!;
  const { inSource, isStandard } = model.symbols.declarationsOf(lastNameOf(type));
  if (isStandard && !step && /^(Array|Set|Map)$/.test(name)) return [type];
  if (isStandard)
    return stepsInto(name).flatMap((own, at) =>
      own === undefined
        ? into(argumentsOf(type)[at], path)
        : step && (own === KEY) === (step === KEY)
          ? into(argumentsOf(type)[at], rest)
          : [],
    );
  const parameter = inSource.find((each) => is(each, "TypeParameter")) as ts.TypeParameterDeclaration | undefined;
  if (parameter) return into(parameter.constraint, path);
  const members = step ? [] : model.types.at(type, []);
  const lists = model.types
    .collectionsAmong(members)
    .filter((each) => each.isTuple || model.types.standardName(each.type) === "Array");
  const isList = lists.length > 0 && lists.length === members.filter(model.types.isObject).length;
  const inAlias = keepsAliases && isList ? [] : into(aliasOf(type, model)?.type, path);
  return inAlias.length > 0 || !isList ? inAlias : [type];
}

/** What the syntax round a type declares, and the path from that to the type. */
export function declarerOf(type: Node): { declaration: Node; path: Path } | undefined {
  let path: Path = [];
  for (let node = type; node.parent; node = node.parent) {
    const { parent } = node;
    if (is(parent, "ArrayType", "IndexSignature", "MappedType")) path = [EVERY, ...path];
    else if (is(parent, "TupleType"))
      path = [propertyStep(String([...(parent as Node as ts.TupleTypeNode).elements].indexOf(node as never))), ...path];
    else if (is(parent, "FunctionType")) path = [RESULT, ...path];
    else if (is(parent, "TypeReference")) {
      const [steps, at] = [stepsInto(keyOf(lastNameOf(parent))!), argumentsOf(parent).indexOf(node)];
      if (at >= steps.length) return undefined;
      path = steps[at] ? [steps[at], ...path] : path;
    } else if (!isTransparent(parent) && !is(parent, "UnionType", "TypeOperator", "TypeLiteral"))
      return innerOf(parent) === node ? { declaration: parent, path } : undefined;
  }
  return undefined;
}

/** The types that name an alias. */
export function referencesToAlias(alias: ts.TypeAliasDeclaration, model: Model): Node[] {
  const names = model.symbols.namesOf(alias).filter((name) => name !== "default");
  return model.program.files
    .filter(({ text }) => names.some((name) => text.includes(name)))
    .flatMap((file) => nodesIn(file, (node) => is(node, "TypeReference") && names.includes(keyOf(lastNameOf(node))!)))
    .filter((node) => aliasOf(node, model) === alias);
}

/** What to insert, to make a type that `collectionsIn` found read-only. It keeps the spelling. */
export function insertionsFor(type: Node, { symbols }: Model): Insertion[] {
  const around = (before: string, after: string): Insertion[] => [
    { offset: type.getStart(), text: before },
    ...(after ? [{ offset: type.end, text: after }] : []),
  ];
  if (is(type, "TypeReference")) {
    const name = lastNameOf(type);
    return symbols.declarationsOf(name).isStandard
      ? [{ offset: name.getStart(), text: "Readonly" }]
      : around("Readonly<", ">");
  }
  const bindsLoosely = is(
    type.parent,
    "ArrayType",
    "OptionalType",
    "IndexedAccessType",
    "TypeOperator",
    "JSDocNullableType",
    "JSDocNonNullableType",
  );
  return bindsLoosely ? around("(readonly ", ")") : around("readonly ", "");
}
