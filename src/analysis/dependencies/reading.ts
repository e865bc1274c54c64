// Shows that a function of a dependency only reads a collection. Any use that is not listed here ends the attempt.
import type { Scope } from "eslint";
import type * as ESTree from "estree";
import { BUDGETS } from "../budgets.js";
import { EVERY, isField, isNamed, meet, type Path, propertyStep, SOME } from "../semantic/paths.js";
import { isReader } from "../semantic/readers.js";
import { valueOf } from "./constants.js";
import type { Functions } from "./functions.js";
import {
  globalNameOf,
  isJsFunction,
  type JsFunction,
  type JsNode,
  keyNameOf,
  linked,
  memberNameOf,
  variableOf,
} from "./script.js";
import { functionAround, isPrimitiveAt, isStandardMethod, isTarget } from "./uses.js";

/** Methods of any object or list that give out nothing of what it holds. */
const TESTS = /^(toString|hasOwnProperty|propertyIsEnumerable|includes|(lastI|i)ndexOf|join|has)$/;
/** Methods of a collection that give out nothing but its elements. */
const LOOKING = /^(get|at|slice|concat|keys|values|entries|flat|toReversed|toSpliced|with)$/;
/** These hand the collection to a callback too: `reduce` as its fourth argument, the others as their third. */
const VISITING = /^(forEach|map|flatMap|filter|some|every|find(Last)?(Index)?|reduce(Right)?)$/;
/** What only tests a value, or turns it into a primitive. */
const TESTING = /^(Binary|Unary)Expression$|^(If|While|DoWhile|For|ForIn|Switch|Expression)Statement$|^SwitchCase$/;

/** `undefined` if the member does not hold the collection. One of the collection itself is only an element. */
function memberOf([first, ...rest]: Path, name: string | undefined): Path | undefined {
  if (first === undefined || (name === "length" && !isNamed(first))) return undefined;
  return meet(first, name === undefined ? SOME : propertyStep(name)) === "no" ? undefined : rest;
}

/** Where the collection is inside each item of a loop. What the caller gave may be a map, whose items are entries. */
const itemsOf = ([first, ...rest]: Path): Path[] =>
  first === undefined ? [] : first === EVERY || isNamed(first) ? [rest, [".1", ...rest]] : [rest];

/** One attempt. It does not tell the calls of a function apart. */
export class Reading {
  private readonly pending: [JsNode, Path][] = [];
  private readonly seen = new Map<JsNode, Set<string>>();
  private readonly callers = new Map<JsFunction, Set<JsNode>>();
  private readonly results = new Map<JsFunction, Path[]>();
  /** The functions whose result goes out of sight. */
  private readonly exits = new Set<JsFunction>();
  /** The functions that have the value in a variable. */
  private readonly holders = new Set<JsFunction>();

  constructor(private readonly functions: Functions) {}

  /** The path leads from the list of arguments to the collection. */
  holdsFor(entries: JsFunction[], [argument, ...steps]: Path): boolean {
    // Code that we cannot see may run on an instance of a class, and behind any other kind of step.
    if (steps.some((step) => isField(step) || meet(step, SOME) === "no")) return false;
    const path = [argument === EVERY ? SOME : argument!, ...steps.map((step) => (isNamed(step) ? step : EVERY))];
    if (!this.call(entries, path)) return false;
    for (const [step, [node, inside]] of this.pending.entries())
      if (step > BUDGETS.dependencySteps || inside.length > BUDGETS.pathLength || !this.use(node, inside)) return false;
    // One that sees the value in a closure gives it to callers that were not given it.
    const isClosure = (routine: JsFunction): boolean => {
      const outer = functionAround(routine);
      return outer !== undefined && (this.holders.has(outer) || isClosure(outer));
    };
    return [...this.results.keys()].every(
      (routine) => this.callers.has(routine) && !this.exits.has(routine) && !isClosure(routine),
    );
  }

  private go(node: ESTree.Node, path: Path): true {
    const paths = this.seen.get(linked(node)) ?? new Set<string>();
    if (!paths.has(path.join())) this.pending.push([linked(node), path]);
    this.seen.set(linked(node), paths.add(path.join()));
    return true;
  }

