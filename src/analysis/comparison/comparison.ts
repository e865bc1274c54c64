import type ts from "typescript";
import type { Property, Signature, Type } from "../compiler/program.js";
import { BUDGETS, overBudget } from "../flow/budgets.js";
import type { Reason } from "../flow/reasons.js";
import type { Model } from "../semantic/model.js";
import { EVERY, fieldStep, HIDDEN, KEY, type Path, propertyStep, RESULT, type Step } from "../semantic/paths.js";
import type { Collection } from "../semantic/types.js";
import { addTo, memoized } from "../syntax/memo.js";
import { isClass, isFunction, parametersOf } from "../syntax/routines.js";

/** A collection inside a value that the expected type sees as a wider one. */
export interface WiderCollection {
  path: Path;
  narrow: Collection;
  wide: Collection;
  /** Whether the types agree but for a few writes: an index of a union of lists, or the length of a tuple. */
  isLatent: boolean;
  /** Set if `path` leads to a function, which is given the collection: the argument, and the path inside it. */
  argument?: { index: number; path: Path };
}

/** A function inside a value that takes less than the expected type promises. */
export interface NarrowerParameter {
  path: Path;
  index: number;
  narrow: Type;
  wide: Type;
}

export interface Mismatches {
  collections: WiderCollection[];
  parameters: NarrowerParameter[];
  /** Whether a type holds itself, so that the paths are only the shortest of many. */
  isRecursive: boolean;
  /** Why there may be more. */
  gap?: Reason | undefined;
}

/** Two object types, of which the first is given where the second is expected. */
interface Pair {
  source: Type;
  target: Type;
  /** Whether it stands for the members of two unions that are too large to compare. */
  isCut?: boolean;
  /** What differs in the two themselves. */
  collection?: Omit<WiderCollection, "path"> | undefined;
}

interface Edge {
  step: Step;
  pair: Pair;
}

const NONE: Mismatches = { collections: [], parameters: [], isRecursive: false };

/** Compares the type of a value with the type that it is given to, member by member. */
export class Comparison {
  /** Without `methods`, a narrower parameter is of interest only if it may be a collection. */
  constructor(
    private readonly model: Model,
    private readonly methods: boolean,
  ) {}

  /** Whether a type may have a mutable collection or a function in it. It is cheap, and errs towards yes. */
  readonly mayDiffer = memoized((type: Type): boolean => {
    const { types } = this.model;
    return types
      .settled(type)
      .flatMap(types.constrained)
      .some((each) => types.isObject(each) && (!types.standardName(each) || types.contentsOf(each) !== undefined));
  });

  mismatchesOf(source: Type, target: Type): Mismatches {
    return source === target ? NONE : this.known(source)(target);
  }

  private readonly known = memoized((source: Type) => memoized((target: Type) => this.compare(source, target, true)));
  private readonly knownData = memoized((source: Type) =>
    memoized((target: Type) => this.compare(source, target, false)),
  );
  private readonly pairs = memoized((source: Type) =>
    memoized((target: Type): Pair => {
      this.compared.push({ source, target });
      return { source, target };
    }),
  );

  /** Each pair of object types that has been compared so far. */
  readonly compared: { source: Type; target: Type }[] = [];

