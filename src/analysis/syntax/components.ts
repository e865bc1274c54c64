// The shapes in the code that is generated for a Vue component. One that is not known here ends as undecided.
import { isComponent, writtenRangeOf, writtenTextOf } from "../compiler/generated.js";
import { type Access, isAccess } from "./expressions.js";
import { ancestorOf, initializerOf, is, keyOf, nameOf, type Node, nodesIn } from "./nodes.js";

const PREFIX = "__VLS_";

/** The name of the generated helper that a call calls, without its prefix and its version. */
export const helperCalledBy = (node: Node | undefined): string | undefined =>
  is(node, "CallExpression") ? /^__VLS_(\D+)\d*$/.exec(keyOf(node.expression) ?? "")?.[1] : undefined;

export const isGeneratedVariable = (variable: Node): boolean =>
  isComponent(variable.getSourceFile()) && (nameOf(variable)?.startsWith(PREFIX) ?? false);

/** `__VLS_ctx.name`: how a template reads a prop, and in older versions anything. */
export const isTemplateRead = (node: Node): node is Access =>
  isAccess(node) && keyOf(node.expression) === `${PREFIX}ctx`;

/** A component's props are generated twice, and this copy is only there to infer its type arguments. */
export const isCopyOfProps = (node: Node): boolean =>
  is(node, "NewExpression") && helperCalledBy(node.parent) === "asFunctionalComponent";

/** Whether a node is there for the compiler alone. */
export function isScaffolding(node: Node): boolean {
  const file = node.getSourceFile();
  return (
    isComponent(file) &&
    (!writtenRangeOf(file, node.getStart(), node.end) || ancestorOf(node, isCopyOfProps) !== undefined)
  );
}

/** Generated code may have one written expression twice. Of the findings of a kind at it, this keeps the first. */
export function writtenOnce<Found extends { node: Node; kind: { name: string } }>(findings: Found[]): Found[] {
  const seen = new Set<string>();
  return findings.filter(({ node, kind }) => {
    const file = node.getSourceFile();
    const key = isComponent(file) && [kind.name, writtenRangeOf(file, node.getStart(), node.end)].join();
    return !key || (!seen.has(key) && seen.add(key));
  });
}

export function isInTemplate(node: Node): boolean {
  const file = node.getSourceFile();
  if (!isComponent(file)) return false;
  const before = writtenTextOf(file).slice(0, writtenRangeOf(file, node.getStart(), node.end)?.[0]);
  return before.lastIndexOf("<script") <= before.lastIndexOf("</script");
}

/** For `const { name } = __VLS_...()`, by which a template gets a name under another type: the name in the script. */
export function originalOf(alias: Node): Node | undefined {
  const maker = is(alias, "BindingElement") ? helperCalledBy(initializerOf(alias.parent.parent)) : undefined;
  if (maker !== "dotValueBindings") return undefined;
  const isEntry = (node: Node): boolean => is(node, "PropertyAssignment") && nameOf(node) === nameOf(alias);
  const isQueried = (node: Node): boolean => is(node.parent, "TypeQuery") && keyOf(node) === nameOf(alias);
  return nodesIn(alias.getSourceFile(), isEntry)
    .flatMap((entry) => nodesIn(entry, isQueried))
    .at(-1);
}

/** Whether a declaration is at the top of a component's script. A generic component is set up inside a function. */
export const isInScript = (declaration: Node): boolean =>
  !is(declaration, "Parameter") &&
  !ancestorOf(
    declaration,
    (each) =>
      is(each, "Block") && writtenRangeOf(each.getSourceFile(), each.getStart(), each.getStart() + 1) !== undefined,
  );
