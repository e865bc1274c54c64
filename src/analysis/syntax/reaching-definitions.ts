import type ts from "typescript";
import { isAssignment, isWrapper, wrapped } from "./expressions.js";
import { ancestorOf, is, keyOf, type Node, operandOf, operatorOf } from "./nodes.js";
import { bodyAround, isClass, isFunction } from "./routines.js";
import { originOf } from "./table.js";
import { isAssigned, isOverwritten, isVariableName, patternAround } from "./targets.js";

/** One value of a variable, as in static single assignment form: a definition, or a merge of others. */
export interface Version {
  /** The name that is declared or assigned. A merge has none. */
  definition?: Node;
  inputs: Version[];
  merges: Version[];
  reads: Node[];
}

export interface Versions {
  /** By the name that is declared or assigned. */
  defined: Map<Node, Version>;
  /** By the name that is read. */
  read: Map<Node, Version[]>;
}

/** `undefined` stands for code that cannot be reached. */
type State = Version | undefined;

interface Exit {
  statement: Node;
  breaks: State[];
  continues: State[];
}

export const isLoop = (node: Node): boolean =>
  is(node, "ForStatement", "ForOfStatement", "ForInStatement", "WhileStatement", "DoStatement");

/** Whether an assignment stands where the pass does not know that it runs, as in a default or an optional call. */
export function mayBeSkipped(target: Node): boolean {
  let outer = wrapped(target);
  for (let pattern = patternAround(outer); pattern; pattern = patternAround(outer)) outer = pattern;
  if (isVariableName(outer)) return false;
  const isKnown = (node: Node): boolean =>
    isWrapper(node) ||
    is(node, "PrefixUnaryExpression", "PostfixUnaryExpression", "ConditionalExpression") ||
    (is(node, "BinaryExpression") && (!isAssignment(node) || operatorOf(node) === "EqualsToken"));
  const holder = ancestorOf(outer, (each) => !isKnown(each))!;
  return originOf(holder) !== "none" || is(holder, "BindingElement", "Parameter");
}

const newVersion = (definition?: Node): Version => ({ definition, inputs: [], merges: [], reads: [] });

function link(merge: Version, inputs: State[]): Version {
  for (const input of new Set(inputs)) {
    if (!input || input === merge) continue;
    merge.inputs.push(input);
    input.merges.push(merge);
  }
  return merge;
}

function merged(states: State[]): State {
  const live = new Set(states.filter(Boolean));
  return live.size > 1 ? link(newVersion(), states) : [...live][0];
}

/** Which definitions of a variable reach each read of it, in one pass over its function. */
export function versionsOf(name: Node, references: Node[]): Versions {
  const body = bodyAround(name);
  const defined = new Map(
    [name, ...references.filter((each) => isAssigned(each) || isVariableName(each))].map((each) => [
      each,
      newVersion(each),
    ]),
  );
  const reads = references.filter((each) => !isOverwritten(each) && !isVariableName(each));
  const read = new Map<Node, Version[]>();
  const isLocal = (node: Node): boolean => bodyAround(node) === body;
  const mergeOf = (versions: Version[]): Version[] => (versions.length > 0 ? [merged(versions)!] : []);

  // A closure may run at any time, so its definitions reach every read, and every definition reaches its reads.
  const anyOfAll = mergeOf([...defined.values()]);
  const fromClosures = mergeOf([...defined].flatMap(([node, version]) => (isLocal(node) ? [] : version)));
  const local = defined.size > 1 ? new Pass(defined, [name, ...references].filter(isLocal), body).reaching : undefined;
  for (const node of reads) {
    const versions = local && isLocal(node) ? [...(local.get(node) ?? []), ...fromClosures] : anyOfAll;
    read.set(node, versions);
    for (const version of versions) version.reads.push(node);
  }
  return { defined, read };
}

class Pass {
  readonly reaching = new Map<Node, Version[]>();
  private readonly mentions: Set<Node>;
  /** The nodes round a mention. Other expressions are skipped. */
  private readonly enclosing = new Set<Node>();
  private readonly exits: Exit[] = [];
  /** For each `try` that is open, the versions that an exception may leave. */
  private readonly thrown: State[][] = [];
  private waiting: Node[] = [];

  constructor(
    private readonly defined: Map<Node, Version>,
    mentions: Node[],
    body: Node,
  ) {
    this.mentions = new Set(mentions);
    for (const mention of mentions)
      for (let node = mention; node !== body && !this.enclosing.has(node); node = node.parent) this.enclosing.add(node);
    this.children(body, newVersion());
  }

  private children(node: Node, start: State): State {
    let state = start;
    node.forEachChild((child) => void (state = this.visit(child, state)));
    return state;
  }

