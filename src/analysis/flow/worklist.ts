import { BUDGETS, overBudget } from "../budgets.js";
import type { Node } from "../syntax/nodes.js";
import type { Context } from "./frames.js";
import { DOUBTS, type Gap, type Place, type Questions } from "./places.js";

/** The places that a search has yet to visit. Each is visited once, and those beyond doubt come first. */
export class Worklist {
  gap: Gap | undefined;
  private readonly seen = new Map<Node, Map<string, Map<Context, boolean>>>();
  private readonly certain: Place[] = [];
  private readonly doubtful: Place[] = [];

  constructor(
    private readonly questions: Questions,
    private readonly isAside: boolean,
  ) {}

  add(node: Node, carried: Omit<Place, "node">): void {
    const { path, context, doubt, shared = 0, madeBy, previous } = carried;
    if (path.length > BUDGETS.pathLength) return void (this.gap ??= { reason: overBudget("pathLength"), node });
    const byPath = this.seen.get(node) ?? new Map<string, Map<Context, boolean>>();
    const key = `${shared} ${path.join(" ")}`;
    const contexts = byPath.get(key) ?? new Map<Context, boolean>();
    this.seen.set(node, byPath.set(key, contexts));
    const wasDoubted = contexts.get(context);
    if (wasDoubted === false || (wasDoubted && doubt)) return;
    if (context && contexts.size >= BUDGETS.contexts)
      return this.add(node, { ...carried, context: undefined, doubt: doubt ?? DOUBTS.caller });
    contexts.set(context, doubt !== undefined);
    // Places of one shape are copied much faster.
    (doubt ? this.doubtful : this.certain).push({ node, path, context, doubt, shared, madeBy, previous });
  }

  drain(visit: (place: Place) => void, isFutile?: (place: Place) => boolean): void {
    for (let [certain, doubtful] = [0, 0]; ;) {
      const place = certain < this.certain.length ? this.certain[certain++] : this.doubtful[doubtful++];
      if (!place || isFutile?.(place)) return;
      const spent =
        this.isAside && certain + doubtful > BUDGETS.sideSteps ? "sideSteps" : !this.questions.spend() && "steps";
      if (spent) return void (this.gap ??= { reason: overBudget(spent), node: place.node });
      visit(place);
    }
  }
}
