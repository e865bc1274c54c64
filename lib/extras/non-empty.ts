// Some lists always have a first element.
//
//   address.split("@")[0]   with noUncheckedIndexedAccess    stock: string | undefined    ours: string

import type { IfResolved } from "../shared/gates.js";

/** Not a tuple: the strict profile would then refuse `path.split("/").pop()`. */
type NonEmpty<T> = T[] & { 0: T };

/** Open when every member has a character. A branded string may have none. */
type IfNotEmpty<Text> = false extends (Text extends `${infer _First}${string}` ? true : false) ? never : unknown;

/** Open for whole numbers from 1 to 999999999. JavaScript takes a limit modulo 2 ** 32. */
type IfPositive<Limit extends number> = false extends (Limit extends unknown ? IsPositive<`${Limit}`> : never)
  ? never
  : unknown;

type IsPositive<Digits> = Digits extends "0" | `-${string}`
  ? false
  : Digits extends `${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${infer _6}${infer _7}${infer _8}${infer _9}${infer _10}${string}`
    ? false
    : Digits extends `${bigint}`
      ? true
      : false;

/** @into es5: String @only non-empty */
export interface Split {
  /** At an empty separator, or a pattern that matches nothing, `""` has no pieces. */
  split<Separator extends string, _>(separator: Separator & IfResolved<IfNotEmpty<Separator>>): NonEmpty<string>;
  /** With a limit of zero there are none either. */
  split<Separator extends string, Limit extends number>(
    separator: Separator & IfResolved<IfNotEmpty<Separator>>,
    limit: Limit & IfResolved<IfPositive<Limit>>,
  ): NonEmpty<string>;
}

/** @into es2015.collection: MapConstructor @only non-empty */
export interface MapGroups {
  /** `Asked` lets the expected type widen the groups, where Map is invariant. */
  groupBy<K, T, _, Asked = never>(
    items: Iterable<T>,
    keySelector: (item: T, index: number) => K,
  ): Map<K, NonEmpty<T> | Asked>;
}

/** @into es2015.iterable: ObjectConstructor @only non-empty */
export interface ObjectGroups {
  /** A group exists only because something was put in it. */
  groupBy<K extends PropertyKey, T, _>(
    items: Iterable<T>,
    keySelector: (item: T, index: number) => K,
  ): Partial<Record<K, NonEmpty<T>>>;
}

/** @into es5: TemplateStringsArray @only non-empty */
export interface TemplatePieces {
  /** Even an empty template has one piece. */
  readonly 0: string;
}
