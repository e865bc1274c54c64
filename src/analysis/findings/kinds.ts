// Every kind of finding. A new one is a file that exports a `Finder`, and a line here.
import { FALSE_ACCUMULATORS } from "./accumulators.js";
import type { Finder } from "./finding.js";
import { INDEX_WRITES } from "./index-writes.js";
import { NARROWER_METHODS } from "./methods.js";
import { WIDENINGS } from "./widenings.js";

export const FINDERS: Finder[] = [WIDENINGS, NARROWER_METHODS, INDEX_WRITES, FALSE_ACCUMULATORS];

export const KINDS = FINDERS.flatMap(({ kinds }) => kinds);

/** By the id under which ESLint knows each. */
export const MESSAGES: Record<string, string> = Object.fromEntries(
  KINDS.flatMap(({ messages }) => Object.values(messages)),
);
