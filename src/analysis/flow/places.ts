import type { Type } from "../compiler/program.js";
import { because, type Reason } from "../reasons.js";
import type { Invocation, Mutation } from "../semantic/effects.js";
import type { Model } from "../semantic/model.js";
import type { Path, Selector, Step } from "../semantic/paths.js";
import type { Node } from "../syntax/nodes.js";
import type { Context, Frame, Frames } from "./frames.js";

/** A value inside that of an expression, during some calls. */
export interface Place {
  node: Node;
  path: Path;
  context: Context;
  /** Why the way here may never be taken when the program runs. */
  doubt?: Reason | undefined;
  /** How many of the last steps of the path lie inside an object that is still seen under its narrow type. */
  shared?: number | undefined;
  /** A call that made the object which the value was later stored in. Its own type says nothing about the value. */
  madeBy?: Node | undefined;
  /** Where the search came from. */
  previous?: Place | undefined;
}

/** A point past which a value could not be followed. */
export interface Gap {
  reason: Reason;
  node: Node;
  /** The module that does not resolve, if that is the cause. */
  unresolved?: string | undefined;
}

/** The kind of value that a search follows forward. */
export interface Subject {
  /** Whether it is an array, a set or a map, whatever type it is seen under. */
  isCollection?: boolean;
  /** Whether something of interest can be done to it through this member of a declared type. */
  isVisibleAs(type: Type): boolean;
  /** Whether it can have this type at all. Where it cannot, a test at run time has sent it another way. */
  mayBe?(type: Type): boolean;
}

/** What becomes of a value. */
export interface Fate {
  /** The changes to it, and to the shared objects round it. Each place is that of the target. */
  mutations: { mutation: Mutation; place: Place }[];
  /** The calls of it. */
  calls: { invocation: Invocation; place: Place }[];
  gaps: Gap[];
}

/** Where a value comes from. */
export interface Origins {
  /** The expressions and declarations that make it. */
  made: Place[];
  /** The places that have it from code which is not to be seen, or from any caller at all. */
  outside: Place[];
  /** The places at which the asker stopped the search. */
  stopped: Place[];
  /** Set if the search did not finish. */
  gap?: Gap | undefined;
}

export interface Callee {
  routine: Node;
  closure: Context;
  doubt?: Reason | undefined;
  /** For the trap of a proxy: the call as that gets it. */
  trapped?: Invocation | undefined;
}

export interface OriginOptions {
  /** Takes a property to be any of its name, in place of finding the object. */
  byName?: boolean;
  /** Takes no step that is a guess: no property by its name, and nothing that may be stored in an object later. */
  isExact?: boolean;
  /** Takes nothing on trust about what is stored in a property later, so that finding no other value shows there is none. */
  isThorough?: boolean;
  stopsAt?(place: Place): boolean;
  /** Whether this is a question on the side, with a smaller budget. */
  isAside?: boolean;
}

/** What a search is to show. One that can no longer show it stops. */
export type Goal = "verdict" | "harm" | "safety";

/** What the two directions ask of one another. `Search` answers. */
export interface Questions {
  readonly model: Model;
  readonly frames: Frames;
  readonly goal: Goal;
  /** Whether objects are told apart, or only the names of their properties. */
  readonly byName: boolean;
  /** Takes one step from the budget. `false` once it is spent. */
  spend(): boolean;
  stepOf(selector: Selector, context: Context): Step;
  originsOf(start: Place, options: OriginOptions): Origins;
  calleesOf(invocation: Invocation, context: Context): { callees: Callee[]; gap?: Gap | undefined };
  callersOf(
    routine: Node,
    closure: Context,
  ): { frames: { frame: Frame; doubt?: Reason | undefined }[]; isOpen: boolean };
  /** What becomes of a new object. */
  fateOfObject(made: Place): Fate;
}

export const DOUBTS = {
  key: because("run-time-choice", "a key at run time picks the collection"),
  object: because("may-be-another", "the write may be to another object with a property of this name"),
  callee: because("may-be-another", "the call may run another function than the one that writes"),
  caller: because("may-be-another", "the value may come from another call than the one that has the collection"),
  test: because("run-time-choice", "a test at run time may keep the collection from the write"),
  replaced: because("run-time-choice", "the collection may be replaced before the write"),
} as const;

/** The places that led to one, itself first. */
export function trailOf(place: Place | undefined): Place[] {
  const trail = [];
  for (let each = place; each; each = each.previous) trail.push(each);
  return trail;
}
