import type ts from "typescript";
import { BUDGETS, overBudget } from "../budgets.js";
import { because } from "../reasons.js";
import { restOf, rootOf, takenBy, valuesAssignedTo } from "../semantic/assignments.js";
import type { Invocation } from "../semantic/effects.js";
import type { Model } from "../semantic/model.js";
import { itemsOf } from "../semantic/operands.js";
import {
  EVERY,
  isIndex,
  isNamed,
  meet,
  stepOf,
  nameOfStep,
  propertyStep,
  RESULT,
  SOME,
  type Transfer,
  whole,
  select,
} from "../semantic/paths.js";
import { accessorsAt } from "../semantic/properties.js";
import {
  type Access,
  accessedName,
  isAccess,
  isAssignment,
  isModuleCall,
  isUndefined,
  unwrapped,
} from "../syntax/expressions.js";
import { hasModifier, initializerOf, is, nameNodeOf, nameOf, type Node, operandOf } from "../syntax/nodes.js";
import type { Version } from "../syntax/reaching-definitions.js";
import {
  constructorOf,
  isClass,
  isFunction,
  isStatic,
  parametersOf,
  routineAround,
  thisScopeOf,
  yieldsOf,
} from "../syntax/routines.js";
import { originOf } from "../syntax/table.js";
import { isVariable, isVariableName } from "../syntax/targets.js";
import { constructionsBy } from "./construction.js";
import { type Context, contextAt, type Frame, frameOf, stackOf } from "./frames.js";
import { DOUBTS, type OriginOptions, type Origins, type Place, type Questions } from "./places.js";
import { backwardAcross } from "./transfer.js";
import { Worklist } from "./worklist.js";

const MAY_BE_REWRITTEN = because("unknown-value", "a property of the wider type is written, and it may hold anything");

/** Follows a value back to where it is made. */
export class Backward {
  private readonly origins: Origins = { made: [], outside: [], stopped: [] };
  private readonly pending: Worklist;
  private readonly model: Model;

  constructor(
    private readonly questions: Questions,
    private readonly options: OriginOptions,
  ) {
    this.pending = new Worklist(questions, options.isAside ?? false);
    this.model = questions.model;
  }

  from(start: Place): Origins {
    this.pending.add(start.node, start);
    this.pending.drain((place) => this.visit(place));
    return { ...this.origins, gap: this.pending.gap };
  }

  private go(place: Place, change: Partial<Place>): void {
    const { node = place.node, path = place.path, doubt } = change;
    const context = "context" in change ? change.context : place.context;
    this.pending.add(node, { path, context, doubt: place.doubt ?? doubt, previous: place });
  }

  private across(transfers: Transfer[], place: Place, context: Context): void {
    for (const transfer of transfers) {
      const next = backwardAcross(transfer, place, context, this.questions);
      if (next) this.pending.add(next.node, next);
    }
  }

  private visit(place: Place): void {
    const { node, path, context } = place;
    if (this.options.stopsAt?.(place)) return void this.origins.stopped.push(place);
    if (this.options.byName && this.byName(place)) return;
    if (isVariableName(node)) return this.definition(node, place);
    const origin = originOf(node);
    switch (origin) {
      case "name":
        return isUndefined(node) ? this.made(place) : this.named(place);
      case "this":
        return this.receiver(place);
      case "access": {
        const plain = this.model.plainBehind(node);
        if (plain) return this.go(place, { node: plain });
        return this.property(node as Access, place)
          ? undefined
          : this.across(this.model.operandsOf(node)!, place, context);
      }
      case "call":
        return isModuleCall(node) ? this.outside(place) : this.call(place);
      case "function":
        if (path[0] !== RESULT || !isFunction(node)) return this.made(place);
        return this.results(node, { ...place, path: path.slice(1) }, context);
      case "class":
        if (isNamed(path[0])) return this.members(place, [{ owner: node, frame: context }], true);
        return path.length > 0 ? this.outside(place) : this.made(place);
      case "passed":
      case "literal":
        this.across(this.model.operandsOf(node) ?? [], place, context);
        this.madeBy(this.model.operandsOf(node) ?? [], place, 1);
        return origin === "literal" ? this.made(place) : undefined;
      case "new":
      case "link":
        return this.made(place);
      default:
        origin satisfies "outside" | "none" | "unknown";
        return this.outside(place);
    }
  }

  /** Transfers may make objects that no expression stands for, such as a rest, an entry or props. */
  private madeBy(transfers: Transfer[], place: Place, outermost: number): void {
    const makes = (depth: number, { to, copies }: Transfer): boolean =>
      depth < to.length + (copies ? 1 : 0) &&
      to.slice(0, depth).every((selector, at) => meet(stepOf(selector), place.path[at]!) !== "no");
    for (let depth = outermost; depth <= place.path.length; depth++)
      if (transfers.some((transfer) => makes(depth, transfer))) this.made(place, depth);
  }

