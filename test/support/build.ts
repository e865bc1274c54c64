import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { projectRoot } from "../../src/generate/releases.js";

const SOURCES = ["lib", "src", "types", "package.json", "package-lock.json", "tsup.config.ts"];
const OUTPUTS = ["dist/cli.cjs", "dist/libs"];

const changedAt = (file) => (existsSync(file) ? statSync(file).mtimeMs : 0);

const withContents = (file) =>
  statSync(file).isDirectory()
    ? [file, ...readdirSync(file, { recursive: true }).map((name) => path.join(file, name))]
    : [file];

/** Builds, unless `dist/` is newer than all that goes into it. */
export default function build() {
  const inRoot = (name) => path.join(projectRoot, name);
  const builtAt = Math.min(...OUTPUTS.map(inRoot).map(changedAt));
  const isStale = SOURCES.map(inRoot)
    .flatMap(withContents)
    .some((file) => changedAt(file) > builtAt);
  if (isStale) execFileSync("npm", ["run", "-s", "build"], { cwd: projectRoot, stdio: "inherit" });
}
