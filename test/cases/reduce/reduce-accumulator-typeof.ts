// The accumulator may be narrowed by typeof when the callback can return either kind.
// Stock: passes
// Known limit: default, overlay
const parts: (string | number)[] = ["a", 1];
export const joined = parts.reduce((text, part) => (typeof text === "string" ? text.concat(String(part)) : part), 0);
