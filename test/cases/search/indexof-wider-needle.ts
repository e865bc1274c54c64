// Both index searches accept a wider needle than the element type.
// Stock: fails
// Modes: every
const steps = [10, 20, 50] as const;
declare const zoom: number;
const first: number = steps.indexOf(zoom);
const last: number = steps.lastIndexOf(zoom);
export {};
