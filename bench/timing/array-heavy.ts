import { type Setup, STRICT_OPTIONS } from "../../conformance/support/variants.js";
import type { Workspace } from "../../conformance/support/workspace.js";

const MODULES_AT_1X = 30;

/** Nearly every line calls an array method, on types of the module's own so that little is cached. */
const arrayModule = (n: number): string => `
export type Stage${n} = "draft${n}" | "review${n}" | "live${n}";
export interface Line${n} { sku: string; price: number; note${n}?: string }
export interface Order${n} { id: number; stage: Stage${n}; lines: Line${n}[]; tags: readonly string[]; due: Date | null }

export function summarise(orders: Order${n}[], archive: readonly Order${n}[], extra: Order${n}, stage: Stage${n}) {
  const all = orders.concat(archive).concat(extra);
  const stages = all.map((order) => order.stage);
  const open = all.filter((order) => order.stage !== "live${n}");
  const dates = all.map((order) => order.due).filter((due): due is Date => due !== null);
  const lines = open.flatMap((order) => order.lines);
  const total = lines.reduce((sum, line) => sum + line.price, 0);
  const bySku = lines.reduce<Record<string, Line${n}>>((index, line) => ({ ...index, [line.sku]: line }), {});
  const dearest = lines.reduce((best, line) => (line.price > best.price ? line : best));
  const notes = lines.map((line) => line.note${n}).filter(Boolean);
  const seen = new Set(stages);
  const known = stages.includes(stage) && seen.has(stage) && stages.indexOf("draft${n}") >= 0;
  const late = open.find((order) => order.tags.includes("late"));
  const paid = lines.every((line) => line.price > 0) || lines.some((line) => line.sku === "");
  const sorted = all.slice().sort((left, right) => left.id - right.id);
  return { dates, total, bySku, dearest, notes, known, late, paid, last: sorted.at(-1), next: sorted.with(0, extra) };
}

export function regroup(given: Line${n} | Line${n}[], span: [Line${n}, Line${n}], pages: Line${n}[][]) {
  const lines = Array.isArray(given) ? given : [given];
  const groups = new Map<string, Line${n}[]>();
  lines.forEach((line) => {
    if (!groups.has(line.sku)) groups.set(line.sku, []);
    groups.get(line.sku)?.push(line);
  });
  const joined = pages.reduce((all, page) => all.concat(page), []);
  const prices = span.map((line) => line.price);
  const copy = Array.from(groups.values()).flat().toSorted((left, right) => left.price - right.price);
  copy.splice(0, 1, span[0]);
  copy.unshift(...joined.toReversed());
  return { prices, first: span.at(0), at: copy.findIndex((line) => line.price > 9), removed: copy.pop() };
}

export function chunk<Item extends Line${n}>(items: readonly Item[], size: number): Item[][] {
  return items.length === 0 ? [] : [items.slice(0, size)].concat(chunk(items.slice(size), size));
}
`;

/** Calls that every past signature of `concat` accepts, and the comparisons that its shape slows. */
const concatModule = (n: number): string => `
export interface Base${n} { id${n}: number }
export interface Leaf${n} extends Base${n} { name: string }
export interface List${n}<T> extends Array<T> { label${n}: string }
export interface View${n}<T> extends ReadonlyArray<T> { position${n}: number }

export function join(bases: Base${n}[], leaves: Leaf${n}[], leaf: Leaf${n}, list: List${n}<Leaf${n}>, view: View${n}<Leaf${n}>) {
  const views: ReadonlyArray<Base${n}>[] = [list, view, leaves];
  const wider: List${n}<Base${n}> = list;
  return [views, wider, bases.concat(leaves), bases.concat(list, bases), view.concat(leaves), leaves.concat(leaf, leaf)];
}

export function twice<Item extends Base${n}>(items: Item[], list: List${n}<Item>): Item[] {
  return items.concat(items).concat(list);
}
`;

export function generatedSetup(workspace: Workspace, name: string, count: number, text: (n: number) => string): Setup {
  const files = Array.from({ length: count }, (_, n) => workspace.write(`${name}/module${n}.ts`, text(n)));
  return { lib: ["es2023"], config: { compilerOptions: { ...STRICT_OPTIONS, skipLibCheck: true }, files } };
}

export const arrayHeavySetup = (workspace: Workspace, scale: number): Setup =>
  generatedSetup(workspace, `arrays-${scale}x`, MODULES_AT_1X * scale, arrayModule);

export const concatHeavySetup = (workspace: Workspace): Setup => generatedSetup(workspace, "concat", 200, concatModule);
