import type ts from "typescript";
import type { Type } from "../compiler/program.js";
import { because, IN_UNKNOWN_SYNTAX, type Reason } from "../reasons.js";
import { mutationBy } from "../semantic/assignments.js";
import type { Invocation, Mutation } from "../semantic/effects.js";
import type { Model } from "../semantic/model.js";
import { itemsOf } from "../semantic/operands.js";
import {
  EVERY,
  isField,
  isIndex,
  isNamed,
  meet,
  type Path,
  RESULT,
  SOME,
  type Transfer,
  whole,
} from "../semantic/paths.js";
import { assignmentsBefore, isJustRenewed } from "../semantic/properties.js";
import {
  type Access,
  accessedName,
  isAccess,
  isCall,
  isCallLike,
  isCast,
  isThis,
  wrapped,
} from "../syntax/expressions.js";
import { ancestorOf, is, nameNodeOf, nameOf, type Node, operandOf } from "../syntax/nodes.js";
import { bodyAround, isClass, isFunction } from "../syntax/routines.js";
import { consumerOf, useOf } from "../syntax/table.js";
import { isAssigned, isOverwritten, patternAround } from "../syntax/targets.js";
import { Bindings, isSymbol, KEPT_UNDER_SYMBOL } from "./bindings.js";
import { Cells } from "./cells.js";
import { Components } from "./components.js";
import { Entries } from "./entries.js";
import { frameOf } from "./frames.js";
import { Heap } from "./heap.js";
import { DOUBTS, type Fate, type Gap, type Place, type Questions, type Subject, trailOf } from "./places.js";
import { isSeenAsEntries, refind, refindKept } from "./refinding.js";
import type { Tracker } from "./tracker.js";
import { type Carried, forwardAcross } from "./transfer.js";
import { Worklist } from "./worklist.js";

/** Follows a value to all that is done with it. This part handles expressions, and hands the rest on. */
export class Forward implements Tracker {
  readonly model: Model;
  readonly bindings: Bindings = new Bindings(this);
  readonly heap: Heap = new Heap(this);
  readonly entries: Entries = new Entries(this);
  readonly components: Components = new Components(this);
  private readonly cells = new Cells(this);
  private readonly fate: Fate = { mutations: [], calls: [], gaps: [] };
  private readonly pending: Worklist;

  constructor(
    readonly questions: Questions,
    readonly subject: Subject,
    private readonly isAside = false,
  ) {
    this.pending = new Worklist(questions, isAside);
    this.model = questions.model;
  }

  /** Runs from the places that were given to `go`. */
  run(): Fate {
    const { goal } = this.questions;
    const hasGap = (): boolean => this.fate.gaps.length > 0 || this.pending.gap !== undefined;
    // Past a gap nothing can be shown to be safe, and past a doubt nothing to be harmful.
    const isFutile = ({ doubt }: Place): boolean =>
      !this.isAside && (goal === "safety" ? hasGap() : doubt !== undefined && (goal === "harm" || hasGap()));
    this.pending.drain((place) => this.visit(place), isFutile);
    if (this.pending.gap) this.stopAt(this.pending.gap);
    return this.fate;
  }

  go(node: Node, carried: Carried): void {
    this.pending.add(node, carried);
  }

  stopAt = (gap: Gap): void => void this.fate.gaps.push(gap);
  escape = (reason: Reason, node: Node): void => this.stopAt({ reason, node });

  /** Whether anything of interest can be done through a declared type. */
  admits(type: Type, path: Path): boolean {
    const { types } = this.model;
    const field = path.findIndex(isField);
    let members = types.settled(type);
    for (const step of field < 0 ? path : path.slice(0, field)) {
      if (types.hasGeneric(members)) return true;
      members = types.stepFromAll(members)(step);
    }
    if (types.hasGeneric(members)) return true;
    // Its methods reach a field, whatever its type shows.
    if (field >= 0)
      return members.some((each) => types.isObject(each) || (types.has(each, "Any") && this.subject.isVisibleAs(each)));
    return members.some(this.subject.isVisibleAs);
  }

  private visit(start: Place): void {
    const { node, path } = start;
    const { types } = this.model;
    if (this.model.plainBehind(node.parent) === node && path[0] !== ".value")
      return this.go(node.parent, { ...start, previous: start });
    const hasOwnType = is(node, "Identifier") || isAccess(node) || isCall(node) || isCast(node) || isThis(node);
    // What comes first is seen under its narrow type, and is on its way to the wide one.
    const isFirst = !start.previous || start.madeBy === node;
    // It is the lib that types the arguments of a proxy's trap as `any`.
    const isInTrap = start.context?.invocation.isTrap;
    // `given.list` has the type that a constraint declares, and can still be returned as `T["list"]`.
    const isOfGeneric = (): boolean => isAccess(node) && types.settled(types.of(node.expression)).some(types.isGeneric);
    if (
      hasOwnType &&
      !isFirst &&
      !isInTrap &&
      !is(node, "SuperKeyword") &&
      !this.admits(types.of(node), path) &&
      !isOfGeneric()
    )
      return this.refind(start);
    if (this.subject.isCollection && path.length > 0 && isSeenAsEntries(start, this.model))
      return this.escape(because("unfollowed-type", "its map is seen as a list of entries"), node);
    const isUnlikely = hasOwnType && path.length === 0 && this.subject.mayBe?.(types.of(node)) === false;
    const place = isUnlikely ? { ...start, doubt: start.doubt ?? DOUBTS.test } : start;
    if ((isFunction(node) || isClass(node)) && this.bindings.declared(place)) return;
    if (is(node, "ObjectLiteralExpression") && isField(path[0])) this.entries.gettersOf(node, place);
    if (isCall(node)) this.cells.held(place);
    if (isCall(node) && !isFirst) this.fedBack(place);
    this.consumed(place);
  }

