import type ts from "typescript";
import type { Comparison } from "../../comparison/comparison.js";
import type { Model } from "../../semantic/model.js";
import { contains } from "../../syntax/nodes.js";
import { isClass } from "../../syntax/routines.js";
import { calleeSitesIn } from "./callees.js";
import { joinSitesIn } from "./joins.js";
import { implementationsIn, overridesIn } from "./overrides.js";
import { merged, type Site } from "./site.js";
import { targetSitesIn } from "./targets.js";
import { typeArgumentSitesIn } from "./type-arguments.js";
import { valueSitesIn } from "./values.js";

/** The places in a file at which a value meets another type than its own. */
export function sitesIn(file: ts.SourceFile, model: Model, comparison: Comparison): Site[] {
  const finders = [valueSitesIn, targetSitesIn, calleeSitesIn, joinSitesIn];
  const values = merged(finders.flatMap((find) => find(file, model, comparison)));
  // An argument of the constructor is the better place for a report.
  const typeArguments = typeArgumentSitesIn(file, model, comparison).filter(
    ({ node }) => !values.some((each) => contains(node, each.node) && each.node !== node),
  );
  const heirs = model.symbols.indexOf(file).heirs.filter(isClass);
  const members = heirs.flatMap((heir) => overridesIn(heir, model, comparison));
  return [...values, ...typeArguments, ...members, ...(comparison.methods ? implementationsIn(file, model) : [])];
}
