// A loop may feed the result of indexOf back into its needle without an annotation.
// Stock: passes
// Known limit: default, overlay
type Light = "red" | "green" | "amber";
const cycle: Light[] = ["red", "green", "amber"];
let light: Light = "red";
for (let tick = 0; tick < 5; tick++) {
  const position = cycle.indexOf(light);
  light = cycle[(position + 1) % cycle.length];
}
export {};
