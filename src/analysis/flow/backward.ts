import type ts from "typescript";
import { BUDGETS, overBudget } from "../budgets.js";
import { restOf, rootOf, takenBy, valuesAssignedTo } from "../semantic/assignments.js";
import type { Invocation } from "../semantic/effects.js";
import type { Model } from "../semantic/model.js";
import { itemsOf } from "../semantic/operands.js";
import { EVERY, isNamed, propertyStep, RESULT, select, SOME, type Transfer, whole } from "../semantic/paths.js";
import { accessorsAt } from "../semantic/properties.js";
import { type Access, accessedName, isAccess, isAssignment, isModuleCall, isUndefined } from "../syntax/expressions.js";
import { hasModifier, is, type Node, operandOf } from "../syntax/nodes.js";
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
import { Contents, isExportedValue, type Tracer, valueOfMember } from "./contents.js";
import { type Context, contextAt, type Frame, frameOf, stackOf } from "./frames.js";
import { DOUBTS, type Gap, type OriginOptions, type Origins, type Place, type Questions } from "./places.js";
import { backwardAcross } from "./transfer.js";
import { Worklist } from "./worklist.js";

/** Follows a value back to where it is made. */
export class Backward implements Tracer {
  private readonly contents = new Contents(this);
  readonly origins: Origins = { made: [], outside: [], stopped: [] };
  private readonly pending: Worklist;
  readonly model: Model;

  constructor(
    readonly questions: Questions,
    readonly options: OriginOptions,
  ) {
    this.pending = new Worklist(questions, options.isAside ?? false);
    this.model = questions.model;
  }

  from(start: Place): Origins {
    this.pending.add(start.node, start);
    this.pending.drain((place) => this.visit(place));
    return { ...this.origins, gap: this.pending.gap };
  }

  go(place: Place, change: Partial<Place>): void {
    const { node = place.node, path = place.path, doubt } = change;
    const context = "context" in change ? change.context : place.context;
    this.pending.add(node, { path, context, doubt: place.doubt ?? doubt, previous: place });
  }

  across(transfers: Transfer[], place: Place, context: Context): void {
    for (const transfer of transfers) {
      const next = backwardAcross(transfer, place, context, this.questions);
      if (next) this.pending.add(next.node, next);
    }
  }

  stopAt = (gap: Gap): void => void (this.pending.gap ??= gap);

  private visit(place: Place): void {
    const { node, path, context } = place;
    if (this.options.stopsAt?.(place)) return void this.origins.stopped.push(place);
    if (this.options.byName && this.contents.byName(place)) return;
    if (isVariableName(node)) return this.definition(node, place);
    const origin = originOf(node);
    switch (origin) {
      case "name":
        return isUndefined(node) ? this.contents.made(place) : this.named(place);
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
        return isModuleCall(node) ? this.contents.outside(place) : this.call(place);
      case "function":
        if (path[0] !== RESULT || !isFunction(node)) return this.contents.made(place);
        return this.results(node, { ...place, path: path.slice(1) }, context);
      case "class":
        if (isNamed(path[0])) return this.contents.members(place, [{ owner: node, frame: context }], true);
        return path.length > 0 ? this.contents.outside(place) : this.contents.made(place);
      case "passed":
      case "literal":
        this.across(this.model.operandsOf(node) ?? [], place, context);
        this.contents.madeBy(this.model.operandsOf(node) ?? [], place, 1);
        return origin === "literal" ? this.contents.made(place) : undefined;
      case "new":
      case "link":
        return this.contents.made(place);
      default:
        origin satisfies "outside" | "none" | "unknown";
        return this.contents.outside(place);
    }
  }

