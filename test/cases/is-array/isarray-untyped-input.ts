// A loosely typed value found to be an array can be mapped with a typed function.
// Stock: passes
// Modes: default, overlay, default+fewer-casts
// Known limit: strict
declare const change: { added: string | object };
declare function render(part: string): number;
if (Array.isArray(change.added)) {
  const widths: number[] = change.added.map(render);
}
export {};
