// An index into a plain list, or an unknown index into a tuple, may find nothing.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const days: Date[];
declare const span: [Date, Date];
declare const offset: number;
const last = days.at(-1);
const edge = span.at(offset);
holds<Same<typeof last, Date | undefined>>();
holds<Same<typeof edge, Date | undefined>>();
export {};
