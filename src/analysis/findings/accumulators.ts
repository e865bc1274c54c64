// With a narrow seed, an inline `reduce` callback keeps the seed's type for its accumulator even if it
// returns elements. No declaration can refuse that, since it is harmless until the callback relies on it.
import type ts from "typescript";
import type { Type } from "../compiler/program.js";
import type { Model } from "../semantic/model.js";
import { branchesOf, unwrapped, wrapped } from "../syntax/expressions.js";
import { ancestorOf, contains, is, keyOf, type Node, operandOf, operatorOf } from "../syntax/nodes.js";
import { isInlineFunction, parametersOf, resultsOf } from "../syntax/routines.js";
import type { Finder, Finding, Kind } from "./finding.js";

const ACCUMULATOR: Kind = {
  name: "accumulator",
  summary: "A reducer relies on an accumulator type that is false.",
  messages: {
    corrupts: [
      "falseAccumulator",
      "The accumulator is typed `{{from}}` after the seed, but the callback can return `{{to}}`, and this use relies on `{{from}}`. " +
        "Write `{{method}}<{{to}}>(...)`, and handle the other values.",
    ],
  },
};

export const FALSE_ACCUMULATORS: Finder = { kinds: [ACCUMULATOR], find: falseAccumulatorsIn };

function falseAccumulatorsIn(file: ts.SourceFile, model: Model): Finding[] {
  const { accesses } = model.symbols.indexOf(file);
  return ["reduce", "reduceRight"].flatMap((method) =>
    (accesses.get(method) ?? []).flatMap((access) => {
      const call = access.parent;
      return (
        (is(call, "CallExpression") && call.expression === access && falseAccumulatorOf(call, method, model)) || []
      );
    }),
  );
}

function falseAccumulatorOf(call: ts.CallExpression, method: string, model: Model): Finding | undefined {
  const { types, program } = model;
  const given = [...call.arguments];
  const callback = given[0] && unwrapped(given[0]);
  const [accumulator] = isInlineFunction(callback) && given.length === 2 ? parametersOf(callback) : [];
  if (!accumulator || !isInlineFunction(callback) || call.typeArguments) return undefined;
  const [held, whole] = [types.of(accumulator), types.of(call)];
  if (types.isAssignable(whole, held)) return undefined;
  const strangers = resultsOf(callback)
    .flatMap((result) => types.membersOf(types.of(result)))
    .filter((type) => !types.isAssignable(type, held));
  const node = strangers.length > 0 ? relyingUse(accumulator, strangers, model) : undefined;
  const describe = (): ReturnType<Finding["describe"]> => ({
    from: program.print(held),
    to: program.print(whole),
    method,
  });
  return (
    node && { kind: ACCUMULATOR, node, judgement: { verdict: "corrupts", cause: call, damage: "writes" }, describe }
  );
}

function relyingUse(
  variable: ts.ParameterDeclaration | ts.VariableDeclaration,
  strangers: Type[],
  model: Model,
): Node | undefined {
  const { name } = variable;
  if (!is(name, "Identifier")) {
    const keys = (name as ts.BindingPattern).elements.map((each) =>
      is(each, "BindingElement") ? keyOf(each.propertyName ?? each.name) : undefined,
    );
    const hasKeys = (type: Type): boolean =>
      (is(name as Node, "ArrayBindingPattern") ? ["length"] : keys).every((key) =>
        model.types.propertyOf(type, key ?? ""),
      );
    return strangers.every(hasKeys) ? undefined : name;
  }
  const uses = model.symbols.referencesOf(variable);
  return uses.find((use) =>
    relies(
      use,
      strangers.filter((type) => !uses.some((test) => rulesOut(test, use, type, model))),
      model,
    ),
  );
}

