import { isComponent } from "../compiler/generated.js";
import type { TypedProgram } from "../compiler/program.js";
import { addTo, memoized } from "../memo.js";
import { isTemplateRead } from "../syntax/components.js";
import { type Access, accessedName, isAccess, isThis, unwrapped } from "../syntax/expressions.js";
import { kindTestAround } from "../syntax/guards.js";
import { is, type Node } from "../syntax/nodes.js";
import { resultsOf, thisNodesOf } from "../syntax/routines.js";
import { isAssigned, partsOf } from "../syntax/targets.js";
import { valuesAssignedTo } from "./assignments.js";
import { Calls } from "./calls.js";
import type { Invocation } from "./effects.js";
import { Hierarchy } from "./hierarchy.js";
import { boxNamed } from "./libraries/all.js";
import { isRef } from "./libraries/vue.js";
import { Nameless } from "./nameless.js";
import { operandsOf } from "./operands.js";
import { into, propertyStep, type Transfer } from "./paths.js";
import { type IndexCache, Symbols } from "./symbols.js";
import { Types } from "./types.js";

/** The facts about one program. Each is worked out once, and none depends on a budget or on what was asked before. */
export class Model {
  readonly types: Types;
  readonly symbols: Symbols;
  readonly hierarchy: Hierarchy;
  readonly calls: Calls;

  constructor(
    readonly program: TypedProgram,
    indexes: IndexCache,
    readonly unreadWords: ReadonlySet<string>,
  ) {
    this.types = new Types(program, boxNamed);
    this.symbols = new Symbols(program, indexes);
    this.hierarchy = new Hierarchy(this.types, this.symbols);
    this.calls = new Calls(this.types, this.symbols);
  }

  readonly operandsOf = memoized((node: Node) => operandsOf(node, this.types));
  readonly resultsOf = memoized(resultsOf);
  readonly thisNodesOf = memoized(thisNodesOf);
  readonly partsOf = memoized(partsOf);

  /** Whether a use of a value is in a test of its kind. The compiler says which functions are type guards. */
  isKindTest = (use: Node): boolean => {
    const test = kindTestAround(use);
    if (!is(test, "CallExpression")) return test !== undefined;
    return this.types.signaturesAt(test.expression).some((each) => each.isTypeGuard());
  };

  /** The reads of a property from a variable whose declared type lacks it, and which a test of its kind has narrowed. */
  readonly narrowedReadsOf = memoized((name: string): Access[] => {
    const { symbols, types } = this;
    const isTested = (holder: Node): boolean =>
      is(holder, "Identifier") && symbols.indexOf(holder.getSourceFile()).tested.has(holder.text);
    const reads = symbols.named("accesses", name).filter(({ expression }) => isTested(unwrapped(expression)));
    symbols.prepare(reads.map(({ expression }) => unwrapped(expression)));
    return reads.filter(({ expression }) => {
      const variable = symbols.variableOf(expression);
      if (!variable || types.at(variable.name, [propertyStep(name)]).some((type) => !types.has(type, "Any")))
        return false;
      return symbols.referencesOf(variable).some(this.isKindTest);
    });
  });

  /** The reads of a property that a dependency declares, other than from `this`. */
  readonly foreignReadsOf = memoized((name: string): Node[] => {
    const { symbols, types } = this;
    const isForeignIn = (holder: Node): boolean =>
      !isThis(holder) &&
      types
        .at(holder, [])
        .some((type) => types.isObject(type) && types.propertyOf(type, name)?.declarations().isForeign);
    return [
      ...symbols.named("accesses", name).filter(({ expression }) => isForeignIn(expression)),
      ...symbols.named("bindings", name).filter(({ parent }) => isForeignIn(parent)),
    ];
  });

  readonly templateReadsOf = memoized((name: string): Access[] =>
    this.symbols.named("accesses", name).filter(isTemplateRead),
  );

  /** A template's generated code reads `name.value` whether or not that is a ref. This is `name`, where it may be none. */
  plainBehind(node: Node): Node | undefined {
    const name =
      isAccess(node) && accessedName(node) === "value" && isComponent(node.getSourceFile()) && node.expression;
    const original = name && this.symbols.declarationsOf(name) && this.symbols.originals.get(name);
    return original && !this.types.at(original, []).every((type) => isRef(type, this.types)) ? name : undefined;
  }

  /** An object that stands for a path inside a node, for use as a key. */
  readonly identityOf = memoized((node: Node) => memoized((path: string) => ({ node, path })));

  readonly nameless = new Nameless(this);

  /** The expressions from whose value a member may be read without its name. */
  readonly holdersOf = memoized((member: Node) =>
    this.nameless.holdersOf(this.hierarchy.nameOf(member), (type) => this.hierarchy.mayHave(type, member)),
  );

  /** The call of the getter or the setter that an access runs. */
  readonly accessorCallAt = memoized((access: Access): Invocation => {
    const values = isAssigned(access) ? (valuesAssignedTo(access, this) ?? []) : [];
    return { site: access, callee: access, receiver: access.expression, given: into(values, ".0"), resultAt: [] };
  });

  private readonly byNode = memoized((transfers: Transfer[]) => {
    const found = new Map<Node, Transfer[]>();
    for (const transfer of transfers) addTo(found, transfer.node, transfer);
    return found;
  });

  /** Those of the transfers that read `node`. A literal may have thousands. */
  reading(transfers: Transfer[], node: Node): Transfer[] {
    if (transfers.length < 16) return transfers.filter((transfer) => transfer.node === node);
    return this.byNode(transfers).get(node) ?? [];
  }
}
