// A short list can be asked about any member of the wider union.
// Stock: fails
// Modes: every
type Day = "fri" | "sat" | "sun";
declare const today: Day;
const weekend = ["sat", "sun"] as const;
const off: boolean = weekend.includes(today);
export {};
