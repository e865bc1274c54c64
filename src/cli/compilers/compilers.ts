import fs from "node:fs";
import { Failure } from "../io/failure.js";
import { shown } from "../io/text-file.js";
import { compilerOf, type Installation, isAtLeast, NoCompiler, vueCheckerOf } from "../toolchain/installation.js";
import { classicLoader } from "./classic-loader.js";
import { nativeLoader } from "./native-loader.js";
import type { Fault, Loader, OpenProject, Overlay, ParsedConfig } from "./project.js";

/** A deprecated option still works, and so does a project that cannot emit, or whose content mappers are not run. */
export const isHarmless = ({ code, message }: Fault): boolean =>
  [5011, 5055, 5056, 5096, 5101, 5107].includes(code) || /content ?mapper/i.test(message);

/** A config, with the compiler that its project builds with. */
export interface Project extends ParsedConfig {
  config: string;
  compiler: string;
  /** The script that runs that compiler. */
  script: string;
  /** Fails on an error after which types would mean nothing. */
  open(overlay?: Overlay): OpenProject;
  /** Takes the project as it is. */
  openAnyway(overlay?: Overlay): OpenProject;
}

function describe(config: string, { file, code, message }: Fault): string {
  const isInConfig = !file || file.endsWith(".json");
  if (isInConfig && file && code < 2000) return `${shown(file)} is malformed: TS${code}: ${message}`;
  return `${shown(config)} cannot be checked: ${isInConfig ? "" : `${shown(file)}: `}TS${code}: ${message}`;
}

/** The compilers of all projects, each loaded once. */
export class Compilers {
  private readonly loaders = new Map<string, Loader | undefined>();

  private async loaderOf(compiler: Installation, vueTsc?: string): Promise<Loader | undefined> {
    const key = [compiler.directory, vueTsc].map((each) => each && fs.realpathSync(each)).join();
    const isNative = isAtLeast(compiler.version, "7.0");
    if (!this.loaders.has(key))
      this.loaders.set(key, isNative ? await nativeLoader(compiler) : classicLoader(compiler, vueTsc));
    return this.loaders.get(key);
  }

  async projectAt(config: string): Promise<Project> {
    const vue = vueCheckerOf(config);
    const withVue = vue && isAtLeast(vue.version, "5.9") ? await this.loaderOf(vue, vue.vueTsc) : undefined;
    const compiler = withVue ? vue! : compilerOf(config);
    if (!isAtLeast(compiler.version, "5.9"))
      throw new NoCompiler(`${compiler.title} is not supported: check and tidy need 5.9 or later`);
    const loader = withVue ?? (await this.loaderOf(compiler))!;
    const unreadable = (): never => {
      throw new Failure(`${shown(config)} cannot be read by the compiler`);
    };
    const openAnyway = (overlay?: Overlay): OpenProject => loader.open(config, overlay) ?? unreadable();
    return {
      ...(loader.parse(config) ?? unreadable()),
      config,
      compiler: compiler.title,
      script: compiler.script,
      openAnyway,
      open(overlay) {
        const opened = openAnyway(overlay);
        const fault = opened.faults().find((each) => !isHarmless(each));
        if (!fault) return opened;
        opened.close();
        throw new Failure(describe(config, fault));
      },
    };
  }

  refresh(): void {
    for (const loader of this.loaders.values()) loader?.refresh();
  }

  close(): void {
    for (const loader of this.loaders.values()) loader?.close();
    this.loaders.clear();
  }
}
