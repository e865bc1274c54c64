import type { Comparison, Mismatches, NarrowerParameter } from "../../comparison/comparison.js";
import type { Meeting, View } from "../../comparison/pairs.js";
import type { Type } from "../../compiler/program.js";
import type { Path } from "../../semantic/paths.js";
import type { FileIndex } from "../../syntax/file-index.js";
import type { Node } from "../../syntax/nodes.js";

/** What the indexes of some files list. Sites are found for many files at once, which takes fewer trips. */
export type Listed = Pick<FileIndex, "flows" | "calls" | "targets" | "heirs" | "overloads">;

/** A move of a value from its own type to another. It is a site if the two differ. */
export interface Edge {
  /** An expression, the member of a class that overrides another, or a type argument. */
  node: Node;
  meetings: Meeting[];
  /** Where the value is inside that of the node. */
  prefix?: Path;
  /** Leaves out what is taken as meant, or has a site of its own. */
  sift?(found: Mismatches): Mismatches;
}

/** A place at which a value meets another type than its own. */
export interface Site extends Mismatches {
  node: Node;
  isMember?: boolean;
  /** For a type argument: the expressions that have the type parameter's type, inside the generic declaration. */
  uses?: Node[];
  /** The narrower parameters that `--methods` finds. */
  methods?(): NarrowerParameter[];
}

export const meetingsOf = (given: readonly Type[], expected: readonly Type[], view: View = "exact"): Meeting[] =>
  given.flatMap((source) => expected.map((target) => ({ source, target, view })));

export const isEmpty = ({ collections, parameters, gap }: Mismatches): boolean =>
  collections.length + parameters.length === 0 && !gap;

function joined(found: Mismatches[], prefix: Path = []): Mismatches {
  const inside = <Each extends { path: Path }>(each: Each): Each => ({ ...each, path: [...prefix, ...each.path] });
  return {
    collections: found.flatMap((each) => each.collections).map(inside),
    parameters: found.flatMap((each) => each.parameters).map(inside),
    isRecursive: found.some((each) => each.isRecursive),
    gap: found.find((each) => each.gap)?.gap,
  };
}

/** The site of each edge, if it is one. */
export function sitesAlong(edges: Edge[], comparison: Comparison): (Site | undefined)[] {
  const all = comparison.mismatchesOf(edges.flatMap(({ meetings }) => meetings));
  let next = 0;
  return edges.map((edge) => {
    const found = all.slice(next, (next += edge.meetings.length));
    const sifted = found.every(isEmpty) ? [] : found.map((each) => edge.sift?.(each) ?? each);
    const methods = (): NarrowerParameter[] => sitesAlong([edge], comparison.withMethods())[0]?.parameters ?? [];
    return sifted.every(isEmpty) ? undefined : { ...joined(sifted, edge.prefix), node: edge.node, methods };
  });
}

/** One site for each node. A collection that two edges lead to counts once. */
export function merged(sites: Site[]): Site[] {
  const byNode = new Map<Node, Site>();
  const keyOf = ({ path, argument }: Site["collections"][number]): string => JSON.stringify([path, argument]);
  for (const site of sites) {
    const earlier = byNode.get(site.node);
    const known = new Set(earlier?.collections.map(keyOf));
    const more = { ...site, collections: site.collections.filter((each) => !known.has(keyOf(each))) };
    const methods = (): NarrowerParameter[] => [earlier!, site].flatMap((each) => each.methods?.() ?? []);
    byNode.set(site.node, earlier ? { ...joined([earlier, more]), node: site.node, methods } : site);
  }
  return [...byNode.values()];
}
