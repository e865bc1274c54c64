// Every kind of pitfall. A new one is a file in `kinds/`, and a line here.
import type { Finder } from "../findings/finding.js";
import { MISSING_INDEX } from "./kinds/missing-index.js";
import { MISUSED_RESULT } from "./kinds/misused-result.js";
import { REFUSED_CALL } from "./kinds/refused-call.js";
import { REMOVAL_IN_LOOP } from "./kinds/removal-in-loop.js";
import { SHARED_LIST } from "./kinds/shared-list.js";
import { STATE_MUTATION } from "./kinds/state-mutation.js";
import { UNAWAITED_WORK } from "./kinds/unawaited-work.js";
import { WRONG_CONTAINER } from "./kinds/wrong-container.js";

export const PITFALL_FINDERS: Finder[] = [
  SHARED_LIST,
  STATE_MUTATION,
  MISSING_INDEX,
  REMOVAL_IN_LOOP,
  MISUSED_RESULT,
  WRONG_CONTAINER,
  UNAWAITED_WORK,
  REFUSED_CALL,
];
