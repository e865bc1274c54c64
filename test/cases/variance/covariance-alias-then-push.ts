// A mutable list of a subtype cannot be aliased as a mutable list of the supertype.
// Stock: fails
// Known limit: strict
interface Vehicle { wheels: number }
interface Truck extends Vehicle { load: number }
declare const trucks: Truck[];
// @ts-expect-error
const fleet: Vehicle[] = trucks;
fleet.push({ wheels: 2 });
export {};
