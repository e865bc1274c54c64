// What lib/refusals.ts refuses, for projects on any other lib. test/declarations/pitfalls.test.ts holds the two together.
import type { Type } from "../../compiler/program.js";
import type { Model } from "../../semantic/model.js";
import { EVERY } from "../../semantic/paths.js";
import { isAccess, unwrapped } from "../../syntax/expressions.js";
import { ancestorOf, is, literalOf, nameOf, type Node } from "../../syntax/nodes.js";
import { isFunction, isInlineFunction } from "../../syntax/routines.js";
import {
  isListType,
  isOnList,
  lastNameOf,
  type MethodCall,
  methodCallAt,
  methodCallsIn,
  presentTypesOf,
} from "../lists.js";
import { type Mistake, pitfall } from "../pitfall.js";
import { isPromise, resultTypesOf } from "../promises.js";
import { accessOn, PREDICATES, usesOf } from "../uses.js";

type Refusal = Omit<Mistake, "node"> | undefined;

/** Whether a type is one of some primitives, with a brand or without. */
const isKindOf = (type: Type, { types, program }: Model, ...flags: Parameters<typeof types.has>[1][]): boolean =>
  (types.has(type, "Intersection") ? program.partsOf(type) : [type]).some((each) => types.has(each, ...flags));

/** Whether turning a value into text shows its data. An object of which nothing is known may. */
function prints(type: Type, model: Model): boolean {
  const { types } = model;
  if (!types.isObject(type) || types.isGeneric(type) || isKindOf(type, model, "StringLike", "NumberLike")) return true;
  const properties = types.propertiesOf(type);
  const isError = ["name", "message", "stack"].every((name) => properties.has(name));
  const isUnknown = properties.size === 0 && !types.indexedTypeOf(type);
  return properties.has("toString") || isError || isUnknown || types.signaturesOf(type).length > 0;
}

function sortsAsText(type: Type, model: Model): boolean {
  const { types } = model;
  const isText = (each: Type): boolean => isKindOf(each, model, "StringLike", "Any");
  if (isListType(type, types)) return types.along(type, [types.isTuple(type) ? ".0" : EVERY]).every(isText);
  const isOrdered =
    isKindOf(type, model, "NumberLike", "BigIntLike", "BooleanLike") || types.standardName(type) === "Date";
  return !isOrdered && prints(type, model);
}

const elementsOf = (list: Node, model: Model): Type[] =>
  presentTypesOf(list, model).flatMap((type) => model.types.membersOf(model.types.contentsOf(type)?.value ?? type));

/** Any order will do for a list that is sorted to be compared, to be joined into a key, or to put an object in a fixed form. */
function needsAnyOrder({ call, receiver }: MethodCall, model: Model): boolean {
  const isComparing = (node: Node): boolean =>
    is(node, "CallExpression") && /equal/i.test(lastNameOf(node.expression) ?? "");
  const isKey = (use: Node): boolean => {
    const join = methodCallAt(accessOn(use)?.parent);
    if (!join || !/^(join|toString)$/.test(join.name) || / /.test(literalOf(join.given[0]) ?? "")) return false;
    return is(join.call.parent, "TemplateSpan") || /(key|hash|id)$/i.test(nameOf(join.call.parent) ?? "");
  };
  const isCompared = (use: Node): boolean => {
    const comparison = ancestorOf(use, (each) => isComparing(each) || isFunction(each));
    // The other side is sorted too, and is not written out in the order that is meant.
    return is(comparison, "CallExpression") && !is(comparison.arguments.at(-1), "ArrayLiteralExpression");
  };
  // `{ ...rule, ids: [...rule.ids].sort() }`
  const [copied] = is(receiver, "ArrayLiteralExpression") ? receiver.elements : [];
  const isPutBack =
    is(call.parent, "PropertyAssignment") &&
    is(copied, "SpreadElement") &&
    isAccess(copied.expression) &&
    lastNameOf(copied.expression) === nameOf(call.parent);
  const uses = usesOf(call, model);
  return isPutBack || uses.some(isKey) || (uses.length > 0 && uses.every(isCompared));
}

