import type { Analysis } from "./analysis.js";
import { type Damage, damageBy } from "./damage.js";
import { Edges, type Widening } from "./edges.js";
import { isHandedOver } from "./freshness.js";
import { type Frame, keyOfFrames, keyOfPlace, type Place } from "./places.js";
import { isPlainlyPrivate } from "./private-targets.js";
import { Prospects } from "./prospects.js";
import { is, type Node } from "./syntax.js";
import { aliasKey } from "./values.js";
import { replacesProperty, type Write, writesIn } from "./writes.js";

export interface Corruption extends Widening {
  write: Node;
  damage: Damage;
}

export interface Findings {
  corruptions: Corruption[];
  /** The writes with more ways to reach them than were followed. */
  unfinished: Node[];
}

const STEPS_FOR_A_WRITE = 300;
/** Two ways to a place are told apart by this many of the calls nearest to the write. */
const CALLERS_TOLD_APART = 3;

/** Follows the target of each write back to the widenings that it may have come through. */
export function corruptionsIn(analysis: Analysis): Findings {
  const search = new Search(analysis);
  const writes = writesIn(analysis)
    .filter(
      (write) =>
        !isPlainlyPrivate(write, analysis) && (!replacesProperty(write) || search.prospects.mayHoldCollection(write)),
    )
    .sort((left, right) => left.at.pos - right.at.pos);
  analysis.types.prepare(writes.map(({ target }) => target));
  for (const write of writes) search.follow(write);
  return { corruptions: [...search.found.values()], unfinished: search.unfinished };
}

class Search {
  readonly found = new Map<Node, Corruption>();
  readonly unfinished: Node[] = [];
  private readonly edges: Edges;
  readonly prospects: Prospects;

  constructor(private readonly analysis: Analysis) {
    this.edges = new Edges(analysis);
    this.prospects = new Prospects(analysis, this.edges);
  }

  follow(write: Write): void {
    const start: Place = {
      node: write.target,
      path: replacesProperty(write) ? [write.stored[0]!.step] : [],
      frames: [],
    };
    const kinds = this.edges.collectionsAt(start).map(({ kind }) => kind);
    if (kinds.length === 0) return;
    if (
      !(replacesProperty(write)
        ? this.prospects.hasNarrowerDeclaration(start)
        : this.prospects.mayLeadToWidening(start))
    )
      return;

    // The callers that are picked on the way also decide what is written, so each way is walked.
    const seen = new Set<string>();
    let steps = 0;
    const pending = [{ place: start, callers: [] as Frame[], aliases: new Set<string>() }];
    for (const { place, callers, aliases } of pending) {
      if (place !== start && !this.prospects.mayLeadToWidening(place)) continue;
      const edges = steps++ < STEPS_FOR_A_WRITE ? this.edges.from(place) : undefined;
      if (!edges) return void this.unfinished.push(write.at);
      const own = new Set(aliases).add(aliasKey(place, this.analysis) ?? "none");
      for (const { origin, widenings } of edges) {
        // Another list may be put in a property without harm to the one that was there.
        if (replacesProperty(write) && origin.path.length === 0 && !isFieldName(origin.node)) continue;
        if (origin.picked?.some(({ call }) => callers.some((each) => each.call === call))) continue;
        const picked = [...callers, ...(origin.picked ?? [])];
        const key = `${keyOfPlace(origin)} ${keyOfFrames(picked.slice(0, CALLERS_TOLD_APART))}`;
        if (
          seen.has(key) ||
          widenings.some(
            (widening) => kinds.includes(widening.narrow.kind) && this.corrupts(write, widening, picked, own),
          )
        )
          continue;
        seen.add(key);
        pending.push({ place: origin, callers: picked, aliases: own });
      }
    }
  }

  private corrupts(write: Write, widening: Widening, callers: Frame[], aliases: Set<string>): boolean {
    if (this.found.has(widening.node)) return true;
    const damage = damageBy(write, widening.narrow, callers, aliases, this.analysis);
    if (!damage || isHandedOver(widening, this.analysis)) return false;
    this.found.set(widening.node, { ...widening, write: write.at, damage });
    return true;
  }
}

const isFieldName = (node: Node): boolean =>
  is(node.parent, "PropertyDeclaration", "Parameter") && node.parent.name === node;
