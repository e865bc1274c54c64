// The edges that lead from one pair of types to the pairs inside it.
import type { Declarations, Property, Type } from "../compiler/program.js";
import { distinct, memoized } from "../memo.js";
import type { Model } from "../semantic/model.js";
import type { Step } from "../semantic/paths.js";
import { Exposure, isFixedMethod, isOpenEnded } from "./exposure.js";
import { argumentPartsOf, elementPartsOf, propertyPartsOf, type Shared, sharedPropertiesOf } from "./members.js";
import type { Pair, Pairs } from "./pairs.js";
import { type Match, matcherFor, type Narrower, type Part, partsOfMatch, readMatchesAhead } from "./signatures.js";

export interface Edge {
  step: Step;
  pair: Pair;
  /** Set where it can lead to new generic types without end: to such a method, or into a generic signature. */
  opens?: "method" | "signature" | undefined;
}

/** Where a pair stands to the one generic step that a path may take. */
export type Stage = "before" | "method" | "after";

export class Expansion {
  private readonly exposure: Exposure;
  private readonly matchesOf: (pair: Pair) => Match[];

  /** Without `methods`, a narrower parameter is of interest only if it is a collection. */
  constructor(
    private readonly model: Model,
    private readonly pairs: Pairs,
    private readonly methods: boolean,
  ) {
    this.matchesOf = matcherFor(model.types);
    this.exposure = new Exposure(model.symbols);
  }

  /** A path goes through one generic method or signature. Behind that, it takes only the collections of the next. */
  edgesOf(pair: Pair, stage: Stage): Edge[] {
    const { edges } = this.expanded(pair);
    if (stage === "after") return edges.filter((edge) => !edge.opens || edge.pair.collection);
    return stage === "method" ? edges : [...edges, ...this.chainedEdges(pair)];
  }

  private readonly chains = new Map<Pair, Edge[]>();

  private readonly chainedEdges = memoized(
    (pair: Pair) => (this.cannotDiffer(pair) ? [] : this.edgesAt(this.chainedPartsOf(pair), "method")),
    this.chains,
  );

  private edgesAt(parts: Part[], opens?: "method"): Edge[] {
    return parts.flatMap((part) =>
      this.pairs.of(part).map((pair): Edge => ({ step: part.step, pair, opens: part.isGeneric ? "signature" : opens })),
    );
  }

  /** Asks at once what it takes to expand them all. */
  readAhead(level: [Pair, Stage][]): void {
    const { types, program } = this.model;
    const sidesOf = (pairs: Pair[]): Type[] => pairs.flatMap(({ source, target }) => [source, target]);
    const pairsIn = (entries: [Pair, Stage][], known: Map<Pair, unknown>): Pair[] =>
      distinct(entries.map(([pair]) => pair)).filter((pair) => !known.has(pair) && !this.cannotDiffer(pair));
    const pairs = pairsIn(level, this.expansions);
    const first = pairsIn(
      level.filter(([, stage]) => stage === "before"),
      this.chains,
    );
    types.readAhead(sidesOf(pairs));
    readMatchesAhead(pairs.flatMap(this.matchesOf), types);
    const shared = [pairs.map((pair) => this.sharedBy(pair).plain), first.map((pair) => this.sharedBy(pair).chaining)];
    program.ahead!.typesOf(shared.flat(3));
    this.pairs.readAhead([...pairs.flatMap((pair) => this.partsOf(pair).all), ...first.flatMap(this.chainedPartsOf)]);
  }

  private readonly partsOf = memoized((pair: Pair) => {
    const { model } = this;
    const calls = this.matchesOf(pair).map((match) => partsOfMatch(match, pair.view, model.types));
    const [parts, narrower] = [calls.flatMap((each) => each.parts), calls.flatMap((each) => each.narrower)];
    const properties = propertyPartsOf(pair, this.sharedBy(pair).plain, model);
    return { all: [...elementPartsOf(pair, model), ...properties, ...parts], properties, narrower };
  });

