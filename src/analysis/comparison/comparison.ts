// One traversal of pairs of types finds every collection that a value holds under a wider type. Where it stops, it says so.
import { BUDGETS, overBudget } from "../budgets.js";
import type { Type } from "../compiler/program.js";
import { addTo, memoized } from "../memo.js";
import type { Reason } from "../reasons.js";
import type { Model } from "../semantic/model.js";
import { argumentIndexOf, HIDDEN, isCallStep, type Path } from "../semantic/paths.js";
import { type Edge, Expansion, type Stage } from "./expansion.js";
import { type Meeting, type Pair, Pairs, type Widened } from "./pairs.js";
import type { Narrower } from "./signatures.js";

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
  private readonly expansion: Expansion;

  constructor(
    private readonly model: Model,
    readonly methods: boolean,
  ) {
    this.pairs = new Pairs(model.types);
    this.expansion = new Expansion(model, this.pairs, methods);
  }

  get compared(): Pairs["compared"] {
    return this.pairs.compared;
  }

  readonly withMethods = memoized<void, Comparison>(() => new Comparison(this.model, true));

  mayDiffer = (type: Type): boolean => this.pairs.mayDiffer(type);

  /** The comparisons go on side by side, a level at a time, so that each level is fetched for them all at once. */
  mismatchesOf(meetings: Meeting[]): Mismatches[] {
    const { ahead } = this.model.program;
    if (ahead) this.pairs.readAhead(meetings);
    const roots = meetings.map((meeting) => this.pairs.of(meeting));
    const fresh = new Map(roots.map((each, at) => [each, meetings[at]!]));
    let runs = [...fresh].flatMap(([each, meeting]) =>
      each[0] && !this.known.has(each) ? this.compare(each, meeting) : [],
    );
    while (runs.length > 0) {
      const levels = runs.map((run) => run.next().value);
      runs = runs.filter((_, at) => levels[at]);
      if (ahead) this.expansion.readAhead(levels.flatMap((level) => level ?? []));
    }
    return roots.map((each) => this.known.get(each) ?? NO_MISMATCHES);
  }

  private readonly known = new Map<Pair[], Mismatches>();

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
      return each === other
        ? "="
        : this.pairs.of({ source: each, target: other, view }).some(({ collection }) => collection)
          ? "+"
          : "-";
    });
    return [types.declarationIdOf(source), types.declarationIdOf(target), view, ...differing].join();
  });

  /** The edges of each pair that the roots lead to. An edge to a pair that another stands for leads to that one. */
  private *explore(roots: Pair[], found: Mismatches): Generator<[Pair, Stage][], Map<Pair, Edge[]>> {
    const graph = new Map<Pair, Edge[]>();
    const stages = new Map(roots.map((pair): [Pair, Stage] => [pair, "before"]));
    const [families, parents] = [new Map<string, Pair>(), new Map<Pair, Pair>()];
    while (stages.size > graph.size) {
      const level = [...stages].slice(graph.size);
      if (stages.size > BUDGETS.typePairs + roots.length) break;
      yield level;
      for (const [pair, outer] of level) {
        const family = this.familyOf(pair);
        if (family && !families.has(family)) families.set(family, pair);
        const edges = this.expansion.edgesOf(pair, outer).map((edge): Edge => {
          const { step, pair: next } = edge;
          const stage = stageAfter(outer, edge);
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

  /** The pairs from which one that is wanted can be reached. */
  private leadingTo(isWanted: (pair: Pair) => boolean, graph: Map<Pair, Edge[]>): Set<Pair> {
    const parents = new Map<Pair, Pair[]>();
    for (const [pair, edges] of graph) for (const edge of edges) addTo(parents, edge.pair, pair);
    const leading = new Set([...graph.keys(), ...parents.keys()].filter(isWanted));
    for (const pair of leading) for (const parent of parents.get(pair) ?? []) leading.add(parent);
    return leading;
  }

  private *compare(roots: Pair[], { source, view }: Meeting): Generator<[Pair, Stage][], undefined> {
    const found: Mismatches = { collections: [], parameters: [], isRecursive: false };
    const graph = yield* this.explore(roots, found);
    this.listCollections(roots, graph, found);
    if (view === "exact") this.listParameters(roots, graph, found);
    const { types } = this.model;
    const isMoot = found.gap && found.collections.length === 0 && !types.mayHoldCollection(source);
    this.known.set(roots, isMoot ? { ...found, gap: undefined } : found);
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
      for (const each of this.expansion.expanded(pair).narrower)
        if (path.length <= BUDGETS.methodDepth || this.expansion.isCollection(each))
          found.parameters.push({ ...each, path });
      for (const { step, pair: inner } of graph.get(pair)!)
        if (!paths.has(inner) && !isCallStep(step) && step !== HIDDEN) paths.set(inner, [...path, step]);
    }
  }
}
