import type { IfTuple } from "./gates.js";

// Nothing here recurses over a tuple. Declaration emit writes a helper out ten levels deep,
// and the checker then needs exponential time for the result.

/** The element of `Tuple` at `Index`, counted from the end when `Index` is negative. */
export type ElementAt<Tuple, Index extends number> = Tuple extends readonly unknown[]
  ? Index extends unknown
    ? `${Index}` extends `${bigint}`
      ? `${Index}` extends `-${infer Count}`
        ? Padding<Count> extends [unknown, ...infer After]
          ? FromEnd<Tuple, After>
          : Tuple[number] | undefined
        : Tuple[Index] | (`${Index}` extends keyof Tuple ? never : undefined)
      : Tuple[number] | undefined
    : never
  : never;

/** The element that has as many after it as `After` has slots. */
export type FromEnd<Tuple, After extends unknown[]> = Tuple extends readonly [...unknown[], infer Found, ...After]
  ? Found
  : Tuple extends readonly [...infer Init, unknown]
    ? AnyFromEnd<Init, After>
    : AnyFromEnd<Tuple, [unknown, ...After]>;

/** Past an optional or rest slot any element may come, and only the required slots rule out a miss. */
type AnyFromEnd<Tuple, Steps extends unknown[]> = Tuple extends readonly unknown[]
  ? Steps["length"] extends Tuple["length"]
    ? Tuple[number] | (Tuple extends readonly [...Steps, ...unknown[]] ? never : undefined)
    : (Tuple extends Required<Tuple> ? never : Tuple[number]) | undefined
  : never;

/** A tuple of `Count` slots, up to 99. */
export type Padding<Count> = Count extends Digit
  ? Ones[Count]
  : Count extends `${infer First extends Digit}${infer Second extends Digit}`
    ? [...Tenfold<Ones[First]>, ...Ones[Second]]
    : unknown[];

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type Ones = [
  [],
  [unknown],
  [unknown, unknown],
  [unknown, unknown, unknown],
  [unknown, unknown, unknown, unknown],
  [unknown, unknown, unknown, unknown, unknown],
  [unknown, unknown, unknown, unknown, unknown, unknown],
  [unknown, unknown, unknown, unknown, unknown, unknown, unknown],
  [unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown],
  [unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown],
];

type Tenfold<Slots> = Slots extends [...infer S] ? [...S, ...S, ...S, ...S, ...S, ...S, ...S, ...S, ...S, ...S] : never;

/** A mutable tuple with the same slots. */
export type Copy<Tuple> = { -readonly [Slot in keyof Tuple]: Tuple[Slot] };

/** A mutable tuple of the same length with `Element` in every slot; a list for anything else. */
export type SameLength<Tuple, Element> =
  unknown extends IfTuple<Tuple> ? { -readonly [Slot in keyof Tuple]: Element } : Element[];

/**
 * The keys of the slots that cannot hold every element of `Tuple`. `All` is taken up front: from a
 * rest slot on, the checker maps each slot with `Tuple` set to a list of that slot alone.
 */
export type NarrowSlots<Tuple extends { readonly [index: number]: unknown }, All = Tuple[number]> = {
  [Slot in keyof Tuple]-?: All[] extends Tuple[Slot][] ? never : Slot;
}[number | Extract<keyof Tuple, `${number}`>];

/** Whether every slot of `Tuple` is required. */
export type IsFixed<Tuple extends readonly unknown[]> = number extends Tuple["length"]
  ? false
  : Tuple extends Required<Tuple>
    ? true
    : false;
