// An empty Set is a ReadonlySet of anything, at every ES level.
// Stock: passes
// Modes: every
export const none: ReadonlySet<string> = new Set();
export function seenOrNone(seen?: ReadonlySet<string>): ReadonlySet<string> { return seen ?? new Set(); }
