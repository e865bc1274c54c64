// An empty generic seed takes the element type, as on stock.
// Stock: passes
// Modes: default, overlay, strict
declare const groups: Set<string>[], chunks: string[][], steps: Promise<void>[];
declare function none<Item>(): Item[];
export const everyone: Set<string> = groups.reduce((all, group) => all.union(group), new Set());
const joined = chunks.reduce((all, chunk) => all.concat(chunk), none());
holds<Same<typeof joined, string[]>>();
steps.reduce((before, step) => before.then(() => step), new Promise((start) => start()));
