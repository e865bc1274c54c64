// A variable that starts as the result of `split` takes any list of strings.
// Stock: passes
// Modes: default, overlay, default+fewer-casts
// Known limit: default+extras, overlay+extras, strict+extras
declare const path: string;
let parts = path.split("/");
parts = parts.filter((part) => part !== ".");
parts = parts.slice(1);
export { parts };
