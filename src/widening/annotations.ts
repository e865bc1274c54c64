import { type Analysis, cached } from "./analysis.js";
import { indexOf } from "./names.js";
import { is, nameOf, type Node, unwrapped } from "./syntax.js";

const NAMES_COLLECTION = /\[|\b(Array|Set|Map|WeakMap)\b/;

const textOf = (node: Node): string => node.getSourceFile().text.slice(node.pos, node.end);

/** The aliases and interfaces that are, or extend, a collection. */
const collectionNamesIn = cached<"program", Set<string | undefined>>(new Set(), (_, { program }) => {
  const declarations = program.files
    .flatMap((file) => indexOf(file).types)
    .filter((each) => is(each, "TypeAliasDeclaration", "InterfaceDeclaration"));
  return new Set(
    declarations
      .filter((each) => NAMES_COLLECTION.test(textOf(each).replace(/\{[^]*\}|\/\*[^]*?\*\//g, "")))
      .map(nameOf),
  );
});

/** Whether a property may be declared as a collection, going by its text alone. */
export function mayDeclareCollection(member: Node, analysis: Analysis): boolean {
  const { type, initializer } = member as { type?: Node; initializer?: Node };
  if (type) {
    const text = textOf(type);
    return (
      NAMES_COLLECTION.test(text) || text.split(/\W+/).some((word) => collectionNamesIn("program", analysis).has(word))
    );
  }
  const value = initializer && unwrapped(initializer);
  if (is(value, "ArrayLiteralExpression")) return value.elements.length > 0;
  return (
    !value || is(value, "AsExpression", "NewExpression", "CallExpression", "Identifier", "PropertyAccessExpression")
  );
}
