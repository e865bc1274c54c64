import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parse } from "jsonc-parser";
import { expect, inject } from "vitest";
import { projectRoot } from "../../src/generate/releases.js";

export const packed = inject("packed");

export const pinned = JSON.parse(fs.readFileSync(path.join(projectRoot, "package.json"), "utf8")).devDependencies;

export const tool = (file) => path.join(projectRoot, "node_modules", file);

/** Compiles on our lib, and not on stock. */
export const NEEDS_OUR_LIB = 'export const mixed: (number | string)[] = [1].concat(["a"]);\n';

// npm hands its own settings to the scripts it runs; a user's shell has none of them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_(ENV|PATH|OPTIONS)|VITEST)/.test(name),
  ),
);

/** A project outside the checkout, with a space in its path. */
export class UserProject {
  directory = fs.mkdtempSync(path.join(packed.scratch, "my project "));

  constructor(files = {}) {
    this.write({ "package.json": { name: "app", private: true, type: "module" }, ...files });
  }

  /** Links the unpacked tarball and a pinned compiler, where a real install would only be slower. */
  static linked(release, files) {
    const project = new UserProject({ "src/main.ts": NEEDS_OUR_LIB, ...files });
    project.link("strict-array-lib", packed.unpacked);
    if (release) project.link("typescript", tool(`typescript-${release}`));
    return project;
  }

  path = (file) => path.join(this.directory, file);
  read = (file) => fs.readFileSync(this.path(file), "utf8");
  options = (file = "tsconfig.json") => parse(this.read(file)).compilerOptions;
  listing = () => fs.readdirSync(this.directory).sort();

  write(files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(
        this.path(file),
        typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
      );
    }
  }

  link(name, target) {
    fs.mkdirSync(path.dirname(this.path(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(target, this.path(`node_modules/${name}`), "junction");
  }

  run(command, ...args) {
    return new Promise((resolve) =>
      execFile(command, args, { cwd: this.directory, env, maxBuffer: Infinity }, (error, stdout, stderr) =>
        resolve({ status: error ? error.code : 0, stdout, stderr }),
      ),
    );
  }

  /** Runs a command that must succeed, and returns its output. */
  async succeed(command, ...args) {
    const { status, stdout, stderr } = await this.run(command, ...args);
    expect(status, `${[command, ...args].join(" ")}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  }

  npmInstall = (...names) =>
    this.succeed("npm", "install", "-D", "--prefer-offline", "--no-audit", "--no-fund", ...names);
  tryCli = (...args) => this.run("node", path.join(packed.unpacked, "dist/cli.cjs"), ...args);
  cli = (...args) => this.succeed("node", path.join(packed.unpacked, "dist/cli.cjs"), ...args);
  tsc = (...args) => this.succeed("node", "node_modules/typescript/bin/tsc", "--noEmit", ...args);
}
