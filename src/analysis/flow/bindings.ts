import { overBudget } from "../budgets.js";
import { because } from "../reasons.js";
import { partOf } from "../semantic/assignments.js";
import type { Model } from "../semantic/model.js";
import { selectorOf } from "../semantic/operands.js";
import { RESULT, whole } from "../semantic/paths.js";
import { isSeenElsewhere } from "../syntax/exports.js";
import { isAccess, unwrapped } from "../syntax/expressions.js";
import { hasModifier, is, nameOf, type Node } from "../syntax/nodes.js";
import type { Version } from "../syntax/reaching-definitions.js";
import { bodyAround, isClass, isParameterProperty } from "../syntax/routines.js";
import { isOverwritten, isPattern, isVariable, isVariableName } from "../syntax/targets.js";
import { IN_UNREAD_FILE, THROUGH_TEMPLATE } from "./components.js";
import { contextAt } from "./frames.js";
import type { Place } from "./places.js";
import type { Tracker } from "./tracker.js";
import { type Carried, forwardAcross } from "./transfer.js";

/** Types are not asked about such a property, so nothing would lead out of it again. */
export const KEPT_UNDER_SYMBOL = because("unfollowed-syntax", "it is kept under a symbol");

export const isSymbol = (key: Node, { types }: Model): boolean => types.has(types.of(key), "ESSymbolLike");

/** Follows a value through names: variables, patterns, and the declarations of functions and classes. */
export class Bindings {
  constructor(private readonly tracker: Tracker) {}

  /** The value is given to a name, an access or a pattern. */
  bind(given: Node, carried: Carried): void {
    const { model, questions, heap, entries } = this.tracker;
    const target = unwrapped(given);
    if (isPattern(target)) {
      const parts = model.partsOf(target);
      for (const part of carried.path.length > 0 ? parts : []) {
        const inner = forwardAcross(partOf([whole(target)], target, part, parts)[0]!, carried, questions);
        if (inner) this.bind(part.target, inner);
      }
      return;
    }
    const variable = isVariableName(target)
      ? target.parent
      : model.symbols.declarationsOf(target).inSource.find(isVariable);
    if (variable && !(isAccess(target) && is(variable, "Parameter"))) return this.variable(variable, target, carried);
    if (!isAccess(target))
      return this.tracker.escape(because("no-source", "it is kept in a variable without source"), target);
    if (is(target, "ElementAccessExpression") && isSymbol(target.argumentExpression, model))
      return this.tracker.escape(KEPT_UNDER_SYMBOL, target);
    if (model.plainBehind(target)) return this.tracker.escape(THROUGH_TEMPLATE, target);
    if (entries.setters(target, carried)) return;
    heap.store(
      target.expression,
      { ...carried, path: [questions.stepOf(selectorOf(target), carried.context), ...carried.path] },
      target,
    );
  }

  private variable(declaration: Node, target: Node, carried: Carried): void {
    const { model, questions } = this.tracker;
    const first =
      isVariableName(target) && is(declaration, "VariableDeclaration")
        ? model.symbols.declarationsOf(target).inSource.find(isVariable)
        : undefined;
    const variable = first ?? declaration;
    if (isParameterProperty(variable) && isVariableName(target)) this.tracker.heap.initialize(variable, carried);
    const defined = model.symbols.versionsOf(variable).defined.get(target);
    const onward = {
      ...carried,
      context: contextAt(variable, carried.context),
      previous: { ...carried, node: target },
    };
    const versions = new Set<Version>(defined ? [defined] : []);
    for (const version of versions) {
      if (!questions.spend()) return this.tracker.escape(overBudget("steps"), target);
      for (const merge of version.merges) versions.add(merge);
      model.types.prepare(version.reads);
      for (const read of version.reads) this.tracker.go(read, onward);
    }
    this.imported(variable, onward);
  }

  /** For a function or a class: follows its name. `true` if that is all, because it is no expression. */
  declared(place: Place): boolean {
    const { node, path } = place;
    const onward = { ...place, previous: place };
    if (is(node, "FunctionDeclaration", "ClassDeclaration")) return (this.referenced(node, onward), true);
    if (is(node, "FunctionExpression", "ClassExpression") && nameOf(node)) this.referenced(node, onward);
    if (!is(node, "MethodDeclaration", "GetAccessor", "SetAccessor")) return false;
    if (!isClass(node.parent) && !this.tracker.questions.byName) return false;
    const { hierarchy, symbols, types } = this.tracker.model;
    const name = nameOf(node);
    const isSure = (reader: Node): boolean =>
      isAccess(reader) &&
      (symbols.declarationsOf(reader).inSource.includes(node) ||
        hierarchy.definitionsOf(types.of(reader.expression), name!).length === 1);
    const carried = is(node, "GetAccessor") && path[0] === RESULT ? { ...onward, path: path.slice(1) } : onward;
    if (name === undefined || this.tracker.heap.readers(node, carried, isSure) === 0) this.uncalled(node);
    // The literal itself may go to code without source.
    return isClass(node.parent);
  }

  referenced(declaration: Node, carried: Carried): void {
    const references = this.tracker.model.symbols.referencesOf(declaration).filter((each) => !isOverwritten(each));
    const context = contextAt(declaration, carried.context);
    this.tracker.model.types.prepare(references);
    for (const reference of references) this.tracker.go(reference, { ...carried, context });
    const isUsed =
      this.imported(declaration, carried) || references.some(({ parent }) => !is(parent, "ExportAssignment"));
    const isExported =
      hasModifier(declaration, "ExportKeyword") || is(declaration, "ExportAssignment") || references.length > 0;
    if (!isUsed && isExported && carried.path[0] === RESULT) this.uncalled(declaration);
  }

  private uncalled(node: Node): void {
    this.tracker.escape(
      because(
        "outside-caller",
        `it is returned by \`${nameOf(node) ?? "a function"}\`, whose callers are outside the project`,
      ),
      node,
    );
  }

  /** `const { name } = await import(...)` refers to a declaration without naming it. */
  private imported(declaration: Node, carried: Carried): boolean {
    const { symbols, types } = this.tracker.model;
    this.tracker.components.declared(declaration);
    if (!is(bodyAround(declaration), "SourceFile")) return false;
    const { unreadWords } = this.tracker.model;
    const isDefault = is(declaration, "ExportAssignment") || hasModifier(declaration, "DefaultKeyword");
    const isNamed = symbols.namesOf(declaration).some((name) => name !== "default" && unreadWords.has(name));
    if (unreadWords.size > 0 && (isDefault || isNamed) && isSeenElsewhere(declaration))
      this.tracker.escape(IN_UNREAD_FILE, declaration);
    const elements = symbols.namesOf(declaration).flatMap((name) =>
      symbols.named("bindings", name).filter((element) => {
        const modules = is(element.parent.parent, "Parameter", "VariableDeclaration")
          ? types.at(element.parent, [])
          : [];
        return modules.some(
          (type) => types.isObject(type) && types.propertyOf(type, name)?.declarations().inSource.includes(declaration),
        );
      }),
    );
    for (const element of elements) this.bind(element.name, { ...carried, context: undefined });
    return elements.length > 0;
  }
}
