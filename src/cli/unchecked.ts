import path from "node:path";
import { sourceRootOf } from "./installation.js";
import { filesBelow } from "./packages.js";
import { shown } from "./text-file.js";
import type { Tsconfig } from "./tsconfig.js";

const NAMED_AT_MOST = 20;

/** The components below the configs, which hold TypeScript that the compiler alone cannot read, but for `read`. */
export function unreadComponents(configs: Tsconfig[], read: string[] = []): string[] {
  const known = new Set(read.map((file) => path.resolve(file)));
  const found = [...new Set(configs.map(sourceRootOf))].flatMap((root) => filesBelow(root, /\.(vue|svelte|astro)$/));
  return [...new Set(found)].filter((file) => !known.has(file)).map(shown);
}

export function notChecked(why: string, names: string[]): string {
  const rest = names.length - NAMED_AT_MOST;
  return `Not checked, ${why}: ${names.slice(0, NAMED_AT_MOST).join(", ")}${rest > 0 ? ` and ${rest} more` : ""}`;
}
