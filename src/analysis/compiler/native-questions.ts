// The questions that are put to TypeScript 7, each once, and those that are put before they come up.
import type * as Api from "typescript-7.1/sync";
import { BUDGETS } from "../budgets.js";
import { memoized } from "../memo.js";
import { type Asker, asker, type Question, type Send } from "./batches.js";
import { type Node, NOMINAL, type ReadAhead, type Type } from "./program.js";

/** The fields of a type that say whether there is anything to fetch. */
export type Handles = Type & { objectFlags?: number; aliasTypeArguments?: readonly unknown[] };

export interface Connection {
  module: typeof Api;
  checker: Api.Checker;
  /** 7.0 has none, and so is never asked ahead. */
  send: Send | undefined;
  functionTypeKind: number;
}

const has = (type: Type, flags: number): boolean => (((type as Handles).objectFlags ?? 0) & flags) !== 0;

const identitiesOf = <Own>(all: { identity: object }[]): Own[] => all.map(({ identity }) => identity as Own);

export const valueTypeOf = ({ valueType }: Api.IndexInfo): Type => valueType as unknown as Type;

export class Questions {
  constructor(private readonly to: Connection) {}

  private asking = <Key, Answer>(questionFor: (key: Key) => Question | undefined): Asker<Key, Answer> =>
    asker((requests) => this.to.send!(requests), questionFor);
  private ofChecker = <Key, Answer>(method: keyof Api.Checker): Asker<Key, Answer> =>
    this.asking((key) => [this.to.checker, method, key]);
  private ofItself = <Key extends object, Answer>(method: string): Asker<Key, Answer> =>
    this.asking((key) => [key, method]);

  readonly aliased = this.ofChecker<Api.Symbol, Api.Symbol>("getAliasedSymbol");
  readonly typeOfSymbol = this.ofChecker<Api.Symbol, Type | undefined>("getTypeOfSymbol");
  readonly context = this.ofChecker<Node, Type | undefined>("getContextualType");
  readonly constraint = this.ofChecker<Type, Type | undefined>("getBaseConstraintOfType");
  readonly bases = this.ofChecker<Type, Type[]>("getBaseTypes");
  readonly result = this.ofChecker<Api.Signature, Type>("getReturnTypeOfSignature");
  readonly typeArguments = this.ofChecker<Type, Type[]>("getTypeArguments");
  readonly symbol = this.ofItself<Type, Api.Symbol | undefined>("getSymbol");
  readonly parts = this.ofItself<Type, Type[]>("getTypes");
  readonly target = this.ofItself<Type, Type>("getTarget");
  readonly aliasArguments = this.ofItself<Type, Type[]>("getAliasTypeArguments");
  readonly alias = this.ofItself<Type, Api.Symbol>("getAliasSymbol");
  readonly parameters = this.ofItself<Api.Signature, Api.Symbol[]>("getParameters");

  private readonly firsts = new Map<Api.Symbol, Type>();

  /** The first instance of its class or interface that came up. */
  private firstOf = (type: Type): Type => {
    const key = has(type, NOMINAL) ? this.symbol(type) : undefined;
    return key ? (this.firsts.get(key) ?? this.firsts.set(key, type).get(key)!) : type;
  };

  private isOnlyCallable(type: Type): boolean {
    const { module, functionTypeKind } = this.to;
    const { flags = 0, declarations = [] } = (has(type, module.ObjectFlags.Anonymous) && this.symbol(type)) || {};
    return (flags & module.SymbolFlags.Method) !== 0 || declarations[0]?.kind === functionTypeKind;
  }

  /** A kind of member that one instance of a class or an interface lacks, they all lack. */
  private ofMembers<Member>(method: keyof Api.Checker, kind?: "Call" | "Construct"): Asker<Type, Member[]> {
    const isEmpty = (type: Type): boolean =>
      (kind !== undefined && has(type, this.to.module.ObjectFlags.Mapped)) ||
      (kind !== "Call" && this.isOnlyCallable(type)) ||
      (this.firstOf(type) !== type && members(this.firstOf(type)).length === 0);
    const members: Asker<Type, Member[]> = this.asking((type) =>
      isEmpty(type) ? undefined : [this.to.checker, method, type, kind && this.to.module.SignatureKind[kind]],
    );
    const all = (types: readonly Type[]): Member[][] => {
      this.symbol.all(types.filter((type) => has(type, NOMINAL | this.to.module.ObjectFlags.Anonymous)));
      members.all(types.map(this.firstOf));
      return members.all(types);
    };
    return Object.assign((type: Type) => members(type), { all });
  }

  readonly properties = this.ofMembers<Api.Symbol>("getPropertiesOfType");
  readonly indexes = this.ofMembers<Api.IndexInfo>("getIndexInfosOfType");
  readonly call = this.ofMembers<Api.Signature>("getSignaturesOfType", "Call");
  readonly construct = this.ofMembers<Api.Signature>("getSignaturesOfType", "Construct");

  private readonly pairOf = memoized((source: Type) => memoized((target: Type) => [source, target]));
  private readonly assignable = this.asking<Type[], boolean>((pair) => [
    this.to.checker,
    "isTypeAssignableTo",
    ...pair,
  ]);

  isAssignable = (source: Type, target: Type): boolean => this.assignable(this.pairOf(source)(target));

  private readonly seen = new Set<Type>();

  /** Fetches what is asked of nearly every type, a level at a time: its members if it is a union, its name, its arguments. */
  unfolded<Found extends Type | undefined>(types: Found[]): Found[] {
    const { TypeFlags, ObjectFlags } = this.to.module;
    let level: (Type | undefined)[] = this.to.send ? types : [];
    for (let depth = 0; depth < BUDGETS.levelsAhead && level.length > 1; depth++) {
      const fresh = [...new Set(level)].filter((type): type is Type => type !== undefined && !this.seen.has(type));
      for (const type of fresh) this.seen.add(type);
      this.symbol.all(fresh.filter((type) => has(type, NOMINAL)));
      level = [
        this.parts.all(fresh.filter(({ flags }) => flags & TypeFlags.UnionOrIntersection)),
        this.typeArguments.all(fresh.filter((type) => has(type, ObjectFlags.Reference))),
        this.aliasArguments.all(fresh.filter((type) => (type as Handles).aliasTypeArguments?.length)),
        this.constraint.all(fresh.filter(({ flags }) => flags & TypeFlags.TypeParameter)),
      ].flat(2);
    }
    return types;
  }

  readonly ahead: ReadAhead = {
    symbols: (types) => this.symbol.all(types.filter(({ flags }) => flags & this.to.module.TypeFlags.Object)),
    signatures: (types) => [this.call.all(types), this.construct.all(types)],
    members: (types) => [this.properties.all(types), this.unfolded(this.indexes.all(types).flat().map(valueTypeOf))],
    parameters: (signatures) => this.parameters.all(identitiesOf(signatures)),
    results: (signatures) => this.unfolded(this.result.all(identitiesOf(signatures))),
    typesOf: (slots) => this.unfolded(this.typeOfSymbol.all(identitiesOf(slots))),
    assignability: (pairs) => this.assignable.all(pairs.map(([source, target]) => this.pairOf(source)(target))),
  };
}
