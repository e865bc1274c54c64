// The nodes of the graph that a comparison walks: pairs of object types.
import { BUDGETS } from "../budgets.js";
import type { Type } from "../compiler/program.js";
import { isMutatingMethod } from "../semantic/built-ins.js";
import type { Collection, Types } from "../semantic/types.js";
import { memoized } from "../syntax/memo.js";

/**
 * What a type parameter in a pair means.
 * - `exact`: it is in scope on both sides.
 * - `constraint`: the target is as a generic callee declares it, which sees each type parameter as its constraint.
 * - `signature`: the same, and the source may have type parameters of its own too.
 */
export type View = "exact" | "constraint" | "signature";

export interface Widened {
  narrow: Collection;
  wide: Collection;
  /** Whether the types agree but for a few writes, such as to an index of a union of lists. It is not listed as safe. */
  isLatent: boolean;
  /** Whether it is in a union with the wide type, and so may just as well be of that. */
  isAlternative?: boolean;
}

/** Two object types, of which the first is given where the second is expected. */
export interface Pair {
  source: Type;
  target: Type;
  view: View;
  /** Whether it stands for the members of two unions that are too large to compare. */
  isCut?: boolean;
  /** What differs in the two themselves. */
  collection?: Widened | undefined;
}

export class Pairs {
  constructor(private readonly types: Types) {}

  /** Each pair of object types that has been compared so far. */
  readonly compared: { source: Type; target: Type }[] = [];

  /** Whether a type may have a mutable collection or a function in it. It is cheap, and errs towards yes. */
  readonly mayDiffer = memoized((type: Type): boolean => {
    const { types } = this;
    return types
      .settled(type)
      .flatMap(types.constrained)
      .some(
        (each) =>
          types.isObject(each) &&
          (!types.standardName(each) || types.argumentsOf(each).length > 0 || types.contentsOf(each) !== undefined),
      );
  });

  private readonly known = memoized((view: View) =>
    memoized((source: Type) =>
      memoized((target: Type): Pair => {
        if (view === "exact") this.compared.push({ source, target });
        return { source, target, view };
      }),
    ),
  );

  /** Pairs each member of `source` with the members of `target` that take it. */
  of(source: Type, target: Type, view: View): Pair[] {
    if (source === target || !this.mayDiffer(target) || !this.mayDiffer(source)) return [];
    return this.paired(view)(source)(target);
  }

  private readonly paired = memoized((view: View) =>
    memoized((source: Type) => memoized((target: Type) => this.pair(source, target, view))),
  );

  private pair(source: Type, target: Type, view: View): Pair[] {
    const { types } = this;
    const declared = types.settled(source);
    const expected = types
      .settled(target)
      .flatMap((each) => (view === "exact" || declared.includes(each) ? [each] : types.constrained(each)));
    const objects = expected.filter((each) => types.isObject(each) && !types.isGeneric(each));
    const strangers = declared.filter((each) => !expected.includes(each));
    if (objects.length > 1 && strangers.length * objects.length > BUDGETS.unionPairs)
      return [{ source, target: source, view, isCut: true }];
    // Two unions of syntax nodes would otherwise cost a question for each pair of members.
    const isPlainlyOther = (member: Type, each: Type): boolean =>
      objects.length > 3 &&
      !types.contentsOf(each) &&
      (types.differInTag(member, each) || !types.hasNamesOf(member, each));
    // A type that names the callee's type parameters takes nothing as it stands, and asking may never end.
    const takes = (member: Type, each: Type): boolean =>
      !isPlainlyOther(member, each) &&
      ((view !== "exact" && types.mentionsGeneric(each)) || types.isAssignable(member, each));
    const lists = objects.filter((each) => types.collectionOf(each)?.kind === "array");
    const members = declared
      .flatMap((each) => (expected.includes(each) ? [each] : types.constrained(each)))
      .filter((each) => types.isObject(each) && !types.isGeneric(each));
    return members.flatMap((member): Pair[] => {
      const narrow = types.collectionOf(member);
      // `[]` is a `never[]`, which promises nothing.
      if (narrow?.slots.every((slot) => types.has(slot, "Never", "Any")) && !narrow.key) return [];
      const accepting = expected.includes(member)
        ? []
        : objects.length === 1 && !narrow
          ? objects
          : objects.filter((each) => takes(member, each));
      // A union that has the wide type among its members promised no more than that.
      const pairs = accepting.filter((each) => !declared.includes(each)).map(this.known(view)(member));
      const collection = narrow && this.inView(this.widened(narrow, accepting, lists, declared), view);
      return collection ? [{ source: member, target: member, view, collection }, ...pairs] : pairs;
    });
  }

  /** Elements of a type parameter's type can only be written with values of that type, which each call checks. */
  private inView(widened: Widened | undefined, view: View): Widened | undefined {
    if (!widened || view === "exact") return widened;
    const { mentionsGeneric } = this.types;
    if (mentionsGeneric(widened.wide.type) || (view === "signature" && mentionsGeneric(widened.narrow.type)))
      return undefined;
    return { ...widened, isLatent: widened.isLatent || view === "constraint" };
  }

  private widened(
    narrow: Collection,
    accepting: Type[],
    lists: Type[],
    declared: readonly Type[],
  ): Widened | undefined {
    const { types } = this;
    const wides = types.collectionsAmong(accepting).filter(({ type }) => !declared.includes(type));
    // Through a union, a method takes only what every member allows.
    if (wides[0] && wides.length === accepting.length && wides.every((wide) => types.isWider(narrow, wide)))
      return { narrow, wide: wides[0], isLatent: false };
    const others = narrow.kind === "array" && lists.length > 1 ? types.collectionsAmong(lists) : [];
    const wide =
      wides.find((each) => narrow.isTuple && !each.isTuple && !types.has(each.slots[0]!, "Any")) ??
      [
        ...wides,
        ...others.filter((each) => !each.isTuple && !declared.includes(each.type)),
        ...accepting.flatMap((each) => this.lookAlikesOf(each, narrow)),
      ].find((each) => types.isWider(narrow, each));
    if (wide) return { narrow, wide, isLatent: true };
    const sibling = types.collectionsAmong(accepting).find((each) => types.isWider(narrow, each));
    return sibling && declared.includes(sibling.type)
      ? { narrow, wide: sibling, isLatent: true, isAlternative: true }
      : undefined;
  }

  /** A type that is no collection, as the collections that its `push`, `add`, `set` or index signature make it. */
  private lookAlikesOf(type: Type, { kind }: Collection): Collection[] {
    const { types } = this;
    if (types.contentsOf(type) || types.standardName(type)) return [];
    const storing = [...types.propertiesOf(type).values()].filter(({ name }) => isMutatingMethod(name));
    const stored = storing.flatMap((method) =>
      types.signaturesOf(method.type()).flatMap((signature) => {
        const at = STORED_AT[method.name];
        const value = at === undefined ? undefined : types.parameterAt(signature, at);
        return value ? { value, key: kind === "map" ? types.parameterAt(signature, 0) : undefined } : [];
      }),
    );
    const indexed = kind === "array" && types.hasWritableIndex(type) ? types.indexedTypeOf(type) : undefined;
    return [...stored, ...(indexed ? [{ value: indexed, key: undefined }] : [])].map(({ value, key }) => ({
      type,
      kind,
      key,
      slots: [value],
      isTuple: false,
    }));
  }
}

/** Which argument of each method is the value that it stores. */
const STORED_AT: Record<string, number> = { push: 0, unshift: 0, fill: 0, add: 0, set: 1, getOrInsert: 1, splice: 2 };
