import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const CHANGE_NOTICE = "// Modified by strict-array-lib: see its NOTICE file.";

// The compiler scans each character of the lib in every run, which is most of what the lib costs a small project.
const unindented = (text: string): string => text.replace(/^[ \t]+/gm, "");

/** The copyright line of a banner. The package holds the whole licence once. */
function noticeOf(banner: string): string {
  const copyright = /^Copyright .*\S/m.exec(banner)?.[0];
  return copyright ? `/*! ${copyright} Licensed under the Apache License, Version 2.0. */` : banner;
}

/** The generated files, held until all of them are known to be good. Paths use `/`. */
export class Output {
  readonly files = new Map<string, string>();
  private readonly pathsByContent = new Map<string, string>();

  /** Adds declarations, unless the same ones are there already. Returns the path that holds them. */
  addDeclarations(wanted: string, licence: string, body: string, directives: string[] = []): string {
    const content = [path.posix.basename(wanted), body].join("\n");
    const existing = this.pathsByContent.get(content);
    if (existing) return existing;
    let file = wanted;
    for (let count = 2; this.files.has(file); count++) file = wanted.replace(/\/(?=[^/]+$)/, `-${count}/`);
    this.pathsByContent.set(content, file);
    // The tests check these files with the pragma removed, so users need not.
    const head = [noticeOf(licence), CHANGE_NOTICE, "// @ts-nocheck", ...directives];
    this.files.set(file, [...head, "", unindented(body), ""].join("\n"));
    return file;
  }

  /** Adds a file that loads others, in order. */
  addEntry(file: string, targets: string[]): void {
    const directory = path.posix.dirname(file);
    const lines = targets.map((target) => `/// <reference path="${path.posix.relative(directory, target)}" />\n`);
    this.files.set(file, lines.join(""));
  }

  writeTo(directory: string): void {
    rmSync(directory, { recursive: true, force: true });
    for (const [file, text] of this.files) {
      mkdirSync(path.dirname(path.join(directory, file)), { recursive: true });
      writeFileSync(path.join(directory, file), text);
    }
  }
}
