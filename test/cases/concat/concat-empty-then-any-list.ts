// An empty literal accepts an untyped list and stays untyped.
// Stock: fails
// Modes: every
declare const legacy: any[];
const copy = [].concat(legacy);
holds<Same<typeof copy, any[]>>();
export {};
