import type { Flatten } from "../../types/flatten.js";
import type { IfTuple } from "./gates.js";

/** The element of `Tuple` at `Index`, counted from the end when `Index` is negative. */
export type ElementAt<Tuple, Index extends number> = Tuple extends readonly unknown[]
  ? Index extends unknown
    ? `${Index}` extends `${bigint}`
      ? `${Index}` extends `-${string}`
        ? FromEnd<Tuple, `${Index}`, [0]>
        : Tuple[Index] | (`${Index}` extends keyof Tuple ? never : undefined)
      : Tuple[number] | undefined
    : never
  : never;

type FromEnd<Tuple, Index, Steps extends 0[]> = Tuple extends readonly [...infer Init, infer Last]
  ? `-${Steps["length"]}` extends Index
    ? Last
    : FromEnd<Init, Index, [...Steps, 0]>
  : Flatten<Tuple> | MissFromEnd<Tuple, Index, Steps>;

/** Past an optional or rest slot, only the required slots before it rule out a miss. */
type MissFromEnd<Tuple, Index, Steps extends 0[]> = Tuple extends readonly [unknown, ...infer Rest]
  ? `-${Steps["length"]}` extends Index
    ? never
    : MissFromEnd<Rest, Index, [...Steps, 0]>
  : undefined;

/** A mutable tuple with the same slots. */
export type Copy<Tuple> = { -readonly [Slot in keyof Tuple]: Tuple[Slot] };

/** A mutable tuple of the same length with `Element` in every slot; a list for anything else. */
export type SameLength<Tuple, Element> =
  unknown extends IfTuple<Tuple> ? { -readonly [Slot in keyof Tuple]: Element } : Element[];

/** The keys of the slots that cannot hold every element of `Tuple`. */
export type NarrowSlots<Tuple extends { readonly [index: number]: unknown }> = {
  [Slot in keyof Tuple]-?: Tuple[number][] extends Tuple[Slot][] ? never : Slot;
}[number | Extract<keyof Tuple, `${number}`>];