  /** A new value, `depth` steps inside that of the node. It holds what it started with, and what was stored later. */
  private made(place: Place, depth = 0): void {
    const { node, path } = place;
    if (path.length === depth) return void this.origins.made.push(place);
    if (["new", "link"].includes(originOf(node)) || isUndefined(node) || path[depth] === RESULT || this.options.isExact)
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
    if (this.options.isThorough && isObject) return this.storedIn(place, 0);
    if (this.options.isThorough) this.pending.gap ??= { reason: MAY_BE_REWRITTEN, node };
    for (const { stored, isOpen } of this.model.nameless.writesTo(this.model.types.of(node))(nameOfStep(path[0])!)) {
      if (isOpen) this.origins.outside.push(place);
      this.across(stored, { ...place, doubt: place.doubt ?? DOUBTS.object }, undefined);
    }
  }

  private storedIn(outer: Place, depth: number): void {
    const [{ node }, path] = [outer, outer.path.slice(depth)];
    const place = { ...outer, path };
    const { mutations, gaps } = this.questions.fateOfObject({
      node,
      path: outer.path.slice(0, depth),
      context: outer.context,
    });
    if (gaps[0]) this.pending.gap ??= gaps[0];
    for (const { mutation, place: target } of mutations) {
      if (mutation.isOpen) this.origins.outside.push(outer);
      if (mutation.moves && isIndex(path[0])) this.go(outer, { path: outer.path.with(depth, SOME), doubt: DOUBTS.key });
      const stored = { ...place, doubt: place.doubt ?? target.doubt };
      // A key that is a parameter differs from call to call, and so does the value that goes with it.
      const hasKey = mutation.stored.some(({ to }) => to.some((selector) => typeof selector !== "string"));
      const routine = routineAround(mutation.site);
      const callers =
        hasKey && isFunction(routine) && !frameOf(routine, target.context)
          ? this.questions.callersOf(routine, contextAt(routine, target.context))
          : undefined;
      const contexts = callers && !callers.isOpen ? callers.frames.map(({ frame }) => frame) : [target.context];
      for (const context of contexts) this.across(mutation.stored, stored, context);
      // What a list is given may itself be new, as the entries of a map are.
      if (mutation.stored.some(({ to }) => to.length > 1) && path.length > 0) this.origins.outside.push(outer);
    }
  }

  /** A value from elsewhere. A property of it can still be found by its name. */
  private outside(place: Place): void {
    if (this.options.byName || !this.byName(place)) this.origins.outside.push(place);
  }

  private assignmentsTo({ node }: Place, name: string): Node[] {
    const { symbols, hierarchy, types } = this.model;
    return symbols.assignmentsTo(name).filter((access) => hierarchy.mayHave(types.of(node), access));
  }

