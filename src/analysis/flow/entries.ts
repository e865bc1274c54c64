import type ts from "typescript";
import { BUDGETS, overBudget } from "../budgets.js";
import { isOnlyReadBy } from "../dependencies/dependencies.js";
import { because } from "../reasons.js";
import type { Invocation } from "../semantic/effects.js";
import { isField, isIndex, meet, nameOfStep, propertyStep, RESULT, SOME } from "../semantic/paths.js";
import { accessorsAt } from "../semantic/properties.js";
import { isPureFunction, isReader } from "../semantic/readers.js";
import { type Access, accessedName, isAccess, isCall, unwrapped } from "../syntax/expressions.js";
import { is, keyOf, type Node } from "../syntax/nodes.js";
import { constructorOf, isClass, isFunction, parametersOf, thisScopeOf } from "../syntax/routines.js";
import { isAssigned, isOverwritten } from "../syntax/targets.js";
import { calleeNameOf } from "./callees.js";
import { constructionFrames } from "./construction.js";
import { type Context, contextAt, stackOf } from "./frames.js";
import { type Callee, DOUBTS, type Place } from "./places.js";
import type { Tracker } from "./tracker.js";
import type { Carried } from "./transfer.js";

/** Follows a value into the functions that it is given to. */
export class Entries {
  constructor(private readonly tracker: Tracker) {}

  /** The context inside a callee. A recursive call stands for any call. */
  private enter({ routine, closure, doubt, trapped }: Callee, call: Invocation, carried: Carried): Carried | undefined {
    const [invocation, { context }] = [trapped ?? call, carried];
    if ((context?.depth ?? 0) >= BUDGETS.callDepth)
      return void this.tracker.escape(overBudget("callDepth"), invocation.site);
    const isRecursive = stackOf(context).some((frame) => frame.invocation === invocation && frame.routine === routine);
    const inner: Context = isRecursive
      ? closure
      : this.tracker.questions.frames.enter(routine, invocation, context, closure);
    return { ...carried, context: inner, doubt: carried.doubt ?? doubt ?? (isRecursive ? DOUBTS.caller : undefined) };
  }

  /** `carried` has the path inside the list of arguments. */
  asArgument(invocation: Invocation, operand: Place, carried: Carried): void {
    if (!this.isSeenBy(invocation, operand, carried)) return this.tracker.refind(operand);
    if (!this.tracker.components.given(invocation, carried)) this.enterCallees(invocation, carried);
  }

  enterCallees(invocation: Invocation, carried: Carried): void {
    const { callees, gap } = this.tracker.questions.calleesOf(invocation, carried.context);
    if (gap && !this.isOnlyRead(invocation, carried)) this.tracker.stopAt(gap);
    for (const callee of callees) {
      const inner = this.enter(callee, invocation, carried);
      if (inner) this.bindArguments(callee.routine, callee.trapped ? { ...inner, path: [".2", ...inner.path] } : inner);
    }
  }

  /** Whether the callees without source are shown to only read a collection. */
  private isOnlyRead({ site, callee, constructs }: Invocation, { path, context }: Carried): boolean {
    const { subject, model, questions } = this.tracker;
    if (!subject.isCollection || !isCall(site) || constructs) return false;
    const { made, outside, gap } = questions.originsOf({ node: callee, path: [], context }, { isAside: true });
    const isReading = ({ node, path: members }: Place): boolean => {
      const names = [keyOf(node) ?? "", ...members.map((step) => nameOfStep(step) ?? "")];
      const isGlobal = is(node, "Identifier") && model.symbols.declarationsOf(node).isStandard;
      return isGlobal ? isPureFunction(names.join(".")) : isOnlyReadBy(node, names.slice(1), path, model);
    };
    return !gap && outside.length > 0 && outside.every(isReading) && made.every(({ node }) => isFunction(node));
  }

