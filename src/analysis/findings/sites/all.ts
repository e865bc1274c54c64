import type ts from "typescript";
import { type Comparison, NO_MISMATCHES } from "../../comparison/comparison.js";
import { addTo } from "../../memo.js";
import { IN_UNKNOWN_SYNTAX } from "../../reasons.js";
import type { Model } from "../../semantic/model.js";
import { contains, type Node } from "../../syntax/nodes.js";
import { calleeEdgesIn } from "./callees.js";
import { joinEdgesIn } from "./joins.js";
import { implementationsIn, overrideEdgesIn } from "./overrides.js";
import { type Listed, merged, type Site, sitesAlong } from "./site.js";
import { targetEdgesIn } from "./targets.js";
import { typeArgumentSitesIn } from "./type-arguments.js";
import { valueEdgesIn } from "./values.js";

/** The places in each file at which a value meets another type than its own. */
export function sitesIn(files: ts.SourceFile[], model: Model, comparison: Comparison): Map<ts.SourceFile, Site[]> {
  const all = (list: keyof Listed | "unknown"): Node[] => files.flatMap((file) => model.symbols.indexOf(file)[list]);
  const listed = {
    flows: all("flows"),
    calls: all("calls"),
    targets: all("targets"),
    heirs: all("heirs"),
    overloads: all("overloads"),
  };
  const edges = [valueEdgesIn, targetEdgesIn, calleeEdgesIn, joinEdgesIn].flatMap((find) =>
    find(listed, model, comparison),
  );
  const gaps = all("unknown").map((node) => ({ ...NO_MISMATCHES, node, gap: IN_UNKNOWN_SYNTAX }));
  const values = merged([...sitesAlong(edges, comparison).flatMap((site) => site ?? []), ...gaps]);
  // An argument of the constructor is the better place for a report.
  const typeArguments = typeArgumentSitesIn(listed, model, comparison).filter(
    ({ node }) => !values.some((each) => contains(node, each.node) && each.node !== node),
  );
  const members = sitesAlong(overrideEdgesIn(listed, model), comparison).flatMap((site) =>
    site ? { ...site, isMember: true } : [],
  );
  const byFile = new Map(files.map((file) => [file, [] as Site[]]));
  for (const site of [
    ...values,
    ...typeArguments,
    ...members,
    ...(comparison.methods ? implementationsIn(listed, model) : []),
  ])
    addTo(byFile, site.node.getSourceFile(), site);
  return byFile;
}
