import type ts from "typescript";
import { BUDGETS } from "../budgets.js";
import {
  type Declarations,
  NOMINAL,
  type Property,
  type Signature,
  type Slot,
  type Type,
  type TypedProgram,
  UNDECLARED,
} from "../compiler/program.js";
import { distinct, memoized } from "../memo.js";
import type { Node } from "../syntax/nodes.js";
import { EVERY, HIDDEN, KEY, nameOfStep, type Path, RESULT, type Step, UNDER_SYMBOL } from "./paths.js";
import { reachability } from "./reachability.js";

/** A mutable array, set or map type. */
export interface Collection {
  type: Type;
  kind: "array" | "set" | "map";
  /** The type of each slot of a tuple; otherwise the one type of the elements, or of a map's values. */
  slots: readonly Type[];
  isTuple: boolean;
  key?: Type;
}

/** What a container of the standard lib holds, whether or not it is mutable. */
interface Contents {
  value: Type;
  key?: Type;
}

export interface Box {
  inlet: string;
  stored: ((attributes: Node[]) => Node | undefined) | undefined;
}

const MAPPED = 32;

type Flag = keyof TypedProgram["typeFlags"];

/** Questions about types, each put to the checker once. */
export class Types {
  constructor(
    readonly program: TypedProgram,
    private readonly boxNamed: (name: string, declarations: Declarations) => Box | undefined,
  ) {}

  private readonly known = new Map<Node, Type>();
  private readonly expected = new Map<Node, Type | undefined>();

  of(node: Node): Type {
    if (!this.known.has(node)) this.prepare([node]);
    return this.known.get(node)!;
  }

  /** Asks for the types of many nodes in one go. */
  prepare(nodes: Node[]): void {
    fill(this.known, nodes, (wanted) => this.program.typesOf(wanted));
  }

  contextOf(node: Node): Type | undefined {
    if (!this.expected.has(node)) this.prepareContexts([node]);
    return this.expected.get(node);
  }

  prepareContexts(nodes: Node[]): void {
    fill(this.expected, nodes, (wanted) => this.program.contextualTypesOf(wanted));
  }

  has(type: Type, ...flags: Flag[]): boolean {
    for (const flag of flags) if (type.flags & (this.program.typeFlags[flag] as number)) return true;
    return false;
  }

  isObject = (type: Type): boolean => this.has(type, "Object", "Intersection");

  isGeneric = (type: Type): boolean =>
    this.has(type, "InstantiableNonPrimitive") ||
    (this.has(type, "Intersection") && this.partsOf(type).some(this.isGeneric));

  readonly partsOf = memoized((type: Type) => this.program.partsOf(type));
  readonly membersOf = (type: Type): readonly Type[] => (this.has(type, "Union") ? this.partsOf(type) : [type]);
  readonly argumentsOf = memoized((type: Type) => this.program.typeArgumentsOf(type));
  readonly symbolOf = memoized((type: Type) => (this.has(type, "Object") ? this.program.symbolOf(type) : undefined));
  readonly indexedTypeOf = memoized((type: Type) => this.program.indexedTypeOf(type));
  readonly hasWritableIndex = memoized((type: Type) => this.program.hasWritableIndex(type));
  readonly isTuple = memoized(
    (type: Type) =>
      this.isNominal(type) && !this.symbolOf(type) && this.argumentsOf(type).length > 0 && this.program.isTuple(type),
  );

  /** Whether no member of a type can hold anything. */
  isPrimitive = (type: Type): boolean =>
    this.membersOf(type).every((each) => !this.isObject(each) && !this.isGeneric(each));

  private signaturesOfKind = (kind: "call" | "construct"): ((type: Type) => Signature[]) =>
    memoized((type: Type) =>
      this.isObject(type) && !this.isInstance(type) ? this.program.signaturesOf(type, kind) : [],
    );

  readonly signaturesOf = this.signaturesOfKind("call");
  readonly constructorsOf = this.signaturesOfKind("construct");