  private pairsOf(source: Type, target: Type): Pair[] {
    const { types } = this.model;
    if (source === target || !this.mayDiffer(target) || !this.mayDiffer(source)) return [];
    const [declared, expected] = [types.settled(source), types.settled(target)];
    const objects = expected.filter((each) => types.isObject(each) && !types.isGeneric(each));
    if (
      objects.length > 1 &&
      declared.filter((each) => !expected.includes(each)).length * objects.length > BUDGETS.unionPairs
    )
      return [{ source, target: source, isCut: true }];
    // Two unions of syntax nodes would otherwise cost a question for each pair of members.
    const isPlainlyOther = (member: Type, each: Type): boolean =>
      objects.length > 3 &&
      !types.contentsOf(each) &&
      (types.differInTag(member, each) || !types.hasNamesOf(member, each));
    const lists = objects.filter((each) => types.collectionOf(each)?.kind === "array");
    return declared
      .flatMap((each) => (expected.includes(each) ? [each] : types.constrained(each)))
      .filter((each) => types.isObject(each) && !types.isGeneric(each))
      .flatMap((member): Pair[] => {
        const narrow = types.collectionOf(member);
        // `[]` is a `never[]`, which promises nothing.
        if (narrow?.slots.every((slot) => types.has(slot, "Never", "Any")) && !narrow.key) return [];
        const accepting = expected.includes(member)
          ? []
          : objects.length === 1 && !narrow
            ? objects
            : objects.filter((each) => !isPlainlyOther(member, each) && types.isAssignable(member, each));
        // A union that has the wide type among its members promised no more than that.
        const pairs = accepting.filter((each) => !declared.includes(each)).map((each) => this.pairs(member)(each));
        const collection = narrow && this.widened(narrow, accepting, lists, declared);
        if (!collection) return pairs;
        return [{ source: member, target: member, collection }, ...pairs];
      });
  }

  private widened(narrow: Collection, accepting: Type[], lists: Type[], declared: readonly Type[]): Pair["collection"] {
    const { types } = this.model;
    const wides = types.collectionsAmong(accepting).filter(({ type }) => !declared.includes(type));
    // Through a union, a method takes only what every member allows.
    if (wides[0] && wides.length === accepting.length && wides.every((wide) => types.isWider(narrow, wide)))
      return { narrow, wide: wides[0], isLatent: false };
    const others = narrow.kind === "array" && lists.length > 1 ? types.collectionsAmong(lists) : [];
    const wide =
      wides.find((each) => narrow.isTuple && !each.isTuple && !types.has(each.slots[0]!, "Any")) ??
      [...wides, ...others.filter((each) => !each.isTuple && !declared.includes(each.type))].find((each) =>
        types.isWider(narrow, each),
      );
    return wide && { narrow, wide, isLatent: true };
  }

  /** Whether a class stands for one that it extends or implements. Its members are compared where it is declared. */
  private inheritance({ source, target }: Pair): "class" | "interface" | undefined {
    const { hierarchy, types } = this.model;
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
      (declarations.some((each) => ancestors.has(each)) && this.takesAnything(target)) ||
      [...ancestors].some((each) => hierarchy.parentsOf(each).some(isTarget));
    return isNamedParent ? (types.symbolOf(target)?.isClass ? "class" : "interface") : undefined;
  }

  /** Whether a class or an interface has no type argument of its own to differ in, or is given `any` for one. */
  private takesAnything(type: Type): boolean {
    const { types, hierarchy } = this.model;
    const count =
      (hierarchy.declarationsOfType(type)[0] as ts.ClassDeclaration | undefined)?.typeParameters?.length ?? 0;
    return (
      count === 0 ||
      types
        .argumentsOf(type)
        .slice(0, count)
        .some((each) => types.has(each, "Any"))
    );
  }

  private sharedMembers(
    pair: Pair,
    isWanted: (property: Property) => boolean,
  ): { step: Step; own: Type; expected: Type }[] {
    const { types } = this.model;
    const { source, target } = pair;
    const isFunction = types.signaturesOf(target).length > 0;
    if (types.contentsOf(target) || types.standardName(target) || isFunction || this.inheritance(pair) === "class")
      return [];
    const stepTo = types.symbolOf(source)?.isClass ? fieldStep : propertyStep;
    const both = [...types.propertiesOf(target).values()].filter(isWanted).flatMap((expected) => {
      const own = types.propertiesOf(source).get(expected.name);
      return own && own.identity !== expected.identity ? { own, expected } : [];
    });
    this.model.program.prepareProperties(both.flatMap(({ own, expected }) => [own, expected]));
    return both
      .filter(({ own, expected }) => own.type() !== expected.type() && this.mayDiffer(expected.type()))
      .map(({ own, expected }) => ({ step: stepTo(own.name), own: own.type(), expected: expected.type() }));
  }

