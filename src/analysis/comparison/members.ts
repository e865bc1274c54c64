// The edges between two types that hold values: elements, properties, index signatures and type arguments.
import type ts from "typescript";
import type { Property, Type } from "../compiler/program.js";
import type { Model } from "../semantic/model.js";
import { EVERY, fieldStep, HIDDEN, KEY, propertyStep, UNDER_SYMBOL } from "../semantic/paths.js";
import { isSymbolKeyed } from "../semantic/types.js";
import { isClass } from "../syntax/routines.js";
import type { Pair } from "./pairs.js";
import type { Part } from "./signatures.js";

const partsIn =
  ({ view }: Pair) =>
  (step: string, source: Type | undefined, target: Type | undefined): Part[] =>
    source && target && source !== target ? [{ step, source, target, view, isGeneric: false }] : [];

/** Whether a class or an interface has no type argument of its own to differ in, or is given `any` for one. */
function takesAnything(type: Type, { types, hierarchy }: Model): boolean {
  const count = (hierarchy.declarationsOfType(type)[0] as ts.ClassDeclaration | undefined)?.typeParameters?.length ?? 0;
  const given = types.argumentsOf(type).slice(0, count);
  return count === 0 || given.every((each) => types.has(each, "Any"));
}

/** Whether a class stands for one that it extends or implements. Its members are compared where it is declared. */
function inheritanceOf({ source, target }: Pair, model: Model): "class" | "interface" | undefined {
  const { hierarchy, types } = model;
  const owner = types.symbolOf(source)?.isClass ? hierarchy.declarationsOfType(source).find(isClass) : undefined;
  if (!owner) return undefined;
  const [declarations, wanted] = [hierarchy.declarationsOfType(target), types.argumentsOf(target)];
  // A parent as a class names it has one more type argument, for `this`.
  const isTarget = (parent: Type): boolean =>
    parent === target ||
    (hierarchy.declarationsOfType(parent).some((each) => declarations.includes(each)) &&
      types.argumentsOf(parent).every((each, at) => at >= wanted.length || each === wanted[at]));
  const ancestors = hierarchy.ancestorsOf(owner);
  const isNamedParent =
    (declarations.some((each) => ancestors.has(each)) && takesAnything(target, model)) ||
    [...ancestors].some((each) => hierarchy.parentsOf(each).some(isTarget));
  return isNamedParent ? (types.symbolOf(target)?.isClass ? "class" : "interface") : undefined;
}

export function elementPartsOf(pair: Pair, { types }: Model): Part[] {
  const [{ source, target }, partsAt] = [pair, partsIn(pair)];
  const [own, expected] = [types.contentsOf(source), types.contentsOf(target)];
  if (!expected) {
    const indexed = types.standardName(target) ? undefined : types.indexedTypeOf(target);
    if (!indexed || types.isPrimitive(indexed)) return [];
    if (types.indexedTypeOf(source)) return partsAt(EVERY, types.indexedTypeOf(source), indexed);
    return [...types.propertiesOf(source).values()].flatMap((each) =>
      partsAt(propertyStep(each.name), each.type(), indexed),
    );
  }
  if (types.isPrimitive(expected.value) && !expected.key) return [];
  if (!own)
    return [
      ...partsAt(EVERY, types.indexedTypeOf(source), expected.value),
      ...types.iteratedTypesOf(source).flatMap((each) => partsAt(UNDER_SYMBOL, each, expected.value)),
    ];
  if (types.isTuple(source)) {
    const [slots, wanted] = [types.argumentsOf(source), types.isTuple(target) ? types.argumentsOf(target) : []];
    // From a rest slot on, a slot has no one index.
    const isFixed = (type: Type, at: number): boolean => types.propertyOf(type, String(at)) !== undefined;
    return slots.flatMap((slot, at) => {
      const fits = wanted[at] && (isFixed(target, at) || slots.length === wanted.length) ? wanted[at] : expected.value;
      return slot === fits || types.isPrimitive(slot)
        ? []
        : partsAt(isFixed(source, at) ? propertyStep(String(at)) : EVERY, slot, fits);
    });
  }
  if (!own.key || expected.key)
    return [...partsAt(EVERY, own.value, expected.value), ...partsAt(KEY, own.key, expected.key)];
  // A map that is seen through its iterator, as a list of entries.
  const inEntry = (at: number): readonly Type[] => types.along(expected.value, [propertyStep(String(at))]);
  return [
    ...inEntry(0).flatMap((each) => partsAt(UNDER_SYMBOL, own.key, each)),
    ...inEntry(1).flatMap((each) => partsAt(UNDER_SYMBOL, own.value, each)),
  ];
}

/** A property that both types have. */
export type Shared = [own: Property, expected: Property];

export function sharedPropertiesOf(pair: Pair, model: Model): Shared[] {
  const { types } = model;
  const { source, target } = pair;
  const isContainer = types.contentsOf(target) !== undefined;
  if (isContainer && (types.standardName(target) || types.isTuple(target))) return [];
  const wanted = types.allPropertiesOf(target);
  const inheritance = wanted.size > 0 ? inheritanceOf(pair, model) : "class";
  if (inheritance === "class") return [];
  const isOwn = (property: Property): boolean => property.declarations().inSource.length > 0;
  const [given, shared] = [types.allPropertiesOf(source), [] as Shared[]];
  for (const expected of wanted.values()) {
    const own = given.get(expected.name);
    if (!own || own.identity === expected.identity || own.name === "prototype") continue;
    // A method of a dependency that stands for one of a dependency is judged by their type arguments.
    if (!(expected.isMethod || isContainer) || (!inheritance && (isOwn(expected) || isOwn(own))))
      shared.push([own, expected]);
  }
  return shared;
}

export function propertyPartsOf(pair: Pair, shared: Shared[], { types }: Model): Part[] {
  const [partsAt, stepTo] = [
    partsIn(pair),
    shared[0] && types.symbolOf(pair.source)?.isClass ? fieldStep : propertyStep,
  ];
  return shared.flatMap(([own, expected]) =>
    partsAt(isSymbolKeyed(own) ? UNDER_SYMBOL : stepTo(own.name), own.type(), expected.type()),
  );
}

/** Of one generic type, which may hold values of its type arguments out of sight, or be given them. */
export function argumentPartsOf(pair: Pair, { types }: Model): Part[] {
  const [{ source, target }, partsAt] = [pair, partsIn(pair)];
  const [own, expected] = [types.argumentsOf(source), types.argumentsOf(target)];
  const symbol = own.length > 0 && expected.length > 0 ? types.symbolOf(target) : undefined;
  if (!symbol) return [];
  const isContainer = types.contentsOf(target) !== undefined;
  const isAlike = types.symbolOf(source)?.identity === symbol.identity || (isContainer && types.standardName(source));
  // The first type arguments of a container are its elements.
  const first = isContainer ? (types.contentsOf(source)?.key ? 2 : 1) : 0;
  return (isAlike ? own : []).flatMap((each, at) =>
    at < first ? [] : [...partsAt(HIDDEN, each, expected[at]), ...partsAt(HIDDEN, expected[at], each)],
  );
}
