import type ts from "typescript";
import { BUDGETS } from "../budgets.js";
import { wrapped } from "./expressions.js";
import { ancestorOf, is, type Node, operatorOf } from "./nodes.js";
import { isFunction } from "./routines.js";

/** A test that must come out a certain way for a node to run. */
export interface Guard {
  test: Node;
  holds: boolean;
  /** For a `switch`: the clause that must be picked. */
  clause?: ts.CaseOrDefaultClause;
  /** The syntax that the test rules. */
  scope: Node;
}

function alwaysLeaves(statement: Node | undefined): boolean {
  if (is(statement, "Block")) return alwaysLeaves(statement.statements.at(-1));
  return is(statement, "ReturnStatement", "ThrowStatement", "ContinueStatement", "BreakStatement");
}

/** The guards of a node inside its function: the tests round it, and the early exits before it. */
export function guardsOf(node: Node): Guard[] {
  const guards: Guard[] = [];
  for (let inner = node; inner.parent && !isFunction(inner.parent); inner = inner.parent) {
    const { parent } = inner;
    const operator = operatorOf(parent);
    if (is(parent, "IfStatement") && inner !== parent.expression)
      guards.push({ test: parent.expression, holds: inner === parent.thenStatement, scope: inner });
    if (is(parent, "ConditionalExpression") && inner !== parent.condition)
      guards.push({ test: parent.condition, holds: inner === parent.whenTrue, scope: inner });
    if (is(parent, "BinaryExpression") && inner === parent.right && /^(AmpersandAmpersand|BarBar)Token/.test(operator))
      guards.push({ test: parent.left, holds: operator !== "BarBarToken", scope: inner });
    if (is(inner, "CaseClause", "DefaultClause")) {
      const { expression } = parent.parent as ts.SwitchStatement;
      guards.push({ test: expression, holds: true, clause: inner as ts.CaseOrDefaultClause, scope: inner });
    }
    for (const earlier of statementsBefore(inner)) {
      if (!is(earlier, "IfStatement")) continue;
      const leavesIfTrue = alwaysLeaves(earlier.thenStatement);
      if (leavesIfTrue !== alwaysLeaves(earlier.elseStatement))
        guards.push({ test: earlier.expression, holds: !leavesIfTrue, scope: parent });
    }
  }
  return guards;
}

/** How the syntax round a use may test its kind: by an operator, or by a call that may be a type guard. */
export function kindTestAround(use: Node): Node | undefined {
  const { parent } = wrapped(use);
  const isOperator = is(parent, "TypeOfExpression") || /^(InstanceOf|In)Keyword$/.test(operatorOf(parent));
  return isOperator || (is(parent, "CallExpression") && parent.expression !== wrapped(use)) ? parent : undefined;
}

/** On TypeScript 7, a step back in a node's own list starts again from the first. */
const statementLists = new WeakMap<Node, Node[]>();

/** The statements before one in its block, nearest first. */
export function statementsBefore(statement: Node): Node[] {
  const { parent } = statement;
  if (!is(parent, "Block", "CaseClause", "DefaultClause", "SourceFile")) return [];
  const statements = statementLists.get(parent) ?? [...(parent as ts.Block).statements];
  statementLists.set(parent, statements);
  let [low, high] = [0, statements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (statements[middle]!.end <= statement.pos) low = middle + 1;
    else high = middle;
  }
  return Array.from({ length: Math.min(low, BUDGETS.statementsBack) }, (_, back) => statements[low - 1 - back]!);
}

export const statementAround = (node: Node): Node =>
  ancestorOf(node, ({ parent }) => !parent || is(parent, "Block", "CaseClause", "DefaultClause", "SourceFile")) ?? node;
