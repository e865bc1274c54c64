import type { Setup } from "../../conformance/support/variants.js";
import type { Workspace } from "../../conformance/support/workspace.js";
import { generatedSetup } from "./array-heavy.js";

const MODULES = 32;

/** The calls that applications make most, over objects, unions, tuples and generics of the module's own. */
const everydayModule = (n: number): string => `
export type Role${n} = "guest${n}" | "member${n}" | "admin${n}";
export interface User${n} { id: number; name: string; role: Role${n}; email${n}?: string; scores: number[] }
export type Event${n} = { kind: "join"; user: User${n} } | { kind: "leave"; id: number } | { kind: "note${n}"; text: string };
export type Entry${n} = [label: Role${n}, count: number];
export interface Page${n}<Item> { items: Item[]; next${n}?: string }

export function roster(users: User${n}[], invited: readonly User${n}[], newcomer: User${n}, role: Role${n}) {
  const everyone = users.concat(invited);
  const joined = users.concat(newcomer);
  const admins = everyone.filter((user) => user.role === "admin${n}");
  const roles = everyone.map((user) => user.role);
  const emails = everyone.map((user) => user.email${n}).filter(Boolean);
  const points = admins.reduce((sum, user) => sum + user.scores.length, 0);
  const byId = joined.reduce<Record<number, User${n}>>((index, user) => ({ ...index, [user.id]: user }), {});
  const known = roles.includes(role) && users.indexOf(newcomer) < 0 && new Set(roles).has(role);
  const named = everyone.find((user) => user.name !== "");
  return { emails, points, byId, known, named, newest: joined.at(-1), ready: admins.every((user) => user.id > 0) };
}

export function replay(given: Event${n} | Event${n}[], history: Event${n}[], missed: (Event${n} | null)[]) {
  const events = Array.isArray(given) ? given : [given];
  const all = history.concat(events).concat({ kind: "leave", id: 0 });
  const joins = all.filter((event) => event.kind === "join");
  const users = joins.map((event) => event.user);
  const texts = all.flatMap((event) => (event.kind === "note${n}" ? [event.text] : []));
  const recovered = missed.filter((event) => event !== null);
  const left = all.some((event) => event.kind === "leave");
  const last = all.reduce((latest, event) => (event.kind === "join" ? event : latest));
  recovered.forEach((event) => history.push(event));
  return { users, texts, left, last, first: all.at(0), position: all.findIndex((event) => event === last) };
}

export function tally(entries: Entry${n}[], more: Entry${n}[], top: Entry${n}) {
  const merged = entries.concat(more).filter(([, count]) => count > 0);
  const ranked = merged.slice().sort((left, right) => right[1] - left[1]);
  const labels = ranked.map(([label]) => label);
  const total = ranked.reduce((sum, [, count]) => sum + count, 0);
  const counts = new Map(ranked);
  return { total, leads: labels.includes(top[0]) && counts.has(top[0]), best: ranked.at(0), text: labels.join(", ") };
}

export function collect<Item extends { id: number }>(pages: Page${n}<Item>[], pinned: Item | Item[], wanted: Item) {
  const extra = Array.isArray(pinned) ? pinned : [pinned];
  const items = pages.reduce((all, page) => all.concat(page.items), [] as Item[]).concat(extra);
  const fresh = items.filter((item) => item.id > 0);
  return { ids: fresh.map((item) => item.id), seen: items.includes(wanted), cursor: pages.at(-1)?.next${n} };
}
`;

export const everydaySetup = (workspace: Workspace): Setup =>
  generatedSetup(workspace, "everyday", MODULES, everydayModule);
