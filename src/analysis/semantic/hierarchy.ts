import type ts from "typescript";
import type { Declarations, Property, Type } from "../compiler/program.js";
import { distinct, memoized } from "../memo.js";
import { type Access, accessedName, isAccess, unwrapped } from "../syntax/expressions.js";
import { hasModifier, is, nameNodeOf, nameOf, type Node } from "../syntax/nodes.js";
import {
  type Class,
  heritageOf,
  isClass,
  isFunction,
  isStatic,
  membersOf,
  ownerOf,
  thisScopeOf,
} from "../syntax/routines.js";
import type { Symbols } from "./symbols.js";
import type { Types } from "./types.js";

const isPrivate = (member: Node): boolean =>
  hasModifier(member, "PrivateKeyword", "ProtectedKeyword") || is(nameNodeOf(member), "PrivateIdentifier");

/** Which classes, interfaces and object literals may stand for which. */
export class Hierarchy {
  constructor(
    private readonly types: Types,
    private readonly symbols: Symbols,
  ) {}

  /** The class that a class extends: `undefined` if none, and `"unknown"` if its source is not to be had. */
  readonly baseOf = memoized((owner: Class): Class | "unknown" | undefined => {
    const [base] = heritageOf(owner, false);
    if (!base) return undefined;
    const declarations = this.types.symbolOf(this.types.of(base.expression))?.declarations();
    return declarations?.inSource.find(isClass) ?? "unknown";
  });

  /** A class and those that it extends, nearest first. */
  readonly lineageOf = memoized((owner: Class): Class[] => {
    const lineage = new Set([owner]);
    for (const each of lineage) {
      const base = this.baseOf(each);
      if (base && base !== "unknown") lineage.add(base);
    }
    return [...lineage];
  });

  /** The types that a class or an interface names after `extends` and `implements`. */
  readonly parentsOf = memoized((owner: Node): Type[] => heritageOf(owner).map((each) => this.types.of(each)));

  /** The declarations of all that a class or an interface extends or implements, and its own. */
  readonly ancestorsOf = memoized((owner: Node): Set<Node> => {
    const ancestors = new Set([owner]);
    for (const each of ancestors)
      for (const parent of this.parentsOf(each))
        for (const declaration of this.declarationsOfType(parent)) ancestors.add(declaration);
    return ancestors;
  });

  declarationsOfType = (type: Type): Node[] => this.types.symbolOf(type)?.declarations().inSource ?? [];

  private readonly membersByName = memoized((owner: Class) => {
    const members = membersOf(owner);
    return memoized((name: string) => members.filter((member) => nameOf(member) === name));
  });

  declaredIn = (owner: Class, name: string, wantsStatic: boolean): Node[] =>
    this.membersByName(owner)(name).filter((member) => isStatic(member) === wantsStatic);

  /** The same member in the types that its owner extends or implements, or that its object literal is given to. */
  readonly overriddenBy = memoized((member: Node): Property[] => {
    const [owner, name] = [ownerOf(member), nameOf(member) ?? ""];
    if (isClass(owner) && isStatic(member))
      return heritageOf(owner, false).flatMap(
        (base) => this.types.propertyOf(this.types.of(base.expression), name) ?? [],
      );
    const context = is(owner, "ObjectLiteralExpression", "JsxAttributes") ? this.types.contextOf(owner) : undefined;
    const parents = context
      ? this.types.settled(context)
      : [...this.ancestorsOf(owner)].flatMap((each) => this.parentsOf(each));
    return parents.filter(this.types.isObject).flatMap((parent) => this.types.propertiesOf(parent).get(name) ?? []);
  });

  /** Whether code without source knows the member, because it declares what the member overrides. */
  isKnownOutside = (member: Node): boolean => this.overriddenBy(member).some((each) => each.declarations().isForeign);

  /** The class, object literal or other owner of a member, or of the object in an assignment to a property. */
  private readonly holderOf = memoized((member: Node): Node | undefined => {
    if (!isAccess(member)) return ownerOf(member);
    const scope = is(unwrapped(member.expression), "ThisKeyword") ? thisScopeOf(member) : undefined;
    return isClass(scope?.parent) ? scope.parent : undefined;
  });

  /** Of a declaration, or of the property in an access. */
  readonly nameOf = memoized((member: Node) => (isAccess(member) ? accessedName(member) : nameOf(member)) ?? "");

  private instanceTypeOf(member: Node): Type {
    if (isAccess(member)) return this.types.of(member.expression);
    const owner = ownerOf(member);
    if (!isClass(owner)) return this.types.of(owner);
    const type = this.types.of(owner);
    // The type of a class expression is that of its constructor.
    return is(owner, "ClassExpression") ? (this.types.propertyOf(type, "prototype")?.type() ?? type) : type;
  }

