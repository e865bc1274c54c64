// Added overloads take part whenever array types are compared, not only when they are called.
import { expectType } from "tsd";

type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
expectType<true>(true as Equal<[{ a: 1 }, string], [{ a: 1 }, string]>);
expectType<true>(true as Equal<readonly [{ a: 1 }, ...{ b: 1 }[]], readonly [{ a: 1 }, ...{ b: 1 }[]]>);
expectType<true>(true as Equal<Map<{ a: 1 }, Set<{ a: 1 }>>, Map<{ a: 1 }, Set<{ a: 1 }>>>);

interface Nodes<T> extends ReadonlyArray<T> {
  position: number;
}
interface Bag<T> extends Array<T> {
  label: string;
}
export const nodes: Nodes<object> = {} as Nodes<Date>;
export const bag: Bag<object> = {} as Bag<Date>;
export const view: readonly object[] = {} as Bag<Date>;

declare function head<T>(list: readonly [T, ...T[]]): T;
declare function first<T>(list: readonly T[]): T;
export function infers<A>(narrowed: A[] & readonly [A, ...A[]], subtype: Bag<A>, match: RegExpMatchArray) {
  expectType<A>(head(narrowed));
  expectType<A>(first(subtype));
  expectType<string>(first(match));
}

interface JsonList extends Array<string | JsonList> {}
declare const json: JsonList;
expectType<string | JsonList>(first(json));
expectType<(string | JsonList)[]>(json.concat(json));
