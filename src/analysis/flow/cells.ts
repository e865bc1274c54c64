// Follows a value through a cell, such as React's state: in by the setter, and out to the readers of the old value.
import { memoized } from "../memo.js";
import { because } from "../reasons.js";
import { type BoundCell, cellMadeBy, cellOfCall, cellSetBy } from "../semantic/cells.js";
import type { Invocation } from "../semantic/effects.js";
import { meet, propertyStep, RESULT } from "../semantic/paths.js";
import { is, type Node } from "../syntax/nodes.js";
import { contextAt } from "./frames.js";
import type { Place } from "./places.js";
import type { Tracker } from "./tracker.js";

export class Cells {
  constructor(private readonly tracker: Tracker) {}

  /** What an updater returns is the result of the setter's argument, and so goes into the cell. */
  private readonly updating = memoized((updater: Node): Invocation => ({
    site: updater,
    callee: updater,
    given: [],
    isOpen: true,
    resultAt: [RESULT],
  }));

  private reducing = ({ site }: BoundCell): Invocation => this.tracker.model.calls.effectsOf(site).invocations[0]!;

  /** The value is an argument of `call`. `true` if that is the setter of a cell, which then has it. */
  set(call: Node, place: Place): boolean {
    const cell =
      is(call, "CallExpression") && call.arguments[0] === place.node
        ? cellSetBy(call, this.tracker.model.symbols)
        : undefined;
    if (!cell) return false;
    const onward = { ...place, context: contextAt(cell.site, place.context), previous: place };
    const isUpdater = cell.takesUpdater && this.isCallable(place.node);
    if (isUpdater && place.path.length === 0) return false;
    const path = isUpdater && place.path[0] === RESULT ? place.path.slice(1) : place.path;
    if (cell.hasReducer) this.tracker.entries.enterCallees(this.reducing(cell), { ...onward, path: [".1", ...path] });
    else this.tracker.go(cell.site, { ...onward, path: [propertyStep(cell.value), ...path] });
    return true;
  }

  private isCallable(node: Node): boolean {
    const { types } = this.tracker.model;
    return types.signaturesAt(node).length > 0;
  }

  /** The value is inside the result of a call. If that is a cell, its updaters and its reducer get the value too. */
  held({ node, path: [first, ...rest], ...place }: Place): void {
    const { symbols } = this.tracker.model;
    const made = first === undefined ? undefined : cellMadeBy(node, symbols);
    if (!made || !(made.takesUpdater || made.hasReducer) || meet(first!, propertyStep(made.value)) === "no") return;
    const cell = cellOfCall(node, symbols);
    const carried = { ...place, path: [".0", ...rest] };
    const escape = (at: Node): void =>
      this.tracker.escape(because("no-source", "it is kept in a state whose setter is handed on"), at);
    if (!cell) return escape(node);
    if (cell.hasReducer) return this.tracker.entries.enterCallees(this.reducing(cell), carried);
    for (const use of cell.setterTarget ? symbols.referencesOf(cell.setterTarget.parent) : []) {
      const { parent } = use;
      const [given] = is(parent, "CallExpression") && parent.expression === use ? parent.arguments : [escape(use)];
      if (given && this.isCallable(given)) this.tracker.entries.enterCallees(this.updating(given), carried);
    }
  }
}
