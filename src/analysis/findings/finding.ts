import type { Path } from "../semantic/paths.js";
import type { Collection } from "../semantic/types.js";
import type { Node } from "../syntax/nodes.js";
import type { Judgement } from "./verdicts.js";

/** A collection that is seen as a wider one from an expression, or a member, on. */
export interface Widening {
  node: Node;
  path: Path;
  narrow: Collection;
  wide: Collection;
  /** Set if the expression is a function, which sees this argument as the wider one. */
  argument?: number | undefined;
  /** The path inside that argument. */
  inArgument?: Path | undefined;
}

export interface Finding {
  kind: "array" | "collection" | "parameter" | "method" | "accumulator";
  /** Where to report it. */
  node: Node;
  judgement: Judgement;
  /** The narrow and the wide type, for the message. They are printed only if it is shown. */
  describe(): { from: string; to: string; method?: string };
  widening?: Widening | undefined;
}