  /** Takes a property to be any that an object of this type may have. `false` if the types know no such property. */
  private byName(place: Place): boolean {
    const { types, symbols, hierarchy } = this.model;
    const name = !this.options.isExact && isNamed(place.path[0]) ? nameOfStep(place.path[0])! : "";
    const holders = name ? types.objectsAt(place.node) : [];
    const declared = holders.flatMap((type) => types.propertyOf(type, name)?.declarations() ?? []);
    if (declared.length === 0 || types.isMap(place.node)) return false;
    const exported = declared.flatMap(({ inSource }) => inSource).filter(isExportedValue);
    if (exported.length > 0) return (this.declarations(exported, { ...place, path: place.path.slice(1) }), true);
    if (symbols.named("members", name).length + symbols.assignmentsTo(name).length > BUDGETS.namesakes)
      return ((this.pending.gap ??= { reason: overBudget("namesakes"), node: place.node }), true);
    const definitions = hierarchy.definitionsOf(types.of(place.node), name).filter(hasValue);
    if (definitions.length === 0 || declared.some(({ isForeign }) => isForeign)) this.origins.outside.push(place);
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
      if (hasModifier(definition, "Decorator")) this.origins.outside.push(holder);
      if (isAccess(definition)) {
        const values = valuesAssignedTo(definition, this.model);
        if (values) this.across(values, place, within);
        if (!values || values.some(({ to, copies }) => to.length > 0 || copies)) this.origins.outside.push(holder);
      } else if (is(definition, "GetAccessor")) {
        if (isFunction(definition)) this.results(definition, place, within);
      } else {
        const value = valueOfMember(definition);
        if (value) this.go(place, { node: value, context: within });
      }
    }
  }

  /** A property of a class, or of an instance with the frames of its construction. */
  private members(place: Place, lineage: { owner: Node; frame: Context }[], wantsStatic: boolean): void {
    const { hierarchy } = this.model;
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

  private named(place: Place): void {
    const { inSource } = this.model.symbols.declarationsOf(place.node);
    const variable = inSource.find(isVariable);
    const versions = variable && this.model.symbols.versionsOf(variable).read.get(place.node);
    if (!versions) return this.declarations(inSource, place);
    const all = new Set<Version>(versions);
    for (const version of all) {
      if (!this.questions.spend()) return void (this.pending.gap ??= { reason: overBudget("steps"), node: place.node });
      for (const input of version.inputs) all.add(input);
      if (!version.definition) continue;
      const context = contextAt(version.definition, contextAt(variable, place.context));
      if (isVariableName(version.definition)) this.go(place, { node: version.definition, context });
      else this.definition(version.definition, { ...place, context });
    }
  }

  private declarations(declarations: Node[], place: Place): void {
    const values = declarations.flatMap((each): Node | [] => {
      if (isFunction(each) || isClass(each)) return each;
      if (is(each, "ExportAssignment")) return each.expression;
      // `module.exports.name = value`, which the compilers take for a declaration.
      const assignment = isAccess(each) ? each.parent : each;
      if (isAssignment(assignment)) return assignment.right;
      return isVariable(each) ? each.name : (valueOfMember(each) ?? []);
    });
    if (values.length === 0) return this.outside(place);
    for (const node of values) this.go(place, { node, context: contextAt(node, place.context) });
    for (const variable of declarations.filter(isVariable))
      for (const target of this.model.symbols.versionsOf(variable).defined.keys())
        if (!isVariableName(target)) this.definition(target, { ...place, context: undefined });
  }

  /** What one declaration of a variable, or one assignment to it, gives it. */
  private definition(target: Node, place: Place): void {
    const root = rootOf(target);
    if (is(root.parent, "Parameter")) return this.parameter(root.parent, target, place);
    const values = valuesAssignedTo(target, this.model);
    const statement = root.parent.parent?.parent;
    const isUnset = is(statement, "VariableStatement", "ForStatement") && !isAmbient(statement);
    this.madeBy(values ?? [], { ...place, node: target }, 0);
    if (values) this.across(values, place, place.context);
    else if (!isUnset) this.outside({ ...place, node: target });
  }

  private parameter(parameter: ts.ParameterDeclaration, target: Node, place: Place): void {
    const routine = routineAround(parameter);
    const index = parametersOf(routine).indexOf(parameter);
    const own = frameOf(routine, place.context);
    const callers = own
      ? { frames: [{ frame: own, doubt: undefined }], isOpen: false }
      : this.questions.callersOf(routine, contextAt(routine, place.context));
    let isOpen = callers.isOpen || callers.frames.length === 0;
    for (const { frame, doubt } of callers.frames) {
      const { given } = frame.invocation;
      const values = parameter.dotDotDotToken ? restOf(given, index) : select(given, propertyStep(String(index)));
      const reached = { ...place, doubt: place.doubt ?? doubt };
      // The target of a proxy stands where its trap does.
      const context = frame.invocation.isTrap && index === 0 ? frame.closure : frame.caller;
      const taken = takenBy(target, values, false, this.model);
      this.across(taken, reached, context);
      this.madeBy(taken, { ...reached, node: target, context: frame }, 0);
      const isGiven = values.length > 0 && values.every(({ node, from }) => this.isDefined(node, from.length));
      this.across(
        takenBy(target, parameter.initializer && !isGiven ? [whole(parameter.initializer)] : [], true, this.model),
        reached,
        frame,
      );
      const isMissing = values.length === 0 && !parameter.initializer && !parameter.dotDotDotToken;
      isOpen ||= frame.invocation.isOpen === true && (values.length === 0 || parameter.dotDotDotToken !== undefined);
      // The parameter itself stands for the `undefined` of an argument that is left out.
      if (isMissing && !frame.invocation.isOpen && place.path.length === 0)
        this.origins.made.push({ ...reached, node: parameter, previous: place });
    }
    const isList = target === parameter.name && (parameter.dotDotDotToken || (own?.invocation.isTrap && index === 2));
    if (isList) this.made({ ...place, node: target });
    if (isOpen && !(isList && place.path.length === 0)) this.outside({ ...place, node: target });
  }

  private isDefined(node: Node, depth: number): boolean {
    const { types } = this.model;
    return depth === 0 && !types.at(node, []).some((type) => types.has(type, "Undefined", "Void", "Any", "Unknown"));
  }

  private receiver(place: Place): void {
    const scope = thisScopeOf(place.node);
    const routine = is(scope, "Constructor", "PropertyDeclaration") && !isStatic(scope) ? scope.parent : scope;
    const frame = routine && frameOf(routine, place.context);
    const { node, path } = place;
    if (is(node, "SuperKeyword") && isNamed(path[0]) && this.byName(place)) return;
    if (frame?.invocation.receiver) return this.go(place, { node: frame.invocation.receiver, context: frame.caller });
    if (scope && isStatic(scope))
      return this.go(place, { node: scope.parent, context: contextAt(scope.parent, place.context) });
    this.outside(place);
  }

  /** Handles a size, a member of a namespace, and a getter. `false` for any other property. */
  private property(access: Access, place: Place): boolean {
    const { inSource, isStandard } = this.model.symbols.declarationsOf(access);
    if (isStandard && place.path.length === 0 && /^(length|size)$/.test(accessedName(access)!))
      return (this.made(place), true);
    if (inSource.some(isExportedValue)) return (this.named(place), true);
    const getters = inSource.some((each) => is(each, "GetAccessor"))
      ? accessorsAt(access, "GetAccessor", this.model)
      : [];
    const invocation = getters.length > 0 ? this.model.accessorCallAt(access) : undefined;
    const doubt = place.doubt ?? (getters.length > 1 ? DOUBTS.callee : undefined);
    for (const getter of getters)
      this.enter(getter, invocation!, contextAt(getter, place.context), { ...place, doubt });
    return getters.length > 0;
  }

  private call(place: Place): void {
    const { node, path, context } = place;
    const { result, invocations, allocates, isOpaque, isChangedLater } = this.model.calls.effectsOf(node);
    this.across(result, place, context);
    this.madeBy(result, place, 1);
    if (isOpaque || isChangedLater) this.outside(place);
    if (allocates && !(isOpaque && path.length === 0)) this.made(place);
    for (const invocation of invocations) {
      if (invocation.constructs) this.instance(place);
      else if (invocation.resultAt) this.result(invocation, place);
      else if (!is(node, "CallExpression", "NewExpression")) this.made(place);
    }
  }

  private instance(place: Place): void {
    const constructions = constructionsBy(place, this.questions);
    // A constructor may return another object than the one that it made.
    const bodies = constructions.flat().map(({ routine }) => (isClass(routine) ? constructorOf(routine) : routine));
    if (constructions.length === 0) return this.outside(place);
    if (bodies.some((body) => isFunction(body) && this.model.resultsOf(body).length > 0)) this.outside(place);
    if (place.path.length > 0 && !isNamed(place.path[0])) this.outside(place);
    if (!isNamed(place.path[0])) return this.made(place);
    for (const frames of constructions)
      this.members(
        place,
        frames.map((frame) => ({ owner: frame.routine, frame })),
        false,
      );
  }

  private result(invocation: Invocation, place: Place): void {
    const inner = backwardAcross(whole(place.node, ...invocation.resultAt!), place, place.context, this.questions);
    if (!inner) return;
    const { callees, gap } = this.questions.calleesOf(invocation, place.context);
    if (gap) this.outside(place);
    for (const { routine, closure, doubt, trapped = invocation } of callees) {
      const paths = invocation.flattens ? [inner.path, [EVERY, ...inner.path]] : [inner.path];
      for (const path of paths)
        this.enter(routine, trapped, closure, {
          ...inner,
          path,
          doubt: inner.doubt ?? doubt ?? (callees.length > 1 ? DOUBTS.callee : undefined),
        });
    }
  }

  private enter(routine: Node, invocation: Invocation, closure: Context, place: Place): void {
    if (!isFunction(routine)) return;
    const isRecursive = stackOf(place.context).some(
      (frame) => frame.invocation === invocation && frame.routine === routine,
    );
    const isDeep = (place.context?.depth ?? 0) >= BUDGETS.callDepth;
    const frame: Frame | undefined =
      isRecursive || isDeep ? closure : this.questions.frames.enter(routine, invocation, place.context, closure);
    this.results(routine, isRecursive || isDeep ? { ...place, doubt: place.doubt ?? DOUBTS.caller } : place, frame);
  }

  private results(routine: ts.FunctionLikeDeclaration, place: Place, context: Context): void {
    if (!routine.asteriskToken)
      return this.across(
        this.model.resultsOf(routine).map((node) => whole(node)),
        place,
        context,
      );
    for (const each of yieldsOf(routine).filter(operandOf)) {
      const values = each.asteriskToken ? itemsOf(operandOf(each), this.model.types) : [whole(operandOf(each))];
      this.across(
        values.map((value) => ({ ...value, to: [SOME, ...value.to] })),
        place,
        context,
      );
    }
  }
}

/** What a module or a namespace declares, as against a member of an object. */
const isExportedValue = (declaration: Node): boolean =>
  is(
    declaration,
    "VariableDeclaration",
    "BindingElement",
    "FunctionDeclaration",
    "ClassDeclaration",
    "ExportAssignment",
  );

const isAmbient = (statement: Node): boolean =>
  hasModifier(statement, "DeclareKeyword") || is(statement.parent, "ModuleBlock");

function valueOfMember(member: Node): Node | undefined {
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
