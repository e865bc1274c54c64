// The annotations to make read-only, so that a widening becomes sound. The compiler has the last word.
import type ts from "typescript";
import type { Type } from "../compiler/program.js";
import type { Widening } from "../findings/finding.js";
import { partOf } from "../semantic/assignments.js";
import { isMutatingMethod } from "../semantic/built-ins.js";
import type { Model } from "../semantic/model.js";
import { itemsOf } from "../semantic/operands.js";
import {
  EVERY,
  isNamed,
  meet,
  nameOfStep,
  type Path,
  propertyStep,
  RESULT,
  SOME,
  type Transfer,
  whole,
} from "../semantic/paths.js";
import {
  type Access,
  accessedName,
  isAccess,
  isAssignment,
  isCall,
  isCast,
  unwrapped,
  wrapped,
} from "../syntax/expressions.js";
import { ancestorOf, hasModifier, is, nameNodeOf, nameOf, type Node } from "../syntax/nodes.js";
import { bodyAround, isFunction, isParameterProperty, parametersOf } from "../syntax/routines.js";
import { isAssigned, isOverwritten, isPattern, isVariable } from "../syntax/targets.js";
import { collectionsIn, declarerOf, referencesToAlias } from "./annotations.js";
import { basesOf, receiversOf, signaturesCalledBy, signaturesLike, type TypePair } from "./relatives.js";

export interface Plan {
  /** The types to make read-only. */
  annotations: Node[];
  /** The code whose types change with them. */
  touched: Node[];
  /** The annotations that promise something of a function without source, which no compiler can confirm. */
  unconfirmed: Node[];
  /** Why it cannot be done. */
  obstacle?: string | undefined;
}

const OBSTACLES = {
  written: "the collection is changed through the wider type",
  foreign: "the wider type is declared outside the project",
  unwritten: "the wider type is inferred or generic, so there is no annotation to edit",
  cast: "the collection is cast to a mutable type",
  metadata: "a decorator may see the type at run time",
  size: "too much code depends on the type",
};

export const HOPELESS: Plan = { annotations: [], touched: [], unconfirmed: [], obstacle: OBSTACLES.written };

const MOST_STEPS = 20_000;
const LONGEST_PATH = 8;

const isAmbientParameter = (annotation: Node): boolean =>
  ancestorOf(annotation, (each) => is(each, "Parameter")) !== undefined &&
  ancestorOf(annotation, (each) => hasModifier(each, "DeclareKeyword")) !== undefined;

export function readonlyPlanFor(widening: Widening, pairs: TypePair[], model: Model): Plan {
  const plan = new Planner(model, pairs, false).run(widening);
  // An alias that others write through stays as it is, and is wrapped where it is used.
  const other = plan.obstacle ? new Planner(model, pairs, true).run(widening) : plan;
  return other.obstacle ? plan : other;
}

class Planner {
  private readonly annotations = new Set<Node>();
  private readonly seen = new Map<Node, Set<string>>();
  private readonly pending: (() => void)[] = [];
  private obstacle: string | undefined;

  constructor(
    private readonly model: Model,
    private readonly pairs: TypePair[],
    private readonly keepsAliases: boolean,
  ) {}

  run({ node, path, argument, inArgument }: Widening): Plan {
    const isMember =
      !isFunction(node) || is(node.parent, "ClassDeclaration", "ClassExpression") ? basesOf(node, this.model) : [];
    if (argument !== undefined) this.startInParameter(node, path, argument, inArgument ?? []);
    else if (nameNodeOf(node) && !isAccess(node) && isMember.length > 0)
      for (const base of isMember) this.accept(base, this.inMember(base, path));
    else this.carry(node, path, true);
    for (let at = 0; at < this.pending.length && !this.obstacle; at++) {
      if (at > MOST_STEPS) this.obstacle = OBSTACLES.size;
      else this.pending[at]!();
    }
    const obstacle = this.obstacle ?? (this.annotations.size === 0 ? OBSTACLES.unwritten : undefined);
    const annotations = [...this.annotations];
    return {
      annotations,
      touched: [...this.seen.keys()],
      unconfirmed: annotations.filter(isAmbientParameter),
      obstacle,
    };
  }

  private inMember = (member: Node, path: Path): Path => (is(member, "GetAccessor") ? [RESULT, ...path] : path);

  private startInParameter(node: Node, path: Path, index: number, inside: Path): void {
    const { types } = this.model;
    const signatures = types.signaturesAt(node, path).map((each) => each.declaration());
    for (const signature of signatures) {
      const parameter = signature && parametersOf(signature)[index];
      if (parameter) this.accept(parameter, inside);
      else this.obstacle ??= OBSTACLES.foreign;
    }
  }