  private reads({ references, scope }: Scope.Variable, path: Path): true {
    this.holders.add(scope.variableScope.block as JsFunction);
    for (const { identifier } of references.filter((each) => each.isRead()))
      if (!isPrimitiveAt(linked(identifier))) this.go(identifier, path);
    return true;
  }

  private argumentsOf(routine: JsFunction): Scope.Variable | undefined {
    return routine.script.scopes.acquire(routine, true)?.set.get("arguments");
  }

  private enter(routine: JsFunction, path: Path): boolean {
    const all = this.argumentsOf(routine);
    if (all) this.reads(all, path);
    return this.bindList(routine.params, path, true);
  }

  private bindList(targets: (ESTree.Pattern | null)[], [first, ...rest]: Path, isParameters = false): boolean {
    return targets.every((target, at) =>
      target?.type === "RestElement"
        ? this.bind(target.argument, [SOME, ...rest], isParameters)
        : !target || meet(first!, propertyStep(String(at))) === "no" || this.bind(target, rest, isParameters),
    );
  }

  private bind(target: ESTree.Node, path: Path, isParameter = false): boolean {
    if (target.type === "AssignmentPattern") return this.bind(target.left, path, isParameter);
    if (target.type === "ArrayPattern")
      return itemsOf(path).every((item) => this.bindList(target.elements, [SOME, ...item]));
    if (target.type === "ObjectPattern")
      return target.properties.every((part) => {
        if (path.length === 0) return true;
        if (part.type === "RestElement") return this.bind(part.argument, path);
        const inner = memberOf(path, keyNameOf(part.key, part.computed));
        return !inner || this.bind(part.value, inner);
      });
    const variable = variableOf(target);
    const owner = variable?.scope.variableScope.block;
    if (!variable || !owner || !isJsFunction(owner)) return false;
    // Outside strict mode, what is assigned to a parameter shows in `arguments`.
    const isAliased = !isParameter && variable.defs.some(({ type }) => type === "Parameter");
    return !(isAliased && this.argumentsOf(owner)?.references.length) && this.reads(variable, path);
  }

  /** Without a `site`, the result is not followed. */
  private call(routines: JsFunction[] | undefined, path: Path, site?: JsNode): boolean {
    for (const routine of routines ?? []) {
      if (!site) this.exits.add(routine);
      else this.callers.set(routine, (this.callers.get(routine) ?? new Set<JsNode>()).add(site));
      for (const result of site ? (this.results.get(routine) ?? []) : []) this.go(site!, result);
    }
    return routines?.every((routine) => this.enter(routine, path)) ?? false;
  }

  private returned(routine: JsFunction | undefined, path: Path): boolean {
    if (!routine || routine.async || routine.generator) return false;
    this.results.set(routine, [...(this.results.get(routine) ?? []), path]);
    return [...(this.callers.get(routine) ?? [])].every((site) => this.go(site, path));
  }

  private use(node: JsNode, path: Path): boolean {
    const { parent } = node;
    switch (parent.type) {
      case "MemberExpression":
        return parent.object !== node || this.member(parent, path);
      case "CallExpression":
      case "NewExpression":
        return parent.callee !== node && this.argument(parent, parent.arguments.indexOf(node as never), path);
      case "SpreadElement":
        return this.spread(parent, path);
      case "VariableDeclarator":
        return this.bind(parent.id, path);
      case "AssignmentPattern":
        return this.bind(parent.left, path);
      case "AssignmentExpression":
        if (!/^(\|\||&&|\?\?)?=$/.test(parent.operator)) return true;
        return (parent.left === node || this.bind(parent.left, path)) && this.go(parent, path);
      case "ForOfStatement": {
        const target = parent.left.type === "VariableDeclaration" ? parent.left.declarations[0]!.id : parent.left;
        return itemsOf(path).every((item) => this.bind(target, item));
      }
      case "ConditionalExpression":
        return parent.test === node || this.go(parent, path);
      case "SequenceExpression":
        return parent.expressions.at(-1) !== node || this.go(parent, path);
      case "LogicalExpression":
        // An object is truthy, so `&&` passes over it.
        return (parent.operator === "&&" && parent.left === node) || this.go(parent, path);
      case "ChainExpression":
        return this.go(parent, path);
      case "ArrayExpression":
        return this.go(parent, [SOME, ...path]);
      case "TemplateLiteral":
        return parent.parent.type !== "TaggedTemplateExpression";
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return this.returned(functionAround(node), path);
      default:
        return TESTING.test(parent.type);
    }
  }