  private readonly dataEdges = memoized((pair: Pair): Edge[] => {
    const { types } = this.model;
    const { source, target } = pair;
    const edges = (step: Step, own: Type | undefined, expected: Type | undefined): Edge[] =>
      own && expected ? this.pairsOf(own, expected).map((inner) => ({ step, pair: inner })) : [];
    if (source === target) return [];
    const [own, expected] = [types.contentsOf(source), types.contentsOf(target)];
    if (own && expected && types.isTuple(source)) {
      const slots = types.isTuple(target) ? types.argumentsOf(target) : [];
      return types
        .argumentsOf(source)
        .flatMap((slot, at) => edges(propertyStep(String(at)), slot, slots[at] ?? expected.value));
    }
    if (own && expected)
      return Boolean(own.key) === Boolean(expected.key)
        ? [...edges(EVERY, own.value, expected.value), ...edges(KEY, own.key, expected.key)]
        : [];
    const members = this.sharedMembers(pair, ({ isMethod }) => !isMethod).flatMap((each) =>
      edges(each.step, each.own, each.expected),
    );
    const indexed = expected || types.standardName(target) ? undefined : types.indexedTypeOf(target);
    if (!indexed || !this.mayDiffer(indexed)) return members.length > 0 ? members : this.hiddenEdges(pair);
    const entries = types.indexedTypeOf(source)
      ? edges(EVERY, types.indexedTypeOf(source), indexed)
      : [...types.propertiesOf(source).values()].flatMap((each) =>
          edges(propertyStep(each.name), each.type(), indexed),
        );
    return [...members, ...entries];
  });

  /** A generic class of a dependency, whose type arguments differ. */
  private hiddenEdges({ source, target }: Pair): Edge[] {
    const { types } = this.model;
    const [own, expected] = [types.symbolOf(source), types.symbolOf(target)];
    if (!own?.isClass || own.name !== expected?.name || own.declarations().inSource.length > 0) return [];
    return types
      .argumentsOf(source)
      .flatMap((each, at) => this.pairsOf(each, types.argumentsOf(target)[at] ?? each))
      .flatMap((pair) => (pair.collection?.isLatent === false ? { step: HIDDEN, pair } : []));
  }

  private compare(source: Type, target: Type, withFunctions: boolean): Mismatches {
    const roots = this.pairsOf(source, target);
    if (roots.length === 0) return NONE;
    const found: Mismatches = { collections: [], parameters: [], isRecursive: false };
    const leading = this.leadingToCollections(roots, found);
    const stack = new Set<Pair>();
    const list = (pair: Pair, path: Path): void => {
      if (!leading.has(pair) || found.collections.length > BUDGETS.paths) return;
      if (stack.has(pair)) return void (found.isRecursive = true);
      if (path.length > BUDGETS.pathLength) return void (found.gap ??= overBudget("pathLength"));
      if (pair.collection) found.collections.push({ ...pair.collection, path });
      stack.add(pair);
      for (const { step, pair: inner } of this.dataEdges(pair)) list(inner, [...path, step]);
      stack.delete(pair);
    };
    for (const root of roots) list(root, []);
    if (found.collections.length > BUDGETS.paths) found.gap ??= overBudget("paths");
    if (withFunctions) for (const root of roots) this.compareFunctions(root, [], found);
    return found;
  }

  /** The pairs, among those that the roots lead to, from which a wider collection can be reached. */
  private leadingToCollections(roots: Pair[], found: Mismatches): Set<Pair> {
    const [all, parents] = [new Set(roots), new Map<Pair, Pair[]>()];
    for (const pair of all) {
      if (all.size > BUDGETS.typePairs + roots.length) {
        found.gap = overBudget("typePairs");
        break;
      }
      if (pair.isCut) found.gap = overBudget("unionPairs");
      for (const edge of this.dataEdges(pair)) {
        addTo(parents, edge.pair, pair);
        all.add(edge.pair);
      }
    }
    const leading = new Set([...all].filter(({ collection }) => collection));
    for (const pair of leading) for (const parent of parents.get(pair) ?? []) leading.add(parent);
    return leading;
  }

