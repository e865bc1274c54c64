import type { Model } from "../semantic/model.js";
import type { Path } from "../semantic/paths.js";
import { chainOf, unwrapped } from "../syntax/expressions.js";
import { importBehind } from "../syntax/imports.js";
import { keyOf, type Node } from "../syntax/nodes.js";
import { Functions, Scripts } from "./functions.js";
import { Reading } from "./reading.js";
import { packageNamedIn } from "./resolution.js";

const scripts = new WeakMap<Model, Scripts>();

/**
 * Whether the JavaScript of an imported function shows that it neither writes to, keeps nor returns a collection.
 * The function is `callee`, or `members` lead to it from there. `path` leads to that from the list of arguments.
 */
export function isOnlyReadBy(callee: Node, members: string[], path: Path, model: Model): boolean {
  const imported = importBehind(callee);
  if (!imported) return false;
  const [specifier, { fileName }] = [keyOf(imported.specifier)!, callee.getSourceFile()];
  // A local may hide the import, and `paths` may lead its name to another package.
  const { packageName, inSource } = model.symbols.declarationsOf(unwrapped(callee));
  const isImported = inSource.length === 0 && !model.symbols.variableOf(chainOf(callee)!.root);
  const typed = packageName?.replace(/^(.+)__/, "@$1/");
  if (!isImported || !typed || typed !== packageNamedIn(specifier)) return false;
  const functions = new Functions(scripts.get(model) ?? scripts.set(model, new Scripts()).get(model)!);
  const entries = functions.imported([...imported.names, ...members], specifier, fileName);
  return entries !== undefined && new Reading(functions).holdsFor(entries, path);
}
