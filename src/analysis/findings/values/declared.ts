// What declared types alone say about a value that is written.
import type { Type } from "../../compiler/program.js";
import { type Place, trailOf } from "../../flow/places.js";
import { because } from "../../reasons.js";
import type { Types } from "../../semantic/types.js";
import { isUpdate } from "../../syntax/expressions.js";
import { ancestorOf, contains, hasModifier, is, type Node } from "../../syntax/nodes.js";
import { isVariableName } from "../../syntax/targets.js";

/** Whether no value of a type is allowed, short of an object that is two things at once. */
export function isForeignTo(type: Type, allowed: Type, types: Types): boolean {
  if (types.isGeneric(type) || types.has(type, "Any", "Unknown", "Never")) return false;
  return types.membersOf(allowed).every((member) => {
    if (types.overlaps(type, member)) return false;
    const isGeneric = types.mentionsGeneric(type) || types.mentionsGeneric(member);
    return (
      !isGeneric ||
      !(types.isObject(type) || types.has(type, "StringLike", "NumberLike")) ||
      (!types.isGeneric(member) && types.isObject(type) !== types.isObject(member))
    );
  });
}

/** A variable that is only declared, or a parameter of the very function that widens: its type is all there is to know. */
export function isContract(node: Node, site: Node): boolean {
  const declaration =
    is(node, "Identifier") && !isVariableName(node)
      ? undefined
      : ancestorOf(node, (each) => is(each, "Parameter", "VariableStatement"));
  if (is(declaration, "Parameter"))
    return (
      is(declaration.parent, "FunctionDeclaration") &&
      contains(declaration.parent, site) &&
      hasModifier(declaration.parent, "ExportKeyword")
    );
  return declaration ? hasModifier(declaration, "DeclareKeyword") : is(node, "Identifier");
}

/** A value that some declared type on its way cannot have has been sent elsewhere by a test. */
export function withTestDoubt(origin: Place, wrong: readonly Type[], types: Types): Place {
  const isBarred = ({ node, path }: Place): boolean => {
    const declared = is(node, "Identifier") && !isVariableName(node) ? types.at(node, path) : [];
    return (
      declared.length > 0 &&
      !declared.some((type) => types.mentionsGeneric(type) || wrong.some((each) => types.overlaps(each, type)))
    );
  };
  const isCompound = isUpdate(origin.node);
  return !origin.doubt && !isCompound && trailOf(origin.previous).some(isBarred)
    ? { ...origin, doubt: because("run-time-choice", "a test at run time may keep the value from the write") }
    : origin;
}