/** Whether the code around `use` would not compile for one of `strangers`. */
function relies(use: Node, strangers: Type[], model: Model): boolean {
  const { types, program } = model;
  const node = wrapped(use);
  const { parent } = node;
  const present = strangers.filter((type) => !types.has(type, "Null", "Undefined", "Void"));
  const operator = operatorOf(parent);
  const isLeft = is(parent, "BinaryExpression") && parent.left === node;
  if (strangers.length === 0) return false;
  if (branchesOf(parent)?.includes(node) && operator !== "EqualsToken") {
    return relies(parent, isLeft && /^(BarBar|QuestionQuestion)/.test(operator) ? present : strangers, model);
  }
  if (is(parent, "PropertyAccessExpression", "ElementAccessExpression") && parent.expression === node) {
    const lacks = (type: Type): boolean =>
      is(parent, "PropertyAccessExpression")
        ? !program.propertyOf(type, keyOf(parent.name)!)
        : !program.indexedTypeOf(type) && !types.has(type, "StringLike");
    return (parent.questionDotToken ? present : strangers).some(lacks);
  }
  if (is(parent, "VariableDeclaration") && !parent.type) return relyingUse(parent, strangers, model) !== undefined;
  if (is(parent, "BinaryExpression") && !(operator === "EqualsToken" && !isLeft)) {
    if (/^(Equals|ExclamationEquals|Comma|InstanceOf)/.test(operator)) return false;
    const isText = (each: Node): boolean =>
      types.membersOf(types.of(each)).every((type) => types.has(type, "StringLike"));
    if (/^Plus/.test(operator) && isText(isLeft ? parent.right : parent.left)) return false;
    return strangers.some((type) => !types.has(type, isText(node) ? "StringLike" : "NumberLike"));
  }
  if (is(parent, "PrefixUnaryExpression", "PostfixUnaryExpression")) return operator !== "ExclamationToken";
  if (is(parent, "SpreadElement", "ForOfStatement"))
    return strangers.some((type) => !program.isArrayLike(type) || !present.includes(type));
  if (is(parent, "CallExpression") && parent.expression === node) return true;
  const isHandedOn = is(parent, "CallExpression", "NewExpression", "VariableDeclaration", "BinaryExpression");
  const expected = isHandedOn ? types.contextOf(node) : undefined;
  return expected !== undefined && strangers.some((type) => !types.isAssignable(type, expected));
}

/** Whether `test` is a check of the accumulator that guards `use` against `stranger`. */
function rulesOut(test: Node, use: Node, stranger: Type, { types, isKindTest }: Model): boolean {
  if (test === use || test.end > use.pos) return false;
  const { parent } = wrapped(test);
  const isNullish = types.has(stranger, "Null", "Undefined", "Void");
  const other =
    is(parent, "BinaryExpression") && /^(EqualsEquals|ExclamationEquals)/.test(operatorOf(parent))
      ? [parent.left, parent.right].find((each) => !contains(each, test))
      : undefined;
  const isTruthTest =
    !other &&
    !is(parent, "PropertyAccessExpression", "ElementAccessExpression", "CallExpression") &&
    !/^(Plus|Minus|Asterisk|Less|Greater)/.test(operatorOf(parent));
  const isLooseNull = other !== undefined && isNullish && types.has(types.of(other), "Null", "Undefined");
  if (!(
    isKindTest(test) ||
    isLooseNull ||
    (other && types.isAssignable(stranger, types.of(other))) ||
    (isTruthTest && isNullish)
  ))
    return false;

  const decision = ancestorOf(
    test,
    (each) =>
      conditionOf(each) !== undefined &&
      contains(conditionOf(each)!, test) &&
      (contains(each, use) || is(each, "IfStatement")),
  );
  // After an `if` that returns, the rest of the block is guarded too.
  return (
    decision !== undefined &&
    (contains(decision, use) ||
      (contains(decision.parent, use) && /\b(return|throw)\b|[^=!<>]=[^=>]/.test(decision.getText())))
  );
}

function conditionOf(node: Node): Node | undefined {
  if (is(node, "ConditionalExpression")) return node.condition;
  if (is(node, "IfStatement", "SwitchStatement", "WhileStatement")) return operandOf(node);
  return is(node, "BinaryExpression") && /^(AmpersandAmpersand|BarBar)Token$/.test(operatorOf(node))
    ? node.left
    : undefined;
}
