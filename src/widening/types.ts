import { ANY_KEY, keyOfStep, type Origin, type Step } from "./places.js";
import type { Type, TypedProgram } from "./program.js";
import { memoized, type Node } from "./syntax.js";

/** A mutable array, set or map type. */
export interface Collection {
  type: Type;
  kind: "array" | "set" | "map";
  /** The type of each slot of a tuple; otherwise the one type of the elements, or of a map's values. */
  slots: readonly Type[];
  isTuple: boolean;
  key?: Type;
}

/** Questions about types, each put to the checker once. */
export class Types {
  constructor(private readonly program: TypedProgram) {}

  private readonly known = new Map<Node, Type>();

  of(node: Node): Type {
    if (!this.known.has(node)) this.prepare([node]);
    return this.known.get(node)!;
  }

  /** Asks for the types of many nodes in one go. */
  prepare(nodes: Node[]): void {
    const wanted = nodes.filter((node) => !this.known.has(node));
    for (const [at, type] of (wanted.length > 0 ? this.program.typesOf(wanted) : []).entries())
      this.known.set(wanted[at]!, type);
  }

  readonly membersOf = memoized((type: Type): readonly Type[] => this.program.membersOf(type));

  private readonly assignableTo = memoized((target: Type) =>
    memoized((source: Type) => this.program.isAssignable(source, target)),
  );

  private readonly stepsFrom = memoized((): Map<Step, Type[]> => new Map()) as (type: Type) => Map<Step, Type[]>;

  isAssignable(source: Type, target: Type): boolean {
    return source === target || this.assignableTo(target)(source);
  }

  has(type: Type, ...flags: (keyof TypedProgram["typeFlags"])[]): boolean {
    return flags.some((flag) => type.flags & (this.program.typeFlags[flag] as number));
  }

  /** The members of a type, with a promise taken for its value. */
  readonly settled = memoized((type: Type): Type[] =>
    this.membersOf(type).flatMap((member) => {
      const isPromise = this.has(member, "Object") && /^Promise(Like)?$/.test(this.program.nameOf(member) ?? "");
      const value = isPromise ? this.program.typeArgumentsOf(member)[0] : undefined;
      return value ? this.settled(value) : [member];
    }),
  );

  /** The members of the declared type of a value. Empty where the types do not say. */
  at({ node, path }: Origin): Type[] {
    return this.along(this.of(node), path);
  }

  along(type: Type, path: Step[]): Type[] {
    return path.reduce(
      (types, step) => [...new Set(types.flatMap((each) => this.step(each, step)))],
      this.settled(type),
    );
  }

  collectionsAmong(types: Type[]): Collection[] {
    return types.flatMap((type) => this.constrained(type)).flatMap((type) => this.collectionOf(type) ?? []);
  }

  /** Whether `wide` allows an element or key that `narrow` does not. */
  isWider(narrow: Collection, wide: Collection): boolean {
    if (narrow.type === wide.type || narrow.kind !== wide.kind) return false;
    const exceeds = (allowed: Type | undefined, held: Type | undefined): boolean =>
      allowed !== undefined &&
      held !== undefined &&
      !this.has(allowed, "Any") &&
      !this.has(held, "Any") &&
      !this.isAssignable(allowed, held);
    return (
      exceeds(wide.key, narrow.key) ||
      narrow.slots.some((slot, at) => exceeds(wide.slots[Math.min(at, wide.slots.length - 1)], slot))
    );
  }

  /** The element type, or the whole type where that would not tell two of them apart. */
  describe({ type, kind, slots, isTuple }: Collection): string {
    return this.program.print(kind === "array" && !isTuple ? slots[0]! : type);
  }

  private readonly constrained = memoized((type: Type): readonly Type[] => {
    const constraint = this.has(type, "Instantiable") ? this.program.constraintOf(type) : undefined;
    return constraint ? this.membersOf(constraint) : [type];
  });

  private step(type: Type, step: Step): Type[] {
    const known = this.stepsFrom(type);
    if (!known.has(step)) {
      const found = this.constrained(type).flatMap((each) => this.lookUp(each, step) ?? []);
      known.set(
        step,
        found.flatMap((each) => this.settled(each)),
      );
    }
    return known.get(step)!;
  }

  private lookUp(type: Type, step: Step): Type | undefined {
    if (this.has(type, "Any")) return type;
    if (!this.has(type, "Object", "Intersection")) return undefined;
    const name = step.startsWith(".") ? "" : (this.program.nameOf(type) ?? "");
    const [first, second] = /(Array|Map|Set|Iterator|Iterable|Generator)$/.test(name)
      ? this.program.typeArgumentsOf(type)
      : [];
    if (/^(Readonly)?Array$/.test(name)) return step === ANY_KEY ? undefined : first;
    if (/^(Readonly|Weak)?Map$/.test(name)) return step === ANY_KEY ? first : second;
    if (/^(Readonly)?Set$|Iterator$|^Iterable$|Generator$/.test(name)) return first;
    const property = keyOfStep(step) === "" ? undefined : this.program.propertyOf(type, keyOfStep(step));
    return property?.type ?? this.program.indexedTypeOf(type);
  }

  /** By name and shape, because under `noLib` no type counts as built in. */
  private readonly collectionOf = memoized((type: Type): Collection | undefined => {
    if (!this.has(type, "Object", "Intersection")) return undefined;
    const { program } = this;
    const name = program.nameOf(type);
    const isBuiltIn = /^(Array|Set|Map|WeakMap)$/.test(name ?? "");
    if (!isBuiltIn && (!program.isArrayLike(type) || !program.propertyOf(type, "push"))) return undefined;
    const given = program.typeArgumentsOf(type);
    const [first, second] = given;
    if (name === "Array" && first) return { type, kind: "array", slots: [first], isTuple: false };
    if (name === "Set" && first) return { type, kind: "set", slots: [first], isTuple: false };
    if ((name === "Map" || name === "WeakMap") && first && second)
      return { type, kind: "map", key: first, slots: [second], isTuple: false };
    if (isBuiltIn) return undefined;
    const isTuple = program.isTuple(type);
    const slots = isTuple ? given : [program.indexedTypeOf(type) ?? []].flat();
    return slots.length > 0 ? { type, kind: "array", slots, isTuple } : undefined;
  });
}
