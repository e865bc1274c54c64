// Pairs that a callback returns keep their context in any iterable, not only in a list.
// Stock: passes
// Modes: default, overlay, strict
declare const prices: Map<string, number>, people: Set<{ id: number }>;
declare function lazily<From, To>(source: Iterable<From>, step: (item: From) => To): Generator<To>;
const doubled = new Map(prices.entries().map(([name, price]) => [name, price * 2]));
holds<Same<typeof doubled, Map<string, number>>>();
export const byId: Map<number, { id: number }> = new Map(lazily(people, (person) => [person.id, person]));
export {};
