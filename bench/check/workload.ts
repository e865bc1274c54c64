import type { Setup } from "../../conformance/support/variants.js";
import type { Workspace } from "../../conformance/support/workspace.js";
import { generatedSetup } from "../timing/array-heavy.js";

const MODULES_AT_1X = 40;

/** Writes through parameters, fields and callbacks, under names that every module shares. One call corrupts. */
const writingModule = (n: number): string => `
export interface Part${n} { id: number }
export interface Gear${n} extends Part${n} { teeth: number }

export class Bin {
  private log: string[] = [];
  constructor(private parts: Part${n}[]) {}
  add(part: Part${n}): void { this.parts.push(part); this.log.push(String(part.id)); }
  each(visit: (part: Part${n}) => void): void { this.parts.forEach(visit); }
}

function pad(parts: Part${n}[], count: number): void {
  for (let id = parts.length; id < count; id++) parts.push({ id });
}

function rotate(parts: Part${n}[]): void {
  const first = parts.shift();
  if (first) parts.push(first);
}

export function assemble(gears: Gear${n}[], spare: Gear${n}): Map<number, Part${n}[]> {
  const bySize = new Map<number, Part${n}[]>();
  const bin = new Bin(gears);
  bin.add(spare);
  bin.each((part) => bySize.set(part.id, [...(bySize.get(part.id) ?? []), part]));
  rotate(gears);
  pad(gears.slice(), 4);
  pad(gears, 8);
  return bySize;
}
`;

export const WRITING_WORKLOADS = ["writes-1x", "writes-10x"];

export const writingSetup = (workspace: Workspace, name: string): Setup =>
  generatedSetup(workspace, name, MODULES_AT_1X * (name === "writes-10x" ? 10 : 1), writingModule);
