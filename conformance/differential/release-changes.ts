import { RELEASED_COMMITS } from "../support/released.js";
import type { Difference } from "./differences.js";
import { where } from "./labels.js";
import type { Probe } from "./probe.js";

/** A way in which today's declarations may judge a call otherwise than a release did. */
export interface Change {
  name: string;
  /** The releases that judged it otherwise. */
  since: string[];
  /** What we do with it today. */
  verdict: Difference["verdict"];
  reason: string;
  covers: (probe: Probe) => boolean;
}

const [FIRST, SECOND, THIRD] = RELEASED_COMMITS;

const WRONG_SHAPES = ["shape", "value"].flatMap((way) =>
  ["wrong-item", "wrong-result", "wrong-element", "both-wrong"].map((fault) => `${way}-${fault}`),
);

export const CHANGES: Change[] = [
  {
    name: "wrong-shape",
    since: [FIRST, SECOND],
    verdict: "refuses",
    reason: "A list fitted a shape of another element type, which stock refuses too.",
    covers: where(
      { form: [...WRONG_SHAPES, "folds-wrong", "void-wrong", "picks-wrong"] },
      { form: "shape-never-misses, value-never-misses" },
      { method: "delete", form: "shape-wrong-needle, value-wrong-needle" },
    ),
  },
  {
    name: "false-reducer",
    since: [FIRST, SECOND],
    verdict: "refuses",
    reason: "The result or the accumulator had a type that was narrower than its values.",
    covers: where({ method: "reduce, reduceRight", form: "untyped, false-with-this" }),
  },
  {
    name: "spread-item",
    since: [SECOND],
    verdict: "refuses",
    reason: "A list that `concat` spreads was typed as an item.",
    covers: where(
      { method: "concat", sort: "list", form: "context-item", argument: "conditional" },
      { method: "concat", sort: "list", form: "context-list-then-item" },
    ),
  },
  {
    name: "generic-item-then-list",
    since: [SECOND],
    verdict: "refuses",
    reason: "The overload that gave this its context refused other calls that stock takes.",
    covers: where({
      form: "context-item-then-list",
      element: "Item",
      argument: "made-item",
      use: "inferred, reassigned",
    }),
  },
  {
    name: "false-never",
    since: [FIRST, THIRD],
    verdict: "refuses",
    reason: "With `fewer-casts`, the values of such a Map were `never`. They are `unknown`, as on stock.",
    covers: where({ form: "context-this-in-map", argument: "made, conditional", use: "inferred, reassigned" }),
  },
  {
    name: "later-argument",
    since: [FIRST, SECOND, THIRD],
    verdict: "accepts",
    reason: "A later argument of `concat` finds its context.",
    covers: where({ form: "context-item-then-item, context-spread-then-item", use: "reassigned" }),
  },
  {
    name: "seed-context",
    since: [FIRST, SECOND],
    verdict: "refuses",
    reason:
      "A generic seed has one context. Stock's, the element type, replaces the `unknown` that broke stock's calls.",
    covers: where(
      { form: "context-into-list, context-into-set", element: ["[string, number]", "Light[]", "Set<string>"] },
      { form: "context-seeded, context-seeded-held", element: "Shape", use: "reassigned" },
      { form: "context-into-map, context-into-set", argument: "conditional", use: "inferred, reassigned" },
    ),
  },
  {
    name: "conflicting-releases",
    since: [FIRST],
    verdict: "refuses",
    reason: "The second release gave these a typed `this`, which needs the type parameter that breaks them.",
    covers: where(
      { form: "stand-in", method: "some, findIndex, findLastIndex" },
      { form: "context-predicate", argument: "made" },
    ),
  },
  {
    name: "generic-filler",
    since: [FIRST, SECOND],
    verdict: "refuses",
    reason: "With `no-any` and `fewer-casts`, the parameter that an override of `fill` needs takes this context first.",
    covers: where({ form: "context-blank", element: "Item", argument: "made" }),
  },
  {
    name: "gained-context",
    since: [FIRST, SECOND],
    verdict: "accepts",
    reason: "A correct call whose argument now finds its context.",
    covers: where(
      {
        form: "context-into-list, context-into-set, context-into-map, context-blank",
        use: "annotated, inferred, reassigned",
      },
      { form: "context-this-in-map", argument: "made, conditional" },
      { form: "compares", receiver: "tuple-union" },
      { form: "reads-this", receiver: "two-lists" },
    ),
  },
  {
    name: "restored-form",
    since: [SECOND],
    verdict: "accepts",
    reason: "The first release compiled it. For a search as a value, that lets a wrong needle through too.",
    covers: where({ form: "override-real-lists, shape-wrong-needle, value-wrong-needle" }),
  },
  {
    name: "added-in-second-release",
    since: [FIRST],
    verdict: "accepts",
    reason: "The second release added it: a correct call, or the `erased-method` of docs/limits.md.",
    covers: where(
      { form: "maybe, mixed-entries, reads-this" },
      { method: "map", form: "shape-wrong-result, value-wrong-result" },
      { form: "literal-index", element: "Item[keyof Item]" },
      { method: "sort, toSorted", form: "compares" },
    ),
  },
  {
    name: "untyped-this",
    since: [FIRST, SECOND],
    verdict: "accepts",
    reason: "A typed `this` needs a type parameter, which broke stand-ins and unions that the first release compiled.",
    covers: where({ method: "map, forEach", form: "misspelt-this" }),
  },
];

export const changeOf = ({ probe, against, verdict }: Difference): Change | undefined =>
  CHANGES.find((change) => change.since.includes(against) && change.verdict === verdict && change.covers(probe));
