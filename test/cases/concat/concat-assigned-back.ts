// Foreign elements cannot be joined back into the same variable, while mixed values and lists of its own type can.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare let days: Date[];
declare const day: Date;
days = days.concat(day, [day, day], day);
// @ts-expect-error
days = days.concat([true, false]);
export {};
