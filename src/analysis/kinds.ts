// Every kind of finding. A new one is a file that exports a `Finder`, and a line here or in `pitfalls/all.ts`.
import { FALSE_ACCUMULATORS } from "./findings/accumulators.js";
import type { Finder, Kind } from "./findings/finding.js";
import { INDEX_WRITES } from "./findings/index-writes.js";
import { NARROWER_METHODS } from "./findings/methods.js";
import { WIDENINGS } from "./findings/widenings.js";
import { PITFALL_FINDERS } from "./pitfalls/all.js";

const WIDENING_FINDERS = [WIDENINGS, NARROWER_METHODS, INDEX_WRITES, FALSE_ACCUMULATORS];

export const FINDERS: Finder[] = [...WIDENING_FINDERS, ...PITFALL_FINDERS];

const kindsOf = (finders: Finder[]): Kind[] => [...new Set(finders.flatMap(({ kinds }) => kinds))];

export const WIDENING_KINDS = kindsOf(WIDENING_FINDERS);
export const PITFALL_KINDS = kindsOf(PITFALL_FINDERS);
export const KINDS = kindsOf(FINDERS);

export const namesOf = (kinds: Kind[]): string[] => kinds.map(({ name }) => name);

/** By the id under which ESLint knows each. */
export const messagesOf = (kinds: Kind[]): Record<string, string> =>
  Object.fromEntries(kinds.flatMap(({ messages }) => Object.values(messages)));
