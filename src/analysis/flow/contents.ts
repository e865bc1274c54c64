import type ts from "typescript";
import { BUDGETS, overBudget } from "../budgets.js";
import { because } from "../reasons.js";
import { valuesAssignedTo } from "../semantic/assignments.js";
import type { Model } from "../semantic/model.js";
import { isIndex, isNamed, meet, nameOfStep, RESULT, SOME, stepOf, type Transfer } from "../semantic/paths.js";
import { isAccess, isUndefined, unwrapped } from "../syntax/expressions.js";
import { hasModifier, initializerOf, is, nameNodeOf, nameOf, type Node } from "../syntax/nodes.js";
import { isClass, isFunction, routineAround } from "../syntax/routines.js";
import { originOf } from "../syntax/table.js";
import { type Context, contextAt, frameOf } from "./frames.js";
import { DOUBTS, type Gap, type OriginOptions, type Origins, type Place, type Questions } from "./places.js";

const MAY_BE_REWRITTEN = because("unknown-value", "a property of the wider type is written, and it may hold anything");

/** What the search for contents asks of the backward search that it is a part of. */
export interface Tracer {
  readonly model: Model;
  readonly questions: Questions;
  readonly options: OriginOptions;
  readonly origins: Origins;
  go(place: Place, change: Partial<Place>): void;
  across(transfers: Transfer[], place: Place, context: Context): void;
  results(routine: ts.FunctionLikeDeclaration, place: Place, context: Context): void;
  declarations(declarations: Node[], place: Place): void;
  stopAt(gap: Gap): void;
}

/** Follows a value back out of the object that holds it: through that object where it is known, and otherwise by name. */
export class Contents {
  constructor(private readonly tracer: Tracer) {}

  /** Transfers may make objects that no expression stands for, such as a rest, an entry or props. */
  madeBy(transfers: Transfer[], place: Place, outermost: number): void {
    const makes = (depth: number, { to, copies }: Transfer): boolean =>
      depth < to.length + (copies ? 1 : 0) &&
      to.slice(0, depth).every((selector, at) => meet(stepOf(selector), place.path[at]!) !== "no");
    for (let depth = outermost; depth <= place.path.length; depth++)
      if (transfers.some((transfer) => makes(depth, transfer))) this.made(place, depth);
  }

  /** A new value, `depth` steps inside that of the node. It holds what it started with, and what was stored later. */
  made(place: Place, depth = 0): void {
    const { node, path } = place;
    if (path.length === depth) return void this.tracer.origins.made.push(place);
    if (
      ["new", "link"].includes(originOf(node)) ||
      isUndefined(node) ||
      path[depth] === RESULT ||
      this.tracer.options.isExact
    )
      return;
    const name = depth === 0 && isNamed(path[0]) ? nameOfStep(path[0]) : undefined;
    const isDeclared = is(node, "ObjectLiteralExpression")
      ? node.properties.some((each) => nameOf(each) === name)
      : is(node, "Identifier");
    if (!name || !isDeclared) return this.storedIn(place, depth);
    this.definitions(place, this.assignmentsTo(place, name));
    this.rewritten(place);
  }

  /** What is put in a property without naming it. Only following its object shows that there is nothing more. */
  private rewritten(place: Place, isObject = true): void {
    const { node, path } = place;
    if (this.tracer.options.isThorough && isObject) return this.storedIn(place, 0);
    if (this.tracer.options.isThorough) this.tracer.stopAt({ reason: MAY_BE_REWRITTEN, node });
    for (const { stored, isOpen } of this.tracer.model.nameless.writesTo(this.tracer.model.types.of(node))(
      nameOfStep(path[0])!,
    )) {
      if (isOpen) this.tracer.origins.outside.push(place);
      this.tracer.across(stored, { ...place, doubt: place.doubt ?? DOUBTS.object }, undefined);
    }
  }

  private storedIn(outer: Place, depth: number): void {
    const [{ node }, path] = [outer, outer.path.slice(depth)];
    const place = { ...outer, path };
    const { mutations, gaps } = this.tracer.questions.fateOfObject({
      node,
      path: outer.path.slice(0, depth),
      context: outer.context,
    });
    if (gaps[0]) this.tracer.stopAt(gaps[0]);
    for (const { mutation, place: target } of mutations) {
      if (mutation.isOpen) this.tracer.origins.outside.push(outer);
      if (mutation.moves && isIndex(path[0]))
        this.tracer.go(outer, { path: outer.path.with(depth, SOME), doubt: DOUBTS.key });
      const stored = { ...place, doubt: place.doubt ?? target.doubt };
      // A key that is a parameter differs from call to call, and so does the value that goes with it.
      const hasKey = mutation.stored.some(({ to }) => to.some((selector) => typeof selector !== "string"));
      const routine = routineAround(mutation.site);
      const callers =
        hasKey && isFunction(routine) && !frameOf(routine, target.context)
          ? this.tracer.questions.callersOf(routine, contextAt(routine, target.context))
          : undefined;
      const contexts = callers && !callers.isOpen ? callers.frames.map(({ frame }) => frame) : [target.context];
      for (const context of contexts) this.tracer.across(mutation.stored, stored, context);
      // What a list is given may itself be new, as the entries of a map are.
      if (mutation.stored.some(({ to }) => to.length > 1) && path.length > 0) this.tracer.origins.outside.push(outer);
    }
  }

