// One traversal of pairs of types finds every collection that a value holds under a wider type. Where it stops, it says so.
import { BUDGETS, overBudget } from "../budgets.js";
import type { Declarations, Type } from "../compiler/program.js";
import type { Reason } from "../reasons.js";
import type { Model } from "../semantic/model.js";
import { argumentIndexOf, HIDDEN, isCallStep, type Path, type Step } from "../semantic/paths.js";
import { addTo, memoized } from "../syntax/memo.js";
import { Exposure, isOpenEnded } from "./exposure.js";
import { argumentPartsOf, elementPartsOf, propertyPartsOf } from "./members.js";
import { type Pair, Pairs, type View, type Widened } from "./pairs.js";
import { type Narrower, type Part, signaturePartsOf } from "./signatures.js";

/** An argument of a function, and the path inside it. That may lead to a callback, and so to an argument of that. */
export interface Argument {
  index: number;
  path: Path;
  argument?: Argument | undefined;
}

/** A collection inside a value that the expected type sees as a wider one. */
export interface WiderCollection extends Widened {
  path: Path;
  /** Set if `path` leads to a function, which is given the collection. */
  argument?: Argument | undefined;
}

/** A function inside a value that takes less than the expected type promises. */
export interface NarrowerParameter extends Narrower {
  path: Path;
}

export interface Mismatches {
  collections: WiderCollection[];
  parameters: NarrowerParameter[];
  /** Whether a type holds itself, so that the paths are only the shortest of many. */
  isRecursive: boolean;
  /** Why there may be more. */
  gap?: Reason | undefined;
}

interface Edge {
  step: Step;
  pair: Pair;
  /** Set where it can lead to new generic types without end: to such a method, or into a generic signature. */
  opens?: "method" | "signature" | undefined;
}

/** Where a pair stands to the one generic step that a path may take. */
type Stage = "before" | "method" | "after";

const stageAfter = (stage: Stage, { opens }: Edge): Stage =>
  stage === "before" ? (opens ? (opens === "method" ? "method" : "after") : "before") : "after";

export const NO_MISMATCHES: Mismatches = { collections: [], parameters: [], isRecursive: false };

/** Cuts a path at each parameter. */
function splitAtArguments(path: Path): Pick<WiderCollection, "path" | "argument"> {
  const at = path.findIndex((step) => argumentIndexOf(step) !== undefined);
  if (at < 0) return { path };
  return {
    path: path.slice(0, at),
    argument: { index: argumentIndexOf(path[at]!)!, ...splitAtArguments(path.slice(at + 1)) },
  };
}

export class Comparison {
  private readonly pairs: Pairs;
  private readonly exposure: Exposure;

  /** Without `methods`, a narrower parameter is of interest only if it is a collection. */
  constructor(
    private readonly model: Model,
    readonly methods: boolean,
  ) {
    this.pairs = new Pairs(model.types);
    this.exposure = new Exposure(model.symbols);
  }

  get compared(): Pairs["compared"] {
    return this.pairs.compared;
  }

  mayDiffer = (type: Type): boolean => this.pairs.mayDiffer(type);

  mismatchesOf(source: Type, target: Type, view: View = "exact"): Mismatches {
    return source === target ? NO_MISMATCHES : this.known(view)(source)(target);
  }

  private readonly known = memoized((view: View) =>
    memoized((source: Type) => memoized((target: Type) => this.compare(source, target, view))),
  );

  private readonly expanded = memoized((pair: Pair): { edges: Edge[]; narrower: Narrower[] } => {
    const { model } = this;
    if (this.cannotDiffer(pair)) return { edges: [], narrower: [] };
    const edgesOf = (parts: Part[]): Edge[] => this.edgesAt(parts, pair);
    const { parts, narrower } = signaturePartsOf(pair, model);
    const properties = edgesOf(this.propertyParts(pair, "plain"));
    const isShown =
      (model.types.symbolOf(pair.target)?.declarations().inSource.length ?? 0) > 0 && !this.hasChains(pair);
    // A property that shows the difference stands for the type arguments.
    const hidden = properties.length > 0 || isShown ? [] : edgesOf(argumentPartsOf(pair, model));
    return {
      edges: [...edgesOf(elementPartsOf(pair, model)), ...properties, ...edgesOf(parts), ...hidden],
      narrower: narrower.filter((each) => this.methods || this.isCollection(each)),
    };
  });

  private hasChains({ target }: Pair): boolean {
    const properties = [...this.model.types.propertiesOf(target).values()];
    return properties.some((each) => each.declarations().inSource.some(isOpenEnded));
  }

