import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../../src/generate/releases.js";
import { samplesIn } from "../support/doc-samples.js";
import { NEEDS_OUR_LIB, packed, pinned, tool, UserProject } from "../support/user-project.js";

const config = (...types) => ({ compilerOptions: { strict: true, module: "nodenext", noLib: true, types } });
const inPackage = (file) => fs.readFileSync(path.join(packed.unpacked, file), "utf8");

test("the tarball is small, carries its licences, and needs nothing", () => {
  expect(packed.unpackedSize).toBeLessThanOrEqual(15_000_000);
  const { dependencies, scripts } = JSON.parse(inPackage("package.json"));
  expect([dependencies, scripts.preinstall, scripts.install, scripts.postinstall]).toEqual(Array(4).fill(undefined));
  expect(inPackage("LICENSE")).toContain("Apache License");
  expect(inPackage("NOTICE")).toContain("Microsoft");

  const bundles = inPackage("dist/cli.cjs") + inPackage("dist/checker.cjs");
  const bundled = new Set(
    [...bundles.matchAll(/^\/\/ (?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)/gm)].map((match) => match[1]),
  );
  // Two lines that tsup writes into every bundle.
  bundled.delete("tsup");
  const licensed = inPackage("dist/THIRD-PARTY-LICENSES.txt")
    .split("----------")
    .map((text) => text.trim().split("\n")[0]);
  expect([...bundled].sort()).toEqual(licensed.sort());
});

test("@arethetypeswrong/cli finds nothing wrong", async () => {
  const attw = tool("@arethetypeswrong/cli/dist/index.js");
  // The lib entries hold no JavaScript and need a newer compiler than attw's; compatibility.test.ts resolves them.
  expect(await new UserProject().succeed("node", attw, packed.tarball, "--entrypoints", ".", "eslint")).toContain(
    "No problems found",
  );
});

test("installed from the tarball, it compiles a project that uses Node and the DOM", async () => {
  const project = new UserProject({
    "tsconfig.json": config("strict-array-lib/es2023", "strict-array-lib/dom", "strict-array-lib/dom.iterable", "node"),
    "main.ts": `import { readFile } from "node:fs/promises";\n${NEEDS_OUR_LIB}
      document.title = [...document.querySelectorAll("a")].map((link) => link.href).concat(await readFile("x", "utf8")).join();`,
  });
  await project.npmInstall(packed.tarball, `@types/node@${pinned["@types/node"]}`);
  expect(fs.readdirSync(project.path("node_modules")).filter((name) => /eslint|typescript/.test(name))).toEqual([]);
  for (const release of ["5.9", "6.0", "7.1"])
    await project.succeed("node", tool(`typescript-${release}/bin/tsc`), "--noEmit");
});

test("the README's install commands work as written", async () => {
  const project = new UserProject({
    "tsconfig.json": { compilerOptions: { lib: ["es2023"] } },
    "main.ts": NEEDS_OUR_LIB,
  });
  await project.npmInstall(`typescript@${pinned.typescript}`);
  const commands = samplesIn("README.md")
    .find(({ language }) => language === "sh")
    .text.trim()
    .split("\n");
  // The first packs the clone, which the tests have done.
  expect(commands[0]).toContain("npm pack");
  for (const command of commands.slice(1))
    await project.succeed("sh", "-c", command.replace("/path/to", packed.scratch));
  await project.tsc();
});

test("the demo shows each line going opposite ways on the two libs", async () => {
  const output = await new UserProject().succeed("npm", "--prefix", projectRoot, "run", "demo");
  expect(output.match(/error: .*│ compiles/g)).toHaveLength(5);
  expect(output.match(/compiles +│ error: /g)).toHaveLength(2);
  expect(output).toMatch(/"noLib":true[^]*basket.ts:2:\d+ Without a count/);
  expect(output).toMatch(/padding.ts:6:5 .*padding.ts:2 writes/);
});
