import type { Mismatches } from "../../comparison/comparison.js";
import type { Path } from "../../semantic/paths.js";
import type { Node } from "../../syntax/nodes.js";

/** A place at which a value meets another type than its own. */
export interface Site extends Mismatches {
  /** An expression, the member of a class that differs from what it overrides, or a type argument. */
  node: Node;
  isMember: boolean;
  /** For a type argument: the expressions that have the type parameter's type, inside the generic declaration. */
  uses?: Node[];
}

export const isEmpty = ({ collections, parameters, gap }: Mismatches): boolean =>
  collections.length + parameters.length === 0 && !gap;

/** The site of what was found at `prefix` inside the value of `node`, if that is anything. */
export function siteOf(node: Node, found: Mismatches[], prefix: Path = []): Site | undefined {
  const inside = <Each extends { path: Path }>(each: Each): Each => ({ ...each, path: [...prefix, ...each.path] });
  const site: Site = {
    node,
    isMember: false,
    collections: found.flatMap((each) => each.collections).map(inside),
    parameters: found.flatMap((each) => each.parameters).map(inside),
    isRecursive: found.some((each) => each.isRecursive),
    gap: found.find((each) => each.gap)?.gap,
  };
  return isEmpty(site) ? undefined : site;
}

/** One site for each node. A collection that two comparisons found counts once. */
export function merged(sites: Site[]): Site[] {
  const byNode = new Map<Node, Site>();
  for (const site of sites) {
    const earlier = byNode.get(site.node);
    const keyOf = ({ path, argument }: Site["collections"][number]): string => JSON.stringify([path, argument]);
    const known = new Set(earlier?.collections.map(keyOf));
    const more = { ...site, collections: site.collections.filter((each) => !known.has(keyOf(each))) };
    byNode.set(
      site.node,
      earlier ? { ...earlier, ...siteOf(site.node, [earlier, more]), isMember: earlier.isMember } : site,
    );
  }
  return [...byNode.values()];
}