  private once(node: Node, what: string, path: Path, step: () => void): void {
    const [keys, key] = [this.seen.get(node) ?? new Set<string>(), `${what} ${path.join(" ")}`];
    if (keys.has(key) || path.length > LONGEST_PATH) return;
    this.seen.set(node, keys.add(key));
    this.pending.push(step);
  }

  private isMutableIn = (types: readonly Type[]): boolean => this.model.types.collectionsAmong(types).length > 0;

  private typeOf(declaration: Node): Type {
    const name = nameNodeOf(declaration);
    return this.model.types.of(name && !isFunction(declaration) && !isAccess(declaration) ? name : declaration);
  }

  /** A declaration must take a read-only collection at `path`. For a function, the path starts with its result. */
  private accept(declaration: Node, path: Path): void {
    this.once(declaration, "accept", path, () => {
      const { program, types } = this.model;
      const isRoutine =
        path[0] === RESULT &&
        "parameters" in declaration &&
        !isVariable(declaration) &&
        !is(declaration, "PropertyDeclaration", "PropertySignature");
      const own = is(declaration, "GetAccessor") ? path.slice(1) : path;
      if (!this.isMutableIn(types.along(this.typeOf(declaration), own))) return;
      if (this.acceptInProperty(this.typeOf(declaration), own)) return;
      const annotation = program.annotationOf(declaration);
      const found = collectionsIn(annotation, isRoutine ? path.slice(1) : path, this.model, this.keepsAliases);
      if (found.length === 0) return void (this.obstacle ??= OBSTACLES.unwritten);
      for (const type of found) this.edit(type);
      this.changed(declaration, path);
    });
  }

  /** Where the path goes through a declared property, the last such is what must change. */
  private acceptInProperty(type: Type, path: Path): boolean {
    const { types } = this.model;
    const at = path.findLastIndex(isNamed);
    const holders =
      at < 0 ? [] : types.along(type, path.slice(0, at)).flatMap(types.constrained).filter(types.isObject);
    const properties = holders.flatMap((holder) => types.propertyOf(holder, nameOfStep(path[at])!) ?? []);
    const rest = path.slice(at + 1);
    for (const property of properties.filter((each) => this.isMutableIn(types.along(each.type(), rest)))) {
      const { inSource, isForeign } = property.declarations();
      if (isForeign || inSource.length === 0) this.obstacle ??= OBSTACLES.foreign;
      for (const member of inSource)
        this.accept(is(member, "SetAccessor") ? parametersOf(member)[0]! : member, this.inMember(member, rest));
    }
    return properties.length > 0;
  }

  private edit(type: Node): void {
    if (this.annotations.has(type)) return;
    this.annotations.add(type);
    const isDecorated = (node: Node): boolean =>
      (node as ts.ClassDeclaration).modifiers?.some((each) => is(each, "Decorator")) ?? false;
    // Under `emitDecoratorMetadata`, a `Set` is emitted by name and a `ReadonlySet` is not.
    const declarer = declarerOf(type)?.declaration;
    if (
      is(type, "TypeReference") &&
      declarer &&
      !is(declarer, "VariableDeclaration") &&
      (isDecorated(declarer) || ancestorOf(declarer, isDecorated))
    )
      this.obstacle ??= OBSTACLES.metadata;
    this.changedInside(type, []);
  }

  /** Goes on to everything that is declared with this syntax. */
  private changedInside(type: Node, inside: Path): void {
    this.once(type, "type", inside, () => {
      const found = declarerOf(type);
      if (!found) return;
      const { declaration } = found;
      const path = [...found.path, ...inside];
      if (is(declaration, "TypeAliasDeclaration"))
        for (const reference of referencesToAlias(declaration, this.model)) this.changedInside(reference, path);
      else if (isCast(declaration)) this.carry(declaration, path);
      else
        this.changed(
          declaration,
          is(declaration, "Parameter", "VariableDeclaration", "PropertyDeclaration", "PropertySignature")
            ? path
            : [RESULT, ...path],
        );
    });
  }