  /** Whether a value of type `receiver` may be the object that has `member`: a declaration, or an assigned access. */
  mayHave(receiver: Type, member: Node): boolean {
    const { types } = this;
    const name = this.nameOf(member);
    return types
      .settled(receiver)
      .flatMap(types.constrained)
      .some((type) => {
        const property = types.isObject(type) ? types.propertyOf(type, name) : undefined;
        if (!property) return types.isObject(type) && !isClass(this.holderOf(member)) && this.fitsShape(member, type);
        return this.isRelated(property.declarations(), type, member);
      });
  }

  private readonly hasPrivate = memoized((owner: Class) =>
    this.lineageOf(owner)
      .flatMap(membersOf)
      .some((each) => isPrivate(each) && !isStatic(each) && !is(each, "Constructor")),
  );

  private isRelated({ inSource }: Declarations, receiver: Type, member: Node): boolean {
    const holder = this.holderOf(member);
    const viewers = this.declarationsOfType(receiver).filter(isClass);
    if (isClass(holder) && viewers.length > 0) {
      // A method is hidden by one that overrides it; a field is the same one throughout.
      const isInherited = !is(member, "MethodDeclaration", "GetAccessor", "SetAccessor") || inSource.includes(member);
      // A class whose base is passed to it, as in a mixin, may have the members of any other.
      const isMixedIn = inSource.length > 0 && !inSource.some((each) => isAccess(each) || isClass(ownerOf(each)));
      const isKin = (viewer: Class): boolean =>
        this.ancestorsOf(holder).has(viewer) ||
        (isInherited && this.ancestorsOf(viewer).has(holder)) ||
        (isMixedIn && this.baseOf(this.lineageOf(viewer).at(-1)!) === "unknown");
      // Only a private member keeps an instance of one class from being given for another of the same shape.
      return (
        viewers.some(isKin) || (!viewers.some(this.hasPrivate) && !isStatic(member) && this.fitsShape(member, receiver))
      );
    }
    const own = isAccess(member) ? this.symbols.declarationsOf(member).inSource : [member];
    if (own.some((each) => inSource.includes(each))) return true;
    if (own.some(isPrivate)) return false;
    const overridden = own.filter((each) => !isAccess(each) && nameNodeOf(each)).flatMap(this.overriddenBy);
    if (overridden.some((each) => each.declarations().inSource.some((declaration) => inSource.includes(declaration))))
      return true;
    return this.fitsShape(member, receiver);
  }

  /** By assignability, or by names alone where type arguments would get in its way. */
  private fitsShape(member: Node, receiver: Type): boolean {
    const { types } = this;
    if (isStatic(member)) return types.signaturesOf(receiver).length === 0 && this.hasAllOf(receiver, member);
    const holders = types.settled(this.instanceTypeOf(member)).flatMap(types.constrained).filter(types.isObject);
    return holders.some((holder) => {
      const hasNames = types.hasNamesOf(holder, receiver);
      if (hasNames && types.isAssignable(holder, receiver)) return true;
      if (isAccess(member) && types.hasNamesOf(receiver, holder) && types.isAssignable(receiver, holder)) return true;
      const isGeneric = (): boolean => types.mentionsGeneric(receiver) || types.mentionsGeneric(holder);
      return hasNames && types.propertiesOf(receiver).size > 0 && isGeneric();
    });
  }

  private hasAllOf(receiver: Type, member: Node): boolean {
    const lineage = this.lineageOf(ownerOf(member) as Class);
    return [...this.types.propertiesOf(receiver).values()].every(
      ({ name, isOptional }) => isOptional || lineage.some((owner) => this.declaredIn(owner, name, true).length > 0),
    );
  }

  /** The members and assignments that may give the property `name` of a `receiver` its value. */
  definitionsOf = (receiver: Type, name: string): Node[] => this.definitionsIn(receiver)(name);

  private readonly definitionsIn = memoized((receiver: Type) =>
    memoized((name: string) =>
      [...this.symbols.named("members", name), ...this.symbols.assignmentsTo(name)].filter((member) =>
        this.mayHave(receiver, member),
      ),
    ),
  );

  readonly accessorsOf = memoized((receiver: Type) =>
    memoized((name: string) =>
      this.symbols
        .named("members", name)
        .filter(
          (member) => is(member, "GetAccessor", "SetAccessor") && isFunction(member) && this.mayHave(receiver, member),
        ),
    ),
  );

  /** The accesses and the elements of patterns that may read a member, or what is assigned to an access. */
  readonly readersOf = memoized((member: Node): (Access | ts.BindingElement)[] => {
    const name = this.nameOf(member);
    const readers = [...this.symbols.named("accesses", name), ...this.symbols.named("bindings", name)];
    const objectOf = (reader: Node): Node => (isAccess(reader) ? reader.expression : reader.parent);
    this.types.prepare(readers.map(objectOf));
    const mayHave = memoized((type: Type) => this.mayHave(type, member));
    return distinct(readers).filter((reader) => mayHave(this.types.of(objectOf(reader))));
  });
}