  allSignaturesOf = (type: Type): Signature[] => [...this.signaturesOf(type), ...this.constructorsOf(type)];
  signaturesAt = (node: Node, path: Path = []): Signature[] => this.at(node, path).flatMap(this.signaturesOf);

  private restOf = (signature: Signature): Type | undefined =>
    signature.hasRest ? signature.parameters().at(-1)?.type() : undefined;

  /** The type that a signature declares for an argument. */
  parameterAt(signature: Signature, index: number): Type | undefined {
    if (index < signature.named) return signature.parameters()[index]!.type();
    const [list] = signature.hasRest ? this.constrained(this.restOf(signature)!) : [];
    const slot =
      list && this.isTuple(list) ? this.propertyOf(list, String(index - signature.named))?.type() : undefined;
    return slot ?? (list && this.contentsOf(list)?.value);
  }

  /** How many arguments have a type of their own. A rest parameter that is a plain list counts as one. */
  arityOf(signature: Signature): number {
    const rest = this.restOf(signature);
    return signature.named + (rest ? (this.isTuple(rest) ? this.argumentsOf(rest).length : 1) : 0);
  }

  /** By name, with those whose key is a symbol. */
  private readonly listed = new Map<Type, Map<string, Property>>();
  readonly allPropertiesOf = memoized((type: Type) => byName(this.program.propertiesOf(type)), this.listed);

  readonly propertiesOf = memoized((type: Type) => {
    const all = [...this.allPropertiesOf(type).values()];
    return all.some(isSymbolKeyed) ? byName(all.filter((each) => !isSymbolKeyed(each))) : this.allPropertiesOf(type);
  });

  /** What a type that is no container gives when it is iterated over. */
  iteratedTypesOf = (type: Type): readonly Type[] =>
    [...this.allPropertiesOf(type).values()]
      .filter(({ name }) => /^@(asyncI|i)terator\b/.test(name))
      .flatMap((method) => this.along(method.type(), [RESULT, EVERY]));

  private readonly aliasOf = memoized((type: Type) => this.program.aliasOf(type));

  /** The type arguments of a generic class, interface or alias. */
  instantiationOf = (type: Type): readonly Type[] =>
    this.argumentsOf(type).length > 0 ? this.argumentsOf(type) : (this.aliasOf(type)?.typeArguments ?? []);

  private declarationCount = 0;
  private readonly idOf = memoized<object, number>(() => this.declarationCount++);

  /** The same number for all instances of one generic declaration. */
  declarationIdOf(type: Type): number {
    const declaration = this.argumentsOf(type).length > 0 ? this.symbolOf(type) : this.aliasOf(type);
    return this.idOf(declaration?.identity ?? type);
  }

  genericDeclarationsOf = (type: Type): Declarations =>
    (this.argumentsOf(type).length > 0 ? this.symbolOf(type) : this.aliasOf(type))?.declarations() ?? UNDECLARED;

  areInstancesOfOne = (one: Type, other: Type): boolean =>
    this.instantiationOf(one).length > 0 && this.declarationIdOf(one) === this.declarationIdOf(other);

  private readonly namedIn = memoized((type: Type) => memoized((name: string) => this.program.propertyOf(type, name)));

  /** A list of the properties settles it, but for those that every object or function has. */
  propertyOf = (type: Type, name: string): Property | undefined =>
    this.listed.has(type) && this.isObject(type) && !this.isGeneric(type) && !(name in Function)
      ? this.listed.get(type)!.get(name)
      : this.namedIn(type)(name);

  private readonly assignableTo = memoized((target: Type) =>
    memoized((source: Type) => this.program.isAssignable(source, target)),
  );

  isAssignable = (source: Type, target: Type): boolean => source === target || this.assignableTo(target)(source);

  /** Fetches the members and the signatures of the object types that are no containers, and returns those types. */
  readAhead(types: readonly Type[]): Type[] {
    const objects = distinct(types).filter((type) => this.isObject(type) && !this.contentsOf(type));
    this.program.ahead?.members(objects);
    this.program.ahead?.signatures(objects.filter((type) => !this.isInstance(type)));
    return objects;
  }

