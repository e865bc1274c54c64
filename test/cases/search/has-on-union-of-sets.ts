// `has` can be called on a union of sets in which one member makes it generic.
// Stock: passes
// Modes: default, strict
interface Flags extends Set<string> {
  has<Name extends string>(name: Name): boolean;
}
declare const flags: Flags | Set<string>;
export const isOn = flags.has("verbose");
