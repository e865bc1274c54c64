import type { Node } from "../../syntax/nodes.js";
import type { BuiltInCall } from "../built-ins.js";
import type { Effects } from "../effects.js";

/** A value and the function that replaces it, which a call gives out together: `const [value, set] = useState()`. */
export interface Cell {
  /** The keys under which the result has the two. */
  value: string;
  setter: string;
  /** Whether the setter may be given a function, which gets the old value and returns the new. */
  takesUpdater?: boolean;
  /** Whether the call's first argument is a function that gets the old value and what the setter is given. */
  hasReducer?: boolean;
}

/** What the functions of one package do with the values that they are given. Each goes by its declared name. */
export interface Library {
  /** One that gives `undefined` for a call does not know it. */
  functions: Record<string, (call: BuiltInCall) => Partial<Effects> | undefined>;
  cells?: Record<string, Cell>;
  /** Generic types that hold one value, of their first type argument, and the one member that does not give it out. */
  boxes?: Record<string, string>;
  /** For a JSX tag that is a box, or that member of one: the attribute that it stores. */
  stored?: (attributes: Node[]) => Node | undefined;
}
