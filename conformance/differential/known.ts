import type { Difference } from "./differences.js";
import { kindOf } from "./kinds.js";
import { changeOf } from "./release-changes.js";

/** The kind or the change that explains a difference, if any does. */
export function explanationOf(difference: Difference): string | undefined {
  const { against, verdict, stockRefuses } = difference;
  if (against === "stock") return kindOf(difference)?.name;
  // Coming back to stock's `accepts` breaks no program, and lets no mistake through.
  if (verdict === "accepts" && !stockRefuses) return "as stock";
  if (against === "base") return kindOf(difference, "extras alone")?.name;
  return changeOf(difference)?.name;
}
