// A callback that returns a list or undefined gives elements or undefined.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const owners: string[];
declare function petsOf(owner: string): Date[] | undefined;
const all = owners.flatMap(petsOf);
holds<Same<typeof all, (Date | undefined)[]>>();
export {};
