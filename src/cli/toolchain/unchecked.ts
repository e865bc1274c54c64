import fs from "node:fs";
import path from "node:path";
import { sourceRootOf } from "./installation.js";
import { escaped } from "../io/escaping.js";
import type { Unchecked } from "../worker/protocol.js";
import { filesBelow } from "../io/packages.js";
import { shown } from "../io/text-file.js";

const NAMED_AT_MOST = 20;

/** The components below the directories of configs, which hold TypeScript that the compiler alone cannot read, but for `read`. */
export function unreadComponents(directories: string[], read: string[] = []): string[] {
  const known = new Set(read.map((file) => path.resolve(file)));
  const found = [...new Set(directories.map(sourceRootOf))].flatMap((root) =>
    filesBelow(root, /\.(vue|svelte|astro)$/),
  );
  return [...new Set(found)].filter((file) => !known.has(file)).map(shown);
}

/** The template of each Angular component among the sources: its own file, or that of the component if it is inline. */
export function angularTemplatesIn(sources: string[]): string[] {
  return sources
    .filter((file) => /(?<!\.d)\.[cm]?ts$/.test(file) && !file.includes("/node_modules/"))
    .flatMap((file) => {
      const text = fs.readFileSync(file, "utf8");
      if (!text.includes("@angular/core") || !/\bComponent\b/.test(text)) return [];
      const linked = [...text.matchAll(/\btemplateUrl["']?\s*:\s*(["'`])(.+?)\1/g)].map((match) =>
        path.resolve(file, "..", match[2]!),
      );
      return [...linked, ...(/\btemplate["']?\s*[:,]/.test(text) ? [file] : [])];
    })
    .map(shown);
}

export function notChecked(why: string, names: string[], verb = "checked"): string {
  const rest = names.length - NAMED_AT_MOST;
  return `Not ${verb}, ${why}: ${names.slice(0, NAMED_AT_MOST).join(", ")}${rest > 0 ? ` and ${rest} more` : ""}`;
}

export function printUnchecked(gaps: Unchecked[], verb = "checked"): void {
  for (const { reason, names } of gaps)
    if (names.length > 0) console.error(escaped(notChecked(`since ${reason}`, names, verb)));
}
