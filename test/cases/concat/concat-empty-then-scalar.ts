// An empty literal accepts a plain value and becomes a list of it.
// Stock: fails
// Modes: every
declare const when: Date;
const one = [].concat(when);
holds<Same<typeof one, Date[]>>();
export {};
