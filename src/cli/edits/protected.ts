import path from "node:path";
import { isInside, matcherOf, realPathOf } from "../io/selection.js";
import type { Project } from "../compilers/compilers.js";
import { portable } from "../io/text-file.js";

const GENERATED_PATH = /(^|\/)(_*generated_*|\.[^./][^/]*)\/|[.-](gen|generated)\.[^/]+$/;
const GENERATED_HEADER =
  /@generated\b|\bdo not (edit|modify)\b|\b(auto(matically)?[- ]?generated|(code|file) (is |was |has been )?generated|generated (by|from|with|using))\b/i;

/** Whether a file must stay as it is: a dependency, generated output, or one that `--ignore` names. */
export function protectorOf(projects: Project[], ignore: string[]): (file: string, text: string) => boolean {
  const isIgnored = matcherOf(ignore);
  const outputs = projects.flatMap(({ config, options }) =>
    [options.outDir, options.declarationDir].filter(
      (each): each is string => typeof each === "string" && !isInside(each, config),
    ),
  );
  return (file, text) =>
    realPathOf(file).split(path.sep).includes("node_modules") ||
    isIgnored(file) ||
    outputs.some((directory) => isInside(directory, file)) ||
    GENERATED_PATH.test(portable(file)) ||
    GENERATED_HEADER.test(/^(?:#!.*|\s+|\/\/.*|\/\*[^]*?\*\/)*/.exec(text.slice(0, 4000))![0]);
}
