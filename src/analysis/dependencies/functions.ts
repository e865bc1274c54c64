// Which functions a name in a dependency stands for. Every answer is all of them, or `undefined`.
import type * as ESTree from "estree";
import { BUDGETS } from "../budgets.js";
import { filesImportedAs } from "./resolution.js";
import {
  globalNameOf,
  isJsFunction,
  type JsFunction,
  type JsNode,
  keyNameOf,
  linked,
  memberNameOf,
  type Script,
  scriptAt,
  variableOf,
} from "./script.js";

type Found = JsFunction[] | undefined;

const allOf = (found: Found[]): Found =>
  found.length > 0 && found.every((each) => each !== undefined) ? found.flat() : undefined;

/** The one definition of a variable that nothing assigns again. */
function constantOf(name: ESTree.Node): JsNode | undefined {
  const { defs = [], references = [] } = variableOf(name) ?? {};
  const isAssigned = references.some((each) => each.isWrite() && !each.init);
  return defs.length === 1 && defs[0]!.type !== "Parameter" && !isAssigned ? (defs[0]!.node as JsNode) : undefined;
}

export function valueOf(node: ESTree.Node): ESTree.Node {
  if (node.type === "SequenceExpression") return valueOf(node.expressions.at(-1)!);
  if (node.type === "AssignmentExpression" && node.operator === "=") return valueOf(node.right);
  const defined = constantOf(node);
  if (defined?.type !== "VariableDeclarator") return defined ?? node;
  // An earlier place rules a cycle out.
  const isPlain = defined.id.type === "Identifier" && defined.init;
  return isPlain && (defined.init!.type !== "Identifier" || defined.range![1] <= node.range![0])
    ? valueOf(defined.init!)
    : node;
}

/** The specifier of `require("name")`, or of `import * as all from "name"`. */
function moduleOf(node: ESTree.Node): string | undefined {
  const value = linked(valueOf(node));
  if (value.type === "ImportNamespaceSpecifier") return keyNameOf((value.parent as ESTree.ImportDeclaration).source);
  const isRequire = value.type === "CallExpression" && globalNameOf(value.callee) === "require";
  return isRequire && value.arguments[0] ? keyNameOf(value.arguments[0], true) : undefined;
}

/** The values that CommonJS gives an export. `undefined` if something else may set it. */
function assignedAs(name: string, { exporters }: Script): ESTree.Node[] | undefined {
  const values: ESTree.Node[] = [];
  const assignedTo = (target: JsNode): ESTree.Node | undefined =>
    target.parent.type === "AssignmentExpression" && target.parent.left === target ? target.parent.right : undefined;
  for (const use of exporters) {
    const isModule = globalNameOf(use) === "module";
    const all = isModule && memberNameOf(use.parent) === "exports" ? use.parent : use;
    const { parent } = all;
    const whole = assignedTo(all) && valueOf(assignedTo(all)!);
    if (whole?.type === "ObjectExpression") {
      const keys = whole.properties.map((each) =>
        each.type === "Property" && each.kind === "init" ? keyNameOf(each.key, each.computed) : undefined,
      );
      if (keys.includes(undefined)) return undefined;
      values.push(
        ...(whole.properties as ESTree.Property[]).flatMap((each, at) => (keys[at] === name ? each.value : [])),
      );
    } else if (whole) {
      if (name === "default") values.push(whole);
    } else if (parent.type === "MemberExpression") {
      const value = assignedTo(parent);
      if (value && memberNameOf(parent) === undefined) return undefined;
      // Compilers start by setting each export to `void 0`.
      if (value && memberNameOf(parent) === name && valueOf(value).type !== "UnaryExpression") values.push(value);
    } else if (parent.type === "CallExpression" && memberNameOf(parent.callee) === "defineProperty") {
      if ([name, undefined].includes(parent.arguments[1] && keyNameOf(parent.arguments[1], true))) return undefined;
    } else if (!/^(Unary|Logical)Expression$|^IfStatement$/.test(parent.type)) return undefined;
  }
  return values;
}

/** The files that one program's dependencies were read from. */
export class Scripts {
  private readonly parsed = new Map<string, Script | undefined>();
  private readonly resolved = new Map<string, string[]>();

  importedAs(specifier: string, importer: string): (Script | undefined)[] {
    const key = `${importer} ${specifier}`;
    if (!this.resolved.has(key)) this.resolved.set(key, filesImportedAs(specifier, importer));
    return this.resolved.get(key)!.map((file) => {
      if (!this.parsed.has(file)) this.parsed.set(file, scriptAt(file));
      return this.parsed.get(file);
    });
  }
}

/** For one question, under one budget. */
export class Functions {
  private imports = 0;

  constructor(private readonly scripts: Scripts) {}

  imported(name: string, specifier: string | undefined, importer: string): Found {
    if (specifier === undefined || this.imports++ >= BUDGETS.dependencyImports) return undefined;
    return allOf(this.scripts.importedAs(specifier, importer).map((script) => script && this.exported(name, script)));
  }

  private exported(name: string, script: Script): Found {
    const from = ({ source }: { source?: ESTree.Literal | null }, local: string): Found =>
      this.imported(local, keyNameOf(source!), script.file);
    const stars: ESTree.ExportAllDeclaration[] = [];
    for (const statement of script.program.body) {
      if (statement.type === "ExportAllDeclaration" && !statement.exported) stars.push(statement);
      if (statement.type === "ExportDefaultDeclaration" && name === "default") {
        const { declaration } = statement;
        return this.behind((("id" in declaration && declaration.id) || declaration) as ESTree.Node);
      }
      if (statement.type !== "ExportNamedDeclaration") continue;
      const declared = statement.declaration ? script.scopes.getDeclaredVariables(statement.declaration) : [];
      const own = declared.find((each) => each.name === name && each.scope.type === "module");
      const listed = statement.specifiers.find(({ exported }) => keyNameOf(exported) === name);
      if (own) return this.behind(own.identifiers[0]!);
      if (listed) return statement.source ? from(statement, keyNameOf(listed.local)!) : this.behind(listed.local);
    }
    if (stars.length === 0) return allOf(assignedAs(name, script)?.map((value) => this.behind(value)) ?? []);
    // A name that two of them had would be no export at all.
    return stars.reduce<Found>((found, star) => found ?? from(star, name), undefined);
  }

  /** The functions that an expression may be. */
  behind(expression: ESTree.Node): Found {
    const value = linked(valueOf(expression));
    const { file } = value.script;
    if (isJsFunction(value)) return [value];
    if (value.type === "ImportSpecifier" || value.type === "ImportDefaultSpecifier") {
      const name = value.type === "ImportSpecifier" ? keyNameOf(value.imported)! : "default";
      return this.imported(name, keyNameOf((value.parent as ESTree.ImportDeclaration).source), file);
    }
    const member = memberNameOf(value);
    return member === undefined
      ? this.imported("default", moduleOf(value), file)
      : this.imported(member, moduleOf((value as ESTree.MemberExpression).object), file);
  }
}
