// Writes at an index that the compiler checks against a wider element than the list has.
import type ts from "typescript";
import type { Place } from "../flow/places.js";
import type { Search } from "../flow/search.js";
import { because } from "../reasons.js";
import { mutationBy } from "../semantic/assignments.js";
import type { Model } from "../semantic/model.js";
import type { Collection } from "../semantic/types.js";
import { isAccess, unwrapped } from "../syntax/expressions.js";
import { is } from "../syntax/nodes.js";
import { isFunction, routineAround } from "../syntax/routines.js";
import { isAssigned } from "../syntax/targets.js";
import type { Finder, Finding } from "./finding.js";
import { judgeBothWays, type Judgement, SAFE, undecided, worstOf } from "./verdicts.js";
import { findingFor, WIDENINGS } from "./widenings.js";
import { isUniform, judgeWrite } from "./writes.js";

type Write = ts.ElementAccessExpression;

/** Once for each caller, which may settle the index or the value. */
function judgeAs(narrow: Collection, write: Write, search: Search): Judgement {
  const [node, routine] = [write.expression, routineAround(write)];
  const { frames, isOpen } = isFunction(routine) ? search.callersOf(routine, undefined) : { frames: [], isOpen: true };
  const calls = [...frames, ...(isOpen || frames.length === 0 ? [{ frame: undefined, doubt: undefined }] : [])];
  return worstOf(
    calls.map(({ frame, doubt }) =>
      judgeWrite(mutationBy(write, search.model), { node, path: [], context: frame, doubt }, narrow, node, search),
    ),
  );
}

function judgeAsField(member: Collection, write: Write, search: Search): Judgement {
  const { types } = search.model;
  const judgement = judgeAs(member, write, search);
  if (judgement.verdict !== "corrupts") return judgement;
  const isMember = ({ node, path }: Place): boolean => {
    const [own, ...others] = types.collectionsAmong(types.at(node, path));
    return own !== undefined && others.length === 0 && !types.isWider(own, member) && !types.isWider(member, own);
  };
  const start = { node: write.expression, path: [], context: undefined };
  const { stopped, made, outside, gap } = search.originsOf(start, { isAside: true, stopsAt: isMember });
  const isAlone = made.length + outside.length === 0 && !gap;
  if (stopped.length === 0 && outside.length === 0 && !gap) return SAFE;
  return isAlone
    ? judgement
    : undecided(because("run-time-choice", "the list and the value may be picked together at run time"), write);
}

/** A list that the project itself puts in a union is judged where it does so. This is for one that arrives in it. */
function judgeAsMember(member: Collection, write: Write, search: Search): Judgement {
  const { types, calls } = search.model;
  const list = unwrapped(write.expression);
  // Each member of a tagged union has its own list, so nothing is widened on the way to a field that they share.
  const isCommonField = isAccess(list) && types.at(list.expression, []).filter(types.isObject).length > 1;
  // Nor is it on the way to one of several properties.
  const isPicked = is(list, "ElementAccessExpression") && types.at(list.argumentExpression, []).length > 1;
  if (isCommonField || isPicked) return judgeAsField(member, write, search);
  const isUnion = ({ node, path }: Place): boolean => types.collectionsAmong(types.at(node, path)).length > 1;
  // A built-in such as `catch` joins the types of what it is given.
  const stopsAt = (place: Place): boolean =>
    is(place.node, "CallExpression") &&
    isUnion(place) &&
    calls.effectsOf(place.node).invocations[0]?.callee !== place.node.expression;
  const { outside, stopped } = search.originsOf(
    { node: list, path: [], context: undefined },
    { isAside: true, stopsAt },
  );
  const arrives = stopped.length > 0 || outside.some(isUnion);
  return arrives && judgeAs(member, write, search) !== SAFE
    ? undecided(
        because(
          "no-source",
          "it comes from code without source as one of several lists, and the value may not fit that one",
        ),
        write,
      )
    : SAFE;
}

/** `entry[at] = value` sees a tuple as a list of all its slots, and a union of lists as a list of all their elements. */
function indexWritesIn(file: ts.SourceFile, model: Model): Finding[] {
  const { types, symbols } = model;
  const { lookups, slots } = symbols.indexOf(file);
  const writes = [...lookups, ...slots].filter(isAssigned);
  types.prepare(writes.map(({ expression }) => expression));
  return writes.flatMap((write) => {
    const node = write.expression;
    const lists = types.collectionsAmong(types.at(node, [])).filter(({ kind }) => kind === "array");
    const tuple = lists.find((each) => each.isTuple && !isUniform(each, types));
    const isDue = tuple
      ? types.at(write.argumentExpression, []).some((type) => types.has(type, "Number"))
      : lists.length > 1;
    if (!isDue) return [];
    const judge = tuple ? judgeAs : judgeAsMember;
    for (const narrow of tuple ? [tuple] : lists) {
      const judgement = judgeBothWays(model, (search) => judge(narrow, write, search));
      if (judgement === SAFE) continue;
      const wide = { ...narrow, isTuple: false, slots: [types.of(write)] };
      return { ...findingFor(node, { narrow, wide, path: [] }, judgement, model), node, widening: undefined };
    }
    return [];
  });
}

export const INDEX_WRITES: Finder = { kinds: WIDENINGS.kinds, find: indexWritesIn };
