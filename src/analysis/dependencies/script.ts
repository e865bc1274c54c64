// One JavaScript file of a dependency, parsed and never run. TypeScript 7 has no parser that we could call.
import fs from "node:fs";
import { parse } from "acorn";
import type { Scope } from "eslint";
import { analyze } from "eslint-scope";
import type * as ESTree from "estree";
import { BUDGETS } from "../budgets.js";

export type JsNode = ESTree.Node & { parent: JsNode; script: Script };
export type JsFunction = Extract<JsNode, { params: unknown }>;

export interface Script {
  file: string;
  program: ESTree.Program;
  scopes: Scope.ScopeManager;
  /** For each identifier that declares or uses a variable. A global has none. */
  variables: Map<ESTree.Node, Scope.Variable>;
  /** The uses of `module` and `exports`. */
  exporters: JsNode[];
  members: (JsNode & ESTree.MemberExpression)[];
}

/** The parser's nodes, which `link` has given a parent. */
export const linked = (node: ESTree.Node): JsNode => node as JsNode;

export const isJsFunction = (node: ESTree.Node): node is JsFunction => "params" in node;

export const variableOf = (node: ESTree.Node): Scope.Variable | undefined => linked(node).script.variables.get(node);

export const globalNameOf = (node: ESTree.Node): string | undefined =>
  node.type === "Identifier" && !variableOf(node) ? node.name : undefined;

/** The name of a property, unless it is computed at run time. */
export const keyNameOf = (key: ESTree.Node, isComputed = false): string | undefined =>
  key.type === "Literal" ? String(key.value) : key.type === "Identifier" && !isComputed ? key.name : undefined;

export const memberNameOf = (node: ESTree.Node): string | undefined =>
  node.type === "MemberExpression" ? keyNameOf(node.property, node.computed) : undefined;

function link(script: Script): void {
  const pending: ESTree.Node[] = [script.program];
  for (const parent of pending) {
    const children = (Object.values(parent) as unknown[]).flat() as (ESTree.Node | undefined)[];
    for (const child of children.filter((each): each is ESTree.Node => typeof each?.type === "string")) {
      // Hidden, so that no walk takes them for children. A shorthand has one node in two places.
      if (!("parent" in child))
        Object.defineProperties(child, { parent: { value: parent }, script: { value: script } });
      if (child.type === "MemberExpression") script.members.push(child as never);
      pending.push(child);
    }
  }
}

function parsed(text: string): ESTree.Program | undefined {
  for (const sourceType of ["module", "commonjs"] as const) {
    try {
      return parse(text, { ecmaVersion: "latest", sourceType, ranges: true }) as ESTree.Program;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return undefined;
}

/** `undefined` if it is too large or no JavaScript, or if its names cannot be resolved without running it. */
export function scriptAt(file: string): Script | undefined {
  const isReadable = /\.[cm]?js$/.test(file) && fs.statSync(file).size <= BUDGETS.dependencyBytes;
  const program = isReadable ? parsed(fs.readFileSync(file, "utf8")) : undefined;
  if (!program) return undefined;
  const scopes = analyze(program, { ecmaVersion: 2022, sourceType: "module", fallback: "iteration" });
  const globals = scopes.globalScope!.through.map(({ identifier }) => identifier);
  if (globals.some(({ name }) => name === "eval") || scopes.scopes.some(({ type }) => type === "with"))
    return undefined;
  const variables = new Map<ESTree.Node, Scope.Variable>();
  for (const variable of scopes.scopes.flatMap((scope) => scope.variables))
    for (const name of [...variable.identifiers, ...variable.references.map(({ identifier }) => identifier)])
      variables.set(name, variable);
  const exporters = globals.filter(({ name }) => name === "module" || name === "exports") as JsNode[];
  const script = { file, program, scopes, variables, exporters, members: [] };
  link(script);
  return script;
}
