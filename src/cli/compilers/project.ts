import type { TypedProgram } from "../../analysis/analyse.js";

export interface Fault {
  code: number;
  message: string;
  file: string | undefined;
}

/** A type error. Its line counts from 1, and `start` is its offset. */
export interface TypeFault extends Fault {
  line: number;
  start: number;
}

/** A config as the compiler reads it. */
export interface ParsedConfig {
  rootFiles: string[];
  options: Record<string, unknown>;
}

/** Texts that the compiler reads in place of those on disk, by path. */
export type Overlay = ReadonlyMap<string, string>;

export interface OpenProject {
  /** The errors of syntax and of configuration, after which types may mean nothing. */
  faults(): Fault[];
  /** Every file that was read, declaration files too. */
  fileNames(): string[];
  /** The components among them of which the compiler sees only a part. */
  opaqueFiles?: string[];
  program(): TypedProgram;
  /** In these files, or else in all. */
  typeErrors(files?: string[]): TypeFault[];
  /** What stops these files' declarations from being emitted, whether or not the config emits any. */
  declarationErrors(files: string[]): TypeFault[];
  close(): void;
}

export function using<Result>(opened: OpenProject, use: (opened: OpenProject) => Result): Result {
  try {
    return use(opened);
  } finally {
    opened.close();
  }
}

/** One installed compiler, loaded once for all its projects. */
export interface Loader {
  parse(config: string): ParsedConfig | undefined;
  open(config: string, overlay?: Overlay): OpenProject | undefined;
  /** Says that files may have changed since they were read. */
  refresh(): void;
  close(): void;
}
