// A needle that may be a list of the element type is an error: the list never matches.
// Stock: passes
// Modes: default, overlay
const banned = ["root"];
// @ts-expect-error ["root"] gets past the check
export const allowed = (user: string | string[]) => !banned.includes(user);
