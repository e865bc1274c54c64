// What may read or write a property without naming it: a computed key, a pattern, `Object.assign` and the like.
import type ts from "typescript";
import type { Type } from "../compiler/program.js";
import { addTo, distinct, memoized } from "../memo.js";
import { accessedName, isAccess, isAssignment, isCall } from "../syntax/expressions.js";
import type { FileIndex } from "../syntax/file-index.js";
import { keyOf, type Node, operandOf } from "../syntax/nodes.js";
import { isAssigned, isOverwritten } from "../syntax/targets.js";
import { mutationBy } from "./assignments.js";
import type { Calls } from "./calls.js";
import type { Mutation } from "./effects.js";
import { propertyStep, type Selector, stepOf, type Transfer, whole } from "./paths.js";
import type { Symbols } from "./symbols.js";

type Model = Parameters<typeof mutationBy>[1] & { symbols: Symbols; calls: Calls };

const callsOneOf =
  (names: RegExp) =>
  (call: Node): call is ts.CallExpression =>
    isCall(call) &&
    isAccess(call.expression) &&
    /^(Object|Reflect)$/.test(keyOf(call.expression.expression) ?? "") &&
    names.test(accessedName(call.expression) ?? "");

export const mayStore = callsOneOf(/^(assign|set|defineProper)/);
const mayRead = callsOneOf(/^(assign|get|values|entries|getOwnPropertyDescriptors?)$/);

/** It goes by the declared type of the object, which must have the property or be the very type that is asked about. */
export class Nameless {
  constructor(private readonly model: Model) {}

  private byType<Use extends { target: Node }>(
    usesIn: (index: FileIndex) => Use[],
  ): (name: string, own?: Type[]) => [Type, Use[]][] {
    const all = memoized<void, Map<Type, Use[]>>(() => {
      const { types, symbols } = this.model;
      const uses = types.program.files.flatMap((file) => usesIn(symbols.indexOf(file)));
      types.prepare(uses.map(({ target }) => target));
      const found = new Map<Type, Use[]>();
      for (const use of uses) for (const type of types.objectsAt(use.target)) addTo(found, type, use);
      return new Map(types.readAhead([...found.keys()]).map((type) => [type, found.get(type)!]));
    });
    const having = memoized((name: string) =>
      [...all().keys()].filter((type) => this.model.types.allPropertiesOf(type).has(name)),
    );
    return (name, own = []) => distinct([...own, ...having(name)]).map((type) => [type, all().get(type) ?? []]);
  }

  /** Only an index signature lets typed code use any string for a key. */
  private mayBe(key: Selector, name: string, holder: Type): boolean {
    const { types } = this.model;
    const fits = (type: Type): boolean =>
      !types.isPrimitive(type) ||
      (types.has(type, "Any", "String", "TemplateLiteral") && types.indexedTypeOf(holder) !== undefined) ||
      (type as ts.LiteralType).value === name;
    return typeof key === "string"
      ? key === propertyStep(name)
      : types.at(key, []).flatMap(types.constrained).some(fits);
  }

  private readonly writes = this.byType(({ lookups, calls }) => [
    ...lookups.filter(isAssigned).map((access) => mutationBy(access, this.model)),
    ...calls.filter(mayStore).flatMap((call) => this.model.calls.effectsOf(call).mutations),
  ]);

  readonly writesTo = memoized((holder: Type) =>
    memoized((name: string): Mutation[] => {
      const { types } = this.model;
      const holders = types.settled(holder).flatMap(types.constrained).filter(types.isObject);
      const declarationIn = (type: Type): Node | undefined => types.propertyOf(type, name)?.declarations().inSource[0];
      const mayBeHolder = (type: Type): boolean =>
        holders.some((each) => declarationIn(each) === (declarationIn(type) ?? null) || types.overlaps(each, type));
      return this.writes(name, holders).flatMap(([type, all]) => {
        const maySet = ({ node, from, to: [key] }: Transfer): boolean =>
          key ? this.mayBe(key, name, type) : types.at(node, [...from.map(stepOf), propertyStep(name)]).length > 0;
        // `Object.defineProperties` has the names in its second argument.
        const names = ({ site }: Mutation): boolean =>
          isCall(site) &&
          [...site.arguments!]
            .slice(1, 2)
            .map((each) => whole(each))
            .some(maySet);
        const writes = all[0] && mayBeHolder(type) ? all : [];
        return writes
          .map((each) => ({ ...each, stored: each.stored.filter(maySet) }))
          .filter((each) => each.stored[0] ?? (each.isOpen && names(each)));
      });
    }),
  );

  private readonly reads = this.byType<{ target: Node; key?: Node }>(({ lookups, calls, targets }) => [
    ...lookups.flatMap((each) =>
      isOverwritten(each) ? [] : { target: operandOf(each), key: each.argumentExpression },
    ),
    ...calls.filter(mayRead).flatMap((call) => [...call.arguments].map((target) => ({ target }))),
    ...targets.flatMap(({ parent }) => (isAssignment(parent) ? { target: parent.right } : [])),
  ]);

  /** The expressions from whose value such a property may be taken. */
  holdersOf(name: string, mayHave: (type: Type) => boolean): Node[] {
    return this.reads(name).flatMap(([type, all]) =>
      mayHave(type) ? all.flatMap(({ target, key }) => (!key || this.mayBe(key, name, type) ? target : [])) : [],
    );
  }
}
