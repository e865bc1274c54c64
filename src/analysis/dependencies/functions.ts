// Which functions a name in a dependency stands for. Every answer is all of them, or `undefined`.
import type * as ESTree from "estree";
import { BUDGETS } from "../budgets.js";
import { assignedAs, patches, requiredBy, starsIn } from "./commonjs.js";
import { valueOf } from "./constants.js";
import { filesImportedAs } from "./resolution.js";
import { isJsFunction, type JsFunction, keyNameOf, linked, memberNameOf, type Script, scriptAt } from "./script.js";

type Found = JsFunction[] | undefined;

const allOf = (found: Found[]): Found =>
  found.length > 0 && found.every((each) => each !== undefined) ? found.flat() : undefined;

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
  private readonly read = new Set<Script>();

  constructor(private readonly scripts: Scripts) {}

  /** `names` are an export, and the members of it that lead to the function. */
  imported(names: string[], specifier: string | undefined, importer: string): Found {
    if (specifier === undefined || this.imports++ >= BUDGETS.dependencyImports) return undefined;
    return allOf(this.scripts.importedAs(specifier, importer).map((script) => script && this.exported(names, script)));
  }

  private exported(names: string[], script: Script): Found {
    const [[name = "default", ...members], { file }] = [names, script];
    const stars = starsIn(script);
    this.read.add(script);
    for (const statement of script.program.body) {
      const source = "source" in statement && statement.source ? keyNameOf(statement.source) : undefined;
      if (statement.type === "ExportAllDeclaration") {
        if (!statement.exported) stars.push(source);
        else if (keyNameOf(statement.exported) === name) return this.imported(members, source, file);
      }
      if (statement.type === "ExportDefaultDeclaration" && name === "default") {
        const { declaration } = statement;
        return this.behind((("id" in declaration && declaration.id) || declaration) as ESTree.Node, members);
      }
      if (statement.type !== "ExportNamedDeclaration") continue;
      const declared = statement.declaration ? script.scopes.getDeclaredVariables(statement.declaration) : [];
      const own = declared.find((each) => each.name === name && each.scope.type === "module");
      const local = statement.specifiers.find(({ exported }) => keyNameOf(exported) === name)?.local;
      if (own) return this.behind(own.identifiers[0]!, members);
      if (local)
        return source ? this.imported([keyNameOf(local)!, ...members], source, file) : this.behind(local, members);
    }
    const values = [...this.read].some((each) => patches(name, each)) ? undefined : assignedAs(name, script);
    if (values?.length !== 0) return values && allOf(values.map((value) => this.behind(value, members)));
    // The compiler refuses two of them that have one name.
    return stars.reduce<Found>((found, star) => found ?? this.imported(names, star, file), undefined);
  }

  /** The functions that an expression may be, or some members of it. Only those of a module are known. */
  behind(expression: ESTree.Node, members: string[] = []): Found {
    const value = linked(valueOf(expression));
    const { file } = value.script;
    if (isJsFunction(value)) return members.length === 0 ? [value] : undefined;
    if (value.type === "MemberExpression") {
      const member = memberNameOf(value);
      return member === undefined ? undefined : this.behind(value.object, [member, ...members]);
    }
    if (value.parent.type !== "ImportDeclaration") return this.imported(members, requiredBy(value), file);
    const own =
      value.type === "ImportSpecifier"
        ? [keyNameOf(value.imported)!]
        : value.type === "ImportDefaultSpecifier"
          ? ["default"]
          : [];
    return this.imported([...own, ...members], keyNameOf(value.parent.source), file);
  }
}