  private visit(node: Node | undefined, state: State): State {
    if (!node || isFunction(node) || (isClass(node) && !this.enclosing.has(node))) return state;
    if (this.mentions.has(node)) return this.mention(node, state);
    if (is(node, "ReturnStatement", "ThrowStatement")) return void this.visit(operandOf(node), state);
    if (is(node, "BreakStatement", "ContinueStatement")) return void this.jump(node, state);
    if (is(node, "IfStatement")) return this.fork(node.expression, node.thenStatement, node.elseStatement, state);
    if (isLoop(node)) return this.loop(node, state);
    if (is(node, "SwitchStatement")) return this.choice(node, state);
    if (is(node, "TryStatement")) return this.attempt(node, state);
    if (is(node, "LabeledStatement")) return this.leaving(node, () => this.visit(node.statement, state));
    if (!this.enclosing.has(node)) return is(node, "Block") ? this.children(node, state) : state;
    if (is(node, "ConditionalExpression")) return this.fork(node.condition, node.whenTrue, node.whenFalse, state);
    if (is(node, "BinaryExpression") && /^(BarBar|QuestionQuestion|AmpersandAmpersand)Token/.test(operatorOf(node)))
      return this.fork(node.left, node.right, undefined, state);
    const isDefining = is(node, "VariableDeclaration", "Parameter", "PrefixUnaryExpression", "PostfixUnaryExpression");
    return isDefining || is(node, "BinaryExpression")
      ? this.defining(() => this.children(node, state))
      : this.children(node, state);
  }

  /** A target comes first in the text, and gets its value last. */
  private defining(evaluate: () => State): State {
    const outer = this.waiting;
    this.waiting = [];
    let state = evaluate();
    for (const target of state ? this.waiting : []) {
      const version = this.defined.get(target)!;
      const { parent } = wrapped(target);
      const isRedeclared = is(parent, "VariableDeclaration") && !parent.initializer;
      const mayKeep =
        isRedeclared || (isAssignment(parent) && operatorOf(parent) !== "EqualsToken") || mayBeSkipped(target);
      const isLooped = isRedeclared && ancestorOf(parent, (each) => !is(each, "VariableDeclarationList"));
      state = mayKeep && !is(isLooped || undefined, "ForOfStatement") ? merged([state, version]) : version;
      for (const versions of this.thrown) versions.push(state);
    }
    this.waiting = outer;
    return state;
  }

  private mention(node: Node, state: State): State {
    if (state) this.reaching.set(node, [...(this.reaching.get(node) ?? []), state]);
    if (this.defined.has(node)) this.waiting.push(node);
    return state;
  }

  private fork(test: Node, one: Node, other: Node | undefined, state: State): State {
    const tested = this.visit(test, state);
    return merged([this.visit(one, tested), this.visit(other, tested)]);
  }

  private leaving(statement: Node, run: (exit: Exit) => State): State {
    const exit = { statement, breaks: [], continues: [] };
    this.exits.push(exit);
    const state = run(exit);
    this.exits.pop();
    return merged([state, ...exit.breaks]);
  }

  private jump(node: ts.BreakOrContinueStatement, state: State): void {
    const [label, isBreak] = [keyOf(node.label), is(node, "BreakStatement")];
    const labelOf = (each: Node): string | undefined => (is(each, "LabeledStatement") ? keyOf(each.label) : undefined);
    const exit = this.exits.findLast(({ statement }) => {
      if (label === undefined) return isLoop(statement) || (isBreak && is(statement, "SwitchStatement"));
      return labelOf(isBreak ? statement : statement.parent) === label;
    });
    exit?.[isBreak ? "breaks" : "continues"].push(state);
  }

  private loop(node: Node, state: State): State {
    const { initializer, condition, incrementor, statement } = node as ts.ForStatement;
    const isOverItems = is(node, "ForOfStatement", "ForInStatement");
    const test = is(node, "ForStatement") ? condition : isOverItems ? undefined : operandOf(node);
    const before = this.visit(isOverItems ? operandOf(node) : initializer, state);
    const head = before && this.enclosing.has(node) ? link(newVersion(), [before]) : before;
    return this.leaving(node, (exit) => {
      const isTestedLast = is(node, "DoStatement");
      const tested = isTestedLast ? head : this.visit(test, head);
      const entered = isOverItems ? this.defining(() => this.visit(initializer, tested)) : tested;
      const ran = this.visit(statement, entered);
      const again = this.visit(isTestedLast ? test : incrementor, merged([ran, ...exit.continues]));
      if (head && head !== before) link(head, [again]);
      return isTestedLast ? again : tested;
    });
  }

  private choice(node: ts.SwitchStatement, state: State): State {
    let tested = this.visit(node.expression, state);
    return this.leaving(node, () => {
      let [falling, hasDefault]: [State, boolean] = [undefined, false];
      for (const clause of node.caseBlock.clauses) {
        if (is(clause, "CaseClause")) tested = this.visit(clause.expression, tested);
        else hasDefault = true;
        falling = merged([falling, tested]);
        for (const statement of clause.statements) falling = this.visit(statement, falling);
      }
      return merged([falling, hasDefault ? undefined : tested]);
    });
  }

  private attempt({ tryBlock, catchClause, finallyBlock }: ts.TryStatement, state: State): State {
    const versions = [state];
    this.thrown.push(versions);
    const tried = this.visit(tryBlock, state);
    const caught = catchClause && this.children(catchClause, merged(versions));
    this.thrown.pop();
    if (!finallyBlock) return merged([tried, caught]);
    const finished = this.visit(finallyBlock, merged([tried, caught, ...versions]));
    // A jump out of the `try` passes through `finally` too.
    if (this.enclosing.has(finallyBlock))
      for (const exit of this.exits) for (const list of [exit.breaks, exit.continues]) list.push(finished);
    return (tried ?? caught) && finished;
  }
}
