import { initializerOf, nameOf, type Node } from "../../syntax/nodes.js";
import type { BuiltInCall } from "../built-ins.js";
import type { Effects, Invocation } from "../effects.js";
import { EVERY, into, RESULT, select, SOME, type Transfer, whole } from "../paths.js";
import type { Library } from "./library.js";

const same = ({ self }: BuiltInCall): Partial<Effects> => ({ result: [whole(self)] });

const running = ({ site, self, given: [, dependencies] }: BuiltInCall, resultAt?: []): Partial<Effects> => ({
  invocations: [{ site, callee: self, given: [], resultAt }],
  reads: [dependencies],
});

/** A component is given its props, and under `forwardRef` the `ref` among them too. */
export const rendering = (site: Node, callee: Node, props: Transfer[]): Invocation => ({
  site,
  callee,
  given: [...into(props, ".0"), ...into(select(props, ".ref"), ".1")],
  keptAs: "props",
});

export const REACT: Library = {
  functions: {
    useCallback: ({ self, given }) => ({ result: [whole(self)], reads: [given[1]] }),
    useDeferredValue: ({ given }) => ({ result: given.map((each) => whole(each)) }),
    memo: ({ site, self, given: [, areEqual] }) => ({
      result: [whole(self)],
      // It is given the props, by a route that is not followed.
      ...(areEqual
        ? { result: [], invocations: [{ site, callee: areEqual, given: [], isOpen: true }], isOpaque: true }
        : {}),
    }),
    forwardRef: same,
    useMemo: (call) => running(call, []),
    useEffect: running,
    useLayoutEffect: running,
    useInsertionEffect: running,
    startTransition: running,
    useRef: ({ self }) => ({ result: [whole(self, ".current")], allocates: true }),
    useState: ({ self }) => ({
      result: [whole(self, ".0"), { node: self, from: [RESULT], to: [".0"] }],
      isChangedLater: true,
    }),
    useReducer: ({ site, self, given: [, initial, initialize] }) => ({
      result: initial ? [whole(initial, ".0")] : [],
      invocations: [{ site, callee: self, given: [], isOpen: true, isDeferred: true, resultAt: [".0"] }],
      isChangedLater: true,
      isOpaque: initialize !== undefined,
    }),
    createContext: ({ self }) => ({ result: [whole(self, SOME)], allocates: true }),
    useContext: ({ self }) => ({ result: [{ node: self, from: [EVERY], to: [] }], isChangedLater: true }),
    createElement: ({ site, self, given: [, props, ...children] }) => ({
      invocations: [{ ...rendering(site, self, props ? [whole(props)] : []), isOpen: true }],
      isOpaque: children.length > 0,
    }),
  },
  cells: {
    useState: { value: "0", setter: "1", takesUpdater: true },
    useReducer: { value: "0", setter: "1", hasReducer: true },
  },
  boxes: { Context: "Provider" },
  stored(attributes) {
    const value = attributes.find((each) => nameOf(each) === "value");
    return value && initializerOf(value);
  },
};
