import type ts from "typescript";
import { BUDGETS, overBudget } from "../budgets.js";
import type { Invocation } from "../semantic/effects.js";
import type { Model } from "../semantic/model.js";
import { EVERY, propertyStep, type Selector, SOME, type Step } from "../semantic/paths.js";
import { unwrapped } from "../syntax/expressions.js";
import { is, type Node } from "../syntax/nodes.js";
import { constructorOf, heritageOf, isClass } from "../syntax/routines.js";
import { Backward } from "./backward.js";
import { calleesOf } from "./callees.js";
import { constantOf } from "./constants.js";
import { constructionFrames } from "./construction.js";
import { Forward } from "./forward.js";
import { type Context, contextAt, Frames } from "./frames.js";
import type { Fate, Goal, OriginOptions, Origins, Place, Questions, Subject } from "./places.js";

type Callers = ReturnType<Questions["callersOf"]>;

/** All the questions about one widening, under one budget. Nothing that it finds outlasts it. */
export class Search implements Questions {
  readonly frames = new Frames();
  private steps = 0;
  private nesting = 0;
  private readonly answers = new Map<object, Map<Context, unknown>>();

  readonly byName: boolean;

  constructor(
    readonly model: Model,
    readonly goal: Goal = "verdict",
  ) {
    this.byName = goal === "safety";
  }

  spend(): boolean {
    return this.steps++ < (this.goal === "harm" ? BUDGETS.sideSteps : BUDGETS.steps);
  }

  /** For the next stage of the same judgement. */
  renewBudget(): void {
    this.steps = 0;
  }

  /** Answers a side question once. One that needs its own answer, or is nested too deep, gets `unknown`. */
  private aside<Answer>(key: object, context: Context, unknown: Answer, answer: () => Answer): Answer {
    const known = this.answers.get(key) ?? new Map<Context, unknown>();
    if (known.has(context)) return known.get(context) as Answer;
    if (this.nesting >= BUDGETS.nesting) return unknown;
    this.answers.set(key, known.set(context, unknown));
    this.nesting++;
    try {
      return known.set(context, answer()).get(context) as Answer;
    } finally {
      this.nesting--;
    }
  }

  stepOf(selector: Selector, context: Context): Step {
    if (typeof selector === "string") return selector;
    const constant = constantOf(selector, context, this.model);
    if (constant) return propertyStep(String(constant.value));
    // The counter of a loop takes every key in turn.
    const counter = this.model.symbols.variableOf(unwrapped(selector));
    const isRead = is(selector.parent, "ElementAccessExpression");
    return isRead && is(counter?.parent.parent, "ForStatement", "ForInStatement") ? EVERY : SOME;
  }

  follow(subject: Subject, start: (forward: Forward) => void, isAside = false): Fate {
    const forward = new Forward(this, subject, isAside);
    start(forward);
    return forward.run();
  }

  originsOf(start: Place, options: OriginOptions): Origins {
    return new Backward(this, options).from(start);
  }

  calleesOf(invocation: Invocation, context: Context): ReturnType<Questions["calleesOf"]> {
    const unknown: ReturnType<Questions["calleesOf"]> = {
      callees: [],
      gap: { reason: overBudget("nesting"), node: invocation.site },
    };
    return this.aside(invocation, context, unknown, () => calleesOf(invocation, context, this));
  }

  /** What becomes of a function. */
  fateOfFunction(start: (forward: Forward) => void, isAside = true): Fate {
    const { types } = this.model;
    return this.follow(
      { isVisibleAs: (type) => types.isObject(type) || types.has(type, "Any", "Unknown", "NonPrimitive") },
      start,
      isAside,
    );
  }

  callersOf(routine: Node, closure: Context): Callers {
    return this.aside(routine, closure, { frames: [], isOpen: true }, () => {
      if (is(routine, "SetAccessor")) return { frames: [], isOpen: true };
      const { calls, gaps } = this.fateOfFunction((forward) => forward.go(routine, { path: [], context: closure }));
      const frames = calls.map(({ invocation, place }) => ({
        frame: this.frames.enter(routine, invocation, place.context, closure),
        doubt: place.doubt,
      }));
      const inherited = isClass(routine) ? this.heirsOf(routine).map((heir) => this.baseCallers(heir, closure)) : [];
      const all = [...frames, ...inherited.flatMap((each) => each.frames)];
      if (all.length > BUDGETS.callers) return { frames: [], isOpen: true };
      return { frames: all, isOpen: gaps.length > 0 || inherited.some(({ isOpen }) => isOpen) };
    });
  }

  heirsOf(owner: Node): ts.ClassLikeDeclaration[] {
    return this.model.symbols.referencesOf(owner).flatMap(({ parent }) => {
      const heir = parent.parent?.parent;
      return isClass(heir) && heritageOf(heir, false)[0] === parent ? heir : [];
    });
  }

  /** The calls of its base's constructor that a class makes. */
  private baseCallers(heir: ts.ClassLikeDeclaration, closure: Context): Callers {
    const { model, frames } = this;
    if (constructorOf(heir)) {
      const calls = model
        .thisNodesOf(heir)
        .filter((node) => is(node, "SuperKeyword") && is(node.parent, "CallExpression"));
      const base = model.hierarchy.baseOf(heir) as Node;
      const frameAt = ({ parent }: Node): Callers["frames"][number] => ({
        frame: frames.enter(base, model.calls.effectsOf(parent).invocations[0]!, contextAt(heir, closure), closure),
      });
      return { frames: calls.map(frameAt), isOpen: false };
    }
    const callers = this.callersOf(heir, contextAt(heir, closure));
    return {
      ...callers,
      frames: callers.frames.map(({ frame, doubt }) => ({ frame: constructionFrames(frame, this)[1] ?? frame, doubt })),
    };
  }

  fateOfObject(made: Place): Fate {
    const { types } = this.model;
    const isCollection = types.at(made.node, made.path).some((type) => types.contentsOf(type));
    const subject: Subject = {
      isVisibleAs: (type) => (isCollection ? types.collectionOf(type) !== undefined : types.isObject(type)),
    };
    const unknown: Fate = { mutations: [], calls: [], gaps: [{ reason: overBudget("nesting"), node: made.node }] };
    // A function is asked about as a callee too, under its own node.
    const key = this.model.identityOf(made.node)(made.path.join(" "));
    return this.aside(key, made.context, unknown, () =>
      this.follow(subject, (forward) => forward.heap.inside(made, { path: [], context: made.context }), true),
    );
  }
}
