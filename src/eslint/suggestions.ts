import type { Rule } from "eslint";
import ts from "typescript";
import { type Analysis, parametersOf } from "./analysis.js";
import { enclosingFunction, isStore } from "./expressions.js";

/** Suggestions only: a copy changes behaviour, and `readonly` may break the code that writes. */
export function suggestionsFor(
  flow: ts.Expression,
  source: ts.Expression,
  analysis: Analysis,
): Rule.SuggestionReportDescriptor[] {
  const suggestions: Rule.SuggestionReportDescriptor[] = [];
  const target = arrayAnnotation(targetDeclaration(flow, analysis)?.type);
  if (target?.getSourceFile() === flow.getSourceFile()) {
    const prefix = ts.isTypeReferenceNode(target) ? "Readonly" : "readonly ";
    suggestions.push({
      messageId: "makeReadonly",
      fix: (fixer) => fixer.insertTextBeforeRange([target.getStart(), target.end], prefix),
    });
  }
  // Spreading a value that may be missing would throw.
  if (analysis.arrays.isMutable(analysis.checker.getApparentType(analysis.checker.getTypeAtLocation(source)))) {
    const key = ts.isShorthandPropertyAssignment(source.parent) ? `${source.getText()}: ` : "";
    const isPromised = ts.isAwaitExpression(source.parent) || ts.isNonNullExpression(source.parent);
    const copied = isPromised ? source.parent : source;
    suggestions.push({
      messageId: "passCopy",
      fix: (fixer) => fixer.replaceTextRange([copied.getStart(), copied.end], `${key}[...${copied.getText()}]`),
    });
  }
  return suggestions;
}

function targetDeclaration(flow: ts.Expression, { checker, references }: Analysis): { type?: ts.TypeNode } | undefined {
  const { parent } = flow;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const signature = checker.getResolvedSignature(parent)?.declaration;
    const parameter =
      signature && !ts.isJSDocSignature(signature)
        ? parametersOf(signature)[parent.arguments!.indexOf(flow)]
        : undefined;
    return parameter?.dotDotDotToken ? undefined : parameter;
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return enclosingFunction(flow);
  if (isStore(parent)) return references.declarationsOf(parent.left).find(isAnnotated);
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const holder = checker.getContextualType(parent.parent)?.getNonNullableType();
    return holder?.getProperty(parent.name.getText())?.declarations?.find(isAnnotated);
  }
  return isAnnotated(parent) ? parent : undefined;
}

function isAnnotated(
  node: ts.Node,
): node is ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration | ts.PropertySignature {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node)
  );
}

function arrayAnnotation(type: ts.TypeNode | undefined): ts.TypeNode | undefined {
  if (!type) return undefined;
  if (ts.isUnionTypeNode(type)) {
    const arrays = type.types.flatMap((member) => arrayAnnotation(member) ?? []);
    return arrays.length === 1 ? arrays[0] : undefined;
  }
  const isArray =
    ts.isArrayTypeNode(type) ||
    ts.isTupleTypeNode(type) ||
    (ts.isTypeReferenceNode(type) && type.typeName.getText() === "Array");
  return isArray ? type : undefined;
}
