import type ts from "typescript";
import type { Comparison } from "../../comparison/comparison.js";
import type { Model } from "../../semantic/model.js";
import { memoized } from "../../syntax/memo.js";
import { contains } from "../../syntax/nodes.js";
import { isClass } from "../../syntax/routines.js";
import { calleeSitesIn } from "./callees.js";
import { joinSitesIn } from "./joins.js";
import { implementationsIn, overridesIn } from "./overrides.js";
import { type Candidate, merged, type Site } from "./site.js";
import { targetSitesIn } from "./targets.js";
import { typeArgumentSitesIn } from "./type-arguments.js";
import { valueSitesIn } from "./values.js";

/** Finds the places at which a value meets another type than its own. */
export class Sites {
  constructor(
    private readonly model: Model,
    private readonly comparison: Comparison,
    private readonly withMethods: boolean,
  ) {}

  private readonly candidatesIn = memoized(
    (file: ts.SourceFile): Record<"values" | "typeArguments" | "members", Candidate[]> => {
      const { model, comparison } = this;
      const heirs = model.symbols.indexOf(file).heirs.filter(isClass);
      return {
        values: [valueSitesIn, targetSitesIn, calleeSitesIn, joinSitesIn].flatMap((find) =>
          find(file, model, comparison),
        ),
        typeArguments: typeArgumentSitesIn(file, model, comparison),
        members: [
          ...heirs.map((heir) => () => overridesIn(heir, model, comparison)),
          ...(this.withMethods ? [(): Site[] => implementationsIn(file, model)] : []),
        ],
      };
    },
  );

  /** Asks the compiler about many files together. */
  prepare(files: ts.SourceFile[]): void {
    const candidates = files.flatMap((file) => Object.values(this.candidatesIn(file)).flat());
    this.model.program.warm(candidates, (candidate) => candidate());
  }

  in(file: ts.SourceFile): Site[] {
    const candidates = this.candidatesIn(file);
    const sitesOf = (list: Candidate[]): Site[] => list.flatMap((candidate) => candidate() ?? []);
    const values = merged(sitesOf(candidates.values));
    // An argument of the constructor is the better place for a report.
    const typeArguments = sitesOf(candidates.typeArguments).filter(
      ({ node }) => !values.some((each) => contains(node, each.node) && each.node !== node),
    );
    return [...values, ...typeArguments, ...sitesOf(candidates.members)];
  }
}
