import ts from "typescript";

const { SyntaxKind } = ts;

const FALLING_BACK = [SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken];

const STORING = [
  SyntaxKind.EqualsToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.AmpersandAmpersandEqualsToken,
];

/** Array methods that return the array they were called on. */
const RETURNS_RECEIVER = new Set(["sort", "reverse", "fill", "copyWithin"]);

/** An assignment that stores its right side as it is. */
export function isStore(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && STORING.includes(node.operatorToken.kind);
}

export function methodCall(node: ts.Node): { receiver: ts.Expression; name: string } | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  return { receiver: node.expression.expression, name: node.expression.name.text };
}

/** The operands whose very value an expression may give. A cast is opaque on purpose. */
export function operandsOf(node: ts.Node): ts.Expression[] {
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return [node.expression];
  if (ts.isSatisfiesExpression(node) || ts.isAwaitExpression(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return [];
  const operator = node.operatorToken.kind;
  if (operator === SyntaxKind.CommaToken || operator === SyntaxKind.EqualsToken) return [node.right];
  if (operator === SyntaxKind.AmpersandAmpersandToken) return [node.right];
  return FALLING_BACK.includes(operator) || isStore(node) ? [node.left, node.right] : [];
}

/** The innermost expressions whose value an expression may give. */
export function sourcesOf(node: ts.Expression): ts.Expression[] {
  const operands = operandsOf(node);
  return operands.length === 0 ? [node] : operands.flatMap(sourcesOf);
}

/** The receiver, if this is a call such as `list.sort()` that returns it. */
export function returnedReceiver(node: ts.Node): ts.Expression | undefined {
  const call = methodCall(node);
  return call && RETURNS_RECEIVER.has(call.name) ? call.receiver : undefined;
}

/** The property that `object.name` or `object["name"]` reads. */
export function accessedName(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  return key && ts.isStringLiteralLike(key) ? key.text : undefined;
}

export function enclosingFunction(node: ts.Node): ts.SignatureDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}

export const contains = (outer: ts.Node, inner: ts.Node): boolean =>
  outer.getSourceFile() === inner.getSourceFile() && outer.pos <= inner.pos && inner.end <= outer.end;