  hasNamesOf(type: Type, wanted: Type): boolean {
    const own = this.propertiesOf(type);
    for (const { name, isOptional } of this.propertiesOf(wanted).values())
      if (!isOptional && !own.has(name) && !(name in Object.prototype)) return false;
    return true;
  }

  overlaps = (one: Type, other: Type): boolean => this.isAssignable(one, other) || this.isAssignable(other, one);

  /** A class, an interface or a tuple. The flags tell, which saves asking for the symbol of every other object type. */
  private isNominal = (type: Type): boolean =>
    this.has(type, "Object") && ((type as ts.ObjectType).objectFlags & NOMINAL) !== 0;

  /** Of a class or a container, and so no function. */
  private isInstance = (type: Type): boolean =>
    this.isNominal(type) && (this.symbolOf(type)?.isClass === true || this.contentsOf(type) !== undefined);

  /** The name of a type of the standard lib. */
  readonly standardName = memoized((type: Type): string => {
    const symbol = this.isNominal(type) ? this.symbolOf(type) : undefined;
    return symbol && !symbol.name.startsWith("__") && symbol.declarations().isStandard ? symbol.name : "";
  });

  promisedBy = (type: Type): Type | undefined =>
    /^Promise(Like)?$/.test(this.standardName(type)) ? this.argumentsOf(type)[0] : undefined;

  /** The members of a type, with a promise taken for its value. */
  readonly settled = memoized((type: Type): readonly Type[] => {
    const members = new Set(this.membersOf(type));
    const isPromise = (member: Type): boolean => this.promisedBy(member) !== undefined;
    for (const member of members)
      if (members.size < BUDGETS.reachedTypes && isPromise(member))
        for (const inner of this.membersOf(this.argumentsOf(member)[0]!)) members.add(inner);
    return [...members].filter((member) => !isPromise(member));
  });

  /** The members of the constraint of a type parameter, or the type itself. */
  readonly constrained = memoized((type: Type): readonly Type[] => {
    const constraint = this.isGeneric(type) ? this.program.constraintOf(type) : undefined;
    return constraint ? this.settled(constraint) : [type];
  });

  /** The members of the declared type of a value inside another. Empty where the types do not say. */
  along(type: Type, path: Path): readonly Type[] {
    return path.reduce((types, step) => this.stepFromAll(types)(step), this.settled(type));
  }

  /** These two go by the identity of a list that this class gave out, since a union may have hundreds of members. */
  readonly stepFromAll = memoized((types: readonly Type[]) =>
    memoized((step: Step): readonly Type[] => {
      if (types.length === 1) return this.stepsFrom(types[0]!)(step);
      const name = types.length > 3 ? nameOfStep(step) : undefined;
      if (name)
        this.program.ahead?.typesOf(
          this.readAhead(types).flatMap((each) => this.allPropertiesOf(each).get(name) ?? []),
        );
      return distinct(types.flatMap((each) => this.stepsFrom(each)(step)));
    }),
  );
  readonly hasGeneric = memoized((types: readonly Type[]) =>
    types.some((type) => this.isGeneric(type) || this.hasOpenKeys(type)),
  );

  /** As `Record<Key, Value>` in a generic function, which has properties that the compiler does not list. */
  private hasOpenKeys = (type: Type): boolean =>
    this.has(type, "Object") &&
    ((type as ts.ObjectType).objectFlags & MAPPED) !== 0 &&
    !this.indexedTypeOf(type) &&
    (this.propertiesOf(type).size === 0 || this.instantiationOf(type).flatMap(this.membersOf).some(this.isGeneric));

  at = (node: Node, path: Path): readonly Type[] => this.along(this.of(node), path);

  /** The object types among them, with each type parameter as its constraint. */
  objectsAt = (node: Node, path: Path = []): Type[] =>
    this.at(node, path).flatMap(this.constrained).filter(this.isObject);

  /** The same as `at`, but the type of a whole value is not taken apart. */
  exactlyAt = (node: Node, path: Path): readonly Type[] => (path.length > 0 ? this.at(node, path) : [this.of(node)]);