  /** A function, the methods of an object, and those of the objects in a list. */
  private compareFunctions(pair: Pair, path: Path, found: Mismatches): void {
    const { types } = this.model;
    const { source, target } = pair;
    if (source === target) return;
    const [own, expected] = [types.signaturesOf(source), types.signaturesOf(target)];
    if (own.length === 1 && expected.length === 1) return this.compareSignatures(own[0]!, expected[0]!, path, found);
    if (path.length > 1) return;
    const isOwn = (property: Property): boolean =>
      !property.name.startsWith("#") && (!property.isMethod || property.declarations().inSource.length > 0);
    const members = this.inheritance(pair) ? [] : this.sharedMembers(pair, isOwn);
    const edges = types.contentsOf(target)
      ? this.dataEdges(pair)
      : members.flatMap(({ step, own: one, expected: other }) =>
          this.pairsOf(one, other).map((inner) => ({ step, pair: inner })),
        );
    for (const edge of edges) this.compareFunctions(edge.pair, [...path, edge.step], found);
  }

  /** A generic class or interface. In the signature of a method it is not looked into, since each leads to a new one. */
  private isFluent(type: Type): boolean {
    const { types } = this.model;
    const objects = types.settled(type).filter(types.isObject);
    return objects.every(
      (each) => types.has(each, "Intersection") || (!types.contentsOf(each) && types.argumentsOf(each).length > 0),
    );
  }

  /** The type of a parameter with a default lacks the `undefined` that it takes. */
  private hasDefaultFor(wide: Type, narrow: Type, own: Signature, index: number): boolean {
    const { types } = this.model;
    if (!types.membersOf(wide).every((type) => types.has(type, "Undefined") || types.isAssignable(type, narrow)))
      return false;
    const declaration = own.declaration();
    return isFunction(declaration) && parametersOf(declaration)[index]?.initializer !== undefined;
  }

  /** Told by the syntax, since a type can hide one in a constructor, a property or a mapped type. */
  private namesOwnTypeParameter({ isGeneric, declaration }: Signature, index: number): boolean {
    const routine = isGeneric ? (declaration() as ts.SignatureDeclaration | undefined) : undefined;
    const annotation = routine && parametersOf(routine)[index]?.type;
    const words = annotation?.getText().split(/[^\w$]+/) ?? [];
    return routine?.typeParameters?.some(({ name }) => words.includes(name.text)) ?? false;
  }

  private compareSignatures(own: Signature, expected: Signature, path: Path, found: Mismatches): void {
    const { types } = this.model;
    const data = (source: Type, target: Type): WiderCollection[] =>
      source === target || (path.length > 0 && this.isFluent(target)) ? [] : this.knownData(source)(target).collections;
    // The type parameters of two generic signatures are not the same types.
    const isComparable = (type: Type): boolean =>
      !(own.isGeneric || expected.isGeneric) || !types.mentionsGeneric(type);
    const { print } = this.model.program;
    const promised = expected.parameters();
    for (const [index, narrow] of own.parameters().entries()) {
      const wide = promised[index];
      if (
        !wide ||
        wide === narrow ||
        !(this.methods || this.mayDiffer(narrow)) ||
        !isComparable(wide) ||
        !isComparable(narrow) ||
        [own, expected].some((each) => this.namesOwnTypeParameter(each, index)) ||
        (own.isGeneric && expected.isGeneric && print(wide) === print(narrow))
      )
        continue;
      if (!types.has(wide, "Any") && !types.isAssignable(wide, narrow) && !this.hasDefaultFor(wide, narrow, own, index))
        found.parameters.push({ path, index, narrow, wide });
      else
        for (const each of data(wide, narrow))
          found.collections.push({ ...each, path, argument: { index, path: each.path } });
    }
    if (!this.mayDiffer(expected.result()) || !isComparable(expected.result())) return;
    for (const each of data(own.result(), expected.result()))
      found.collections.push({ ...each, path: [...path, RESULT, ...each.path] });
  }
}