  private chainedPartsOf = (pair: Pair): Part[] => propertyPartsOf(pair, this.sharedBy(pair).chaining, this.model);

  private readonly expansions = new Map<Pair, { edges: Edge[]; narrower: Narrower[] }>();

  readonly expanded = memoized((pair: Pair) => {
    if (this.cannotDiffer(pair)) return { edges: [], narrower: [] };
    const { all, properties, narrower } = this.partsOf(pair);
    // A property that shows the difference stands for the type arguments.
    const isShown = this.showsAll(pair.target) || properties.some((part) => this.pairs.of(part).length > 0);
    return {
      edges: this.edgesAt(isShown ? all : [...all, ...argumentPartsOf(pair, this.model)]),
      narrower: narrower.filter((each) => this.methods || this.isCollection(each)),
    };
  }, this.expansions);

  private readonly showsAll = memoized((type: Type): boolean => {
    const { types } = this.model;
    const isOwn = (types.symbolOf(type)?.declarations().inSource.length ?? 0) > 0;
    return isOwn && ![...types.propertiesOf(type).values()].some(this.isChaining);
  });

  private readonly isFixedMethod = memoized(isFixedMethod);
  private readonly isOpenEnded = memoized(isOpenEnded);

  private isChaining = (property: Property): boolean => property.declarations().inSource.some(this.isOpenEnded);

  isCollection({ narrow }: Narrower): boolean {
    const { types } = this.model;
    return types.collectionsAmong(types.settled(narrow)).length > 0;
  }

  private readonly cannotDiffer = memoized((pair: Pair): boolean => {
    const { types } = this.model;
    if (pair.source === pair.target || this.differOnlyByAny(pair)) return true;
    const isAlike = types.areInstancesOfOne(pair.source, pair.target);
    return isAlike && this.isSealed(pair, types.genericDeclarationsOf(pair.target));
  });

  /** Whether declarations that both types share are sure to be the same in all their collections. */
  private isSealed({ source, target }: Pair, { inSource, isForeign }: Declarations): boolean {
    const { types } = this.model;
    // A narrower method needs no collection.
    if (isForeign || inSource.length === 0 || this.methods || inSource.some(this.exposure.exposes)) return false;
    const [own, expected] = [types.instantiationOf(source), types.instantiationOf(target)];
    const differing = expected.length > 0 ? expected.filter((each, at) => each !== own[at]) : own;
    return own.length + expected.length > 0 && !differing.some(types.mayHoldCollection);
  }

  /** The properties that may differ: the methods that lead to new generic types, and the rest. */
  private readonly sharedBy = memoized((pair: Pair): Record<"plain" | "chaining", Shared[]> => {
    const found = { plain: [] as Shared[], chaining: [] as Shared[] };
    for (const shared of sharedPropertiesOf(pair, this.model)) {
      const [declared, wanted] = [shared[0].declarations(), shared[1].declarations().inSource];
      const isChaining = shared.some(this.isChaining);
      // A property of a mapped type has the declaration of another, and is no method.
      const isOneMethod =
        shared.every((each) => each.isMethod && !each.declarations().isForeign) &&
        wanted.length === 1 &&
        declared.inSource.length === 1;
      if (isOneMethod && wanted[0] === declared.inSource[0] && this.isFixedMethod(wanted[0]!)) continue;
      const mayDiffer =
        !declared.inSource.some((each) => wanted.includes(each)) ||
        (isChaining ? declared.inSource.some(this.exposure.exposes) : !this.isSealed(pair, declared));
      if (mayDiffer) found[isChaining ? "chaining" : "plain"].push(shared);
    }
    return found;
  });

  /** `X<T>` as `X<any>`, or the other way round. `any` promises nothing. */
  private differOnlyByAny({ source, target }: Pair): boolean {
    const { types } = this.model;
    if (!types.areInstancesOfOne(source, target)) return false;
    const [own, expected] = [types.instantiationOf(source), types.instantiationOf(target)];
    return own.every(
      (each, at) => each === expected[at] || types.has(each, "Any") || types.has(expected[at] ?? each, "Any"),
    );
  }
}
