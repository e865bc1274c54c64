// The static builders of an Array subclass return that subclass.
// Stock: fails
// Known limit: strict
class Basket extends Array<string> {
  describe() { return this.join(); }
}
Basket.of("fig").describe();
Basket.from(["fig"]).describe();
export {};
