// What passes between a command and the process that does its analysis. All paths are absolute.
import type { Cause, Level, Verdict } from "../../analysis/analyse.js";

export interface Request {
  /** Each before those that it references. */
  configs: string[];
  /** Those that may select no file: solutions, and the packages of a workspace. */
  mayBeEmpty: string[];
  /** The directories that the run started from. Nothing outside their repositories is edited. */
  homes?: string[];
  level: Level;
  /** By default, all but the pitfalls. */
  kinds?: string[] | undefined;
  methods: boolean;
  findsUnusedIgnores?: boolean | undefined;
  /** The files and directories in which reports are wanted. None stands for all. */
  files: string[];
  ignore: string[];
  /** What to work out in place of reports. */
  edit?: "fix" | "tidy";
  /** For edits: a directory for files of our own. */
  scratch?: string;
  /** For `tidy`: the text that puts each config on the stock lib. */
  stockConfigs?: Record<string, string>;
  /** For `compare`: the text that puts each on ours. The edits are then only counted, and less is verified. */
  ownConfigs?: Record<string, string>;
  /** The files that may use the project's code, and that the compiler cannot read. */
  unread?: string[];
}

/** Lines and columns count from 1. The end is just past the last character. */
export interface Place {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Entry extends Place {
  kind: string;
  verdict: Verdict;
  message: string;
  /** The message with long types cut short. */
  brief?: string | undefined;
  /** Why it is undecided, as a sentence and as a code. */
  reason?: string | undefined;
  cause?: Cause | undefined;
  /** Where the narrow type is declared. */
  declared?: Place | undefined;
  /** The write or the call that does the harm, or the point at which the analysis could go no further. */
  written?: Place | undefined;
  /** Of a pitfall: the other place that shows the fault. */
  evidence?: (Place & { label: string }) | undefined;
  cure?: string | undefined;
  /** What a baseline knows it by: the declarations round it, and its words. */
  identity?: { in: string; code: string; callback?: string | undefined } | undefined;
}

export interface Unchecked {
  reason: string;
  names: string[];
}

export interface Results {
  reports: Entry[];
  undecided: Entry[];
  safe: number;
  unusedIgnores: Place[];
  /** The files that were judged. */
  files: string[];
  /** All source files of the projects, judged or not. */
  sources: string[];
  /** Every file that a compiler read, short of dependencies. */
  read: string[];
  compilers: string[];
  unchecked: Unchecked[];
}

/** The text of a file as the compiler read it, and as it is to be. */
export interface FileEdit {
  file: string;
  before: string;
  after: string;
}

export interface Needless {
  config: string;
  file: string;
  line: number;
  column: number;
  kind: string;
}

export interface Tidied {
  files: FileEdit[];
  needless: Needless[];
  /** The workarounds that only stock needs, and that have to stay all the same. */
  left: (Needless & { reason: string })[];
  sources: string[];
}

export interface Fixes {
  files: FileEdit[];
  annotations: number;
  fixed: number;
  /** The edits to parameters of functions without source. */
  unconfirmed: { file: string; line: number }[];
  /** How many reports are left, for each reason. */
  left: Record<string, number>;
}

/** The edits, with the verdicts on the code as it is, and as they would leave it. */
export interface Fixed {
  fixes: Fixes;
  before: Results;
  after: Results;
}

export type Message = { progress: string } | { results: Results } | Fixed | { tidied: Tidied } | { error: string };
