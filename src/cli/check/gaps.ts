import path from "node:path";
import { mappedFilesOf, type Scope } from "../config/discovery.js";
import { packagesLeftOut } from "../config/projects.js";
import { Failure } from "../io/failure.js";
import { portable } from "../io/text-file.js";
import { unreadComponents } from "../toolchain/unchecked.js";
import type { Request, Results, Unchecked } from "../worker/protocol.js";
import { isInside, matcherOf, realPathOf, selectorOf } from "../io/selection.js";

const isDeclarations = (file: string): boolean => /\.d\.[cm]?ts$/.test(file);

/** The files below the configs that hold code, and that the compiler cannot read. */
export function unreadFilesOf({ configs }: Scope): string[] {
  const components = unreadComponents(configs.map((config) => path.dirname(config)));
  return [...new Set([...components.map((file) => path.resolve(file)), ...configs.flatMap(mappedFilesOf)])];
}

/** All that the run was asked about and did not check. */
export function gapsOf(scope: Scope, request: Request, results: Results): Unchecked[] {
  const [isWanted, isIgnored] = [selectorOf(request), matcherOf(request.ignore)];
  const read = new Set(results.sources);
  const components = (request.unread ?? []).filter((file) => isWanted(file) && !read.has(file));
  const sources = request.files.length > 0 ? results.sources.map(realPathOf) : [];
  const named = request.files.filter((file) => !isIgnored(file));
  const strays = named.filter((file) => !components.includes(file) && !sources.some((each) => isInside(file, each)));
  const gaps = [
    { reason: "the compiler cannot read them", names: components },
    { reason: "they are in no project", names: strays.filter((file) => !isDeclarations(file)) },
    { reason: "they hold only declarations", names: strays.filter(isDeclarations) },
  ].map(({ reason, names }) => ({ reason, names: names.map((file) => portable(file)) }));
  const reach = { configs: scope.configs, sources: results.sources, isWanted };
  const packages = request.files.length > 0 ? [] : packagesLeftOut(scope, reach);
  return [...gaps.filter(({ names }) => names.length > 0), ...packages, ...results.unchecked];
}

/** A run that checks no file fails, unless it was given only files that have nothing to check, as a hook may be. */
export function assertNothingDue({ files, ignore }: Request, { sources }: Results, gaps: Unchecked[]): void {
  const isIgnored = matcherOf(ignore);
  if (files.length > 0 && files.every((file) => isIgnored(file) || isDeclarations(file))) return;
  const why = gaps.map(({ reason, names }) => `${names.join(", ")}: ${reason}`).join("; ");
  const cause = sources.length > 0 ? "--ignore leaves none" : "no config selects a source file";
  throw new Failure(`no file was checked: ${why || cause}`);
}