function sorting(method: MethodCall, model: Model): Refusal {
  const { call, receiver, given } = method;
  const elements = given.length === 0 ? elementsOf(receiver, model) : [];
  // The members of an enum are names, and seldom sizes.
  const isInOrder = (type: Type): boolean => sortsAsText(type, model) || model.types.has(type, "EnumLike");
  if (elements.every(isInOrder) || needsAnyOrder(method, model)) return undefined;
  const isNumbers = elements.every((type) => isKindOf(type, model, "NumberLike"));
  const isObjects = elements.every((type) => !prints(type, model));
  return {
    problem: `Without a comparator the elements are ordered as text, so ${isObjects ? "objects are not ordered at all" : "10 comes before 9"}`,
    cure: isNumbers ? "Pass `(a, b) => a - b`." : "Pass a comparator.",
    edit: isNumbers ? { node: call, text: `${call.expression.getText()}((a, b) => a - b)` } : undefined,
  };
}

function joining({ receiver }: MethodCall, model: Model): Refusal {
  const elements = elementsOf(receiver, model).filter((type) => !model.types.has(type, "Null", "Undefined"));
  return elements.length === 0 || elements.some((type) => prints(type, model))
    ? undefined
    : { problem: "Each element prints as [object Object]", cure: "Map the elements to strings first." };
}

function testing({ name, given: [test] }: MethodCall, model: Model): Refusal {
  const isPlain = (result: Node): boolean => is(unwrapped(result), "BinaryExpression", "PrefixUnaryExpression");
  const returned = isInlineFunction(test) && !test.modifiers ? model.resultsOf(test) : [];
  const results = !test || returned.some(isPlain) ? [] : resultTypesOf(test, model);
  if (results.length === 0) return undefined;
  if (results.every((type) => isPromise(type, model)))
    return {
      problem: `A promise is always true, so \`${name}\` takes every element to pass`,
      cure: "Await the results first, such as with `Promise.all`, and test those.",
    };
  return results.every((type) => model.types.has(type, "Void"))
    ? {
        problem: `The callback returns nothing, so \`${name}\` takes every element to fail`,
        cure: "Return the result of the test.",
      }
    : undefined;
}

function filling({ given: [value] }: MethodCall, { types }: Model): Refusal {
  const members = value ? types.membersOf(types.of(value)) : [];
  return members.length > 0 && members.every(types.collectionOf)
    ? {
        problem: "Every slot holds the same collection, so a write to one shows in all",
        cure: "Use `Array.from({ length }, () => [])`.",
      }
    : undefined;
}

function splicing({ name, given: [, count] }: MethodCall, { types }: Model): Refusal {
  const mayBeMissing =
    count &&
    !is(count, "SpreadElement") &&
    !literalOf(count) &&
    types.at(count, []).some((type) => types.has(type, "Undefined"));
  return mayBeMissing
    ? {
        problem: `Given an undefined count, \`${name}\` removes nothing`,
        cure: "Leave the count out, or write `count ?? list.length`.",
      }
    : undefined;
}

function parsing({ given: [callback] }: MethodCall, { symbols }: Model): Refusal {
  const isParser =
    callback && (isAccess(callback) || is(callback, "Identifier")) && lastNameOf(callback) === "parseInt";
  const text = "(text) => parseInt(text, 10)";
  return isParser && symbols.declarationsOf(callback).isStandard
    ? {
        problem: "`parseInt` takes each index for its radix, so most results are wrong",
        cure: `Pass \`${text}\`.`,
        edit: { node: callback, text },
      }
    : undefined;
}

const REFUSALS: [string[], (method: MethodCall, model: Model) => Refusal][] = [
  [["sort", "toSorted"], sorting],
  [["join"], joining],
  [PREDICATES, testing],
  [["fill"], filling],
  [["splice", "toSpliced"], splicing],
  [["map", "flatMap", "forEach", ...PREDICATES], parsing],
];

/** The extra gives `join` a `this`. Where it is in use, the compiler has reported these calls. */
function hasExtra(list: Node, model: Model): boolean {
  const { types } = model;
  const join = types.propertyOf(presentTypesOf(list, model)[0]!, "join");
  return join !== undefined && types.signaturesOf(join.type()).some(({ hasReceiver }) => hasReceiver);
}

export const REFUSED_CALL = pitfall(
  "refused-call",
  "A call is one that the pitfalls extra refuses, such as a sort of numbers without a comparator.",
  (file, model) =>
    REFUSALS.flatMap(([names, refuse]) =>
      methodCallsIn(file, model, names).flatMap((method) => {
        const refusal = refuse(method, model);
        const isDue = refusal && isOnList(method, model) && !hasExtra(method.receiver, model);
        return isDue ? { node: method.access, ...refusal } : [];
      }),
    ),
);