  /** A declaration now has a read-only collection at `path`, and so has all that reads it. */
  private changed(declaration: Node, path: Path): void {
    this.once(declaration, "changed", path, () => {
      const { symbols } = this.model;
      if (is(declaration, "Parameter") && !declaration.dotDotDotToken) {
        const at = parametersOf(declaration.parent).indexOf(declaration);
        for (const other of signaturesLike(declaration.parent, this.model)) this.pass(other, at, path);
      }
      if (isVariable(declaration)) this.bind(declaration.name, path);
      else if (is(declaration, "FunctionDeclaration"))
        for (const use of symbols.referencesOf(declaration)) this.carry(use, path);
      else if (is(declaration, "ArrowFunction", "FunctionExpression")) this.carry(declaration, path);
      if ((!isVariable(declaration) || isParameterProperty(declaration)) && !is(declaration, "FunctionDeclaration"))
        this.changedMember(declaration, path);
    });
  }

  private changedMember(member: Node, own: Path): void {
    const { symbols, types } = this.model;
    const name = this.model.hierarchy.nameOf(member);
    const path = is(member, "GetAccessor") ? own.slice(1) : own;
    const accesses = symbols.named("accesses", name);
    symbols.prepare(accesses);
    for (const access of accesses)
      if (symbols.declarationsOf(access).inSource.includes(member) && !isOverwritten(access)) this.carry(access, path);
    for (const element of symbols.named("bindings", name))
      if (
        types
          .at(element.parent, [])
          .some(
            (type) => types.isObject(type) && types.propertyOf(type, name)?.declarations().inSource.includes(member),
          )
      )
        this.bind(element.name, path);
    for (const other of [...basesOf(member, this.model), ...receiversOf(member, this.pairs, this.model)])
      if (other !== member) this.accept(other, this.inMember(other, path));
  }

  /** A parameter of JSDoc's `function(Pet[]): void` has no name. */
  private bind(name: Node | undefined, path: Path): void {
    if (!name) return;
    if (!isPattern(name)) {
      for (const use of this.model.symbols.referencesOf(name.parent)) if (!isOverwritten(use)) this.carry(use, path);
      return;
    }
    const parts = this.model.partsOf(name);
    for (const part of parts)
      for (const inner of this.across(partOf([whole(name)], name, part, parts), name, path))
        this.bind(part.target, inner);
  }

  /** The paths inside a value that is made of `node`. */
  private across(transfers: Transfer[], node: Node, path: Path): Path[] {
    const stepOf = (selector: Transfer["to"][number]): string => (typeof selector === "string" ? selector : SOME);
    return this.model.reading(transfers, node).flatMap(({ from, to, copies, except }) => {
      if (
        path.length < from.length + (copies ? 1 : 0) ||
        from.some((each, at) => meet(stepOf(each), path[at]!) === "no")
      )
        return [];
      const [first, ...rest] = path.slice(from.length);
      if (except?.includes(nameOfStep(first) ?? "")) return [];
      return [[...to.map(stepOf), ...(first === undefined ? [] : [copies === "elements" ? EVERY : first]), ...rest]];
    });
  }

  /** An expression has a read-only collection at `path`. At the start it has the narrow one, which only an annotation widens. */
  private carry(node: Node, path: Path, isStart = false): void {
    this.once(node, "carry", path, () => {
      const { parent } = node;
      const { types, program } = this.model;
      const onward = (outer: Node, transfers: Transfer[]): void =>
        this.across(transfers, node, path).forEach((inner) => this.carry(outer, inner, isStart));
      const declare = (declaration: Node, inside: Path): void => {
        if (program.annotationOf(declaration) || (isStart && !isFunction(declaration)))
          this.accept(declaration, inside);
        else if (isStart) this.carry(declaration, inside, true);
        else this.changed(declaration, inside);
      };
      if (isAccess(parent)) return parent.expression === node ? this.accessedBy(parent, path) : undefined;
      if (isCast(parent) && !isStart)
        return this.isMutableIn(types.at(parent, path)) ? void (this.obstacle ??= OBSTACLES.cast) : undefined;
      if (isCall(parent)) return this.inCall(parent, node, path, isStart);
      if (is(parent, "SpreadElement") && isCall(parent.parent)) return this.inCall(parent.parent, node, path, isStart);
      if (is(parent, "VariableDeclaration", "Parameter", "PropertyDeclaration")) return declare(parent, path);
      if (is(parent, "ReturnStatement", "ArrowFunction")) return declare(bodyAround(node), [RESULT, ...path]);
      if (is(parent, "JsxAttribute"))
        return this.acceptInContext(parent.parent, [propertyStep(nameOf(parent) ?? ""), ...path]);
      if (is(parent, "ForOfStatement") && is(parent.initializer, "VariableDeclarationList"))
        for (const item of this.across(itemsOf(node, types), node, path))
          this.bind(parent.initializer.declarations[0]!.name, item);
      if (isAssignment(parent) && parent.right === node) this.assign(parent.left, path);
      const isPart = is(
        parent,
        "SpreadElement",
        "SpreadAssignment",
        "PropertyAssignment",
        "ShorthandPropertyAssignment",
      );
      const outer = isPart ? parent.parent : parent;
      onward(outer, this.model.operandsOf(outer) ?? []);
    });
  }

