// The edit that makes an in-place call work on a copy.
import type { Advice } from "../findings/finding.js";
import type { Model } from "../semantic/model.js";
import { accessedKey } from "../syntax/expressions.js";
import { is } from "../syntax/nodes.js";
import { type MethodCall, presentTypesOf } from "./lists.js";
import { isDropped } from "./uses.js";

const COPYING: Record<string, string> = { sort: "toSorted", reverse: "toReversed" };

/** For `sort` and `reverse`. The copying method is advised only where the project's lib has it. */
export function adviceToCopy({ call, access, receiver, name }: MethodCall, model: Model): Advice {
  const copying = COPYING[name]!;
  const [type] = presentTypesOf(receiver, model);
  const text = type && model.types.propertyOf(type, copying) ? copying : `slice().${name}`;
  if (isDropped(call)) return { cure: `Use the result of \`${text}()\` instead.` };
  const edit = is(access, "PropertyAccessExpression") ? { node: accessedKey(access), text } : undefined;
  return { cure: `Write \`${text}\` in place of \`${name}\`.`, edit };
}
