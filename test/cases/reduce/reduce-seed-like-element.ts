// An empty or literal seed still takes the element type when the fold returns elements.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const pages: string[][];
declare const picks: ("low" | "high")[];
const lines = pages.reduce((all, page) => all.concat(page), []);
const peak = picks.reduce((best, pick) => (pick === "high" ? pick : best), "low");
holds<Same<typeof lines, string[]>>();
holds<Same<typeof peak, "low" | "high">>();
export {};
