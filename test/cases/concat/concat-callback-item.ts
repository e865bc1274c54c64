// An appended callback gets its parameter types from the list.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const listeners: ((code: number) => void)[];
listeners.concat((code) => code.toFixed());
export {};
