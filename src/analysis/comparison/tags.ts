// Tells the members of large unions apart without asking the compiler about each pair of them.
import type ts from "typescript";
import type { Signature, Slot, Type } from "../compiler/program.js";
import { memoized } from "../memo.js";
import type { Types } from "../semantic/types.js";

export class Tags {
  constructor(private readonly types: Types) {}

  private mayBeTags(type: Type): (Slot & { name: string })[] {
    const [signature, overload] = this.types.signaturesOf(type);
    const first = signature?.named && !overload ? [{ ...signature.parameters()[0]!, name: "(0)" }] : [];
    return [
      ...[...this.types.propertiesOf(type).values()].filter(({ isMethod, isOptional }) => !isMethod && !isOptional),
      ...first,
    ];
  }

  readAhead(types: Type[]): void {
    const objects = this.types.readAhead(types);
    this.types.program.ahead?.parameters(objects.flatMap((type) => this.types.signaturesOf(type).slice(0, 1)));
    this.types.program.ahead?.typesOf(objects.flatMap((type) => this.mayBeTags(type)));
  }

  /** The literal values that tell the members of a union apart: of a required property, a first parameter or a brand. */
  private readonly tagsOf = memoized((type: Type): Map<string, unknown> => {
    const parts = this.types.has(type, "Intersection")
      ? this.types.partsOf(type).map((part) => ["&", part] as const)
      : [];
    const all = [...parts, ...this.mayBeTags(type).map((each) => [each.name, each.type()] as const)];
    const tags = all.filter(([, each]) => this.types.has(each, "StringLiteral", "NumberLiteral"));
    return new Map(tags.map(([name, each]) => [name, (each as ts.LiteralType).value]));
  });

  /** A function that neither takes nor gives anything. */
  readonly isInert = memoized((type: Type): boolean => {
    const signatures = this.types.allSignaturesOf(type);
    const isBare = (each: Signature): boolean =>
      !each.named && !each.hasRest && !each.hasReceiver && this.types.isPrimitive(each.result());
    return (
      signatures.length > 0 &&
      this.types.allPropertiesOf(type).size === 0 &&
      !this.types.indexedTypeOf(type) &&
      signatures.every(isBare)
    );
  });

  differ(type: Type, wanted: Type): boolean {
    for (const [name, value] of this.tagsOf(wanted)) {
      const own = this.tagsOf(type).get(name);
      if (own !== undefined && own !== value) return true;
    }
    return false;
  }
}
