import ts from "typescript";

/** A mutable array type seen as a wider mutable array type. */
export interface Widening {
  from: ts.Type;
  to: ts.Type;
}

export const isAny = (type: ts.Type): boolean => (type.flags & ts.TypeFlags.Any) !== 0;

export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

/** Questions about array types, put to one program's checker. */
export class ArrayTypes {
  constructor(private readonly checker: ts.TypeChecker) {}

  /** Arrays, tuples and their subtypes. By shape, because under `noLib` no type counts as built in. */
  isMutable(type: ts.Type): boolean {
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return false;
    return this.checker.isArrayLikeType(type) && type.getProperty("push") !== undefined;
  }

  mutableMembers(type: ts.Type): ts.Type[] {
    return membersOf(type)
      .flatMap((member) =>
        membersOf(member.isTypeParameter() ? (this.checker.getBaseConstraintOfType(member) ?? member) : member),
      )
      .filter((member) => this.isMutable(member));
  }

  elementOf(type: ts.Type): ts.Type | undefined {
    return this.checker.getApparentType(this.checker.getNonNullableType(type)).getNumberIndexType();
  }

  /** The type of the slot at `index`; without an index, of every slot. */
  slotsOf(array: ts.Type, index?: number): ts.Type[] {
    const slot = index === undefined ? undefined : array.getProperty(String(index));
    if (slot) return [this.checker.getTypeOfSymbol(slot)];
    if (index === undefined && this.checker.isTupleType(array))
      return [...this.checker.getTypeArguments(array as ts.TypeReference)];
    return [this.elementOf(array) ?? this.checker.getAnyType()];
  }

  wideningOf(from: ts.Type, target: ts.Type): Widening | undefined {
    const accepting = membersOf(target).filter((member) => this.checker.isTypeAssignableTo(from, member));
    // Through a union, only what every member allows can be written.
    const allWider = accepting.every((member) => this.isMutable(member) && this.isWider(from, member));
    return allWider && accepting[0] ? { from, to: accepting[0] } : undefined;
  }

  /** The element type, or the whole type for a tuple, whose slots may differ. */
  describe(array: ts.Type): string {
    return this.checker.typeToString(this.checker.isTupleType(array) ? array : this.slotsOf(array)[0]!);
  }

  private isWider(from: ts.Type, to: ts.Type): boolean {
    if (from === to) return false;
    const isTuple = this.checker.isTupleType(from);
    return this.slotsOf(from).some((slot, index) => {
      const [wide] = this.slotsOf(to, index) as [ts.Type];
      const [narrow] = isTuple && this.checker.isTupleType(to) ? (this.slotsOf(from, index) as [ts.Type]) : [slot];
      return !isAny(narrow) && !isAny(wide) && !this.checker.isTypeAssignableTo(wide, narrow);
    });
  }
}
