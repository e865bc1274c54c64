// A compiler that runs out of stack does not say where.
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import { shown } from "../io/text-file.js";
import { compilerOf, isAtLeast } from "./installation.js";

export const isStackOverflow = (text: string): boolean => /Maximum call stack size|stack overflow/.test(text);

function depthOf(api: typeof ts, name: string): number {
  try {
    const file = api.createSourceFile(name, api.sys.readFile(name) ?? "", api.ScriptTarget.Latest);
    let depth = 0;
    for (let level: ts.Node[] = [file]; level.length > 0; depth++) {
      const next: ts.Node[] = [];
      for (const node of level) node.forEachChild((child) => void next.push(child));
      level = next;
    }
    return depth;
  } catch {
    return Infinity;
  }
}

function depthsIn(config: string): { name: string; depth: number }[] {
  const { directory, version } = compilerOf(config);
  // TypeScript 7 has no parser to call, and a stack that grows.
  if (isAtLeast(version, "7.0")) return [];
  const api = createRequire(path.join(directory, "package.json"))(directory) as typeof ts;
  const host = { ...api.sys, onUnRecoverableConfigFileDiagnostic: (): void => undefined };
  const names = api.getParsedCommandLineOfConfigFile(config, {}, host)?.fileNames ?? [];
  return names.map((name) => ({ name, depth: depthOf(api, name) }));
}

export function describeOverflow(projects: { config: string }[]): string {
  const [deepest] = projects.flatMap(({ config }) => depthsIn(config)).sort((left, right) => right.depth - left.depth);
  return deepest
    ? `the compiler ran out of stack, most likely in ${shown(deepest.name)}, whose code is nested most deeply: split it up, or exclude it`
    : `the compiler ran out of stack in ${projects.map(({ config }) => shown(config)).join(" or ")}`;
}