  private isCollection({ narrow }: Narrower): boolean {
    const { types } = this.model;
    return types.collectionsAmong(types.settled(narrow)).length > 0;
  }

  private cannotDiffer(pair: Pair): boolean {
    const { types } = this.model;
    if (pair.source === pair.target || this.differOnlyByAny(pair)) return true;
    const isAlike = types.areInstancesOfOne(pair.source, pair.target);
    return isAlike && this.isSealed(pair, types.genericDeclarationsOf(pair.target));
  }

  /** Whether declarations that both types share are sure to be the same in all their collections. */
  private isSealed({ source, target }: Pair, { inSource, isForeign }: Declarations): boolean {
    const { types } = this.model;
    // A narrower method needs no collection.
    if (isForeign || inSource.length === 0 || this.methods || inSource.some(this.exposure.exposes)) return false;
    const [own, expected] = [types.instantiationOf(source), types.instantiationOf(target)];
    const differing = expected.length > 0 ? expected.filter((each, at) => each !== own[at]) : own;
    return own.length + expected.length > 0 && !differing.some(types.mayHoldCollection);
  }

  private readonly propertyParts = (pair: Pair, which: "plain" | "chaining"): Part[] =>
    propertyPartsOf(pair, this.model, (own, expected) => {
      const [declared, wanted] = [own.declarations(), expected.declarations().inSource];
      const isChaining = [...declared.inSource, ...wanted].some(isOpenEnded);
      if (isChaining !== (which === "chaining")) return false;
      if (!declared.inSource.some((each) => wanted.includes(each))) return true;
      return isChaining ? declared.inSource.some(this.exposure.exposes) : !this.isSealed(pair, declared);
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

  /**
   * The generic declarations that a pair instantiates, and which of their arguments differ. The methods of a
   * generic type can return new instances of it without end, and one such pair then stands for the rest.
   */
  private readonly familyOf = memoized(({ source, target, view }: Pair): string | undefined => {
    if (source === target) return undefined;
    const { types } = this.model;
    const [own, expected] = [types.instantiationOf(source), types.instantiationOf(target)];
    if (own.length + expected.length === 0 || types.contentsOf(target)) return undefined;
    const differing = own.map((each, at) => {
      const other = expected[at] ?? each;
      return each === other ? "=" : this.pairs.of(each, other, view).some(({ collection }) => collection) ? "+" : "-";
    });
    return [types.declarationIdOf(source), types.declarationIdOf(target), view, ...differing].join();
  });

  /** The edges of each pair that the roots lead to. An edge to a pair that another stands for leads to that one. */
  private explore(roots: Pair[], found: Mismatches): Map<Pair, Edge[]> {
    const graph = new Map<Pair, Edge[]>();
    const stages = new Map(roots.map((pair): [Pair, Stage] => [pair, "before"]));
    const [families, parents] = [new Map<string, Pair>(), new Map<Pair, Pair>()];
    while (stages.size > graph.size) {
      const level = [...stages.keys()].slice(graph.size);
      if (stages.size > BUDGETS.typePairs + roots.length) break;
      const edgesOf = (pair: Pair): Edge[] => this.edgesOf(pair, stages.get(pair)!);
      for (const pair of level) {
        const family = this.familyOf(pair);
        if (family && !families.has(family)) families.set(family, pair);
        const edges = edgesOf(pair).map((edge): Edge => {
          const { step, pair: next } = edge;
          const stage = stageAfter(stages.get(pair)!, edge);
          const kind = stage === "after" || isCallStep(step) ? this.familyOf(next) : undefined;
          if (kind && !families.has(kind)) families.set(kind, next);
          const inner = kind ? families.get(kind)! : (this.outgrownBy(next, pair, parents) ?? next);
          if (!stages.has(inner)) parents.set(inner, pair);
          if (!stages.has(inner)) stages.set(inner, stage);
          return { step, pair: inner };
        });
        graph.set(pair, edges);
      }
    }
    if (stages.size > graph.size) found.gap = overBudget("typePairs");
    else if ([...graph.keys()].some(({ isCut }) => isCut)) found.gap = overBudget("unionPairs");
    return graph;
  }

  /**
   * The pair on the way to `next` that stands for it, where a type holds ever larger instances of itself, as
   * `Filter<T>` does with `Filter<WithId<T>>`. Like the compiler, it tells those by their rising ids.
   */
  private outgrownBy(next: Pair, parent: Pair, parents: Map<Pair, Pair>): Pair | undefined {
    const family = this.familyOf(next);
    const idOf = ({ source }: Pair): number => (source as Type & { id: number }).id;
    const smaller: Pair[] = [];
    for (let each = family ? parent : undefined; each; each = parents.get(each))
      if (this.familyOf(each) === family && idOf(each) < idOf(smaller.at(-1) ?? next)) smaller.push(each);
    return smaller.length >= BUDGETS.growingTypes ? smaller[0] : undefined;
  }

  /** A path goes through one generic method or signature. Behind that, it takes only the collections of the next. */
  private edgesOf(pair: Pair, stage: Stage): Edge[] {
    const { edges } = this.expanded(pair);
    if (stage === "after") return edges.filter((edge) => !edge.opens || edge.pair.collection);
    return stage === "method" ? edges : [...edges, ...this.chainedEdges(pair)];
  }

  private readonly chainedEdges = memoized((pair: Pair): Edge[] =>
    this.cannotDiffer(pair)
      ? []
      : this.edgesAt(this.propertyParts(pair, "chaining"), pair).map((edge) => ({ ...edge, opens: "method" })),
  );

  private edgesAt(parts: Part[], { view: outer }: Pair): Edge[] {
    const edgesOf = ({ step, given, expected, view = outer, isGeneric }: Part): Edge[] =>
      this.pairs.of(given, expected, view).map((pair) => ({ step, pair, opens: isGeneric ? "signature" : undefined }));
    return parts.flatMap(edgesOf);
  }

  /** The pairs from which one that is wanted can be reached. */
  private leadingTo(isWanted: (pair: Pair) => boolean, graph: Map<Pair, Edge[]>): Set<Pair> {
    const parents = new Map<Pair, Pair[]>();
    for (const [pair, edges] of graph) for (const edge of edges) addTo(parents, edge.pair, pair);
    const leading = new Set([...graph.keys(), ...parents.keys()].filter(isWanted));
    for (const pair of leading) for (const parent of parents.get(pair) ?? []) leading.add(parent);
    return leading;
  }

  private compare(source: Type, target: Type, view: View): Mismatches {
    const roots = this.pairs.of(source, target, view);
    if (roots.length === 0) return NO_MISMATCHES;
    const found: Mismatches = { collections: [], parameters: [], isRecursive: false };
    const graph = this.explore(roots, found);
    this.listCollections(roots, graph, found);
    if (view === "exact") this.listParameters(roots, graph, found);
    const { types } = this.model;
    const isMoot = found.gap && found.collections.length === 0 && !types.mayHoldCollection(source);
    return isMoot ? { ...found, gap: undefined } : found;
  }

  /** Shorter paths come first, so that a budget cuts off the least likely ones. */
  private listCollections(roots: Pair[], graph: Map<Pair, Edge[]>, found: Mismatches): void {
    const leading = this.leadingTo(({ collection }) => collection !== undefined, graph);
    const trails = roots.filter((pair) => leading.has(pair)).map((pair) => ({ pairs: [pair], path: [] as Path }));
    for (const { pairs, path } of trails) {
      const pair = pairs.at(-1)!;
      // What a type argument hides is undecided, which is too much to say of a mere index write.
      if (pair.collection && !(pair.collection.isLatent && path.includes(HIDDEN)))
        found.collections.push({ ...pair.collection, ...splitAtArguments(path) });
      if (found.collections.length > BUDGETS.paths || trails.length > BUDGETS.typePairs * 4)
        return void (found.gap ??= overBudget("paths"));
      for (const { step, pair: inner } of (graph.get(pair) ?? []).filter((edge) => leading.has(edge.pair))) {
        if (pairs.includes(inner)) found.isRecursive = true;
        else if (path.length >= BUDGETS.pathLength) found.gap ??= overBudget("pathLength");
        else trails.push({ pairs: [...pairs, inner], path: [...path, step] });
      }
    }
  }

  /** Each narrower function is listed once, by its shortest path through properties and elements. */
  private listParameters(roots: Pair[], graph: Map<Pair, Edge[]>, found: Mismatches): void {
    const paths = new Map(roots.map((pair) => [pair, [] as Path]));
    for (const [pair, path] of paths) {
      if (!graph.has(pair)) continue;
      for (const each of this.expanded(pair).narrower)
        if (path.length <= BUDGETS.methodDepth || this.isCollection(each)) found.parameters.push({ ...each, path });
      for (const { step, pair: inner } of graph.get(pair)!)
        if (!paths.has(inner) && !isCallStep(step) && step !== HIDDEN) paths.set(inner, [...path, step]);
    }
  }
}
