// A callback of `forEach` that is given a `thisArg` may use `this`.
// Stock: fails
// Modes: default+fewer-casts
declare const sizes: number[];
sizes.forEach(function (size) { this.total += size; }, { total: 0 });
export {};
