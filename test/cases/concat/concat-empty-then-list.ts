// An empty literal takes its element type from the lists joined to it.
// Stock: fails
// Modes: every
declare const ports: number[];
const copy = [].concat(ports);
holds<Same<typeof copy, number[]>>();
export {};
