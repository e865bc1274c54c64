// Plants corruptions in a copy of real sources. It asks the compiler alone, never the analysis, where they go.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import type { CheckReport } from "../support/check-command.js";

export interface Plant {
  /** "write": a write, behind a real widening. "widening": a narrow array, given to a real write. */
  kind: "write" | "widening";
  file: string;
  line: number;
}

const DEEPEST = 3;
const MOST_WIDENINGS = 25;

function descendants(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

class Planter {
  readonly plants: Plant[] = [];
  private readonly insertions = new Map<ts.SourceFile, Map<number, string>>();
  private readonly checker: ts.TypeChecker;

  constructor(
    private readonly program: ts.Program,
    private readonly cwd: string,
  ) {
    this.checker = program.getTypeChecker();
  }

  private insert(file: ts.SourceFile, offset: number, text: string): void {
    this.insertions.set(file, (this.insertions.get(file) ?? new Map<number, string>()).set(offset, text));
  }

  private usesOf(parameter: ts.ParameterDeclaration): ts.Node[] {
    const symbol = this.checker.getSymbolAtLocation(parameter.name);
    return descendants((parameter.parent as ts.FunctionDeclaration).body!).filter(
      (node) =>
        ts.isIdentifier(node) &&
        node.text === parameter.name.getText() &&
        this.checker.getSymbolAtLocation(node) === symbol,
    );
  }

  /** A plain parameter of a function with a body, which is a mutable array and is never reassigned. */
  private isPlainList(parameter: ts.ParameterDeclaration | undefined): parameter is ts.ParameterDeclaration {
    const { body } = (parameter?.parent ?? {}) as ts.FunctionDeclaration;
    if (!parameter?.type || parameter.dotDotDotToken || !ts.isIdentifier(parameter.name) || !body || !ts.isBlock(body))
      return false;
    const type = this.checker.getNonNullableType(this.checker.getTypeAtLocation(parameter));
    const [element] = type.symbol?.name === "Array" ? this.checker.getTypeArguments(type as ts.TypeReference) : [];
    const isAssigned = (use: ts.Node): boolean =>
      ts.isBinaryExpression(use.parent) &&
      use.parent.left === use &&
      use.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    return element !== undefined && !(element.flags & ts.TypeFlags.Any) && !this.usesOf(parameter).some(isAssigned);
  }

  private parameterGiven(argument: ts.Node): ts.ParameterDeclaration | undefined {
    const call = argument.parent;
    if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return undefined;
    const { parameters = [] } = (this.checker.getResolvedSignature(call)?.declaration ??
      {}) as Partial<ts.SignatureDeclaration>;
    const parameter = parameters[call.arguments?.indexOf(argument as ts.Expression) ?? -1];
    return this.isPlainList(parameter) ? parameter : undefined;
  }

  /** Where a field or a parameter is widened by a call, the last function that it is handed on to gets a write. */
  plantWrite({ file: name, line, column }: CheckReport): void {
    const file = this.program.getSourceFile(path.resolve(this.cwd, name));
    const offset = file?.getPositionOfLineAndCharacter(line - 1, column - 1);
    const argument = file && descendants(file).find((node) => node.getStart() === offset && this.parameterGiven(node));
    const declaration = argument && this.checker.getSymbolAtLocation(argument)?.valueDeclaration;
    // Nobody may see a local variable again, and then a write does no harm.
    if (!declaration || ts.isVariableDeclaration(declaration)) return;
    let parameter = this.parameterGiven(argument)!;
    for (let depth = 1; depth < DEEPEST; depth++)
      parameter =
        this.usesOf(parameter)
          .map((use) => this.parameterGiven(use))
          .find(Boolean) ?? parameter;
    const list = parameter.name.getText();
    const write = `${list}?.push(Symbol() as unknown as NonNullable<typeof ${list}>[number]);`;
    this.insert(parameter.getSourceFile(), (parameter.parent as ts.FunctionDeclaration).body!.getStart() + 1, write);
    this.plants.push({ kind: "write", file: name, line });
  }

  /** A function that pushes onto its parameter is called with a list whose elements have a brand. */
  plantWidenings(file: ts.SourceFile): void {
    const routines = file.statements.flatMap(
      (each) =>
        (ts.isClassDeclaration(each) && !each.typeParameters && each.name ? [...each.members] : [each]) as ts.Node[],
    );
    const calls = routines.flatMap((routine) => {
      if (
        (!ts.isFunctionDeclaration(routine) && !ts.isMethodDeclaration(routine)) ||
        routine.typeParameters ||
        !routine.name ||
        !ts.isIdentifier(routine.name)
      )
        return [];
      const isPushed = ({ parent }: ts.Node, list: string): boolean =>
        ts.isPropertyAccessExpression(parent) &&
        /^(push|unshift)$/.test(parent.name.text) &&
        ts.isCallExpression(parent.parent) &&
        !parent.parent.arguments.some(
          (each) => each.getText().includes(list) || this.checker.getTypeAtLocation(each).flags & ts.TypeFlags.Any,
        );
      const index = routine.parameters.findIndex(
        (each) => this.isPlainList(each) && this.usesOf(each).some((use) => isPushed(use, each.name.getText())),
      );
      if (
        index < 0 ||
        routine.parameters[0]!.name.getText() === "this" ||
        this.plants.filter(({ kind }) => kind === "widening").length >= MOST_WIDENINGS
      )
        return [];
      const id = `planted${this.plants.length}`;
      const owner = ts.isMethodDeclaration(routine) ? (routine.parent as ts.ClassDeclaration).name!.text : undefined;
      const isStatic = ts.getCombinedModifierFlags(routine) & ts.ModifierFlags.Static;
      const type = owner
        ? `(${isStatic ? "typeof " : ""}${owner})["${routine.name.text}"]`
        : `typeof ${routine.name.text}`;
      const callee = owner ? `${isStatic ? owner : `${id}Owner`}["${routine.name.text}"]` : routine.name.text;
      const given = routine.parameters.map((_, at) => (at === index ? id : `${id}Rest[${at}]`)).join(", ");
      this.plants.push({
        kind: "widening",
        file: path.relative(this.cwd, file.fileName).replaceAll(path.sep, "/"),
        line: 0,
      });
      const declarations = `${id}Owner: ${owner ?? "never"}, ${id}Rest: Parameters<${type}>, ${id}: (NonNullable<Parameters<${type}>[${index}]>[number] & { planted: true })[]`;
      return { plant: this.plants.at(-1)!, text: `\ndeclare const ${declarations}; ${callee}(${given});` };
    });
    for (const [at, { plant }] of calls.entries()) plant.line = file.getLineStarts().length + at + 1;
    if (calls.length > 0) this.insert(file, file.text.length, calls.map(({ text }) => text).join(""));
  }

  save(): void {
    for (const [{ fileName, text }, insertions] of this.insertions) {
      const lastFirst = [...insertions].sort(([left], [right]) => right - left);
      fs.writeFileSync(
        fileName,
        lastFirst.reduce((all, [offset, added]) => all.slice(0, offset) + added + all.slice(offset), text),
      );
    }
  }
}

/** Edits the TypeScript sources of a config. No line moves. */
export function plant(config: string, widenings: CheckReport[]): Plant[] {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(config, {}, host)!;
  const sources = fileNames.filter((name) => /(?<!\.d)\.tsx?$/.test(name));
  if (sources.length === 0) return [];
  const program = ts.createProgram(fileNames, options);
  const planter = new Planter(program, path.dirname(config));
  for (const widening of widenings.filter(({ kind }) => kind === "array")) planter.plantWrite(widening);
  for (const name of sources) planter.plantWidenings(program.getSourceFile(name)!);
  planter.save();
  return planter.plants;
}
