import type { Type } from "../compiler/program.js";
import type { Reason } from "../reasons.js";
import type { Invocation } from "../semantic/effects.js";
import type { Model } from "../semantic/model.js";
import type { Path } from "../semantic/paths.js";
import type { Access } from "../syntax/expressions.js";
import type { Node } from "../syntax/nodes.js";
import type { Gap, Place, Questions, Subject } from "./places.js";
import type { Carried } from "./transfer.js";

/** What the parts of a forward search ask of one another. */
export interface Tracker {
  readonly questions: Questions;
  readonly model: Model;
  readonly subject: Subject;
  readonly bindings: { bind(target: Node, carried: Carried): void };
  readonly heap: {
    store(target: Node, carried: Carried, assignment?: Access): void;
    initialize(field: Node, carried: Carried): void;
    readers(member: Node, carried: Carried, isSure: (reader: Node) => boolean): number;
  };
  readonly entries: {
    setters(access: Access, carried: Carried): boolean;
    enterCallees(invocation: Invocation, carried: Carried): void;
  };
  readonly components: { declared(declaration: Node): void; given(invocation: Invocation, carried: Carried): boolean };
  /** The value is now inside that of an expression. */
  go(node: Node, carried: Carried): void;
  /** The same, for a property that is read. */
  read(access: Access, carried: Carried): void;
  /** The value is no longer to be seen through its declared type. */
  refind(place: Place): void;
  /** The value cannot be followed past a node. */
  escape(reason: Reason, node: Node): void;
  stopAt(gap: Gap): void;
  admits(type: Type, path: Path): boolean;
}