  readonly stepsFrom = memoized((type: Type) =>
    memoized((step: Step): Type[] =>
      distinct(
        this.constrained(type)
          .flatMap((each) => this.lookUp(each, step))
          .flatMap((each) => this.settled(each)),
      ),
    ),
  );

  private lookUp(type: Type, step: Step): readonly Type[] {
    if (this.has(type, "Any")) return [type];
    if (!this.isObject(type) || step === HIDDEN || step === UNDER_SYMBOL) return [];
    if (step === RESULT) return this.allSignaturesOf(type).map((signature) => signature.result());
    const [contents, name] = [this.contentsOf(type), nameOfStep(step)];
    if (step === KEY) return contents?.key ? [contents.key] : [];
    if (contents && this.standardName(type)) return [contents.value];
    const property = name === undefined ? undefined : this.propertyOf(type, name);
    if (property) return [property.type()];
    const indexed = contents?.value ?? this.indexedTypeOf(type);
    if (indexed || name !== undefined) return indexed ? [indexed] : [];
    return [...this.propertiesOf(type).values()].map((each) => each.type());
  }

  /** For a type of a known library that holds one value: that library, and the member through which a value goes in. */
  readonly boxOf = memoized((type: Type): Box | undefined => {
    const symbol = this.isNominal(type) && this.argumentsOf(type).length > 0 ? this.symbolOf(type) : undefined;
    return symbol && this.boxNamed(symbol.name, symbol.declarations());
  });

  /** By name, because under `noLib` no type counts as built in. */
  readonly contentsOf = memoized((type: Type): Contents | undefined => {
    const name = this.standardName(type);
    if (this.boxOf(type)) return { value: this.argumentsOf(type)[0]! };
    if (!name) {
      const collection = this.collectionOf(type);
      const value = this.isTuple(type) ? this.indexedTypeOf(type) : collection?.slots[0];
      return value && { value, key: collection?.key };
    }
    const [first, second] = this.argumentsOf(type);
    if (/^(Readonly|Weak)?Map$/.test(name)) return second && { key: first, value: second };
    return /^(Readonly|Concat)?Array$|^ArrayLike$|^WeakRef$|Set$|Iterator(Object)?$|Iterable$|Generator$/.test(name)
      ? first && { value: first }
      : undefined;
  });

  isMap = (node: Node): boolean =>
    this.at(node, []).some((type) => this.constrained(type).some((each) => this.contentsOf(each)?.key));

  collectionsAmong(types: readonly Type[]): Collection[] {
    return types.flatMap((type) => this.constrained(type)).flatMap((type) => this.collectionOf(type) ?? []);
  }

  readonly collectionOf: (type: Type) => Collection | undefined = memoized((type: Type) => {
    if (this.has(type, "Intersection")) {
      const parts = this.partsOf(type).flatMap((each) => this.collectionOf(each) ?? []);
      const part = parts.find((each) => !parts.some((other) => this.isWider(other, each))) ?? parts[0];
      return part && { ...part, type };
    }
    if (!this.isNominal(type)) return undefined;
    if (this.isTuple(type))
      return this.propertyOf(type, "push") && { type, kind: "array", slots: this.argumentsOf(type), isTuple: true };
    const base = this.standardBaseOf(type);
    const kind = base === "Array" ? "array" : base.endsWith("Set") ? "set" : "map";
    if (!base) return undefined;
    // A subclass shows its type arguments in the method that stores.
    const stored = (method: string): readonly Type[] => {
      const declared = this.propertyOf(type, method)?.type();
      return (
        (declared &&
          this.signaturesOf(declared)
            .at(-1)
            ?.parameters()
            .map((each) => each.type())) ??
        []
      );
    };
    const [first, second] =
      this.standardName(type) === base
        ? this.argumentsOf(type)
        : kind === "array"
          ? [this.indexedTypeOf(type)]
          : stored(kind === "set" ? "add" : "set");
    if (kind === "map") return first && second && { type, kind, key: first, slots: [second], isTuple: false };
    return first && { type, kind, slots: [first], isTuple: false };
  });

