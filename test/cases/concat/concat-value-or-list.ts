// An argument that is one value or a list of values gives a flat list.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const hosts: string[];
declare const more: string | string[];
const all = hosts.concat(more);
holds<Same<typeof all, string[]>>();
export {};
