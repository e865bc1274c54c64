import type { Analysis } from "./analysis.js";
import { classOf } from "./classes.js";
import { isFresh } from "./freshness.js";
import { originsOf } from "./origins.js";
import { keyOfPlace, keyOfStep, type Origin, type Place } from "./places.js";
import { branchesOf, is, isCall, isCast, nameNodeOf, type Node } from "./syntax.js";
import type { Collection } from "./types.js";

/** A collection that is seen as a wider one from `place` on. */
export interface Widening {
  place: Place;
  /** Where to report it. */
  node: Node;
  narrow: Collection;
  wide: Collection;
}

/** A step back from one place to another, and the widenings that it crosses. */
export interface Edge {
  origin: Place;
  widenings: Widening[];
}

/** Syntax whose own type someone may go on relying on. A literal has none. */
export const holdsValue = (node: Node): boolean =>
  is(node, "Identifier", "PrivateIdentifier", "PropertyAccessExpression", "ElementAccessExpression", "ThisKeyword") ||
  isCall(node) ||
  isCast(node);

/** Going from `a.b` to `a` is another name for the same view. */
const isPartOf = (outer: Node, inner: Node): boolean =>
  is(outer, "PropertyAccessExpression", "ElementAccessExpression") && outer.expression === inner;

const MOST_ORIGINS = 1000;

/** The origins of a collection, with their types compared. */
export class Edges {
  private readonly known = new Map<string, Edge[] | undefined>();

  constructor(private readonly analysis: Analysis) {}

  collectionsAt(place: Origin): Collection[] {
    return this.analysis.types.collectionsAmong(this.analysis.types.at(place));
  }

  /** `undefined` where there are too many to follow. */
  from(place: Place): Edge[] | undefined {
    const key = keyOfPlace(place);
    if (!this.known.has(key)) {
      // A cast is taken as meant, and so is `any`.
      const origins = isCast(place.node) ? [] : (originsOf(place, this.analysis) ?? []);
      if (origins.length > MOST_ORIGINS) return void this.known.set(key, undefined);
      this.analysis.types.prepare(
        origins.map(({ node }) => node).filter((node) => holdsValue(node) && !isPartOf(place.node, node)),
      );
      const edges = origins.flatMap((origin) => {
        if (!holdsValue(origin.node) || isPartOf(place.node, origin.node)) return { origin, widenings: [] };
        return this.mayBeCollection(origin) ? { origin, widenings: this.wideningsAt(origin, place) } : [];
      });
      this.known.set(key, edges);
    }
    return this.known.get(key);
  }

  /** Through a union, only what every member allows can be written. */
  widerAmong(members: Collection[], narrow: Collection): Collection | undefined {
    const { types } = this.analysis;
    const accepting = members.filter(({ kind, type }) => kind === narrow.kind && types.isAssignable(narrow.type, type));
    return accepting.every((wide) => types.isWider(narrow, wide) || (narrow.isTuple && !wide.isTuple))
      ? accepting[0]
      : undefined;
  }

  private mayBeCollection(place: Place): boolean {
    const { types } = this.analysis;
    const collections = this.collectionsAt(place);
    if (collections.length > 0) return collections.some(({ slots }) => !slots.every((slot) => types.has(slot, "Any")));
    // Generic code hands on what it is given.
    return [place, { ...place, path: [] }].some((each) =>
      types.at(each).some((type) => types.has(type, "Instantiable")),
    );
  }

  private wideningsAt(place: Place, next: Place): Widening[] {
    const { types, program } = this.analysis;
    const declared = this.collectionsAt(place);
    // In a union, `never[]` is the trace of a `[]` fallback.
    const narrows = declared.filter(({ slots }) => declared.length === 1 || !types.has(slots[0]!, "Never"));
    const later = branchesOf(next.node) === undefined && holdsValue(next.node) ? this.collectionsAt(next) : [];
    if (narrows.every((narrow) => later.some(({ type }) => type === narrow.type))) return [];

    const { node, path, isReceiver } = place;
    const isName = nameNodeOf(node.parent) === node && !is(node.parent, "ShorthandPropertyAssignment");
    const context = isReceiver || isName ? undefined : program.contextualTypeOf(node);
    // The context has type arguments filled in. The next place has the type that an overload or a function type hides.
    const views = [types.collectionsAmong(context ? types.along(context, path) : []), later];
    const widenings = narrows.flatMap((narrow) => {
      const wide = views.map((view) => this.widerAmong(view, narrow)).find(Boolean);
      // A union that has the wide type among its members promised no more than that.
      return wide && !declared.some(({ type }) => type === wide.type)
        ? { place, node: this.blamed(place), narrow, wide }
        : [];
    });
    return widenings.length > 0 && !isFresh(place, this.analysis) ? widenings : [];
  }

  /** A receiver is narrower than `this` because its class declares the field again. */
  private blamed({ node, path, isReceiver }: Place): Node {
    const { types, program } = this.analysis;
    if (!isReceiver || !path[0]) return node;
    const fields = types
      .at({ node, path: [] })
      .flatMap((type) => program.propertyOf(type, keyOfStep(path[0]!))?.declarations() ?? []);
    const field = fields.find((each) => classOf(each)?.heritageClauses);
    return (field && nameNodeOf(field)) ?? node;
  }
}
