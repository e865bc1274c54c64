// Two conditional types are related only if the tuples in them are identical, whatever the methods of a tuple hold.
// Stock: passes
// Modes: default, overlay, default+fewer-casts, default+extras, overlay+extras, strict+extras
type Declared = <Wanted>() => <Given>(given: Given) => [Wanted] extends [[Given] extends [never] ? 0 : Given] ? 1 : 2;
declare const written: <Wanted>() => <Given>(
  given: Given,
) => [Wanted] extends [[Given] extends [never] ? 0 : Given] ? 1 : 2;
export const same: Declared = written;
