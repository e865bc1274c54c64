import type ts from "typescript";
import type { Model } from "../../semantic/model.js";
import { EVERY } from "../../semantic/paths.js";
import { accessedName, isAccess, unwrapped } from "../../syntax/expressions.js";
import { is, literalOf, type Node, operandOf } from "../../syntax/nodes.js";
import { isOverwritten } from "../../syntax/targets.js";
import { isAlways, isKeyedType, isList, isOnGlobal, methodCallsIn, presentTypesOf, quoted } from "../lists.js";
import { type Mistake, pitfall } from "../pitfall.js";
import { accessOn } from "../uses.js";

/** "Map" or "Set", where a value is sure to be one. */
function keyedNameOf(node: Node, model: Model): string | undefined {
  if (!isAlways(node, isKeyedType, model)) return undefined;
  return model.types.standardName(presentTypesOf(node, model)[0]!).replace("Readonly", "");
}

const operand = (node: Node): string =>
  isAccess(node) || is(node, "Identifier", "CallExpression", "ParenthesizedExpression")
    ? node.getText()
    : `(${node.getText()})`;

/** A key of a list is a number, or the text of one. */
function isElementOf(key: Node, list: Node, model: Model): boolean {
  const { types, symbols } = model;
  const isText = (type: ReturnType<typeof types.of>): boolean => types.has(type, "StringLike");
  const isKeyOfLoop = is(symbols.variableOf(key)?.parent.parent, "ForInStatement");
  const elements = types.at(list, [EVERY]);
  return (
    !isKeyOfLoop &&
    !/^\d+$/.test(literalOf(key) ?? "") &&
    isAlways(key, isText, model) &&
    elements.length > 0 &&
    elements.every(isText)
  );
}

function keyTestAt(test: Node, model: Model): Mistake | [] {
  if (is(test, "ForInStatement")) {
    const name = keyedNameOf(test.expression, model);
    return name
      ? { node: test.expression, problem: `\`for...in\` finds nothing in a ${name}`, cure: "Use `for...of`." }
      : [];
  }
  const { left, right } = test as ts.BinaryExpression;
  const name = keyedNameOf(right, model);
  if (!name && !(isList(right, model) && isElementOf(left, right, model))) return [];
  const { types } = model;
  // `"size" in value` asks what kind of object it is, and so does a symbol.
  const isMember = presentTypesOf(right, model).some((type) => types.propertyOf(type, literalOf(left) ?? ""));
  if (isMember || types.has(types.of(left), "ESSymbolLike") || is(left, "PrivateIdentifier")) return [];
  const method = name ? "has" : "includes";
  return {
    node: test,
    problem: `\`in\` looks at the properties of ${name ? `a ${name}` : "a list"}, and not at what it holds`,
    cure: `Use \`${method}\`.`,
    edit: { node: test, text: `${operand(right)}.${method}(${left.getText()})` },
  };
}

/** A value, and those that are written inside it. */
function valuesIn(given: Node): Node[] {
  const node = unwrapped(given);
  if (!is(node, "ObjectLiteralExpression")) return [given];
  return node.properties.flatMap((each) =>
    is(each, "PropertyAssignment")
      ? valuesIn(each.initializer)
      : is(each, "ShorthandPropertyAssignment")
        ? each.name
        : [],
  );
}

function plainCallsIn(file: ts.SourceFile, model: Model): Mistake[] {
  const calls = methodCallsIn(file, model, ["keys", "values", "entries", "stringify"]).filter(({ given }) => given[0]);
  const values = calls.map(({ name, given }) => (name === "stringify" ? valuesIn(given[0]!) : [given[0]!]));
  model.types.prepare(values.flat());
  return calls.flatMap((method, at): Mistake | [] => {
    const { call, name, given } = method;
    const value = values[at]!.find((each) => keyedNameOf(each, model));
    if (!value || !isOnGlobal(method, name === "stringify" ? "JSON" : "Object", model)) return [];
    const container = keyedNameOf(value, model)!;
    if (name !== "stringify") {
      const text = `[...${operand(value)}.${name}()]`;
      const problem = `\`Object.${name}\` of a ${container} is always empty`;
      return { node: call, problem, cure: `Use its own \`${name}\` method.`, edit: { node: call, text } };
    }
    if (given[1] && !is(given[1], "NullKeyword") && given[1].getText() !== "undefined") return [];
    const copy = container.endsWith("Map") ? `Object.fromEntries(${value.getText()})` : `[...${value.getText()}]`;
    const text = is(value.parent, "ShorthandPropertyAssignment") ? `${value.getText()}: ${copy}` : copy;
    const problem = `\`JSON.stringify\` writes the ${container} ${quoted(value)} as \`{}\``;
    return { node: call, problem, cure: "Turn it into a list or an object first.", edit: { node: value, text } };
  });
}

function methodLengthsIn(file: ts.SourceFile, model: Model): Mistake[] {
  const { accesses } = model.symbols.indexOf(file);
  return ["keys", "values", "entries"]
    .flatMap((name) => accesses.get(name) ?? [])
    .flatMap((method) => {
      const node = accessOn(method);
      if (!node || accessedName(node) !== "length") return [];
      const size = keyedNameOf(method.expression, model)
        ? "size"
        : isList(method.expression, model)
          ? "length"
          : undefined;
      const problem = `This is the length of the method \`${accessedName(method)}\`, which is always 0`;
      const text = `${method.expression.getText()}${method.questionDotToken ? "?." : "."}${size}`;
      return size ? { node, problem, cure: `Use \`${size}\`.`, edit: { node, text } } : [];
    });
}

/** `map[key]` and `{ ...map }`. Both are common on plain objects, so only a file that names a Map or a Set is asked about. */
function plainSyntaxIn(file: ts.SourceFile, model: Model): Mistake[] {
  if (!/\b(new |: (Readonly)?)(Map|Set)\b/.test(file.text)) return [];
  const { types, symbols } = model;
  const { lookups, spreads } = symbols.indexOf(file);
  types.prepare([...lookups, ...spreads].map(operandOf));
  // One Map that is used with brackets throughout is one mistake.
  const reported = new Set<unknown>();
  return [...lookups, ...spreads].flatMap((node): Mistake | [] => {
    const name = keyedNameOf(operandOf(node), model);
    if (!name) return [];
    if (!is(node, "ElementAccessExpression"))
      return {
        node,
        problem: `Spreading a ${name} into an object copies nothing`,
        cure: `Use \`new ${name}(...)\` or \`Object.fromEntries\`.`,
      };
    // A key that is one of its members, or a symbol, is meant as a property.
    if (!types.has(types.of(node), "Any") || types.has(types.of(node.argumentExpression), "ESSymbolLike")) return [];
    const container = symbols.variableOf(node.expression) ?? node.expression.getText();
    if (reported.has(container)) return [];
    reported.add(container);
    const method = name.endsWith("Set") ? (isOverwritten(node) ? "add" : "has") : isOverwritten(node) ? "set" : "get";
    return {
      node,
      problem: `Brackets reach the properties of a ${name}, and not what it holds`,
      cure: `Use \`${method}\`.`,
    };
  });
}

export const WRONG_CONTAINER = pitfall(
  "wrong-container",
  "A Map, a Set or a list is treated as a plain object.",
  (file, model) => [
    ...model.symbols.indexOf(file).keyTests.flatMap((test) => keyTestAt(test, model)),
    ...[plainCallsIn, methodLengthsIn, plainSyntaxIn].flatMap((find) => find(file, model)),
  ],
);
