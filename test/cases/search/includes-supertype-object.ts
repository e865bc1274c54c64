// A list of a subtype can be searched for a value of the supertype.
// Stock: fails
// Modes: every
interface Vehicle { wheels: number }
interface Truck extends Vehicle { load: number }
declare const trucks: Truck[];
declare const seen: Vehicle;
trucks.includes(seen);
trucks.indexOf(seen);
export {};