  private named(place: Place): void {
    const { inSource } = this.model.symbols.declarationsOf(place.node);
    const variable = inSource.find(isVariable);
    const versions = variable && this.model.symbols.versionsOf(variable).read.get(place.node);
    if (!versions) return this.declarations(inSource, place);
    const all = new Set<Version>(versions);
    for (const version of all) {
      if (!this.questions.spend()) return this.stopAt({ reason: overBudget("steps"), node: place.node });
      for (const input of version.inputs) all.add(input);
      if (!version.definition) continue;
      const context = contextAt(version.definition, contextAt(variable, place.context));
      if (isVariableName(version.definition)) this.go(place, { node: version.definition, context });
      else this.definition(version.definition, { ...place, context });
    }
  }

  declarations(declarations: Node[], place: Place): void {
    const values = declarations.flatMap((each): Node | [] => {
      if (isFunction(each) || isClass(each)) return each;
      if (is(each, "ExportAssignment")) return each.expression;
      // `module.exports.name = value`, which the compilers take for a declaration.
      const assignment = isAccess(each) ? each.parent : each;
      if (isAssignment(assignment)) return assignment.right;
      return isVariable(each) ? each.name : (valueOfMember(each) ?? []);
    });
    if (values.length === 0) return this.contents.outside(place);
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
    this.contents.madeBy(values ?? [], { ...place, node: target }, 0);
    if (values) this.across(values, place, place.context);
    else if (!isUnset) this.contents.outside({ ...place, node: target });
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
      this.contents.madeBy(taken, { ...reached, node: target, context: frame }, 0);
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
    if (isList) this.contents.made({ ...place, node: target });
    if (isOpen && !(isList && place.path.length === 0)) this.contents.outside({ ...place, node: target });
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
    if (is(node, "SuperKeyword") && isNamed(path[0]) && this.contents.byName(place)) return;
    if (frame?.invocation.receiver) return this.go(place, { node: frame.invocation.receiver, context: frame.caller });
    if (scope && isStatic(scope))
      return this.go(place, { node: scope.parent, context: contextAt(scope.parent, place.context) });
    this.contents.outside(place);
  }

  /** Handles a size, a member of a namespace, and a getter. `false` for any other property. */
  private property(access: Access, place: Place): boolean {
    const { inSource, isStandard } = this.model.symbols.declarationsOf(access);
    if (isStandard && place.path.length === 0 && /^(length|size)$/.test(accessedName(access)!))
      return (this.contents.made(place), true);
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
    this.contents.madeBy(result, place, 1);
    if (isOpaque || isChangedLater) this.contents.outside(place);
    if (allocates && !(isOpaque && path.length === 0)) this.contents.made(place);
    for (const invocation of invocations) {
      if (invocation.constructs) this.instance(place);
      else if (invocation.resultAt) this.result(invocation, place);
      else if (!is(node, "CallExpression", "NewExpression")) this.contents.made(place);
    }
  }

  private instance(place: Place): void {
    const constructions = constructionsBy(place, this.questions);
    // A constructor may return another object than the one that it made.
    const bodies = constructions.flat().map(({ routine }) => (isClass(routine) ? constructorOf(routine) : routine));
    if (constructions.length === 0) return this.contents.outside(place);
    if (bodies.some((body) => isFunction(body) && this.model.resultsOf(body).length > 0)) this.contents.outside(place);
    if (place.path.length > 0 && !isNamed(place.path[0])) this.contents.outside(place);
    if (!isNamed(place.path[0])) return this.contents.made(place);
    for (const frames of constructions)
      this.contents.members(
        place,
        frames.map((frame) => ({ owner: frame.routine, frame })),
        false,
      );
  }

  private result(invocation: Invocation, place: Place): void {
    const inner = backwardAcross(whole(place.node, ...invocation.resultAt!), place, place.context, this.questions);
    if (!inner) return;
    const { callees, gap } = this.questions.calleesOf(invocation, place.context);
    if (gap) this.contents.outside(place);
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

  results(routine: ts.FunctionLikeDeclaration, place: Place, context: Context): void {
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

const isAmbient = (statement: Node): boolean =>
  hasModifier(statement, "DeclareKeyword") || is(statement.parent, "ModuleBlock");