  private accessedBy(access: Access, path: Path): void {
    const { parent } = wrapped(access);
    const isCalled = isCall(parent) && parent.expression === wrapped(access);
    const isChanged =
      isAssigned(access) || is(parent, "DeleteExpression") || isMutatingMethod(accessedName(access) ?? "");
    if (path.length === 0 && isChanged) return void (this.obstacle ??= OBSTACLES.written);
    if (isCalled && this.model.calls.effectsOf(parent).invocations[0]?.callee !== parent.expression)
      return this.inBuiltIn(parent, access.expression, path, false);
    for (const inner of isOverwritten(access)
      ? []
      : this.across(this.model.operandsOf(access)!, access.expression, path))
      this.carry(access, inner);
  }

  /** The target of an assignment, or of a store, must take it. */
  private assign(given: Node, path: Path): void {
    const { types, symbols } = this.model;
    const target = unwrapped(given);
    if (this.acceptInProperty(types.of(target), path)) return;
    const variable = symbols.variableOf(target);
    if (variable) return this.accept(variable, path);
    const name = isAccess(target) ? accessedName(target) : undefined;
    if (isAccess(target)) this.assign(target.expression, [name === undefined ? SOME : propertyStep(name), ...path]);
  }

  private acceptInContext(node: Node, path: Path): void {
    const { types } = this.model;
    const expected = types.contextOf(node);
    if (expected && this.isMutableIn(types.along(expected, path)) && !this.acceptInProperty(expected, path))
      this.obstacle ??= OBSTACLES.foreign;
  }

  private inCall(call: ts.CallExpression | ts.NewExpression, node: Node, path: Path, isStart: boolean): void {
    if (call.expression === node) return path[0] === RESULT ? this.carry(call, path.slice(1)) : undefined;
    const [invocation] = this.model.calls.effectsOf(call).invocations;
    if (invocation?.callee !== call.expression) return this.inBuiltIn(call, node, path, isStart);
    const signatures = signaturesCalledBy(call, this.model);
    if (signatures.length === 0) return node.parent === call ? this.acceptInContext(node, path) : undefined;
    for (const [step, ...rest] of this.across(invocation.given, node, path))
      for (const signature of signatures)
        this.pass(signature, Number(nameOfStep(step) ?? parametersOf(signature).length - 1), rest);
  }

  /** A function is given it, as the argument at `index`. */
  private pass(signature: Node, index: number, path: Path): void {
    const parameters = parametersOf(signature);
    const parameter = parameters[index] ?? parameters.filter((each) => each.dotDotDotToken)[0];
    if (!parameter) return;
    const inside = parameter.dotDotDotToken ? [EVERY, ...path] : path;
    if (
      this.model.program.annotationOf(parameter) ||
      !is(signature, "ArrowFunction", "FunctionExpression", "MethodDeclaration")
    )
      this.accept(parameter, inside);
    else if (this.isMutableIn(this.model.types.along(this.typeOf(parameter), inside))) this.changed(parameter, inside);
  }

  private inBuiltIn(call: Node, node: Node, path: Path, isStart: boolean): void {
    const { types, calls } = this.model;
    const { result, mutations, invocations, isOpaque } = calls.effectsOf(call);
    if (isOpaque && node.parent === call && !isStart) return;
    for (const inner of this.across(result, node, path)) this.carry(call, inner, isStart);
    for (const { target, stored } of mutations) {
      if (target === node && path.length === 0) this.obstacle ??= OBSTACLES.written;
      for (const inner of this.across(stored, node, path)) this.assign(target, inner);
    }
    for (const { callee, given, resultAt } of invocations) {
      if (callee === node && path[0] === RESULT && resultAt)
        this.carry(call, [...resultAt.map(() => EVERY), ...path.slice(1)], isStart);
      const signatures = types.signaturesAt(callee).flatMap((each) => each.declaration() ?? []);
      for (const [step, ...rest] of this.across(given, node, path))
        for (const signature of signatures) this.pass(signature, Number(nameOfStep(step)), rest);
    }
  }
}
