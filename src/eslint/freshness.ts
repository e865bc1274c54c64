import ts from "typescript";
import { type Analysis, calleeOf } from "./analysis.js";
import { enclosingFunction, methodCall, returnedReceiver, sourcesOf } from "./expressions.js";

/** Library functions that always build their result. */
const BUILDERS = new Set([
  ...["slice", "splice", "concat", "map", "filter", "flat", "flatMap", "toSorted", "toReversed", "toSpliced", "with"],
  ...["Array", "from", "fromAsync", "of", "toArray", "structuredClone", "all", "allSettled", "split", "match", "exec"],
  ...["keys", "values", "entries", "ownKeys", "getOwnPropertyNames", "getOwnPropertySymbols", "getAll"],
]);

/** Whether nothing else can hold the array that an expression gives. */
export function isFresh(node: ts.Expression, analysis: Analysis, active = new Set<ts.Node>()): boolean {
  const allFresh = (expression: ts.Expression): boolean =>
    sourcesOf(expression).every((each) => isFresh(each, analysis, active));
  if (ts.isArrayLiteralExpression(node) || ts.isNewExpression(node)) return true;
  if (ts.isAssertionExpression(node)) return allFresh(node.expression);
  if (!ts.isCallExpression(node))
    return node.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined");

  const callee = calleeOf(node, analysis);
  if (!callee) {
    const receiver = returnedReceiver(node);
    return receiver ? allFresh(receiver) : BUILDERS.has(methodCall(node)?.name ?? node.expression.getText());
  }
  if (active.has(callee)) return true;
  active.add(callee);
  const isOwnResult = (result: ts.Expression): boolean => {
    const initializer = privateInitializer(result, callee, analysis);
    return initializer ? allFresh(initializer) : isFresh(result, analysis, active);
  };
  return resultsOf(callee).flatMap(sourcesOf).every(isOwnResult);
}

/** What a local variable starts as, if the function only works on it and returns it. */
function privateInitializer(
  result: ts.Expression,
  callee: ts.Node,
  { references }: Analysis,
): ts.Expression | undefined {
  const [variable] = ts.isIdentifier(result) ? references.declarationsOf(result) : [];
  if (!variable || !ts.isVariableDeclaration(variable) || enclosingFunction(variable) !== callee) return undefined;
  const staysPrivate = ({ parent }: ts.Node): boolean =>
    ts.isReturnStatement(parent) || ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  return references.usesOf(variable).every(staysPrivate) ? variable.initializer : undefined;
}

function resultsOf({ body }: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (!ts.isBlock(body!)) return [body!];
  const results: ts.Expression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) results.push(node.expression);
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  visit(body);
  return results;
}
