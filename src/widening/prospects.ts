// A quick, coarse search that rules out nearly every write. It ignores which call is under way, and
// takes all properties of one name for one, so it never has to ask where an object came from.
import type { Analysis } from "./analysis.js";
import { mayDeclareCollection } from "./annotations.js";
import { assignmentTo } from "./assignments.js";
import { classOf } from "./classes.js";
import { type Edges, holdsValue } from "./edges.js";
import { keyOfPlace, keyOfStep, type Origin, type Place, type Step } from "./places.js";
import { isMadeHere } from "./private-targets.js";
import { storesThrough } from "./stores.js";
import { is, isCast, memoized, nameNodeOf, type Node, resultsOf } from "./syntax.js";
import type { Collection } from "./types.js";
import { declaredOrigins } from "./variables.js";
import type { Write } from "./writes.js";

/** The properties of one name, and the path on from them. */
interface Field {
  name: string;
  path: Step[];
}

function fieldOf({ path }: Place): Field | undefined {
  const at = path.findLastIndex((step) => step.startsWith("."));
  return at < 0 ? undefined : { name: keyOfStep(path[at]!), path: path.slice(at + 1) };
}

/** `{ key: value }` says nothing of its type in its text. */
const isInferredFromName = (member: Node): boolean =>
  is(member, "PropertyAssignment") && holdsValue(member.initializer) && !isCast(member.initializer);

/** Past this many places the search stops, and rules nothing out. */
const STEPS = 200;
/** So it does at a property whose name has more types than this, each of which would be compared with each. */
const TYPES_OF_A_NAME = 24;

export class Prospects {
  private readonly declarations = new Map<string, Origin[]>();
  private readonly stores = new Map<string, Origin[]>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly analysis: Analysis,
    private readonly edges: Edges,
  ) {}

  /** False only if no origin of the collection at `start` crosses a widening. */
  mayLeadToWidening(start: Place): boolean {
    const places = new Map([[keyOfPlace(start), start]]);
    const fields = new Set<string>();
    for (const [key, place] of places) {
      const known = this.verdicts.get(key);
      const next = known === undefined ? this.next(place, fields) : known || [];
      if (places.size > STEPS) {
        for (const each of places.keys()) if (!this.verdicts.has(each)) this.verdicts.set(each, true);
        return true;
      }
      if (next === true) {
        this.verdicts.set(key, true).set(keyOfPlace(start), true);
        return true;
      }
      for (const origin of next) if (!places.has(keyOfPlace(origin))) places.set(keyOfPlace(origin), origin);
    }
    for (const key of [...places.keys(), ...fields]) this.verdicts.set(key, false);
    return false;
  }

  /** Whether some type may declare the last property on the path of `place` as a narrower collection. */
  hasNarrowerDeclaration(place: Place): boolean {
    const field = fieldOf(place)!;
    return this.someMayBeNarrower(this.declarationsOf(field), place);
  }

  /** Whether the property that a write replaces is declared as a collection anywhere. */
  mayHoldCollection({ stored }: Write): boolean {
    return this.declarationsOf({ name: keyOfStep(stored[0]!.step), path: [] }).some(
      ({ node }) => !isInferredFromName(node.parent),
    );
  }

  /** The places to go on to, or true at a widening. */
  private next(place: Place, fields: Set<string>): Place[] | true {
    const field = holdsValue(place.node) ? fieldOf(place) : undefined;
    if (!field) {
      const edges = this.edges.from(place);
      return !edges || edges.some(({ widenings }) => widenings.length > 0) || edges.map(({ origin }) => origin);
    }
    // In a generic class the instance itself may be seen as a wider one.
    if (is(place.node, "ThisKeyword") && this.edges.collectionsAt(place).some((each) => this.isGeneric(each)))
      return true;
    const stored = this.storedIn(field);
    if (this.hasNarrowerDeclaration(place) || this.someMayBeNarrower(stored, place)) return true;
    const key = [field.name, ...field.path].join("");
    if (fields.has(key) || this.verdicts.get(key) === false) return [];
    fields.add(key);
    return stored.map((origin) => ({ ...origin, frames: [] }));
  }

  private someMayBeNarrower(origins: Origin[], place: Place): boolean {
    const collections = this.collectionsAmong(origins);
    if (collections.length === 0 || collections.length > TYPES_OF_A_NAME) return collections.length > 0;
    const view = this.edges.collectionsAt(place);
    return collections.some(
      (own) =>
        this.edges.widerAmong(view, own) ??
        view.some((each) => each.kind === own.kind && this.isGeneric(each) !== this.isGeneric(own)),
    );
  }

  private isGeneric({ slots }: Collection): boolean {
    return slots.some((slot) => this.analysis.types.has(slot, "Instantiable"));
  }

  private readonly collectionsAmong = memoized((origins: Origin[]): Collection[] => {
    const { types } = this.analysis;
    types.prepare(origins.map(({ node }) => node));
    const found = new Set<Collection>();
    for (const origin of origins) {
      if (found.size > TYPES_OF_A_NAME) break;
      for (const each of this.edges.collectionsAt(origin)) if (!types.has(each.slots[0]!, "Never")) found.add(each);
    }
    return [...found];
  });

  /** The names by which classes, types and object literals give a property a type. */
  private declarationsOf({ name, path }: Field): Origin[] {
    const { names } = this.analysis;
    const key = [name, ...path].join("");
    if (!this.declarations.has(key)) {
      const members = names
        .membersNamed(name)
        .filter(
          (each) => (classOf(each) ?? is(each, "PropertyAssignment", "GetAccessor")) && !is(each, "MethodDeclaration"),
        );
      const all = [...members, ...names.signaturesNamed(name)];
      this.declarations.set(
        key,
        all
          .filter((each) => path.length > 0 || mayDeclareCollection(each, this.analysis))
          .map((each) => ({ node: nameNodeOf(each)!, path })),
      );
    }
    return this.declarations.get(key)!;
  }

  private storedIn(field: Field): Origin[] {
    const key = [field.name, ...field.path].join("");
    if (!this.stores.has(key)) this.stores.set(key, this.findStores(field));
    return this.stores.get(key)!;
  }

  private findStores({ name, path }: Field): Origin[] {
    const values = this.analysis.names.membersNamed(name).flatMap((member): Origin[] => {
      if (is(member, "PropertyAccessExpression"))
        return assignmentTo(member, path)?.values ?? (path.length > 0 ? this.putInto(member, path) : []);
      if (is(member, "GetAccessor")) return resultsOf(member).map((node) => ({ node, path }));
      if (is(member, "ShorthandPropertyAssignment")) return [{ node: member.name, path }];
      if (is(member, "Parameter") && classOf(member)) return declaredOrigins(member, path, [], this.analysis) ?? [];
      const isInitialised = is(member, "PropertyAssignment", "PropertyDeclaration", "JsxAttribute");
      return isInitialised && member.initializer ? [{ node: member.initializer, path }] : [];
    });
    return values.filter((value) => value.path.length > 0 || !isMadeHere(value.node));
  }

  /** What `a.name.push(list)` and the like put inside the property. */
  private putInto(access: Node, path: Step[]): Origin[] {
    return storesThrough([access], path, [], this.analysis, 0).flatMap(({ values }) => values);
  }
}