  /** The mutable collection of the standard lib that a type is, or extends. */
  private readonly standardBaseOf: (type: Type) => string = memoized((type: Type) => {
    const name = this.standardName(type);
    if (name)
      return /^(Array|(Weak)?(Set|Map))$/.test(name)
        ? name
        : name.startsWith("RegExp") && name.endsWith("Array")
          ? "Array"
          : "";
    if (this.symbolOf(type)?.name.startsWith("__") ?? true) return "";
    return this.program.baseTypesOf(type).map(this.standardBaseOf).find(Boolean) ?? "";
  });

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

  /** The search goes into the members of a type that `isOpened`, and into the type arguments of any other. */
  private reaching(isWanted: (type: Type) => boolean, isOpened: (type: Type) => boolean): (type: Type) => boolean {
    const hasMembers = (type: Type): boolean => this.has(type, "Object") && isOpened(type);
    const inside = (type: Type): readonly Type[] => {
      if (this.has(type, "UnionOrIntersection")) return this.partsOf(type);
      if (!hasMembers(type)) return this.isObject(type) ? this.instantiationOf(type) : [];
      const results = this.allSignaturesOf(type).map((each) => each.result());
      return [...this.slotsOf(type).map((each) => each.type()), this.indexedTypeOf(type) ?? [], ...results].flat();
    };
    const readAhead = (level: Type[]): void => {
      const { ahead } = this.program;
      if (!ahead) return;
      const objects = this.readAhead(level.filter(hasMembers));
      ahead.parameters(objects.flatMap(this.allSignaturesOf));
      ahead.results(objects.flatMap(this.allSignaturesOf));
      ahead.typesOf(objects.flatMap(this.slotsOf));
    };
    const innerOf = memoized((type: Type) => distinct(inside(type)).filter((each) => !this.has(each, "Literal")));
    return reachability(memoized(isWanted), innerOf, readAhead);
  }

  private slotsOf = (type: Type): Slot[] => [
    ...this.allPropertiesOf(type).values(),
    ...this.allSignaturesOf(type).flatMap((each) => each.parameters()),
  ];

  /** A type with a name can have a type parameter only among its type arguments. */
  private isAnonymous = (type: Type): boolean =>
    !this.isNominal(type) && !this.aliasOf(type) && this.isInstantiable(type);

  /** The object of a class, an enum or a module is the same under all type arguments. */
  private isInstantiable = (type: Type): boolean =>
    this.symbolOf(type)?.isClass !== true && !/^["']/.test(this.symbolOf(type)?.name ?? "");

  /** Whether a type parameter stands anywhere in a type. */
  readonly mentionsGeneric = this.reaching(this.isGeneric, this.isAnonymous);

  /** Whether one does whose constraint may hold a collection. */
  readonly mentionsConstraint = this.reaching(
    (each) => this.isGeneric(each) && this.constrained(each).some(this.isObject),
    this.isAnonymous,
  );

  readonly mayHoldCollection = this.reaching(
    (each) => this.constrained(each).some(this.collectionOf),
    (each) => !this.standardName(each) && !this.isTuple(each),
  );

  /** The element type, or the whole type where that would not tell two of them apart. */
  describe({ type, kind, slots, isTuple }: Collection): string {
    return this.program.print(kind === "array" && !isTuple ? slots[0]! : type);
  }
}

export const isSymbolKeyed = ({ name }: Property): boolean => name[0] === "@" && /^@\w+(@\d+)?$/.test(name);

const byName = (properties: Property[]): Map<string, Property> => new Map(properties.map((each) => [each.name, each]));

function fill<Value>(known: Map<Node, Value>, nodes: Node[], ask: (wanted: Node[]) => Value[]): void {
  const wanted = nodes.filter((node) => !known.has(node));
  for (const [at, value] of (wanted.length > 0 ? ask(wanted) : []).entries()) known.set(wanted[at]!, value);
}
