import type ts from "typescript";
import { isComponent, writtenTextOf } from "../compiler/generated.js";
import { isCall } from "./expressions.js";
import { is, type Node, positionAt } from "./nodes.js";

/** A `strict-array-lib-ignore` comment. */
export interface Ignore {
  offset: number;
  /** Its own line, or that of the code after it if it stands alone. */
  line: number;
  isAlone: boolean;
}

function isInText(file: ts.SourceFile, offset: number): boolean {
  let node: Node = file;
  for (
    let inner: Node | undefined = node;
    inner;
    inner = node.forEachChild((child) => (child.pos <= offset && offset < child.end ? child : undefined))
  )
    node = inner;
  if (is(node, "JsxText")) return true;
  const isText = is(
    node,
    "StringLiteral",
    "NoSubstitutionTemplateLiteral",
    "TemplateHead",
    "TemplateMiddle",
    "TemplateTail",
    "RegularExpressionLiteral",
  );
  return isText && offset >= node.getStart();
}

/** `<!-- strict-array-lib-ignore -->`, which the generated code leaves out. */
function ignoresInTemplateOf(file: ts.SourceFile): Ignore[] {
  const text = writtenTextOf(file);
  return [...text.matchAll(/<!--\s*strict-array-lib-ignore(?![\w-])[^]*?-->\s*/g)].map(
    ({ 0: comment, index: offset }) => {
      const { line, column } = positionAt(file, offset);
      const isAlone = text.slice(offset - column + 1, offset).trim() === "";
      return { offset, line: isAlone ? positionAt(file, offset + comment.length).line : line, isAlone };
    },
  );
}

export const ignoresIn = (file: ts.SourceFile): Ignore[] => [
  ...ignoresInCodeOf(file),
  ...(isComponent(file) ? ignoresInTemplateOf(file) : []),
];

function ignoresInCodeOf(file: ts.SourceFile): Ignore[] {
  const { text } = file;
  if (!text.includes("strict-array-lib-ignore")) return [];
  const matches = [...text.matchAll(/(?:\/\/|\/\*+)\s*strict-array-lib-ignore(?![\w-])/g)].filter(
    ({ index }) => !isInText(file, index),
  );
  return matches.map(({ index: offset }) => {
    const { line, column } = positionAt(file, offset);
    const trivia = /(?:\/\/.*|\/\*[^]*?\*\/\}?|\s+)*/y;
    trivia.lastIndex = offset;
    const next = positionAt(file, offset + trivia.exec(text)![0].length).line;
    const isAlone = /^[\s{]*$/.test(text.slice(offset - column + 1, offset));
    return { offset, line: isAlone ? next : line, isAlone };
  });
}

/** Whether a comment stands at a node, or at the start of a statement or a call that spans lines round it. */
export function covers({ line, isAlone }: Ignore, node: Node): boolean {
  const file = node.getSourceFile();
  for (
    let each = node;
    !is(each, "Block", "SourceFile", "ModuleBlock", "CaseBlock", "ClassDeclaration");
    each = each.parent
  ) {
    if (positionAt(file, each.getStart()).line === line) return true;
    // In a chain of calls, each starts at its method.
    const name = isCall(each) && is(each.expression, "PropertyAccessExpression") ? each.expression.name : undefined;
    if (name && name.end <= node.pos && positionAt(file, name.getStart()).line === line) return true;
    if (!isAlone && isCall(each) && positionAt(file, each.end).line === line) return true;
  }
  return false;
}