  refind(place: Place): void {
    if (this.subject.isCollection) refind(place, this);
    this.heap.mayReorder(place);
  }

  private across(transfers: Transfer[], place: Place, arrive: (carried: Carried) => void): void {
    for (const transfer of this.model.reading(transfers, place.node)) {
      const carried = forwardAcross(transfer, place, this.questions);
      if (carried) arrive(carried);
    }
  }

  private consumed(place: Place): void {
    const { node } = place;
    const { parent } = node;
    const onward = { ...place, previous: place };
    const passOn = (outer: Node): void =>
      this.across(this.model.operandsOf(outer) ?? [], place, (carried) => this.go(outer, carried));
    const items = (): Transfer[] => itemsOf(node, this.model.types);
    const use = useOf(node);
    switch (use) {
      case "inspected":
        return;
      case "passed":
        return passOn(parent);
      case "holder": {
        const callee = wrapped(parent);
        if (isCall(callee.parent) && callee.parent.expression === callee) this.operandOf(callee.parent, place);
        return this.accessedBy(parent as Access, place);
      }
      case "callee":
      case "operand": {
        const consumer = consumerOf(node);
        if (isCallLike(consumer)) return this.operandOf(consumer, place);
        if (nameOf(parent) === "__proto__") return this.escape(IN_UNKNOWN_SYNTAX, node);
        if (!hasSymbolKey(is(parent, "PropertyAssignment") ? parent : node, this.model)) return passOn(consumer);
        return this.escape(KEPT_UNDER_SYMBOL, node);
      }
      case "bound":
        return this.bindings.bind(nameNodeOf(parent)!, onward);
      case "field":
        return this.heap.initialize(parent as ts.PropertyDeclaration, onward);
      case "assigned": {
        const { left } = parent as ts.BinaryExpression;
        this.bindings.bind(left, onward);
        return patternAround(left) ? undefined : passOn(parent);
      }
      case "returned":
        if (!(bodyAround(node) as ts.FunctionDeclaration).asteriskToken) return this.returned(bodyAround(node), onward);
        return this.escape(because("unfollowed-syntax", "a generator returns it"), node);
      case "yielded":
        return this.across((parent as ts.YieldExpression).asteriskToken ? items() : [whole(node)], place, (item) =>
          this.returned(bodyAround(node), { ...item, path: [SOME, ...item.path] }),
        );
      case "iterated": {
        const { initializer } = parent as ts.ForOfStatement;
        const target = is(initializer, "VariableDeclarationList") ? initializer.declarations[0]!.name : initializer;
        return this.across(items(), place, (item) => this.bindings.bind(target, item));
      }
      case "extended":
        // The hierarchy leads from a declared class to its heirs, but not from one that is passed round.
        if (!this.subject.isCollection || place.path[0] !== RESULT) return;
        return this.escape(because("unfollowed-syntax", "a class extends the one that holds it"), node);
      case "exported":
        return this.bindings.referenced(parent, onward);
      case "thrown":
        return this.thrown(parent, place);
      default:
        use satisfies "unknown";
        return this.escape(IN_UNKNOWN_SYNTAX, node);
    }
  }

  /** What is caught has no type, so only a guard can find it again. The nearest handler is sure to get it. */
  private thrown(statement: Node, place: Place): void {
    const block = ancestorOf(
      statement,
      (each) => isFunction(each) || (each.parent as ts.TryStatement)?.tryBlock === each,
    );
    const caught =
      block && !isFunction(block) ? (block.parent as ts.TryStatement).catchClause?.variableDeclaration : undefined;
    if (caught) this.bindings.bind(caught.name, { ...place, previous: place });
    else if (this.subject.isCollection) this.refind(place);
    else this.escape(because("thrown", "it is thrown"), place.node);
  }

