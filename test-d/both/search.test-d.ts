import { expectType } from "tsd";

type Light = "red" | "amber";
declare const lights: Light[];
declare const frozen: readonly Light[];
declare const set: Set<Light>;
declare const setView: ReadonlySet<Light>;
declare const map: Map<Light, number>;
declare const mapView: ReadonlyMap<Light, number>;
declare const weakSet: WeakSet<Date>;
declare const weakMap: WeakMap<Date, number>;
declare const text: string;
declare const overlapping: "amber" | "green";
declare const maybe: Light | undefined;
declare const maybeDate: Date | null;
declare const mystery: unknown;
declare const anything: any;
declare const dates: Date[];

expectType<boolean>(lights.includes("red", 1));
expectType<boolean>(lights.includes(anything));
expectType<boolean>(lights.includes(text, 1)); // (fix)
expectType<boolean>(frozen.includes(mystery)); // (fix)
expectType<number>(lights.indexOf(overlapping)); // (fix)
expectType<number>(frozen.lastIndexOf(maybe)); // (fix)
expectType<boolean>(set.has(text)); // (fix)
expectType<boolean>(setView.has(overlapping)); // (fix)
expectType<boolean>(map.has(maybe)); // (fix)
expectType<boolean>(mapView.has(mystery)); // (fix)
expectType<boolean>(weakSet.has(maybeDate)); // (fix)
expectType<boolean>(weakMap.has(maybeDate)); // (fix)

// @ts-expect-error a typo
frozen.indexOf("rde");
// @ts-expect-error a typo
set.has("rde");
// @ts-expect-error a number is never a string
mapView.has(1);
// @ts-expect-error a string is never a date
dates.includes(text);
// @ts-expect-error the list holds no null
lights.lastIndexOf(null);
// @ts-expect-error a list of needles is not a needle
lights.includes(lights);

export function generics<T, Key extends string, Count extends number>(list: T[], one: T | undefined, key: Key, count: Count) {
  list.includes(one); // (fix)
  new Set(list).has(one); // (fix)
  lights.includes(key); // (fix)
  set.has(key); // (fix)
  // @ts-expect-error a number is never a string
  lights.includes(count);
  // @ts-expect-error a number is never a string
  [key].includes(1);
}

declare const sets: Set<Light> | ReadonlySet<"amber" | "green"> | Map<"amber" | "blue", number>;
declare const lists: Light[] | ("amber" | "green")[];
declare const textOrList: string | string[];
expectType<boolean>(sets.has("amber"));
expectType<boolean>(lists.includes("amber"));
expectType<number>(textOrList.indexOf("a"));
expectType<Light[]>(lights.filter(set.has, set));
expectType<Light[]>(lights.filter(set.has.bind(set)));
expectType<Light>("red" as Parameters<typeof map.has>[0]);

export class Registry extends Map<Light, number> {
  override has(key: Light): boolean {
    return super.has(key);
  }
}

interface User {
  id: string;
  name: string;
}
declare const users: User[];
declare const userSet: Set<User>;
declare const identified: { id: string };
declare const oneOrMany: Light | Light[];
users.includes(identified); // (fix)
// @ts-expect-error a literal is found nowhere
users.includes({ id: text });
// @ts-expect-error a misspelt key
userSet.has({ id: text, name: text, nmae: text });
// @ts-expect-error the list would never match
set.has(oneOrMany);

export function constrained<Item, Sub extends Item, Other, Key extends object>(
  subs: Sub[],
  boxes: { value: Sub }[],
  weak: WeakSet<Key>,
  item: Item,
  other: Other,
  thing: object,
) {
  subs.includes(item); // (fix)
  new Set(subs).has(item); // (fix)
  boxes.includes(null! as { value: Item }); // (fix)
  weak.has(thing); // (fix)
  lights.includes(other); // (fix)
  // @ts-expect-error nothing relates the two
  subs.includes(other);
  // @ts-expect-error a list for an item
  new Set(subs).has(subs);
}
expectType<boolean>(lists.includes(text)); // (fix)
