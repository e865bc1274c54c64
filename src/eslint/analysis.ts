import ts from "typescript";
import { ArrayTypes } from "./array-types.js";
import { References } from "./references.js";

/** What the rule knows about one program, shared by all its files. */
export interface Analysis {
  checker: ts.TypeChecker;
  arrays: ArrayTypes;
  references: References;
}

export type Call = ts.CallExpression | ts.NewExpression;

/** A call that the array was followed into. */
export interface Frame {
  call: Call;
  callee: ts.FunctionLikeDeclaration;
  caller: Frame | undefined;
}

const analyses = new WeakMap<ts.Program, Analysis>();

export function analysisOf(program: ts.Program): Analysis {
  if (!analyses.has(program)) {
    const checker = program.getTypeChecker();
    analyses.set(program, { checker, arrays: new ArrayTypes(checker), references: new References(program) });
  }
  return analyses.get(program)!;
}

const hasBody = (node: ts.Node | undefined): node is ts.FunctionLikeDeclaration =>
  node !== undefined && ts.isFunctionLike(node) && "body" in node && node.body !== undefined;

/** The function that a call runs, if it has source. */
export function calleeOf(call: Call, { checker, references }: Analysis): ts.FunctionLikeDeclaration | undefined {
  const signature = checker.getResolvedSignature(call)?.declaration;
  if (signature && ts.isConstructorDeclaration(signature))
    return signature.parent.members.filter(ts.isConstructorDeclaration).find(hasBody);
  if (hasBody(signature)) return signature;
  // An overload, or a variable whose annotation hides the function it holds.
  return references
    .declarationsOf(call.expression)
    .map((each) => (ts.isVariableDeclaration(each) || ts.isPropertyDeclaration(each) ? each.initializer : each))
    .find(hasBody);
}

/** The parameters that take arguments: all but `this`. */
export const parametersOf = (callee: ts.SignatureDeclaration): ts.ParameterDeclaration[] =>
  callee.parameters.filter((parameter) => parameter.name.getText() !== "this");
