import type { Type } from "../../compiler/program.js";
import type { BuiltInCall } from "../built-ins.js";
import type { Effects } from "../effects.js";
import { itemsOf } from "../operands.js";
import { EVERY, into, type Transfer, whole } from "../paths.js";
import type { Types } from "../types.js";
import type { Library } from "./library.js";

const VALUE = ".value";

const same = ({ self }: BuiltInCall): Partial<Effects> => ({ result: [whole(self)] });

export const isRef = (type: Type, types: Types): boolean =>
  types.propertyOf(type, "value")?.declarations().packageName === "@vue/reactivity";

/** The first argument, or its value where it is a ref. */
function unwrapped(call: BuiltInCall): Transfer[] {
  const { self, types } = call;
  const members = types.at(self, []).flatMap(types.constrained);
  return [
    ...(members.every((type) => isRef(type, types)) ? [] : [whole(self)]),
    ...(members.some((type) => isRef(type, types)) ? [{ node: self, from: [VALUE], to: [] }] : []),
  ];
}

/** Given a ref, it returns that, which is not followed. */
const boxing = (call: BuiltInCall): Partial<Effects> | undefined =>
  unwrapped(call).some(({ from }) => from.length > 0)
    ? undefined
    : { result: [whole(call.self, VALUE)], allocates: true, hides: VALUE };

export const VUE: Library = {
  functions: {
    ref: boxing,
    shallowRef: boxing,
    reactive: (call) => ({ ...same(call), hides: VALUE }),
    shallowReactive: same,
    markRaw: same,
    unref: (call) => ({ result: unwrapped(call) }),
    computed({ site, self, types }) {
      // The getter is given its last result.
      const given = [{ node: site, from: [VALUE], to: [".0"] }];
      const isGetter = types.at(self, []).every((type) => types.signaturesOf(type).length > 0);
      return isGetter
        ? { invocations: [{ site, callee: self, given, isDeferred: true, resultAt: [VALUE] }], allocates: true }
        : undefined;
    },
  },
};

/** The helpers in the code that is generated for a template. */
export const VUE_TEMPLATES: Library = {
  functions: {
    __VLS_unwrap: (call) => ({ result: into(unwrapped(call), ".0"), reads: call.given }),
    __VLS_nonNull: same,
    __VLS_tryAsConstant: same,
    __VLS_vFor: ({ self, types }) => ({ result: into(itemsOf(self, types), EVERY, ".0") }),
  },
};
