import { BUDGETS, overBudget } from "../budgets.js";
import type { Type } from "../compiler/program.js";
import { because } from "../reasons.js";
import { selectorOfMember } from "../semantic/operands.js";
import { fieldStep, isField, isIndex, isNamed, nameOfStep, propertyStep, SOME } from "../semantic/paths.js";
import { isSameChain } from "../semantic/properties.js";
import { type Access, accessedName, isAccess, isCallLike, isThis, unwrapped, wrapped } from "../syntax/expressions.js";
import { is, nameOf, type Node } from "../syntax/nodes.js";
import { isClass, isStatic, ownerOf, thisScopeOf } from "../syntax/routines.js";
import { originOf, useOf } from "../syntax/table.js";
import { isAssigned, isOverwritten, isVariableName } from "../syntax/targets.js";
import { IN_UNREAD_FILE } from "./components.js";
import { constructionsBy } from "./construction.js";
import { contextAt, frameOf } from "./frames.js";
import { DOUBTS, type Place } from "./places.js";
import type { Tracker } from "./tracker.js";
import type { Carried } from "./transfer.js";

/** Follows a value that is stored in an object: through that object where it is known, and otherwise by name. */
export class Heap {
  constructor(private readonly tracker: Tracker) {}

  /** The value is now inside that of `target`, and so inside every alias of it. */
  store(target: Node, carried: Carried, assignment?: Access): void {
    const { questions, model } = this.tracker;
    const declared = assignment && model.symbols.declarationsOf(assignment);
    const member =
      declared && (declared.isForeign || declared.inSource.length > 0) && isNamed(carried.path[0])
        ? assignment
        : undefined;
    if (!this.storeInKnown(target, carried, member !== undefined) && member) {
      if (declared!.isForeign)
        this.tracker.escape(
          because("no-source", `it is kept in \`${accessedName(member)}\`, which code without source may write to`),
          member,
        );
      // The variable may be handed on whole, to code that never names the property.
      const variable = model.symbols.variableOf(target);
      for (const use of variable ? model.symbols.referencesOf(variable) : [])
        if (useOf(wrapped(use)) === "operand")
          this.tracker.go(use, {
            ...carried,
            context: contextAt(variable!, carried.context),
            doubt: carried.doubt ?? DOUBTS.object,
          });
      const isOwn = isThis(unwrapped(target)) && !questions.byName && !this.hasReceiver(target, carried);
      const inner = { ...carried, path: carried.path.slice(1) };
      this.readers(
        member,
        inner,
        (reader) => isSameChain(reader, member, model) || (isOwn && this.isOwnReader(reader, member)),
      );
    }
  }

  /** The list at step `at` of the path is reordered, so the value may be at any index of it. */
  moved(place: Place, at: number): void {
    this.store(place.node, { ...place, path: place.path.with(at, SOME), previous: place });
  }

  /** Code that cannot see the value can still move it, through a mutable list of anything. */
  mayReorder(place: Place): void {
    const { types } = this.tracker.model;
    const at = place.path.findIndex(isIndex);
    const views = at < 0 ? [] : [types.of(place.node), types.contextOf(place.node) ?? []].flat();
    const lists = types.collectionsAmong(views.flatMap((view) => types.along(view, place.path.slice(0, at))));
    const isBlind = (slot: Type): boolean => !this.tracker.admits(slot, place.path.slice(at + 1));
    if (lists.some(({ kind, isTuple, slots }) => kind === "array" && !isTuple && isBlind(slots[0]!)))
      this.moved(place, at);
  }

  private hasReceiver(target: Node, { context }: Carried): boolean {
    const { made, gap } = this.tracker.questions.originsOf({ node: target, path: [], context }, { isAside: true });
    return made.length > 0 || gap !== undefined;
  }

  /** `false` if some of the objects are not known, and the caller is to go by the name of the property. */
  private storeInKnown(target: Node, carried: Carried, hasName: boolean): boolean {
    const { questions } = this.tracker;
    if (hasName && questions.byName) return false;
    const start = { node: target, path: [], context: carried.context };
    let origins = questions.originsOf(start, { isAside: true, byName: questions.byName });
    if (hasName && (origins.gap || origins.outside.length > 0 || origins.made.length === 0)) return false;
    if (origins.gap && !questions.byName) origins = questions.originsOf(start, { isAside: true, byName: true });
    if (origins.gap) this.tracker.stopAt(origins.gap);
    for (const made of origins.made) this.inside(made, carried);
    for (const { node, path, context } of origins.outside) {
      this.tracker.escape(because("no-source", "it is put into an object that comes from code without source"), target);
      const onward = { ...carried, path: [...path, ...carried.path], context };
      if (isVariableName(node)) this.tracker.bindings.bind(node, onward);
      else this.tracker.go(node, onward);
    }
    return true;
  }

