// A list of a subtype fits a read-only list of the supertype.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
interface Vehicle { wheels: number }
interface Truck extends Vehicle { load: number }
declare const trucks: Truck[];
declare const parked: readonly Truck[];
const view: readonly Vehicle[] = trucks;
const parkedView: readonly Vehicle[] = parked;
export {};