  /** Whether the declared type of the parameter lets the callee do anything of interest. */
  private isSeenBy({ site, callee }: Invocation, { node, path }: Place, carried: Carried): boolean {
    const { types } = this.tracker.model;
    if (types.has(types.of(callee), "Any") || carried.context?.invocation.isTrap) return true;
    const isDirect = isCall(site)
      ? site.expression === callee && node.parent === site
      : is(node.parent, "JsxAttribute");
    const expected = isDirect ? types.contextOf(node) : undefined;
    // The implementation of an overload may see more than its signature shows, so the first call is always entered.
    if (expected) return !carried.previous?.previous || this.tracker.admits(expected, path);
    const [first, ...rest] = carried.path;
    const signatures = types.signaturesAt(callee);
    if (!isIndex(first) || signatures.length === 0) return true;
    return signatures.some((signature) => {
      const at = Number(first!.slice(1));
      if (at < signature.named) return this.tracker.admits(types.parameterAt(signature, at)!, rest);
      return signature.hasRest || (isCall(site) && site.expression === callee);
    });
  }

  bindArguments(routine: Node, carried: Carried): void {
    const { model, questions, bindings } = this.tracker;
    if (isClass(routine) && !constructorOf(routine)) {
      const lineage = model.hierarchy.lineageOf(routine);
      const at = lineage.findIndex(constructorOf);
      if (at < 0 && model.hierarchy.baseOf(lineage.at(-1)!) === "unknown")
        this.tracker.escape(
          because("no-source", "it is given to the constructor of a base class without source"),
          routine,
        );
      const frames = carried.context?.routine === routine ? constructionFrames(carried.context, questions) : [];
      return at < 0 ? undefined : this.bindArguments(lineage[at]!, { ...carried, context: frames[at] });
    }
    const [first, ...rest] = carried.path as [string, ...string[]];
    const mentions = model.symbols.indexOf(routine.getSourceFile()).references.get("arguments") ?? [];
    if (mentions.some((each) => thisScopeOf(each) === (isClass(routine) ? constructorOf(routine) : routine)))
      this.tracker.escape(because("unfollowed-syntax", "it is given to a function that reads `arguments`"), routine);
    for (const [at, { name, dotDotDotToken }] of parametersOf(routine).entries()) {
      const index = isIndex(first) ? Number(first.slice(1)) - at : undefined;
      if (dotDotDotToken && (index ?? 0) >= 0)
        bindings.bind(name, { ...carried, path: [index === undefined ? SOME : propertyStep(String(index)), ...rest] });
      else if (!dotDotDotToken && meet(first, propertyStep(String(at))) !== "no")
        bindings.bind(name, { ...carried, path: rest });
    }
  }

  asReceiver(invocation: Invocation, place: Place): void {
    if (invocation.constructs) return;
    const { callees, gap } = this.tracker.questions.calleesOf(invocation, place.context);
    if (gap && this.isShownTo(invocation, place)) this.tracker.stopAt(gap);
    for (const callee of callees) this.bindThis(callee, invocation, place);
  }

  /** Code without source knows of a plain property only if it is handed the object on purpose. */
  private isShownTo({ callee, receiver }: Invocation, { path }: Place): boolean {
    const method = unwrapped(callee);
    if (path.length === 0 || isField(path[0]) || !isAccess(method) || method.expression !== receiver) return true;
    return this.tracker.model.types.signaturesAt(callee).some(({ hasReceiver }) => hasReceiver);
  }

  private bindThis(callee: Callee, invocation: Invocation, place: Place): void {
    const selves = this.tracker.model.thisNodesOf(callee.routine);
    const inner =
      selves[0] || callee.trapped ? this.enter(callee, invocation, { ...place, previous: place }) : undefined;
    if (inner && callee.trapped) return this.bindArguments(callee.routine, { ...inner, path: [".1", ...inner.path] });
    for (const self of inner ? selves : []) this.tracker.go(self, inner!);
  }

