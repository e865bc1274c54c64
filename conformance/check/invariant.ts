// A compiler in which arrays, sets and maps are invariant. Each error that it adds is a place where a collection is
// widened, so it can show what `check` fails to find. It exists in memory, for this test alone.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import type ts from "typescript";
import { analyse, classicProgram } from "../../src/analysis/analyse.js";

const require = createRequire(import.meta.url);
const FILE = require.resolve("typescript-6.0");
const stock = require(FILE) as typeof ts;

function invariantCompiler(): typeof ts {
  const [text, start] = [readFileSync(FILE, "utf8"), "function getVariances(type) {"];
  if (!text.includes(start)) throw new Error("TypeScript 6.0 has no getVariances to change");
  // 0 is `VarianceFlags.Invariant`.
  const invariant = `if (/^(Array|Set|Map)$/.test(type.symbol?.escapedName)) return type.typeParameters.map(() => 0);`;
  const module = { exports: {} };
  const load = compileFunction(text.replace(start, start + invariant), [
    "module",
    "require",
    "__filename",
    "__dirname",
  ]);
  load(module, createRequire(FILE), FILE, path.dirname(FILE));
  return module.exports as typeof ts;
}

/** `judged` has a verdict. `harmless` was compared, and is fresh or differs in no write that is made. */
export const ACCOUNTS = ["judged", "harmless", "literal", "types only", "cast", "unexplained"] as const;

export interface AddedError {
  place: string;
  account: (typeof ACCOUNTS)[number];
  message: string;
}

const CAST = 2352;

function nodeAt(api: typeof ts, file: ts.SourceFile, start: number): ts.Node {
  let found: ts.Node = file;
  const visit = (node: ts.Node): void => {
    if (node.getStart() <= start && start < node.end) api.forEachChild((found = node), visit);
  };
  api.forEachChild(file, visit);
  return found;
}

/** The errors that invariant collections add to a project, each with what accounts for it. */
export function addedErrorsIn(config: string): AddedError[] {
  const programOf = (api: typeof ts): ts.Program => {
    const host = { ...api.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
    const { fileNames, options } = api.getParsedCommandLineOfConfigFile(config, {}, host)!;
    return api.createProgram(fileNames, options);
  };
  const program = programOf(stock);
  const keyOf = ({ file, start }: ts.Diagnostic): string => `${file?.fileName} ${start}`;
  const known = new Set(program.getSemanticDiagnostics().map(keyOf));
  const added = programOf(invariantCompiler())
    .getSemanticDiagnostics()
    .filter((each) => each.file && !known.has(keyOf(each)));
  const typed = classicProgram(stock, program);
  const analysis = analyse(typed);

  return added.flatMap(({ file: theirs, start = 0, code, messageText }) => {
    const file = program.getSourceFile(theirs!.fileName)!;
    if (!typed.files.includes(file)) return [];
    const node = nodeAt(stock, file, start);
    // The compiler may name the target of an assignment, the keyword `return`, or the name of a member.
    const whole = stock.findAncestor(node, (each) => stock.isStatement(each) || stock.isClassElement(each)) ?? node;
    const isInside = (each: ts.Node): boolean => each.pos < whole.end && each.end > whole.pos;
    const has = (test: (each: ts.Node) => boolean, each: ts.Node = whole): boolean =>
      test(each) || (stock.forEachChild(each, (child) => has(test, child)) ?? false);
    const tests: [AddedError["account"], () => boolean][] = [
      ["judged", () => analysis.findingsIn(file).some((each) => isInside(each.node))],
      ["harmless", () => analysis.comparedIn(file).some(isInside)],
      ["cast", () => code === CAST],
      [
        "types only",
        () => stock.isInterfaceDeclaration(whole) || stock.findAncestor(node, stock.isTypeNode) !== undefined,
      ],
      ["literal", () => has(stock.isArrayLiteralExpression)],
    ];
    return {
      place: `${path.relative(path.dirname(config), file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`,
      account: tests.find(([, holds]) => holds())?.[0] ?? "unexplained",
      message: stock.flattenDiagnosticMessageText(messageText, "\n"),
    };
  });
}
