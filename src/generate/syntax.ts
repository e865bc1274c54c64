import ts from "typescript";

export function parse(text: string, fileName = "lib.d.ts"): ts.SourceFile {
  return ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
}

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Applies edits that do not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  return [...edits]
    .sort((left, right) => right.start - left.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** A member's name; `new()` and `()` for construct and call signatures. */
export function memberName(member: ts.TypeElement): string {
  if (ts.isConstructSignatureDeclaration(member)) return "new()";
  if (ts.isCallSignatureDeclaration(member)) return "()";
  return member.name?.getText() ?? "[]";
}

/** The last doc comment above a node, as written. */
export function docComment(node: ts.Node): string {
  const text = node.getSourceFile().text;
  const comments = (ts.getLeadingCommentRanges(text, node.pos) ?? []).map(({ pos, end }) => text.slice(pos, end));
  return comments.filter((comment) => comment.startsWith("/**")).at(-1) ?? "";
}

export function parseMember(text: string): ts.TypeElement {
  return (parse(`interface I { ${text} }`).statements[0] as ts.InterfaceDeclaration).members[0]!;
}

export function parameterNames(member: ts.TypeElement): string[] {
  if (!ts.isFunctionLike(member)) return [];
  return member.parameters.map((parameter) => parameter.name.getText()).filter((name) => name !== "this");
}

/** Equal for members that the checker holds identical: no layout, parameter names or `this`. */
export function identityOf(member: ts.TypeElement): string {
  return member
    .getText()
    .replace(/\s+/g, "")
    .replace(/^([^(]*\()this:[^,)]*,?/, "$1")
    .replace(/([(,](?:\.\.\.)?)\w+(\??:)/g, "$1$2")
    .replace(/,\)/g, ")")
    .replace(/;$/, "");
}

/** `interface Name<...>`, with the given variance annotations. */
export function interfaceHead({ name, typeParameters }: ts.InterfaceDeclaration, variance: string[] = []): string {
  const parameters = typeParameters?.map((each, at) => `${variance[at] ?? ""} ${each.getText()}`.trim());
  return `interface ${name.text}${parameters ? `<${parameters.join(", ")}>` : ""}`;
}
