import type ts from "typescript";
import { is, keyOf, type Node, nodesIn } from "../syntax/nodes.js";
import type { Range } from "../compiler/generated.js";

/**
 * The text of the named imports that only the text in `cuts` used. Where `keepsImports` is set, as under
 * `verbatimModuleSyntax`, an import statement that is not for types alone is emitted, and so it stays.
 */
export function importsLeftUnused(file: ts.SourceFile, cuts: Range[], keepsImports: boolean): Range[] {
  const { text } = file;
  const isCut = (node: Node): boolean => cuts.some(([start, end]) => node.getStart() >= start && node.end <= end);
  const names = nodesIn(
    file,
    (node) => is(node, "Identifier"),
    (node) => is(node, "ImportDeclaration"),
  );
  const isLeftUnused = ({ name }: ts.ImportSpecifier): boolean => {
    const uses = names.filter((each) => keyOf(each) === name.text);
    return uses.length > 0 && uses.every(isCut);
  };
  return [...file.statements].flatMap((statement): Range[] => {
    const clause = (statement as ts.ImportDeclaration).importClause;
    const elements = [...((clause?.namedBindings as ts.NamedImports | undefined)?.elements ?? [])];
    const isForTypes = /^import\s+type\b/.test(elements.length > 0 ? statement.getText() : "");
    const unused = elements.filter((each) => (!keepsImports || isForTypes || each.isTypeOnly) && isLeftUnused(each));
    if (unused.length === 0) return [];
    if (unused.length === elements.length && !clause!.name && (isForTypes || !keepsImports))
      return [[statement.getStart(), statement.end + /^[ \t]*(\r?\n)?/.exec(text.slice(statement.end))![0].length]];
    return unused.map((each): Range => {
      const at = elements.indexOf(each);
      if (elements.slice(at + 1).some((later) => !unused.includes(later)))
        return [each.getStart(), elements[at + 1]!.getStart()];
      return [elements[at - 1]?.end ?? each.getStart(), each.end];
    });
  });
}