  private accessedBy(access: Access, place: Place): void {
    const { model } = this;
    const { path } = place;
    if (isAssigned(access)) this.changedThrough(access, place);
    if (path.length === 0 || isField(path[0])) this.entries.accessors(access, place);
    if (isOverwritten(access) || path.length === 0) return;
    const { parent } = wrapped(access);
    const box = model.types.boxOf(model.types.of(access.expression));
    if (box && accessedName(access) !== box.inlet && !isAssigned(access))
      this.escape(because("no-source", "its holder is read in a way that is not followed"), access);
    if (box) return;
    if (is(access, "ElementAccessExpression") && !isNamed(path[0]) && isSymbol(access.argumentExpression, model))
      return this.escape(because("unfollowed-syntax", "its holder is read through a symbol"), access);
    // The call of a built-in method is described whole.
    if (
      isCall(parent) &&
      parent.expression === wrapped(access) &&
      model.calls.effectsOf(parent).invocations[0]?.callee !== parent.expression
    )
      return;
    this.across(model.operandsOf(access)!, place, (carried) => this.read(access, carried));
  }

  read(access: Access, carried: Carried): void {
    const earlier = assignmentsBefore(access, this.model);
    const passed = earlier.length > 0 ? trailOf(carried.previous).map(({ node }) => wrapped(node).parent) : [];
    const others = earlier.filter(({ parent }) => !passed.includes(parent));
    const last = earlier.at(-1);
    if (last && carried.path.length === 0 && others.includes(last) && isJustRenewed(access, last, this.model)) return;
    this.go(access, last && others.includes(last) ? { ...carried, doubt: carried.doubt ?? DOUBTS.replaced } : carried);
  }

  changedThrough(assigned: Access, place: Place): void {
    this.changedBy(mutationBy(assigned, this.model), place);
  }

  private changedBy(mutation: Mutation, place: Place): void {
    if (place.path.length <= (place.shared ?? 0)) this.fate.mutations.push({ mutation, place });
  }

  returned(routine: Node, carried: Carried): void {
    const frame = frameOf(routine, carried.context);
    if (frame) this.resultOf(frame.invocation, { ...carried, context: frame.caller });
    else if (isFunction(routine)) this.go(routine, { ...carried, path: [RESULT, ...carried.path] });
  }

  private resultOf({ site, resultAt, flattens }: Invocation, carried: Carried): void {
    if (is(site, "NewExpression") && !resultAt) return this.go(site, carried);
    const at = resultAt?.map((selector) => this.questions.stepOf(selector, carried.context));
    if (!at) return;
    const [first, ...rest] = carried.path;
    const isSpread = flattens && (first === undefined || meet(first, EVERY) === "yes");
    // What `flatMap` is given is spread if it is a list. The types say which it was.
    if (isSpread && first !== undefined) this.go(site, { ...carried, path: [...at, ...rest] });
    this.go(site, { ...carried, path: [...at, ...carried.path] });
  }

  /** What a reducer returns is its next accumulator, which a description says by naming the call itself. */
  private fedBack(place: Place): void {
    for (const invocation of this.model.calls.effectsOf(place.node).invocations)
      this.across(invocation.given, place, (carried) => this.entries.asArgument(invocation, place, carried));
  }

  private operandOf(call: Node, place: Place): void {
    const { node, path } = place;
    const { calls } = this.model;
    const promise =
      is(node.parent, "CallExpression") && node.parent.arguments[0] === node
        ? calls.promiseResolvedBy(call)
        : undefined;
    if (promise) return this.go(promise, { ...place, previous: place });
    if (this.cells.set(call, place)) return;
    const isOwnMethod = this.subject.isCollection && path.length === 0;
    const { result, mutations, invocations, isOpaque, undescribed, hides } =
      (isOwnMethod && calls.effectsOnCollection(call, node)) || calls.effectsOf(call);
    if (hides && path.includes(hides))
      this.escape(because("unfollowed-type", "it is in a ref inside a reactive value"), node);
    this.across(result, place, (carried) => this.go(call, carried));
    for (const mutation of mutations) {
      if (mutation.target === node) this.changedBy(mutation, place);
      if (mutation.target === node && mutation.moves && isIndex(path[0])) this.heap.moved(place, 0);
      this.across(mutation.stored, place, (carried) => this.heap.store(mutation.target, carried));
    }
    for (const invocation of invocations) {
      if (invocation.callee === node && path.length === 0) this.fate.calls.push({ invocation, place });
      if (invocation.callee === node && path[0] === RESULT)
        this.resultOf(invocation, { ...place, path: path.slice(1), previous: place });
      if (invocation.receiver === node && call !== node) this.entries.asReceiver(invocation, place);
      this.across(invocation.given, place, (carried) => {
        if (invocation.keptAs) refindKept(invocation.keptAs, carried, this);
        this.entries.asArgument(invocation, place, carried);
      });
    }
    if (isOpaque || undescribed?.includes(node)) this.entries.standard(call, place);
  }
}

function hasSymbolKey(member: Node, model: Model): boolean {
  const name = is(member, "PropertyAssignment", "MethodDeclaration", "GetAccessor") ? member.name : undefined;
  return is(name, "ComputedPropertyName") && isSymbol(operandOf(name), model);
}