  private accessorCallees(access: Access, kind: "GetAccessor" | "SetAccessor", context: Context): Callee[] {
    const { model } = this.tracker;
    const routines = accessorsAt(access, kind, model);
    const isSure = (routine: Node): boolean =>
      accessedName(access) !== undefined &&
      (routines.length === 1 ||
        (model.symbols.declarationsOf(access).inSource.includes(routine) &&
          !routines.some(
            (other) => other !== routine && model.hierarchy.ancestorsOf(other.parent).has(routine.parent),
          )));
    return routines.map((routine) => ({
      routine,
      closure: contextAt(routine, context),
      doubt: isSure(routine) ? undefined : DOUBTS.callee,
    }));
  }

  /** The object that holds the value has a getter or a setter run on it. */
  accessors(access: Access, place: Place): void {
    const callees = [
      ...(isOverwritten(access) ? [] : this.accessorCallees(access, "GetAccessor", place.context)),
      ...(isAssigned(access) ? this.accessorCallees(access, "SetAccessor", place.context) : []),
    ];
    for (const callee of callees) this.bindThis(callee, this.tracker.model.accessorCallAt(access), place);
  }

  /** A pattern or a spread runs the getters of a literal without naming them. */
  gettersOf({ properties }: ts.ObjectLiteralExpression, place: Place): void {
    const selves = properties.filter((each) => is(each, "GetAccessor")).flatMap(this.tracker.model.thisNodesOf);
    for (const self of selves)
      this.tracker.go(self, { ...place, previous: place, doubt: place.doubt ?? DOUBTS.callee });
  }

  /** The value is assigned to a property. `true` if only setters take it. */
  setters(access: Access, carried: Carried): boolean {
    const { model } = this.tracker;
    const callees = this.accessorCallees(access, "SetAccessor", carried.context);
    for (const callee of callees) {
      const inner = this.enter(callee, model.accessorCallAt(access), carried);
      if (inner) this.bindArguments(callee.routine, { ...inner, path: [".0", ...inner.path] });
    }
    return callees.length > 0 && model.symbols.declarationsOf(access).inSource.some((each) => is(each, "SetAccessor"));
  }

  /** A function of the standard lib that has no description. It may do anything, unless it is known to only read. */
  standard(call: Node, place: Place): void {
    const { node, path } = place;
    const { types, symbols } = this.tracker.model;
    if (!isCall(call) || call.expression === node) return;
    const callee = unwrapped(call.expression);
    const owner = isAccess(callee) ? callee.expression : undefined;
    // `Object.prototype.toString.call(list)` goes by the method.
    const named = isAccess(owner) && /^(call|apply)$/.test(calleeNameOf(callee)) ? owner : callee;
    const takesCallback = [...(call.arguments ?? [])].some((each) => types.signaturesAt(each).length > 0);
    const qualifier = isAccess(named) ? (keyOf(unwrapped(named.expression)) ?? "") : undefined;
    if (!takesCallback && isReader(qualifier, calleeNameOf(named))) return;
    const expected = node === owner ? undefined : types.contextOf(node);
    const seen = expected ? types.along(expected, path) : [];
    const isTyped = seen.length > 0 && !seen.some((type) => types.has(type, "Any", "Unknown", "NonPrimitive"));
    if (isTyped && !this.tracker.admits(expected!, path)) return;
    // A browser copies a list into its own form. Only a type argument or a callback lets it keep the list itself.
    const mayKeep = (each: Node | undefined): boolean =>
      each !== undefined && types.at(each, []).some((type) => types.argumentsOf(type).length > 0);
    const { isHost } = symbols.declarationsOf(callee);
    if (isHost && isTyped && !takesCallback && !path.includes(RESULT) && !mayKeep(call) && !mayKeep(owner)) return;
    const reason = because("built-in", `it is given to \`${calleeNameOf(callee)}\`, which may hand it on`);
    this.tracker.escape(reason, call);
  }
}
