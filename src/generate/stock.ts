import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Release } from "./releases.js";

export interface StockFile {
  licence: string;
  /** The libs named by `/// <reference lib>`. */
  references: string[];
  /** The text below the licence and the directives. */
  body: string;
}

export interface StockLib {
  release: string;
  /** By lib name, in the order in which the compiler loads them. */
  files: Map<string, StockFile>;
  /** Other names for a key of `files`. */
  aliases: Map<string, string>;
}

/** The two full sets whose file names do not say so. */
const FULL_SET_FILES: Record<string, string> = { "lib.d.ts": "es5.full", "lib.es6.d.ts": "es2015.full" };

export function readStockLib(release: Release): StockLib {
  const found = new Map<string, StockFile>();
  for (const fileName of readdirSync(release.libDirectory).filter((name) => /^lib\.(.+\.)?d\.ts$/.test(name))) {
    const name = FULL_SET_FILES[fileName] ?? fileName.slice("lib.".length, -".d.ts".length);
    found.set(name, parseStockFile(fileName, readFileSync(path.join(release.libDirectory, fileName), "utf8")));
  }
  const order = optionValues(release);
  const rank = (name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);
  const files = new Map([...found].sort(([left], [right]) => rank(left) - rank(right)));

  const aliases = new Map([["es6.full", "es2015.full"]]);
  for (const group of synonymGroups(release)) {
    const canonical = group.find((name) => files.has(name));
    if (!canonical) throw new Error(`TypeScript ${release.name} has no lib file for "${group.join("/")}"`);
    for (const name of group) if (name !== canonical) aliases.set(name, canonical);
  }
  return { release: release.name, files, aliases };
}

function parseStockFile(fileName: string, text: string): StockFile {
  const licence = /^\/\*![\s\S]*?\*\//.exec(text)?.[0];
  if (!licence) throw new Error(`${fileName} does not open with a licence header`);
  const references = [...text.matchAll(/^\/\/\/ <reference lib="([^"]+)"/gm)].map((match) => match[1]!);
  const body = text
    .slice(licence.length)
    .replace(/^\/\/\/ <reference .*\r?\n?/gm, "")
    .trim();
  return { licence, references, body };
}

// TypeScript 7 has no API for its lib names, so every release is asked through its command line.
function askCompiler(release: Release, ...args: string[]): string {
  return spawnSync(process.execPath, [release.tscScript, ...args], { encoding: "utf8", cwd: tmpdir() }).stdout;
}

function optionValues(release: Release): string[] {
  const list = /must be: (.+)/.exec(askCompiler(release, "--lib", "?"))?.[1];
  if (!list) throw new Error(`TypeScript ${release.name} did not list the values of --lib`);
  return [...list.matchAll(/'([^']+)'/g)].map((match) => match[1]!);
}

function synonymGroups(release: Release): string[][] {
  const list = /one or more: (es5,.+)/.exec(askCompiler(release, "--help", "--all"))?.[1];
  if (!list) throw new Error(`TypeScript ${release.name} did not describe --lib in its help`);
  return list
    .trim()
    .split(", ")
    .map((group) => group.split("/"));
}
