// Mapping a generic or decorated list gives a plain list.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
function widths<Words extends readonly string[]>(words: Words): number[] {
  return words.map((word) => word.length).filter((size) => size > 0);
}
declare const found: RegExpMatchArray;
const groups = found.map(Number);
holds<Same<typeof groups, number[]>>();
export {};
