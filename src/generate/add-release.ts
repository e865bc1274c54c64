// npm run release:add -- 7.2.1
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { projectDeclarations } from "./generate.js";
import { changesBetween } from "./release-changes.js";
import { loadRelease, projectRoot, supportedReleaseNames } from "./releases.js";
import { readStockLib } from "./stock.js";

const TESTS = ["test/declarations", "test/conformance/compatibility.test.ts"];

function npm(...args: string[]): void {
  const { status } = spawnSync("npm", args, {
    cwd: projectRoot,
    stdio: "inherit",
    shell: process.platform === "win32",
  });
  if (status !== 0) throw new Error(`"npm ${args.join(" ")}" failed. Fix what it names, and run this command again`);
}

/** The first condition that matches wins, so the newest release goes first. */
function addExportCondition(name: string): void {
  const file = path.join(projectRoot, "package.json");
  const manifest = JSON.parse(readFileSync(file, "utf8")) as { exports: Record<string, object> };
  manifest.exports["./*"] = { [`types@>=${name}`]: `./dist/libs/ts${name}/*.d.ts`, ...manifest.exports["./*"] };
  writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
}

try {
  const [version = "", name] = /^(\d+\.\d+)\.\d+(?:-[\w.]+)?$/.exec(process.argv[2] ?? "") ?? [];
  if (!name) throw new Error("give the exact version of TypeScript, such as 7.2.1");
  const previous = supportedReleaseNames().findLast((each) => each !== name)!;
  if (previous.localeCompare(name, "en", { numeric: true }) > 0)
    throw new Error(`${name} is older than ${previous}, which is supported`);
  npm("install", "--save-dev", "--save-exact", "--ignore-scripts", `typescript-${name}@npm:typescript@${version}`);
  addExportCondition(name);
  const [older, newer] = [previous, name].map(loadRelease).map(readStockLib);
  console.log(
    changesBetween(older!, newer!, projectDeclarations().patches) ||
      `No member that lib/ touches has changed since ${previous}.`,
  );
  npm("run", "build");
  npm("exec", "--", "vitest", "run", ...TESTS, "-t", name);
} catch (error) {
  console.error(`release:add: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
