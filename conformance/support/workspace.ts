import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { projectRoot } from "../../src/generate/releases.js";

/** A scratch directory in which `strict-array-lib` resolves to the current build. */
export class Workspace {
  readonly directory: string;
  private configCount = 0;

  /**
   * `copy` installs the build as real files, as users have it, where a link would do.
   * `build` is the directory of another build of the package, to use instead.
   */
  constructor({ copy = false, build = projectRoot } = {}) {
    if (!existsSync(path.join(build, "dist", "libs")))
      throw new Error(`dist/ is missing from ${build}: run npm run build`);
    mkdirSync(path.join(projectRoot, ".cache"), { recursive: true });
    this.directory = mkdtempSync(path.join(projectRoot, ".cache", "work-"));
    if (!copy) this.link("node_modules/strict-array-lib", build);
    for (const name of copy ? ["package.json", "dist"] : []) {
      cpSync(path.join(build, name), this.path("node_modules/strict-array-lib", name), { recursive: true });
    }
  }

  path(...segments: string[]): string {
    return path.join(this.directory, ...segments);
  }

  write(file: string, text: string): string {
    mkdirSync(path.dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
    return this.path(file);
  }

  writeConfig(config: object, directory = "."): string {
    return this.write(path.join(directory, `tsconfig.${++this.configCount}.json`), JSON.stringify(config));
  }

  link(file: string, target: string): void {
    if (existsSync(this.path(file))) return;
    mkdirSync(path.dirname(this.path(file)), { recursive: true });
    symlinkSync(target, this.path(file), "junction");
  }

  remove(): void {
    rmSync(this.directory, { recursive: true, force: true });
  }
}

/** Installs one of the pinned packages under `conformance/` if it is not there yet. Returns its `node_modules`. */
export function installPinned(name: "corpus" | "applications" | "peers"): string {
  const directory = path.join(projectRoot, "conformance", name);
  const modules = path.join(directory, "node_modules");
  if (!existsSync(path.join(modules, ".package-lock.json"))) {
    console.error(`Installing conformance/${name} ...`);
    const args = ["ci", "--ignore-scripts", "--no-audit", "--no-fund"];
    const { status } = spawnSync("npm", args, {
      cwd: directory,
      stdio: ["ignore", 2, 2],
      shell: process.platform === "win32",
    });
    if (status !== 0) throw new Error(`npm ci failed in conformance/${name}`);
  }
  return modules;
}
