// One of two tuples or a typed array can be mapped.
// Stock: passes
// Modes: default, overlay, strict
declare const offset: [number, number] | [number, number, number] | Float32Array;
offset.map((n) => n * 2);
export {};
