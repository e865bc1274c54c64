import fs from "node:fs";
import path from "node:path";
import { type Extra, EXTRAS } from "../../extras.js";
import { isAtLeast } from "../toolchain/installation.js";

export const PACKAGE = "strict-array-lib";

export type Mode = "default" | "strict" | "overlay";

/** A mode, with or without `pitfalls`. Each has entries of its own. */
export type Variant = Mode | "pitfalls" | "strict/pitfalls";

export const variantOf = (mode: Mode, hasPitfalls: boolean): Variant =>
  hasPitfalls ? (mode === "strict" ? "strict/pitfalls" : "pitfalls") : mode;

const prefixOf = (variant: Variant): string => (variant === "default" ? "" : `${variant}/`);

export const entryName = (variant: Variant, lib: string): string => `${PACKAGE}/${prefixOf(variant)}${lib}`;

export function parseEntry(name: string): { mode: Mode; lib: string; hasPitfalls: boolean } | undefined {
  const [, mode = "default", pitfalls, lib] =
    /^strict-array-lib\/(?:(strict|overlay)\/)?(pitfalls\/)?([^/]+)$/.exec(name) ?? [];
  return lib ? { mode: mode as Mode, lib: lib.toLowerCase(), hasPitfalls: pitfalls !== undefined } : undefined;
}

export const extraName = (extra: Extra, level: string): string => `${PACKAGE}/extra/${extra}/${level}`;

export const parseExtra = (name: string): Extra | undefined =>
  EXTRAS.find((extra) => name.startsWith(extraName(extra, "")));

export const isHostLib = (lib: string): boolean => /^(dom|webworker|scripthost)\b/.test(lib);

/** The entry files that an installed copy of this package offers to one compiler. */
export class Entries {
  private readonly libs: string;
  /** The release of TypeScript whose lib these entries hold. */
  readonly release: string;
  /** Whether the compiler is of a later release than any that this package has seen. */
  readonly isBehind: boolean;

  constructor(packageDirectory: string, compilerVersion: string) {
    this.libs = path.join(packageDirectory, "dist", "libs");
    const releases = fs
      .readdirSync(this.libs)
      .flatMap((name) => /^ts(.+)/.exec(name)?.[1] ?? [])
      .sort((left, right) => (isAtLeast(left, right) ? 1 : -1));
    this.release = releases.findLast((each) => isAtLeast(compilerVersion, each)) ?? releases[0]!;
    this.isBehind = !isAtLeast(releases.at(-1)!, compilerVersion);
  }

  fileOf(mode: Variant, lib: string): string {
    return path.join(this.libs, mode === "overlay" ? "" : `ts${this.release}`, `${prefixOf(mode)}${lib}.d.ts`);
  }

  fileOfExtra(extra: Extra, level: string): string {
    return path.join(this.libs, `ts${this.release}`, "extra", extra, `${level}.d.ts`);
  }

  has(lib: string, mode: Variant = "default"): boolean {
    return /^[\w.]+$/.test(lib) && fs.existsSync(this.fileOf(mode, lib));
  }

  /** The declaration files that some libs load. */
  contentOf(libs: string[], mode: Variant = "default"): Set<string> {
    return new Set(libs.flatMap((lib) => this.loadedBy(this.fileOf(mode, lib))));
  }

  loadedBy(file: string): string[] {
    if (file.startsWith(path.join(this.libs, "lib"))) return [file];
    const references = [...fs.readFileSync(file, "utf8").matchAll(/path="(.+?)"/g)];
    return references.flatMap((match) => this.loadedBy(path.resolve(file, "..", match[1]!)));
  }

  covers(libs: string[], lib: string): boolean {
    const content = this.contentOf(libs);
    return [...this.contentOf([lib])].every((file) => content.has(file));
  }

  private levels(): string[] {
    const levels = fs
      .readdirSync(path.join(this.libs, "overlay"))
      .flatMap((name) => /^(es\d{4}|esnext)\.d\.ts$/.exec(name)?.[1] ?? []);
    return ["es5", ...levels.sort()].filter((level) => this.has(level));
  }

  /** The highest ES level that the libs declare in full. */
  levelOf(libs: string[]): string | undefined {
    return this.levels().findLast((level) => this.covers(libs, level));
  }

  /** The parts of later editions, such as `es2022.array`, that the libs have and the overlay or an extra adds to. */
  partsBeyond(level: string, libs: string[], extra?: Extra): string[] {
    return fs
      .readdirSync(path.dirname(extra ? this.fileOfExtra(extra, level) : this.fileOf("overlay", level)))
      .flatMap((name) => /^(es\w+\..+)\.d\.ts$/.exec(name)?.[1] ?? [])
      .filter((part) => this.has(part) && this.covers(libs, part) && !this.covers([level], part))
      .sort();
  }

  /** What stands for the libs of a newer compiler here: a later edition has all that the last known one has. */
  nearestKnown(libs: string[]): string[] {
    const newest = this.levels().findLast((level) => level !== "esnext")!;
    return libs.flatMap((lib) =>
      this.has(lib) ? lib : /^es\d{4}(\.full)?$/.test(lib) ? lib.replace(/^\w+/, newest) : [],
    );
  }
}
