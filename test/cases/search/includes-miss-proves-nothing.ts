// A miss does not remove the element type from the needle.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const chosen: readonly ("tea" | "milk")[];
declare const drink: "tea" | "milk";
if (!chosen.includes(drink)) {
  holds<Same<typeof drink, "tea" | "milk">>();
}
export {};
