import type ts from "typescript";
import { is, isRoutine, keyOf, kindOf, type Node, operatorOf } from "./syntax.js";

/** The marks that may have run last. Empty where control cannot be. */
type State = ReadonlySet<Node>;

const NOWHERE: State = new Set();
const join = (...states: State[]): State => new Set(states.flatMap((state) => [...state]));

const isLoop = (node: Node): boolean =>
  is(node, "WhileStatement", "DoStatement", "ForStatement", "ForOfStatement", "ForInStatement");

/**
 * Which of `marks` can be the last to have run when control comes to `target`, in the function or
 * file `body`. `body` itself stands for none of them.
 */
export function lastBefore(target: Node, marks: Node[], body: Node): State {
  const relevant = new Set<Node>();
  for (const start of [target, ...marks])
    for (let node = start; node && node !== body; node = node.parent) relevant.add(node);
  const found = new Set<Node>();
  /** What `break` and `continue` carry to the statement that they leave. */
  const exits = { BreakStatement: new Map<Node, State>(), ContinueStatement: new Map<Node, State>() };
  const marksIn = (node: Node): State => new Set(marks.filter((mark) => node.pos <= mark.pos && mark.end <= node.end));

  function run(node: Node | undefined, before: State): State {
    if (!node || !(relevant.has(node) || /(Statement|Block|Clause)$/.test(kindOf(node)))) return before;
    const isClosure = isRoutine(node) && node.pos <= target.pos && target.end <= node.end;
    if (node === target || isClosure) for (const mark of before) found.add(mark);
    // A function may run at any time after it is made, and a declared one from the start.
    if (isClosure)
      for (const mark of marks) if (mark.end > node.pos || is(node, "FunctionDeclaration")) found.add(mark);
    const after = isRoutine(node) ? before : join(step(node, before), exits.BreakStatement.get(node) ?? NOWHERE);
    return marks.includes(node) && after.size > 0 ? new Set([node]) : after;
  }

  function inOrder(node: Node, before: State): State {
    let state = before;
    node.forEachChild((child) => void (state = run(child, state)));
    return state;
  }

  function step(node: Node, before: State): State {
    if (is(node, "IfStatement")) return either(run(node.expression, before), node.thenStatement, node.elseStatement);
    if (is(node, "ConditionalExpression")) return either(run(node.condition, before), node.whenTrue, node.whenFalse);
    if (is(node, "BinaryExpression") && /^(BarBar|QuestionQuestion|AmpersandAmpersand)/.test(operatorOf(node))) {
      return either(run(node.left, before), node.right, undefined);
    }
    if (isLoop(node)) return loop(node as ts.IterationStatement, before);
    if (is(node, "SwitchStatement")) return choose(node as Node as ts.SwitchStatement, before);
    if (is(node, "TryStatement")) return attempt(node as Node as ts.TryStatement, before);
    if (is(node, "BreakStatement", "ContinueStatement"))
      return jump(node as Node as ts.BreakOrContinueStatement, before);
    const after = inOrder(node, before);
    return is(node, "ReturnStatement", "ThrowStatement") ? NOWHERE : after;
  }

  const either = (state: State, first: Node, second: Node | undefined): State =>
    join(run(first, state), run(second, state));

  function loop(node: ts.IterationStatement, before: State): State {
    const { initializer, condition, incrementor } = node as ts.ForStatement;
    const { expression } = node as ts.WhileStatement;
    const iterates = is(node as Node, "ForOfStatement", "ForInStatement");
    const test = iterates ? undefined : (condition ?? expression);
    const turn = (state: State): State => {
      const end = run(node.statement, iterates ? run(initializer, state) : state);
      return run(test, run(incrementor, join(end, exits.ContinueStatement.get(node) ?? NOWHERE)));
    };
    const start = run(iterates ? expression : initializer, before);
    const skipped = is(node as Node, "DoStatement") ? NOWHERE : run(test, start);
    const once = turn(skipped.size > 0 ? skipped : start);
    const after = join(skipped, once, relevant.has(node) ? turn(once) : NOWHERE);
    return iterates || (test && !is(test, "TrueKeyword")) ? after : NOWHERE;
  }

  function choose({ expression, caseBlock: { clauses } }: ts.SwitchStatement, before: State): State {
    const chosen = run(expression, before);
    const last = clauses.reduce((fallen: State, clause) => run(clause, join(chosen, fallen)), NOWHERE);
    return clauses.some((clause) => is(clause, "DefaultClause")) ? last : join(last, chosen);
  }

  function attempt({ tryBlock, catchClause, finallyBlock }: ts.TryStatement, before: State): State {
    const interrupted = join(before, marksIn(tryBlock));
    const completed = join(run(tryBlock, before), catchClause ? run(catchClause, interrupted) : NOWHERE);
    run(finallyBlock, join(interrupted, catchClause ? marksIn(catchClause) : NOWHERE));
    return run(finallyBlock, completed);
  }

  function jump(node: ts.BreakOrContinueStatement, before: State): State {
    const kind = kindOf(node) as keyof typeof exits;
    const isLeft = (each: Node): boolean =>
      node.label
        ? is(each.parent, "LabeledStatement") &&
          keyOf((each.parent as Node as ts.LabeledStatement).label) === node.label.text
        : isLoop(each) || (kind === "BreakStatement" && is(each, "SwitchStatement"));
    let left: Node = node;
    while (left !== body && !isLeft(left)) left = left.parent;
    exits[kind].set(left, join(exits[kind].get(left) ?? NOWHERE, before));
    return NOWHERE;
  }

  inOrder(body, new Set([body]));
  return found;
}
