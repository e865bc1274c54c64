// The nodes of the graph that a comparison walks: pairs of object types.
import { BUDGETS } from "../budgets.js";
import type { Type } from "../compiler/program.js";
import { distinct, memoized } from "../memo.js";
import { isMutatingMethod } from "../semantic/built-ins.js";
import type { Collection, Types } from "../semantic/types.js";
import { Tags } from "./tags.js";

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

/** A type that is given where another is expected. */
export interface Meeting {
  source: Type;
  target: Type;
  view: View;
}

/** Two object types, of which the first is given where the second is expected. */
export interface Pair extends Meeting {
  /** Whether it stands for the members of two unions that are too large to compare. */
  isCut?: boolean;
  /** What differs in the two themselves. */
  collection?: Widened | undefined;
}

/** The members of the two types of a meeting. */
interface Sides {
  view: View;
  /** Of the source: all, its object types, and those of them that the target lacks. */
  declared: readonly Type[];
  members: Type[];
  strangers: Type[];
  /** The object types of the target. */
  objects: Type[];
  isCut: boolean;
  pairs: Pair[] | undefined;
}

const hasMany = (members: Type[]): boolean => members.length > 3;

export class Pairs {
  private readonly tags: Tags;

  constructor(private readonly types: Types) {
    this.tags = new Tags(types);
  }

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

  private isWanted = ({ source, target }: Meeting): boolean =>
    source !== target && this.mayDiffer(target) && this.mayDiffer(source);

  /** Pairs each member of the source with the members of the target that take it. */
  of(meeting: Meeting): Pair[] {
    if (!this.isWanted(meeting)) return [];
    const sides = this.sidesOf(meeting);
    return (sides.pairs ??= this.pair(sides, meeting));
  }

  /** Asks at once what it takes to pair them all. */
  readAhead(meetings: Meeting[]): void {
    const { types } = this;
    const all = distinct(meetings.filter(this.isWanted).map(this.sidesOf)).filter(
      ({ pairs, isCut }) => !pairs && !isCut,
    );
    this.tags.readAhead(all.flatMap(({ strangers, objects }) => (hasMany(objects) ? [...strangers, ...objects] : [])));
    const questions: [Type, Type][] = [];
    const ask = (member: Type, each: Type): boolean => questions.push([member, each]) < 0;
    for (const sides of all) for (const member of sides.strangers) this.accepting(member, sides, ask);
    types.program.ahead?.assignability(questions);
  }

  private sidesOf = ({ source, target, view }: Meeting): Sides => this.knownSides(view)(source)(target);

  private readonly knownSides = memoized((view: View) =>
    memoized((source: Type) =>
      memoized((target: Type): Sides => {
        const { types } = this;
        const isObject = (type: Type): boolean => types.isObject(type) && !types.isGeneric(type);
        const declared = types.settled(source);
        const expected = types
          .settled(target)
          .flatMap((each) => (view === "exact" || declared.includes(each) ? [each] : types.constrained(each)));
        const objects = expected.filter(isObject);
        const others = declared.filter((each) => !expected.includes(each));
        const members = declared
          .flatMap((each) => (others.includes(each) ? types.constrained(each) : [each]))
          .filter(isObject);
        const strangers = members.filter((each) => !expected.includes(each));
        const isCut = objects.length > 1 && others.length * objects.length > BUDGETS.unionPairs;
        return { view, declared, members, strangers, objects, isCut, pairs: undefined };
      }),
    ),
  );

  private accepting(member: Type, { objects, view }: Sides, isAssignable: Types["isAssignable"]): Type[] {
    const { types } = this;
    if (objects.length === 1 && !types.collectionOf(member)) return objects;
    if (hasMany(objects) && this.tags.isInert(member)) return [];
    // Two unions of syntax nodes would otherwise cost a question for each pair of members.
    const isPlainlyOther = (each: Type): boolean =>
      hasMany(objects) &&
      !types.contentsOf(each) &&
      (this.tags.differ(member, each) || !types.hasNamesOf(member, each));
    // A type that names the callee's type parameters takes nothing as it stands, and asking may never end.
    return objects.filter(
      (each) =>
        !isPlainlyOther(each) && ((view !== "exact" && types.mentionsGeneric(each)) || isAssignable(member, each)),
    );
  }

  private pair(sides: Sides, { source, view }: Meeting): Pair[] {
    const { types } = this;
    const { declared, members, strangers, objects, isCut } = sides;
    if (isCut) return [{ source, target: source, view, isCut }];
    const lists = objects.filter((each) => types.collectionOf(each)?.kind === "array");
    return members.flatMap((member): Pair[] => {
      const narrow = types.collectionOf(member);
      // `[]` is a `never[]`, which promises nothing.
      if (narrow?.slots.every((slot) => types.has(slot, "Never", "Any")) && !narrow.key) return [];
      const accepting = strangers.includes(member) ? this.accepting(member, sides, types.isAssignable) : [];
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
