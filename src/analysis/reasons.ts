/** Why a widening is undecided. `check --json` prints these, so a code keeps its meaning. docs/check.md lists them. */
export const CAUSES = [
  "budget",
  "no-source",
  "unresolved-import",
  "outside-caller",
  "built-in",
  "unfollowed-syntax",
  "unfollowed-type",
  "unread-file",
  "thrown",
  "unknown-value",
  "run-time-choice",
  "may-be-another",
  "may-not-run",
  "narrow-type-unused",
] as const;

export type Cause = (typeof CAUSES)[number];

/** The code is for programs, and for the analysis itself. The text finishes a sentence in a message. */
export interface Reason {
  code: Cause;
  text: string;
}

export const because = (code: Cause, text: string): Reason => ({ code, text });

export const IN_UNKNOWN_SYNTAX = because("unfollowed-syntax", "it is used in syntax that is not followed");
