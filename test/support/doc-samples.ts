import { readFileSync } from "node:fs";
import path from "node:path";
import { projectRoot } from "../../src/generate/releases.js";

/** The fenced blocks of a page. The words after the language name the libs that a block is for. */
export function samplesIn(page) {
  const blocks = readFileSync(path.join(projectRoot, page), "utf8").matchAll(/^```(\w+)(.*)\n([\s\S]*?)^```/gm);
  return [...blocks].map(([, language, libs, text], at) => ({
    name: `${page}-${at}`,
    language,
    libs: libs.split(" ").filter(Boolean),
    text,
  }));
}
