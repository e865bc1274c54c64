// The questions that are put to TypeScript 7, each once, and those that are put before they come up.
import type * as Api from "typescript-7.1/sync";
import { BUDGETS } from "../budgets.js";
import { type Asker, asker } from "./batches.js";
import { type Node, NOMINAL, type ReadAhead, type Type } from "./program.js";

/** The fields of a type that say whether there is anything to fetch. */
export type Handles = Type & { objectFlags?: number; aliasTypeArguments?: readonly unknown[] };

export type Questions = ReturnType<typeof questionsTo>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it would repeat each line of `ask`
export function questionsTo(checker: Api.Checker, api: Api.API, module: typeof Api, functionTypeKind: number) {
  const { TypeFlags, ObjectFlags, SymbolFlags, SignatureKind } = module;
  const send = "batch" in api ? (requests: unknown[]): unknown[] => api.batch(...(requests as never[])) : undefined;
  const ofChecker = <Key, Answer>(method: keyof Api.Checker): Asker<Key, Answer> =>
    asker(send, (key: Key) => [checker, method, key]);
  const ofItself = <Key extends object, Answer>(method: string): Asker<Key, Answer> =>
    asker(send, (key: Key) => [key, method]);
  const has = (type: Type, flags: number): boolean => (((type as Handles).objectFlags ?? 0) & flags) !== 0;
  const symbol = ofItself<Type, Api.Symbol | undefined>("getSymbol");

  function isOnlyCallable(type: Type): boolean {
    const { flags = 0, declarations = [] } = (has(type, ObjectFlags.Anonymous) && symbol(type)) || {};
    return (flags & SymbolFlags.Method) !== 0 || declarations[0]?.kind === functionTypeKind;
  }
  /** A kind of member that one instance of a class or an interface lacks, they all lack. */
  function ofMembers<Member>(method: keyof Api.Checker, kind?: number): Asker<Type, Member[]> {
    const firsts = new Map<Api.Symbol | undefined, Type>();
    const firstOf = (type: Type): Type => {
      const key = has(type, NOMINAL) ? symbol(type) : undefined;
      return key ? (firsts.get(key) ?? firsts.set(key, type).get(key)!) : type;
    };
    const isEmpty = (type: Type): boolean =>
      (kind !== undefined && has(type, ObjectFlags.Mapped)) ||
      (kind !== SignatureKind.Call && isOnlyCallable(type)) ||
      (firstOf(type) !== type && members(firstOf(type)).length === 0);
    const members: Asker<Type, Member[]> = asker(send, (type) =>
      isEmpty(type) ? undefined : [checker, method, type, kind],
    );
    const all = (types: readonly Type[]): Member[][] => {
      symbol.all(types.filter((type) => has(type, NOMINAL | ObjectFlags.Anonymous)));
      members.all(types.map(firstOf));
      return members.all(types);
    };
    return Object.assign((type: Type) => members(type), { all });
  }

  const ask = {
    symbol,
    aliased: ofChecker<Api.Symbol, Api.Symbol>("getAliasedSymbol"),
    typeOfSymbol: ofChecker<Api.Symbol, Type | undefined>("getTypeOfSymbol"),
    context: ofChecker<Node, Type | undefined>("getContextualType"),
    constraint: ofChecker<Type, Type | undefined>("getBaseConstraintOfType"),
    bases: ofChecker<Type, Type[]>("getBaseTypes"),
    result: ofChecker<Api.Signature, Type>("getReturnTypeOfSignature"),
    typeArguments: ofChecker<Type, Type[]>("getTypeArguments"),
    properties: ofMembers<Api.Symbol>("getPropertiesOfType"),
    indexes: ofMembers<Api.IndexInfo>("getIndexInfosOfType"),
    call: ofMembers<Api.Signature>("getSignaturesOfType", SignatureKind.Call),
    construct: ofMembers<Api.Signature>("getSignaturesOfType", SignatureKind.Construct),
    parts: ofItself<Type, Type[]>("getTypes"),
    target: ofItself<Type, Type>("getTarget"),
    aliasArguments: ofItself<Type, Type[]>("getAliasTypeArguments"),
    alias: ofItself<Type, Api.Symbol>("getAliasSymbol"),
    parameters: ofItself<Api.Signature, Api.Symbol[]>("getParameters"),
  };
  const pairs = new Map<string, [Type, Type]>();
  const pairOf = (pair: [Type, Type]): [Type, Type] => {
    const key = pair.map((type) => (type as unknown as Api.Type).id).join();
    return pairs.get(key) ?? pairs.set(key, pair).get(key)!;
  };
  const assignable = asker<[Type, Type], boolean>(send, (pair) => [checker, "isTypeAssignableTo", ...pair]);

  const seen = new Set<Type>();
  /** Fetches what is asked of nearly every type, a level at a time: its members if it is a union, its name, its arguments. */
  function unfolded<Found extends Type | undefined>(types: Found[]): Found[] {
    let level: (Type | undefined)[] = types;
    for (let depth = 0; send && depth < BUDGETS.levelsAhead && level.length > 1; depth++) {
      const fresh = level.filter((type): type is Type => type !== undefined && !seen.has(type) && !!seen.add(type));
      const flagged = (flags: number): Type[] => fresh.filter((type) => type.flags & flags);
      const aliases = fresh.filter((type) => (type as Handles).aliasTypeArguments?.length);
      symbol.all(fresh.filter((type) => has(type, NOMINAL)));
      level = [
        ask.parts.all(flagged(TypeFlags.UnionOrIntersection)),
        ask.typeArguments.all(fresh.filter((type) => has(type, ObjectFlags.Reference))),
        ask.aliasArguments.all(aliases),
        ask.constraint.all(flagged(TypeFlags.TypeParameter)),
      ].flat(2);
    }
    return types;
  }
  const theirs = <Own>(all: { identity: object }[]): Own[] => all.map(({ identity }) => identity as Own);
  const ahead: ReadAhead = {
    symbols: (types) => symbol.all(types.filter((type) => type.flags & TypeFlags.Object)),
    signatures: (types) => [ask.call.all(types), ask.construct.all(types)],
    members: (types) => [ask.properties.all(types), unfolded(ask.indexes.all(types).flat().map(valueTypeOf))],
    parameters: (signatures) => ask.parameters.all(theirs(signatures)),
    results: (signatures) => unfolded(ask.result.all(theirs(signatures))),
    typesOf: (slots) => unfolded(ask.typeOfSymbol.all(theirs(slots))),
    assignability: (wanted) => assignable.all(wanted.map(pairOf)),
  };
  const isAssignable = (source: Type, target: Type): boolean => assignable(pairOf([source, target]));
  return { ...ask, isAssignable, unfolded, ahead: send && ahead };
}

export const valueTypeOf = ({ valueType }: Api.IndexInfo): Type => valueType as unknown as Type;