  /** A value from elsewhere. A property of it can still be found by its name. */
  outside(place: Place): void {
    if (this.tracer.options.byName || !this.byName(place)) this.tracer.origins.outside.push(place);
  }

  private assignmentsTo({ node }: Place, name: string): Node[] {
    const { symbols, hierarchy, types } = this.tracer.model;
    return symbols.assignmentsTo(name).filter((access) => hierarchy.mayHave(types.of(node), access));
  }

  /** Takes a property to be any that an object of this type may have. `false` if the types know no such property. */
  byName(place: Place): boolean {
    const { types, symbols, hierarchy } = this.tracer.model;
    const name = !this.tracer.options.isExact && isNamed(place.path[0]) ? nameOfStep(place.path[0])! : "";
    const holders = name ? types.objectsAt(place.node) : [];
    const declared = holders.flatMap((type) => types.propertyOf(type, name)?.declarations() ?? []);
    if (declared.length === 0 || types.isMap(place.node)) return false;
    const exported = declared.flatMap(({ inSource }) => inSource).filter(isExportedValue);
    if (exported.length > 0) return (this.tracer.declarations(exported, { ...place, path: place.path.slice(1) }), true);
    if (symbols.named("members", name).length + symbols.assignmentsTo(name).length > BUDGETS.namesakes)
      return (this.tracer.stopAt({ reason: overBudget("namesakes"), node: place.node }), true);
    const definitions = hierarchy.definitionsOf(types.of(place.node), name).filter(hasValue);
    if (definitions.length === 0 || declared.some(({ isForeign }) => isForeign))
      this.tracer.origins.outside.push(place);
    this.definitions(place, definitions);
    this.rewritten(place, false);
    return true;
  }

  /** The values of members and of assignments, for a path that starts with their name. */
  private definitions(holder: Place, definitions: Node[], context?: Context, isSure = false): void {
    const doubt = holder.doubt ?? (isSure || definitions.length === 1 ? undefined : DOUBTS.object);
    const place = { ...holder, path: holder.path.slice(1), doubt, previous: holder };
    for (const definition of definitions) {
      const within = contextAt(definition, context);
      // A decorator may put anything in the place of a member.
      if (hasModifier(definition, "Decorator")) this.tracer.origins.outside.push(holder);
      if (isAccess(definition)) {
        const values = valuesAssignedTo(definition, this.tracer.model);
        if (values) this.tracer.across(values, place, within);
        if (!values || values.some(({ to, copies }) => to.length > 0 || copies))
          this.tracer.origins.outside.push(holder);
      } else if (is(definition, "GetAccessor")) {
        if (isFunction(definition)) this.tracer.results(definition, place, within);
      } else {
        const value = valueOfMember(definition);
        if (value) this.tracer.go(place, { node: value, context: within });
      }
    }
  }

  /** A property of a class, or of an instance with the frames of its construction. */
  members(place: Place, lineage: { owner: Node; frame: Context }[], wantsStatic: boolean): void {
    const { hierarchy } = this.tracer.model;
    const name = nameOfStep(place.path[0])!;
    const owners = wantsStatic
      ? hierarchy.lineageOf(lineage[0]!.owner as never).map((owner) => ({ owner, frame: lineage[0]!.frame }))
      : lineage;
    const declaring = owners
      .map(({ owner, frame }) => ({
        frame,
        members: isClass(owner) ? hierarchy.declaredIn(owner, name, wantsStatic).filter(hasValue) : [],
      }))
      .find(({ members }) => members.length > 0);
    const assignments = this.assignmentsTo(place, name);
    if (!declaring && assignments.length === 0) return this.outside(place);
    if (declaring) this.definitions(place, declaring.members, declaring.frame, true);
    this.rewritten(place);
    for (const assignment of assignments) {
      const frame = owners.find(({ owner }) => owner === routineAround(assignment))?.frame;
      const isSure = frame !== undefined || assignments.length === 1;
      this.definitions({ ...place, doubt: place.doubt ?? (isSure ? undefined : DOUBTS.object) }, [assignment], frame);
    }
  }
}

/** What a module or a namespace declares, as against a member of an object. */
export const isExportedValue = (declaration: Node): boolean =>
  is(
    declaration,
    "VariableDeclaration",
    "BindingElement",
    "FunctionDeclaration",
    "ClassDeclaration",
    "ExportAssignment",
  );

export function valueOfMember(member: Node): Node | undefined {
  if (is(member, "MethodDeclaration")) return isFunction(member) ? member : undefined;
  if (is(member, "ShorthandPropertyAssignment", "Parameter")) return nameNodeOf(member);
  const value = is(member, "PropertyAssignment", "PropertyDeclaration", "JsxAttribute")
    ? initializerOf(member)
    : undefined;
  return value && is(value, "JsxExpression") ? unwrapped(value) : value;
}

const hasValue = (definition: Node): boolean =>
  isAccess(definition) ||
  (is(definition, "GetAccessor") && isFunction(definition)) ||
  valueOfMember(definition) !== undefined;