  private member(access: JsNode, path: Path): boolean {
    const [{ parent }, name] = [access, memberNameOf(access)];
    if (isTarget(access) || parent.type === "TaggedTemplateExpression") return false;
    // `(list?.push)(item)` still has its receiver.
    if (parent.type === "ChainExpression" && "callee" in parent.parent && parent.parent.callee === parent) return false;
    if (parent.type === "CallExpression" && parent.callee === access)
      return this.method(parent, name ?? "", parent.arguments[0], path);
    const inner = memberOf(path, name);
    return !inner || this.go(access, inner);
  }

  private method(site: JsNode, name: string, callback: ESTree.Node | undefined, path: Path): boolean {
    const [first, ...rest] = path;
    // Only a list or a collection is known to have the standard methods.
    if (isNamed(first)) return /^(toString|hasOwnProperty)$/.test(name);
    if (TESTS.test(name)) return true;
    if (LOOKING.test(name)) return !first || (name === "slice" && this.go(site, [SOME, ...rest]));
    const isFold = name.startsWith("reduce");
    if (!VISITING.test(name) || !callback || (first && isFold)) return false;
    if (first && name === "filter") this.go(site, [SOME, ...rest]);
    if (first && /^find(Last)?$/.test(name)) this.go(site, rest);
    if (isReader(undefined, globalNameOf(callback) ?? "")) return true;
    // A set gives each element as its second argument too.
    const given = [[isFold ? ".3" : ".2", ...path], ...(first ? [".0", ".1"].map((at) => [at, ...rest]) : [])];
    return given.every((each) => this.call(this.functions.behind(callback), each));
  }

  private argument(site: JsNode & (ESTree.CallExpression | ESTree.NewExpression), at: number, path: Path): boolean {
    const callee = valueOf(site.callee);
    const name = memberNameOf(callee) ?? globalNameOf(callee) ?? "";
    const holder = callee.type === "MemberExpression" ? valueOf(callee.object) : undefined;
    const owner = holder && globalNameOf(holder);
    const standard = holder ? owner && `${owner}.${name}` : name;
    // The replacer of `JSON.stringify` is given each value.
    const hasReplacer = standard === "JSON.stringify" && site.arguments.length > 1;
    if (standard && !hasReplacer && (isReader(owner, name) || standard === "Object.keys")) return true;
    if (/^(Array\.from|Object\.(values|entries)|Set|Map)$/.test(standard ?? "")) return path.length === 0 && at === 0;
    if (site.type === "NewExpression") return false;
    if (holder && name === "call" && at === 0 && isStandardMethod(holder))
      return this.method(site, memberNameOf(holder) ?? "", site.arguments[1], path);
    const applied = holder && name === "apply" && at === 1 ? this.functions.behind(holder) : undefined;
    if (applied) return path.length === 0 || this.call(applied, [SOME, ...path.slice(1)], site);
    const isShifted = site.arguments.slice(0, at).some(({ type }) => type === "SpreadElement");
    return this.call(this.functions.behind(site.callee), [isShifted ? SOME : propertyStep(String(at)), ...path], site);
  }

  private spread({ parent }: JsNode, path: Path): boolean {
    if (parent.type === "ObjectExpression") return path.length === 0 || this.go(parent, path);
    return itemsOf(path).every((item) =>
      parent.type === "CallExpression"
        ? this.call(this.functions.behind(parent.callee), [SOME, ...item], parent)
        : parent.type === "ArrayExpression" && this.go(parent, [SOME, ...item]),
    );
  }
}
