import { type Analysis, cached } from "./analysis.js";
import { assignmentTo } from "./assignments.js";
import { callersOf } from "./callers.js";
import { calleesOf, frameOfCall } from "./calls.js";
import { lastBefore } from "./control-flow.js";
import { methodCallOf, METHODS } from "./methods.js";
import { thisUsesIn } from "./names.js";
import { inFrames, isSeekingCallee } from "./origins.js";
import { elementStep, type Frame, keyOfStep, mayMeet, type Place, type Step } from "./places.js";
import { bodyAround, is, isCall, keyOf, type Node, parametersOf, wrapped } from "./syntax.js";
import { writeByCall } from "./writes.js";

/** Something that puts a value at a path in a variable. */
export interface Store {
  at: Node;
  values: Place[];
  /** Whether the value that was there is surely gone. */
  replaces: boolean;
}

/** How many calls and aliases away a store is still found. */
const REACH = 2;

/** The stores that some uses of one variable make at `path` in its value, also inside what they are handed to. */
export function storesThrough(
  uses: Node[],
  path: Step[],
  frames: Frame[],
  analysis: Analysis,
  reach = isSeekingCallee() ? 0 : REACH,
): Store[] {
  const elsewhere = (at: Node, others: Node[], steps: Step[], calls: Frame[]): Store[] =>
    reach === 0
      ? []
      : storesThrough(others, steps, [...calls, ...frames], analysis, reach - 1).map(({ values }) => ({
          at,
          values,
          replaces: false,
        }));

  function storesAt(use: Node, steps: Step[], isExact: boolean): Store[] {
    const assignment = assignmentTo(use, steps);
    const setter = assignment && setterCalledBy(use, assignment.at, analysis);
    if (setter)
      return elsewhere(setter.call, thisUsesIn(setter.callee), [`.${keyOf(accessed(use))}`, ...steps], [setter]);
    if (assignment)
      return [
        { at: assignment.at, values: inFrames(assignment.values, frames), replaces: assignment.replaces && isExact },
      ];
    const [step, ...rest] = steps;
    if (step === undefined) return [];

    const node = wrapped(use);
    const { parent } = node;
    if (is(parent, "ElementAccessExpression") && parent.expression === node) {
      return mayMeet(elementStep(parent.argumentExpression), step) ? storesAt(parent, rest, false) : [];
    }
    if (is(parent, "VariableDeclaration") && is(parent.name, "Identifier"))
      return elsewhere(parent, analysis.names.usesOf(parent), steps, []);
    const isMember = is(parent, "PropertyAccessExpression");
    const call = isMember ? parent.parent : parent;
    if (isMember && !(isCall(call) && call.expression === parent)) {
      const name = `.${keyOf(parent.name)}`;
      if (mayMeet(name, step)) return storesAt(parent, rest, isExact && name === step);
      const other =
        reach > 0 && mayBeStored(steps, analysis)
          ? setterCalledBy(parent, assignmentTo(parent)?.at, analysis)
          : undefined;
      return other ? elsewhere(other.call, thisUsesIn(other.callee), steps, [other]) : [];
    }
    if (!isCall(call)) return [];

    const write = writeByCall(call);
    const values = (write?.target === node && !step.startsWith(".") ? write.stored : [])
      .filter((each) => mayMeet(each.step, step))
      .map(({ value }) => ({ node: value.node, path: [...value.path, ...rest], frames }));
    if (values.length > 0) return [{ at: call, values, replaces: false }];
    const { name = "", given = [] } = isMember ? (methodCallOf(call) ?? {}) : {};
    if (METHODS.get(name)?.returns === "element" && !step.startsWith(".")) {
      return mayMeet(elementStep(given[0]), step) && rest.length > 0 ? storesAt(call, rest, false) : [];
    }
    if (reach === 0 || !mayBeStored(steps, analysis) || (isMember && !step.startsWith("."))) return [];
    return calleesOf(call, [], analysis).flatMap((callee) => {
      const parameter = parametersOf(callee)[call.arguments?.indexOf(node as never) ?? -1];
      const inside = isMember ? thisUsesIn(callee) : parameter ? analysis.names.usesOf(parameter) : [];
      // An assignment to the parameter itself does not reach the caller.
      return elsewhere(
        call,
        inside.filter((each) => !assignmentTo(each)),
        steps,
        [frameOfCall(callee, call)],
      );
    });
  }
  return uses.flatMap((use) => storesAt(use, path, true));
}

const accessed = (node: Node): Node | undefined => (is(node, "PropertyAccessExpression") ? node.name : undefined);

const settersCalled = cached<string, Frame[]>([], (name, analysis) =>
  analysis.names.membersNamed(name).flatMap((each) => (is(each, "SetAccessor") ? callersOf(each, analysis) : [])),
);

function setterCalledBy(target: Node, assignment: Node | undefined, analysis: Analysis): Frame | undefined {
  const name = assignment && keyOf(accessed(target));
  return name === undefined ? undefined : settersCalled(name, analysis).find(({ call }) => call === assignment);
}

/** False when no assignment in the program names a property of the path, so that no call need be followed. */
const mayBeStored = (path: Step[], { names }: Analysis): boolean =>
  path.some((step) => !step.startsWith(".") || names.isAssigned(keyOfStep(step)));

/**
 * The stores whose value `use` may see, and whether it may still see the one from the start of `body`.
 * A store in another function may run at any time.
 */
export function storesSeenBy(use: Node, stores: Store[], body: Node): { seen: Store[]; seesStart: boolean } {
  const marks = stores.filter(({ at, replaces }) => replaces && bodyAround(at) === body).map(({ at }) => at);
  const isInside = use.getSourceFile() === body.getSourceFile() && body.pos <= use.pos && use.end <= body.end;
  if (marks.length === 0 || !isInside) return { seen: stores, seesStart: true };
  const last = lastBefore(use, marks, body);
  return { seen: stores.filter(({ at }) => last.has(at) || !marks.includes(at)), seesStart: last.has(body) };
}
