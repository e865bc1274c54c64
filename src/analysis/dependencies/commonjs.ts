// What a CommonJS file exports and imports, as written by hand or by TypeScript, Babel or esbuild.
import type * as ESTree from "estree";
import { valueOf } from "./constants.js";
import {
  globalNameOf,
  isJsFunction,
  type JsNode,
  keyNameOf,
  linked,
  memberNameOf,
  type Script,
  variableOf,
} from "./script.js";

/** The helpers that make a required module look like an imported one. */
const INTEROP = /^(__toESM|__import(Default|Star)|_interopRequire(Default|Wildcard))$/;

const calleeNameOf = (node: ESTree.Node): string =>
  node.type === "CallExpression" ? (memberNameOf(node.callee) ?? keyNameOf(node.callee) ?? "") : "";

/** The specifier of `require("name")`. */
export function requiredBy(node: ESTree.Node): string | undefined {
  const [first] = node.type === "CallExpression" ? node.arguments : [];
  if (first && INTEROP.test(calleeNameOf(node))) return requiredBy(first);
  return first && globalNameOf((node as ESTree.CallExpression).callee) === "require"
    ? keyNameOf(first, true)
    : undefined;
}

/** `undefined` if the literal may have the property in a way that does not show. */
function propertiesNamed(name: string, literal: ESTree.Node | undefined): ESTree.Node[] | undefined {
  if (literal?.type !== "ObjectExpression") return undefined;
  const keys = literal.properties.map((each) =>
    each.type === "Property" && each.kind === "init" ? keyNameOf(each.key, each.computed) : undefined,
  );
  const properties = literal.properties as ESTree.Property[];
  return keys.includes(undefined) ? undefined : properties.flatMap(({ value }, at) => (keys[at] === name ? value : []));
}

/** What each of some getters gives, if that is all they do. */
function resultsOf(getters: ESTree.Node[] | undefined): ESTree.Node[] | undefined {
  const results = getters?.map((getter) => {
    const body = isJsFunction(getter) ? (getter.body as ESTree.Node) : undefined;
    const [first] = body?.type === "BlockStatement" ? body.body : [];
    return first?.type === "ReturnStatement" ? first.argument : body?.type === "BlockStatement" ? undefined : body;
  });
  return results?.every((each) => each !== undefined && each !== null) ? results : undefined;
}

/** esbuild lists the exports in `__export(all, { name: () => value })`, and hands `all` to `__toCommonJS`. */
function bundledAs(name: string, { arguments: [all] }: ESTree.CallExpression): ESTree.Node[] | undefined {
  const uses = (all && variableOf(all)?.references.filter((each) => each.isRead())) ?? [];
  const listing = uses
    .map(({ identifier }) => linked(identifier).parent)
    .find((each) => calleeNameOf(each) === "__export");
  return listing && resultsOf(propertiesNamed(name, (listing as ESTree.CallExpression).arguments[1]));
}

const assignedTo = (target: JsNode): ESTree.Node | undefined =>
  target.parent.type === "AssignmentExpression" && target.parent.left === target ? target.parent.right : undefined;

/** Whether a variable goes anywhere but here, and so may be changed out of sight. */
const isHandedOn = (use: ESTree.Node): boolean =>
  variableOf(use)?.references.some(
    (each) => each.isRead() && each.identifier !== use && linked(each.identifier).parent.type !== "MemberExpression",
  ) ?? false;

/** Whether a file assigns to a member of this name on anything but its own `exports`, which may be another's. */
export const patches = (name: string, { members, exporters }: Script): boolean =>
  members.some(
    (each) =>
      memberNameOf(each) === name && assignedTo(each) && !exporters.some((use) => exportsAt(use) === each.object),
  );

/** What one use of `exports` makes an export. `undefined` if it may set it in a way that does not show. */
function givenBy(all: JsNode, name: string): ESTree.Node[] | undefined {
  const { parent } = all;
  const whole = assignedTo(all) && valueOf(assignedTo(all)!);
  if (whole?.type === "ObjectExpression")
    return isHandedOn(assignedTo(all)!) ? undefined : propertiesNamed(name, whole);
  if (whole && calleeNameOf(whole) === "__toCommonJS") return bundledAs(name, whole as ESTree.CallExpression);
  if (whole) return name === "default" ? [whole] : undefined;
  if (parent.type === "MemberExpression") {
    const value = assignedTo(parent);
    if (value && memberNameOf(parent) === undefined) return undefined;
    // Compilers start by setting each export to `void 0`.
    return value && memberNameOf(parent) === name && valueOf(value).type !== "UnaryExpression" ? [value] : [];
  }
  if (parent.type === "CallExpression" && calleeNameOf(parent) === "defineProperty") {
    const [, key, descriptor] = parent.arguments;
    const defined = key && keyNameOf(key, true);
    const getters = defined === name ? resultsOf(propertiesNamed("get", descriptor)) : undefined;
    return getters?.length ? getters : defined === name || defined === undefined ? undefined : [];
  }
  const isHarmless =
    /^(Unary|Logical)Expression$|^IfStatement$/.test(parent.type) || calleeNameOf(parent) === "__exportStar";
  return isHarmless ? [] : undefined;
}

const exportsAt = (use: JsNode): JsNode =>
  globalNameOf(use) === "module" && memberNameOf(use.parent) === "exports" ? use.parent : use;

/** The values that a file gives an export. `undefined` if something else may set it. */
export function assignedAs(name: string, { exporters }: Script): ESTree.Node[] | undefined {
  const given = exporters.map((use) => givenBy(exportsAt(use), name));
  return given.every((each) => each !== undefined) ? given.flat() : undefined;
}

/** The modules of which it exports everything, as TypeScript writes `export *`. */
export const starsIn = ({ exporters }: Script): (string | undefined)[] =>
  exporters
    .map(({ parent }) => parent)
    .filter((each) => calleeNameOf(each) === "__exportStar")
    .map((each) => requiredBy((each as ESTree.CallExpression).arguments[0]!));
