import type { Declarations } from "../../compiler/program.js";
import type { Box } from "../types.js";
import type { Library } from "./library.js";
import { REACT } from "./react.js";
import { VUE, VUE_TEMPLATES } from "./vue.js";

/** By the package that declares the types, with `@types/` left off. */
const LIBRARIES = new Map<string | undefined, Library>([
  ["react", REACT],
  ["@vue/reactivity", VUE],
  ["@vue/runtime-core", VUE],
  ["@vue/language-core", VUE_TEMPLATES],
]);

/** The library that declares something, and nothing else does. */
export const libraryOf = ({ packageName, inSource }: Declarations): Library | undefined =>
  inSource.length === 0 ? LIBRARIES.get(packageName) : undefined;

export function boxNamed(name: string, declarations: Declarations): Box | undefined {
  const { boxes = {}, stored } = libraryOf(declarations) ?? {};
  return Object.hasOwn(boxes, name) ? { inlet: boxes[name]!, stored } : undefined;
}
