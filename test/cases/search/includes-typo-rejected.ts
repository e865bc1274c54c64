// A literal that can never be in the list is flagged as a mistake.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const roles: ("owner" | "guest")[];
// @ts-expect-error
roles.includes("onwer");
export {};