  /** The value is inside a new object, wherever that goes. */
  inside({ node, path: prefix, context, doubt }: Place, carried: Carried): void {
    const [first, ...rest] = carried.path;
    const member = is(node, "ObjectLiteralExpression") ? node.properties.find(nameOf) : undefined;
    const hasMethods = member
      ? isField(selectorOfMember(member, this.tracker.model.types) as string)
      : isClass(node) || (is(node, "NewExpression") && !this.tracker.model.calls.effectsOf(node).allocates);
    const path = hasMethods && isNamed(first) ? [fieldStep(nameOfStep(first)!), ...rest] : carried.path;
    const onward = { ...carried, path: [...prefix, ...path], context, doubt: carried.doubt ?? doubt };
    if (isVariableName(node) || (is(node, "Identifier") && isAssigned(node)))
      return this.tracker.bindings.bind(node, onward);
    if (is(node, "Parameter")) return this.tracker.bindings.bind(node.name, onward);
    if (!["call", "literal", "function", "class"].includes(originOf(node))) return;
    // A literal or a copy has the narrow type of its first contents, so its own type says nothing.
    this.tracker.go(node, { ...onward, madeBy: isCallLike(node) ? node : undefined });
    for (const frame of constructionsBy({ node, path: [], context }, this.tracker.questions).flat())
      for (const self of this.tracker.model.thisNodesOf(frame.routine))
        this.tracker.go(self, { ...onward, context: frame });
  }

  /** The value is given to a field by its initializer, or as a parameter property. */
  initialize(field: Node, carried: Carried): void {
    const { questions } = this.tracker;
    const frame = isStatic(field) ? undefined : frameOf(ownerOf(field), carried.context);
    const [name, receiver] = [nameOf(field), frame?.invocation.receiver];
    if (name === undefined)
      return this.tracker.escape(because("unfollowed-syntax", "it is kept in a field with a computed name"), field);
    const stored = { ...carried, path: [fieldStep(name), ...carried.path], context: frame?.caller };
    if (receiver && this.storeInKnown(receiver, stored, true)) return;
    const isOwn = !questions.byName && !(receiver && this.hasReceiver(receiver, stored));
    const { symbols } = this.tracker.model;
    // Every instance has the value of an initializer that nothing replaces.
    const isOnAll = (reader: Node): boolean =>
      is(field, "PropertyDeclaration") &&
      isAccess(reader) &&
      !isThis(unwrapped(reader.expression)) &&
      symbols.assignmentsTo(name).length === 0 &&
      symbols.declarationsOf(reader).inSource.includes(field);
    this.readers(
      field,
      carried,
      (reader) => isOwn && (isStatic(field) || this.isOwnReader(reader, field) || isOnAll(reader)),
    );
  }

  /** Whether a reader is `this.name` in a method that is called, or in a class that only other projects make. */
  private isOwnReader(reader: Node, member: Node): boolean {
    const { hierarchy, symbols } = this.tracker.model;
    const method = isAccess(reader) && isThis(unwrapped(reader.expression)) ? thisScopeOf(reader) : undefined;
    const owner = isAccess(member) ? thisScopeOf(member)?.parent : ownerOf(member);
    if (!method || !isClass(owner) || !hierarchy.ancestorsOf(owner).has(method.parent)) return false;
    return (
      nameOf(method) === undefined || hierarchy.readersOf(method).length > 0 || symbols.referencesOf(owner).length === 0
    );
  }

  /** Goes on at everything that may read a member. Returns how many those are. */
  readers(member: Node, carried: Carried, isSure: (reader: Node) => boolean): number {
    const { hierarchy, symbols } = this.tracker.model;
    const name = hierarchy.nameOf(member);
    if (symbols.named("accesses", name).length > BUDGETS.namesakes * 4)
      return (this.tracker.escape(overBudget("namesakes"), member), 1);
    if (!isAccess(member) && hierarchy.isKnownOutside(member))
      this.tracker.escape(because("no-source", `code without source may use \`${name}\`, which it declares`), member);
    if (this.tracker.model.unreadWords.has(name)) this.tracker.escape(IN_UNREAD_FILE, member);
    const readers = hierarchy.readersOf(member).filter((reader) => !isAccess(reader) || !isOverwritten(reader));
    for (const reader of readers) {
      const onward = {
        ...carried,
        context: undefined,
        doubt: carried.doubt ?? (isSure(reader) ? undefined : DOUBTS.object),
      };
      if (isAccess(reader)) this.tracker.read(reader, onward);
      else this.tracker.bindings.bind(reader.name, onward);
    }
    const inside = { ...carried, path: [propertyStep(name), ...carried.path], context: undefined };
    for (const holder of this.tracker.model.holdersOf(member))
      this.tracker.go(holder, { ...inside, doubt: carried.doubt ?? DOUBTS.object });
    return readers.length;
  }
}
