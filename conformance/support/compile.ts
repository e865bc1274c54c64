import { type ChildProcess, spawn } from "node:child_process";
import path from "node:path";
import type { Release } from "../../src/generate/releases.js";

export interface Diagnostic {
  /** Absolute, or empty for an error about the whole program. */
  file: string;
  line: number;
  column: number;
  code: number;
  message: string;
}

export interface Compilation {
  diagnostics: Diagnostic[];
  output: string;
  wallSeconds: number;
}

/** Runs a pinned compiler on a tsconfig. `onStart` is handed the process. */
export async function compile(
  release: Release,
  config: string,
  args: string[] = [],
  onStart?: (child: ChildProcess) => void,
): Promise<Compilation> {
  const cwd = path.dirname(config);
  const tsc = release.nativeTsc ? [release.nativeTsc] : [process.execPath, release.tscScript];
  const [command, ...rest] = [...tsc, "-p", config, "--pretty", "false", ...args];
  const started = performance.now();
  const child = spawn(command!, rest, { cwd });
  onStart?.(child);
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text: string) => (output += text));
  const status = await new Promise<number | null>((resolve, reject) => child.on("error", reject).on("close", resolve));
  const wallSeconds = (performance.now() - started) / 1000;
  const diagnostics = parseDiagnostics(output, cwd);
  if (status !== 0 && diagnostics.length === 0) {
    throw new Error(`TypeScript ${release.name} crashed on ${config}:\n${output.slice(0, 2000)}`);
  }
  return { diagnostics, output, wallSeconds };
}

export function parseDiagnostics(output: string, cwd: string): Diagnostic[] {
  return [...output.matchAll(/^(?:(\S.*?)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\r?\n +.*)*)/gm)].map((match) => ({
    file: match[1] ? path.resolve(cwd, match[1]) : "",
    line: Number(match[2] ?? 0),
    column: Number(match[3] ?? 0),
    code: Number(match[4]),
    message: match[5]!,
  }));
}

/** After a config, global or syntax error the compiler checks no types, so a run proves nothing. */
export function assertChecked({ diagnostics }: Pick<Compilation, "diagnostics">, what: string): void {
  const fatal = diagnostics.find(
    ({ file, code }) => file === "" || file.endsWith(".json") || (code >= 1002 && code <= 1012),
  );
  if (fatal) throw new Error(`${what} was not type-checked: TS${fatal.code}: ${fatal.message}`);
}

export function describeDiagnostic({ file, line, code, message }: Diagnostic, base: string): string {
  return `${file && path.relative(base, file)}:${line} TS${code}: ${message}`;
}

/** By place alone: the same fault has another code and text when a method has more overloads. */
export function missingFrom(others: Diagnostic[], errors: Diagnostic[]): Diagnostic[] {
  const place = ({ file, line }: Diagnostic): string => `${file}:${line}`;
  const known = new Set(others.map(place));
  return errors.filter((error) => !known.has(place(error)));
}
