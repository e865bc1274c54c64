// Which kinds of report a run is asked for.
import { KINDS, namesOf, PITFALL_KINDS, WIDENING_KINDS } from "../../analysis/analyse.js";
import { Failure } from "../io/failure.js";

export interface KindFlags {
  pitfalls?: boolean;
  methods?: boolean;
  only?: string[];
  skip?: string[];
}

const GROUP = "pitfalls";

function expanded(name: string): string[] {
  if (name === GROUP) return namesOf(PITFALL_KINDS);
  if (namesOf(KINDS).includes(name)) return [name];
  throw new Failure(`"${name}" is no kind of report. The names are: ${[...namesOf(KINDS), GROUP].join(", ")}`);
}

export function kindsAskedBy({ pitfalls, methods = false, only, skip = [] }: KindFlags): {
  kinds: string[];
  methods: boolean;
} {
  const skipped = skip.flatMap(expanded);
  const asked = only?.flatMap(expanded) ?? namesOf(pitfalls ? KINDS : WIDENING_KINDS);
  const kinds = asked.filter((name) => !skipped.includes(name));
  if (kinds.length === 0) throw new Failure("--skip leaves no kind of report, so nothing would be checked");
  return { kinds, methods: (methods || only?.includes("method") === true) && kinds.includes("method") };
}
