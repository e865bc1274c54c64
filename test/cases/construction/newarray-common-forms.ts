// The usual ways of making a sized array keep working.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
const range = [...Array(4)].map((_, at) => at);
const zeros = Array<number>(4).fill(0);
const buffer: string[] = new Array(4);
const empty: Date[] = new Array();
holds<Same<typeof range, number[]>>();
holds<Same<typeof zeros, number[]>>();
export {};
