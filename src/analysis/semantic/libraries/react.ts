import { initializerOf, nameOf } from "../../syntax/nodes.js";
import type { BuiltInCall } from "../built-ins.js";
import type { Effects } from "../effects.js";
import { listOf } from "../operands.js";
import { EVERY, RESULT, SOME, whole } from "../paths.js";
import type { Library } from "./library.js";

const same = ({ self }: BuiltInCall): Partial<Effects> => ({ result: [whole(self)] });

const running = ({ site, self }: BuiltInCall): Partial<Effects> => ({
  invocations: [{ site, callee: self, given: [] }],
});

export const REACT: Library = {
  functions: {
    useCallback: same,
    useDeferredValue: same,
    memo: ({ site, self, given: [, areEqual] }) => ({
      result: [whole(self)],
      // It is given the props, by a route that is not followed.
      ...(areEqual
        ? { result: [], invocations: [{ site, callee: areEqual, given: [], isOpen: true }], isOpaque: true }
        : {}),
    }),
    forwardRef: same,
    useMemo: ({ site, self }) => ({ invocations: [{ site, callee: self, given: [], resultAt: [] }] }),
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
    createElement: ({ site, self, given: [, props, ...children], types }) => ({
      invocations: [{ site, callee: self, given: listOf(props ? [props] : [], types), isOpen: true }],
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
