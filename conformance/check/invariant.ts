// A compiler in which arrays, sets and maps are invariant. Each error that it adds is a place where a collection is
// widened, so it can show what `check` fails to find. It exists in memory, for this test alone.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import type ts from "typescript";
import { analyse, classicProgram, type Finding } from "../../src/analysis/analyse.js";

const require = createRequire(import.meta.url);
const FILE = require.resolve("typescript-6.0");
const stock = require(FILE) as typeof ts;

function invariantCompiler(): typeof ts {
  const text = readFileSync(FILE, "utf8");
  const start = /if \(getObjectFlags\(source2\) & 4 .* source2\.target === target2\.target && !isTupleType/;
  if (!start.test(text)) throw new Error("TypeScript 6.0 does not compare type arguments as expected");
  // `any` promises nothing, and a `never[]` is empty. A read-only type takes a collection by its elements.
  const invariant = `
    if (target2.symbol?.escapedName === "ConcatArray" && isArrayOrTupleType(source2))
      return isRelatedTo(getIndexTypeOfType(source2, numberType), getTypeArguments(target2)[0], 3, false);
    if (target2.target && /^(Array|Set|Map)$/.test(source2.symbol?.escapedName) && globals.get(source2.symbol.escapedName) === source2.symbol) {
      const [own, wanted] = [getTypeArguments(source2), getTypeArguments(target2)];
      const slots = source2.target.typeParameters.map((_, at) => at);
      const fits = (from, to) => isRelatedTo(from, to, 3, false) !== 0;
      const isLenient = (at) => own[at].flags & ${stock.TypeFlags.Never} || (own[at].flags | wanted[at].flags) & ${stock.TypeFlags.Any};
      if (source2.target === target2.target && slots.some((at) => !isLenient(at) && !fits(wanted[at], own[at]))) return 0;
      if (target2.symbol?.escapedName === "Readonly" + source2.symbol.escapedName && slots.every((at) => fits(own[at], wanted[at]))) return -1;
    }
  `;
  const module = { exports: {} };
  const load = compileFunction(
    text.replace(start, (found) => invariant + found),
    ["module", "require", "__filename", "__dirname"],
  );
  load(module, createRequire(FILE), FILE, path.dirname(FILE));
  return module.exports as typeof ts;
}

/**
 * - `judged` has a verdict, and `harmless` was compared: it is fresh, or differs in no write that is made.
 * - `inherited` gives a class for its parent, and the member that differs is compared where it is declared.
 * - `literal` is a new list. `already wide` is a union with the wide type in it, which was compared where it was made.
 * - `inferred` is no failed assignment, and follows from a type that the other compiler infers otherwise.
 */
export const ACCOUNTS = [
  "judged",
  "harmless",
  "inherited",
  "literal",
  "already wide",
  "types only",
  "cast",
  "inferred",
  "other",
] as const;

export interface AddedError {
  place: string;
  account: (typeof ACCOUNTS)[number];
  message: string;
}

const CASTS_AND_COMPARISONS = [2352, 2367];

const isAssignability = (message: string): boolean =>
  /not assignable|incorrectly (extends|implements)|does not satisfy/.test(message);

/** As in "Type 'A[] | B[]' is not assignable to type 'A[]'". An empty list is of any type. */
function isAlreadyWide(message: string): boolean {
  const [, given = "", wanted = "?"] = /'(.+)' is not assignable to (?:parameter of )?type '(.+)'/.exec(message) ?? [];
  return given.split(" | ").includes(wanted) || given.includes("never[]");
}

/** The other compiler may keep two types apart, and refuse the write instead of the widening. */
const placesOf = ({ node, judgement }: Finding): ts.Node[] =>
  judgement.verdict === "corrupts" ? [node, judgement.cause] : [node];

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

  // The classes that have a member which is compared with one that it overrides.
  const members = typed.files.flatMap(analysis.comparedIn).filter(stock.isClassElement);
  const heirs = new Set(members.map(({ parent }) => (parent as ts.ClassDeclaration).name?.text));

  return added.flatMap(({ file: theirs, start = 0, code, messageText }) => {
    const file = program.getSourceFile(theirs!.fileName)!;
    if (!typed.files.includes(file)) return [];
    const node = nodeAt(stock, file, start);
    // The compiler may name the target of an assignment, the keyword `return`, or the name of a member.
    const whole = stock.findAncestor(node, (each) => stock.isStatement(each) || stock.isClassElement(each)) ?? node;
    const isInside = (each: ts.Node): boolean => each.pos < whole.end && each.end > whole.pos;
    const has = (test: (each: ts.Node) => boolean, each: ts.Node = whole): boolean =>
      test(each) || (stock.forEachChild(each, (child) => has(test, child)) ?? false);
    const message = stock.flattenDiagnosticMessageText(messageText, "\n");
    const tests: [AddedError["account"], () => boolean][] = [
      ["judged", () => analysis.findingsIn(file).flatMap(placesOf).some(isInside)],
      ["harmless", () => analysis.comparedIn(file).some(isInside)],
      ["inherited", () => [...message.matchAll(/\w+/g)].some(([name]) => heirs.has(name))],
      ["already wide", () => isAlreadyWide(message)],
      ["cast", () => CASTS_AND_COMPARISONS.includes(code) || stock.isAsExpression(node.parent)],
      ["inferred", () => !isAssignability(message)],
      [
        "types only",
        () => stock.isInterfaceDeclaration(whole) || stock.findAncestor(node, stock.isTypeNode) !== undefined,
      ],
      ["literal", () => has(stock.isArrayLiteralExpression)],
    ];
    return {
      place: `${path.relative(path.dirname(config), file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`,
      account: tests.find(([, holds]) => holds())?.[0] ?? "other",
      message,
    };
  });
}
