// Slicing an Array subclass gives that subclass.
// Stock: fails
// Known limit: strict
class Basket extends Array<string> {
  describe() { return this.join(); }
}
declare const basket: Basket;
basket.slice(1).describe();
export {};
