// A fresh literal with some of the element's keys can never be in the set, so it is an error.
// Stock: passes
// Modes: default, overlay
interface User { id: string; name: string }
// @ts-expect-error compared by identity
export const isPicked = (picked: Set<User>, id: string) => picked.has({ id });
