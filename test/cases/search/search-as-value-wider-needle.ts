// A search that is passed as a value takes the needles that a call takes.
// Stock: fails
// Modes: default, overlay, strict
declare const allowed: Set<"admin" | "owner">, roles: ("admin" | "owner")[], inputs: string[];
inputs.filter(allowed.has, allowed);
inputs.filter(allowed.has.bind(allowed));
export const isRole: (text: string) => boolean = roles.includes.bind(roles);
