import type { Difference } from "./differences.js";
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

export const CHANGES: Change[] = [];

export const changeOf = ({ probe, against, verdict }: Difference): Change | undefined =>
  CHANGES.find((change) => change.since.includes(against) && change.verdict === verdict && change.covers(probe));
