import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { EXTRAS } from "../../src/extras.js";
import { projectRoot } from "../../src/generate/releases.js";
import { applyEdits, parse } from "../../src/generate/syntax.js";
import { compileFiles, errorsOf, RELEASES, runsOn, useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();
const root = path.join(projectRoot, "test-d");
const GROUPS = { default: ["both", "default"], overlay: ["both", "default"], strict: ["both", "strict"] };

const namesIn = (groups) =>
  groups.flatMap((group) => readdirSync(path.join(root, group)).map((name) => `${group}/${name}`));
const sourceOf = (name) => readFileSync(path.join(root, name), "utf8");

// tsd checks `expectType` through its own compiler. Curried, the call checks itself on any compiler.
const shim = workspace.write(
  "shim.d.ts",
  `type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
   // By \`keyof\`, since a conditional on a type that did not resolve gives \`any\`, which satisfies \`true\`.
   type Verdict<Same, Actual> = [keyof Same] extends [keyof true] ? (Same extends true ? true : { got: Actual }) : false;
   export function expectType<Expected>(): <Actual>(actual: Actual) => Verdict<Equal<Actual, Expected>, Actual>;`,
);

function curried(name) {
  const text = sourceOf(name);
  const edits = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === "expectType") {
      edits.push({ start: node.arguments.pos, end: node.arguments.pos, text: ")(" });
      edits.push({ start: node.end, end: node.end, text: " satisfies true" });
    }
    ts.forEachChild(node, visit);
  };
  visit(parse(text, name));
  return workspace.write(name, applyEdits(text, edits));
}

const run = (release, variant, names, options) =>
  compileFiles(workspace, release, variant, names.map(curried), { paths: { tsd: [shim] }, ...options });

describe.each(RELEASES)("test-d on TypeScript %s", (release) => {
  test.each(Object.keys(GROUPS))("%s", async (variant) => {
    expect(errorsOf(workspace, await run(release, variant, namesIn(GROUPS[variant])))).toEqual([]);
  });

  test.each(Object.keys(GROUPS))("%s with every extra", async (variant) => {
    const options = {
      lib: ["esnext"],
      extras: variant === "overlay" ? EXTRAS.toReversed() : EXTRAS,
      skipLibCheck: true,
    };
    const names = [...namesIn(["extras"]), "both/structure.test-d.ts"];
    expect(errorsOf(workspace, await run(release, variant, names, options))).toEqual([]);
  });
});

test.runIf(runsOn("6.0"))("on the stock lib, exactly the lines marked as a fix fail", async () => {
  const names = namesIn(["both", "default", "strict", "extras"]);
  const marked = names.flatMap((name) =>
    sourceOf(name)
      .split("\n")
      .flatMap((line, at) => (line.includes("(fix)") ? `${name}:${at + 1}` : [])),
  );
  const failing = errorsOf(workspace, await run("6.0", "stock", names, { lib: ["esnext"] })).map(
    (error) => error.split(" ")[0],
  );
  expect([...new Set(failing)].sort()).toEqual(marked.sort());
});

test.runIf(runsOn("5.9")).each([
  ["default", "strict-array-lib/es2023"],
  ["strict", "strict-array-lib/strict/es2023"],
])("tsd accepts test-d in the %s profile", async (profile, entry) => {
  const compilerOptions = {
    noLib: true,
    lib: null,
    types: [entry],
    module: "esnext",
    moduleResolution: "bundler",
    noUncheckedIndexedAccess: false,
  };
  workspace.write(`${profile}-tsd/package.json`, JSON.stringify({ name: "expectations", tsd: { compilerOptions } }));
  workspace.write(`${profile}-tsd/index.d.ts`, "export {};");
  const testFiles = namesIn(GROUPS[profile]);
  for (const name of testFiles) workspace.write(`${profile}-tsd/${name}`, sourceOf(name));
  workspace.write(`${profile}-tsd/canary.ts`, 'import { expectType } from "tsd";\nexpectType<number[]>([] as any[]);');

  const args = [
    path.join(projectRoot, "node_modules/tsd/dist/cli.js"),
    ...[...testFiles, "canary.ts"].flatMap((name) => ["--files", name]),
  ];
  const { stderr } = spawnSync(process.execPath, args, { cwd: workspace.path(`${profile}-tsd`), encoding: "utf8" });
  // The one error shows that tsd ran, and that it tells `any` from the right type.
  expect(stripVTControlCharacters(stderr)).toMatch(/^\s*canary\.ts.*\s+.*not identical.*\s+1 error\s*$/);
});
