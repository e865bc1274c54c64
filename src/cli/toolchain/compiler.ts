import { spawn, spawnSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { Failure } from "../io/failure.js";
import { groupOf, guarded } from "../io/guardian.js";
import { checkerOf, isAtLeast } from "./installation.js";
import { describeOverflow, isStackOverflow } from "./overflow.js";
import { withScratchFile } from "../io/scratch.js";
import { isFile } from "../io/text-file.js";
import type { CompilerOptions, ConfigJson, Tsconfig } from "../config/tsconfig.js";

export interface Diagnostic {
  /** Absolute, or empty for an error about the config or the whole program. */
  file: string;
  line: number;
  column: number;
  code: number;
  message: string;
}

export interface Run {
  diagnostics: Diagnostic[];
  /** What `--listFilesOnly` printed. */
  files: string[];
  seconds: number;
}

/** What the compiler assumes of a config by this name, and so would not of a scratch copy. */
const JSCONFIG_OPTIONS = {
  allowJs: true,
  maxNodeModuleJsDepth: 2,
  allowSyntheticDefaultImports: true,
  skipLibCheck: true,
};

/** The project's own checker, driven through its command line: TypeScript 7 has no classic API. */
export class Compiler {
  readonly version: string;
  readonly title: string;
  private readonly script: string;

  constructor(private readonly config: Tsconfig) {
    ({ version: this.version, title: this.title, script: this.script } = checkerOf(config));
  }

  isAtLeast(oldest: string): boolean {
    return isAtLeast(this.version, oldest);
  }

  /** Runs the project with some options changed. Nothing is emitted, and no earlier run is reused. */
  run(changes: CompilerOptions, args: string[] = [], inputs: ConfigJson = {}): Promise<Run> {
    const { file, json, options } = this.config;
    return withScratchFile(os.tmpdir(), ".tsbuildinfo", "", (tsBuildInfoFile) => {
      const compilerOptions = {
        ...(path.basename(file.path) === "jsconfig.json" ? JSCONFIG_OPTIONS : {}),
        ...json.compilerOptions,
        ...changes,
        noEmit: true,
        ...(options.emitDeclarationOnly ? { emitDeclarationOnly: false } : {}),
        ...(options.generateTrace ? { generateTrace: null } : {}),
        ...(options.incremental || options.composite ? { tsBuildInfoFile } : {}),
      };
      return this.runConfig({ ...json, ...inputs, compilerOptions }, args);
    });
  }

  /** The referenced projects that `tsc -b` would have to build. */
  unbuiltReferences(): string[] {
    const own = this.config.file.path;
    const { stdout } = spawnSync(process.execPath, [this.script, "-b", own, "--dry"], { encoding: "utf8" });
    const projects = [...stdout.matchAll(/would build project '(.+)'/g)].map((match) => path.resolve(match[1]!));
    return projects.filter((each) => each !== own);
  }

  /** The config stands beside the user's, where relative paths and `types` resolve alike. */
  runConfig(json: ConfigJson, args: string[] = []): Promise<Run> {
    if (!isFile(this.script)) throw new Failure(`${this.title} is installed without its tsc: reinstall it`);
    const cwd = this.config.directory;
    return withScratchFile(cwd, ".json", JSON.stringify(json), async (configFile) => {
      const started = performance.now();
      const child = spawn(process.execPath, [this.script, "-p", configFile, "--pretty", "false", ...args], {
        cwd,
        detached: process.platform !== "win32",
      });
      const guard = guarded(groupOf(child));
      let output = "";
      for (const stream of [child.stdout, child.stderr])
        stream.setEncoding("utf8").on("data", (text: string) => (output += text));
      const status = await new Promise((resolve, reject) => child.on("error", reject).on("close", resolve));
      guard.release();

      const diagnostics = parseDiagnostics(
        output.replaceAll(path.basename(configFile), path.basename(this.config.file.path)),
        cwd,
      );
      if (status !== 0 && diagnostics.length === 0) {
        if (isStackOverflow(output)) throw new Failure(describeOverflow([{ config: this.config.file.path }]));
        const cause = /^.*(error|panic).*$/im.exec(output)?.[0] ?? `exit status ${String(status)}`;
        throw new Failure(`${this.title} failed to run: ${cause.trim()}`);
      }
      const files = output.split(/\r?\n/).filter((line) => path.isAbsolute(line) && !line.includes(": error TS"));
      return { diagnostics, files, seconds: (performance.now() - started) / 1000 };
    });
  }
}

function parseDiagnostics(output: string, cwd: string): Diagnostic[] {
  const matches = output.matchAll(
    /^(?:(?<file>\S.*?)\((?<line>\d+),(?<column>\d+)\): )?error TS(?<code>\d+): (?<message>.*)/gm,
  );
  return [...matches].map(({ groups }) => {
    const { file = "", line = 0, column = 0, code, message = "" } = groups!;
    const isInSource = file !== "" && !file.endsWith(".json");
    return {
      file: isInSource ? path.resolve(cwd, file) : "",
      line: Number(line),
      column: Number(column),
      code: Number(code),
      message,
    };
  });
}
