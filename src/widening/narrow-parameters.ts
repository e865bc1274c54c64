import type ts from "typescript";
import type { Analysis } from "./analysis.js";
import { callersOf } from "./callers.js";
import { indexOf } from "./names.js";
import { inFrames } from "./origins.js";
import { is, isClass, isInlineFunction, isRoutine, keyOf, type Node, parametersOf, type Routine } from "./syntax.js";
import type { Collection } from "./types.js";
import { mayMisfit } from "./values.js";

/** A method that takes a narrower collection than its interface or base does, and is given a wider one. */
export interface NarrowParameter {
  node: Node;
  narrow: Collection;
  wide: Collection;
  call: Node;
}

/** The compiler compares the parameters of these in both directions. */
function mayImplement(node: Node): node is Routine {
  if (isInlineFunction(node)) return is(node.parent, "PropertyAssignment");
  return (
    is(node, "MethodDeclaration") &&
    isRoutine(node) &&
    (!isClass(node.parent) || node.parent.heritageClauses !== undefined)
  );
}

const isCollectionType = (type: Node | undefined): boolean =>
  is(type, "ArrayType", "TupleType") ||
  (is(type, "TypeReference") && /^(Array|Set|Map)$/.test(keyOf(type.typeName) ?? ""));

export function narrowParametersIn(file: ts.SourceFile, analysis: Analysis): NarrowParameter[] {
  const { types } = analysis;
  return [...indexOf(file).scopes.keys()].filter(mayImplement).flatMap((method) =>
    parametersOf(method).flatMap(({ name, type, dotDotDotToken }, index) => {
      const [narrow] =
        isCollectionType(type) && !dotDotDotToken ? types.collectionsAmong(types.at({ node: name, path: [] })) : [];
      if (!narrow || narrow.slots.some((slot) => types.has(slot, "Any", "Instantiable"))) return [];
      for (const frame of callersOf(method, analysis)) {
        for (const given of inFrames(frame.argument(index, [], false) ?? [], frame.within ?? [])) {
          const context = analysis.program.contextualTypeOf(given.node);
          const wide = types
            .collectionsAmong(context ? types.along(context, given.path) : [])
            .find((each) => types.isWider(narrow, each));
          const isNarrowed = wide && types.isAssignable(narrow.type, wide.type);
          if (isNarrowed && mayMisfit(given, [narrow.type], new Set(), analysis))
            return { node: name, narrow, wide, call: frame.call };
        }
      }
      return [];
    }),
  );
}
