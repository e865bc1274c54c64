import type ts from "typescript";
import type { Model } from "../semantic/model.js";
import type { Path } from "../semantic/paths.js";
import type { Collection } from "../semantic/types.js";
import type { Node } from "../syntax/nodes.js";
import type { Site } from "./sites/site.js";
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

/** An id, which users of ESLint may rely on, and a sentence with `{{placeholders}}`. */
export type Message = [id: string, template: string];

export interface Kind {
  /** As `--json` and the baseline have it. */
  name: string;
  /** One sentence on what it reports, for SARIF. */
  summary: string;
  /** What the places of a report are to its story. */
  labels?: { widened: string; written: string };
  /** `listed` is for `--all`, and `reshaped` for a tuple that is reordered or shortened. */
  messages: { corrupts: Message; undecided?: Message; listed?: Message; reshaped?: Message };
  /** The fix, where it is the same for every finding. */
  advice?: string;
}

export interface Finder {
  kinds: Kind[];
  find(file: ts.SourceFile, model: Model, sites: () => Site[], withMethods: boolean): Finding[];
}

/** What a pitfall brings beside its message. */
export interface Advice {
  /** The other place that shows the fault, such as who else holds a list. */
  evidence?: { node: Node; label: string } | undefined;
  cure: string;
  /** The cure as an edit, which is only ever suggested, since it changes the JavaScript. */
  edit?: { node: Node; text: string } | undefined;
}

export interface Finding {
  kind: Kind;
  /** Where to report it. */
  node: Node;
  judgement: Judgement;
  /** The narrow and the wide type, for the message. They are printed only if it is shown. */
  describe(): Record<string, string>;
  advice?: Advice;
  widening?: Widening | undefined;
}
