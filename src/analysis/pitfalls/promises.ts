import type { Type } from "../compiler/program.js";
import type { Model } from "../semantic/model.js";
import type { Node } from "../syntax/nodes.js";

export function isPromise(type: Type, { types }: Model): boolean {
  const then = types.isObject(type) && !types.contentsOf(type) ? types.propertyOf(type, "then") : undefined;
  return then !== undefined && types.signaturesOf(then.type()).length > 0;
}

/** The members of what a function returns, with promises left as they are. The compiler reads its last overload. */
export const resultTypesOf = (callback: Node, { types }: Model): Type[] =>
  types.membersOf(types.of(callback)).flatMap((type) => {
    const signature = types.signaturesOf(type).at(-1);
    return signature ? types.membersOf(signature.result()) : [];
  });
