import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { CALL, config, jsonOf, PAD, placesOf, projectOf, reportsOf } from "../support/checking.js";
import { RUNNABLE, textsOf } from "../support/fixtures.js";
import { packed } from "../support/user-project.js";

const MODES = {
  stock: { lib: ["es2023", "dom"] },
  default: { lib: undefined, noLib: true, types: ["strict-array-lib/es2023", "strict-array-lib/dom"] },
  overlay: { lib: ["es2023", "dom"], types: ["strict-array-lib/overlay/es2023"] },
  strict: { lib: undefined, noLib: true, types: ["strict-array-lib/strict/es2023"] },
};

test.each([
  ["7.1", "stock"],
  ["7.1", "default"],
  ["7.1", "overlay"],
  ["6.0", "default"],
])("on %s with %s, each probe gets its verdict", async (release, mode) => {
  const project = projectOf(release, textsOf(RUNNABLE), MODES[mode]);
  if (mode === "default") await project.tsc("--skipLibCheck");
  const [plain, withMethods] = await Promise.all([jsonOf(project), jsonOf(project, "--methods")]);
  for (const { name, reported, isUndecided, needsMethods } of RUNNABLE) {
    const json = needsMethods ? withMethods : plain;
    const linesOf = (list) => list.flatMap(({ file, line }) => (file === name ? line : []));
    expect([linesOf(json.reports), linesOf(json.undecided).length > 0], name).toEqual([reported, isUndecided]);
  }
  expect(plain.reports.filter(({ file }) => file.includes("/methods/"))).toEqual([]);
});

describe.each(["5.9", "7.1"])("on %s", (release) => {
  test("a report gives the place, both types and the write, and the compiler is named", async () => {
    const project = projectOf(release, { "src/pad.ts": PAD, "src/main.ts": CALL }, MODES.strict);
    const { status, stdout } = await project.tryCli("check");
    expect(stdout).toMatch(
      /^src\/main.ts:3:5 .*`number`.*`number \| null`.*src\/pad.ts:2 .*\n1 report in 2 files, on TypeScript /,
    );
    expect(status).toBe(1);
    expect(await reportsOf(project)).toMatchObject([
      { file: "src/main.ts", line: 3, column: 5, message: expect.stringContaining("pad.ts:2") },
    ]);
  });

  test("--all adds the widenings that nothing writes through", async () => {
    const project = projectOf(release, { "src/main.ts": "const ids = [1];\nexport const cells: unknown[] = ids;" });
    expect(await placesOf(project)).toEqual([]);
    expect(await placesOf(project, "--all")).toEqual(["src/main.ts:2"]);
  });

  test("a comment suppresses one report", async () => {
    const main = `${CALL.replace("pad(ids);", "pad(ids); // strict-array-lib-ignore")}// strict-array-lib-ignore: ids is dead\npad(ids); pad(ids);\npad(ids);`;
    expect(await placesOf(projectOf(release, { "src/pad.ts": PAD, "src/main.ts": main }))).toEqual([
      "src/main.ts:5",
      "src/main.ts:6",
    ]);
  });

  test("a comment counts above a call that spans lines, and not inside a string", async () => {
    const main = `${CALL}pad(ids); String("// strict-array-lib-ignore");\n// strict-array-lib-ignore\npad(\n  ids,\n);`;
    expect(await placesOf(projectOf(release, { "src/pad.ts": PAD, "src/main.ts": main }))).toEqual([
      "src/main.ts:3",
      "src/main.ts:4",
    ]);
  });

  test("it follows references, and calls into them, without a build", async () => {
    const project = projectOf(release, {
      "tsconfig.json": { files: [], references: [{ path: "app" }] },
      "core/tsconfig.json": config({ composite: true, outDir: "out" }),
      "core/pad.ts": PAD,
      "app/tsconfig.json": config({ composite: true }, { references: [{ path: "../core" }] }),
      "app/main.ts": CALL.replace("./pad", "../core/pad"),
    });
    expect(await placesOf(project)).toEqual(["app/main.ts:3"]);
  });

  test("it follows renamed, default and namespace imports, and JSX props", async () => {
    const project = projectOf(
      release,
      {
        "src/pad.ts": `${PAD}export default function blank(cells: unknown[]) { cells[0] = null; }`,
        "src/main.tsx": `import wipe, { pad as grow } from "./pad";\nimport * as all from "./pad";\nconst ids = [1];\nwipe(ids);\ngrow(ids);\nall.pad(ids);
          const Row = ({ cells }: { cells: unknown[] }) => cells.push("a");\n<Row cells={ids} />;`,
        "src/main.ts": "",
      },
      { jsx: "preserve" },
    );
    fs.rmSync(project.path("src/main.ts"));
    expect(await placesOf(project)).toEqual([4, 5, 6, 8].map((line) => `src/main.tsx:${line}`));
  });

  test("it reports an accumulator that is relied on, with the edit", async () => {
    const relying = [
      '(held, price) => (held.toFixed() === "0" ? price : held)',
      "(held, price) => (held > 1 ? price : held)",
      "(held, price) => (Math.abs(held) ? price : held)",
      "(held, price) => { const copy = held; return copy + 1 ? price : 0; }",
    ];
    const harmless = [
      "(_, price) => price",
      "(held, price) => held || price",
      "(held, price) => held + (price ?? 0)",
      "(held, price) => (held === 0 ? price : held)",
      "(held, price) => (held?.toFixed() ? price : held)",
      "(held, price) => (held !== null && held.toFixed() ? price : held)",
      "(held, price) => { if (!held) return price; return held * 2; }",
      "(held, price) => (String(held) ? price : held)",
    ];
    const calls = [...relying, ...harmless].map(
      (callback, at) => `prices.${at % 2 ? "reduceRight" : "reduce"}(${callback}, 0);`,
    );
    const project = projectOf(
      release,
      { "src/main.ts": `${calls.join("\n")}\nexport declare const prices: (number | null)[];` },
      MODES.default,
    );
    await project.tsc();
    const reports = await reportsOf(project);
    expect(reports.map(({ line }) => line)).toEqual([1, 2, 3, 4]);
    expect(reports[0].message).toContain("reduce<number | null>(");
  });

  test("it names what it could not read", async () => {
    const project = projectOf(release, {
      "src/App.vue": "<template />",
      "src/main.ts": `import { a } from "absent";\nimport { b } from "unreached";\nexport const ids = [1];\nconst cells: unknown[] = ids;\na(cells, b);`,
    });
    const { status, stderr } = await project.tryCli("check");
    expect([status, stderr]).toEqual([0, expect.stringMatching(/Not checked.*src\/App.vue\nNot checked.*: absent\n$/)]);
  });

  test.each([
    ["TS1134", { "src/main.ts": "const = ;" }],
    ["TS2688", { "tsconfig.json": config({ types: ["absent"] }) }],
    ["TS2318", { "tsconfig.json": config({ lib: undefined, noLib: true }) }],
    ["TS18003", { "tsconfig.json": config({}, { include: ["nothing"] }) }],
    ["no config selects", { "tsconfig.json": config({}, { files: [], references: [{ path: "tsconfig.json" }] }) }],
    ["no config selects", { "only.d.ts": "", "tsconfig.json": config({}, { files: ["only.d.ts"] }) }],
    ["malformed", { "tsconfig.json": "{" }],
  ])("it exits with 2 on %s", async (cause, files) => {
    expect(await projectOf(release, files).tryCli("check")).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });
});

test.each([
  ["TypeScript is not installed", null, []],
  ["5.9 or later", "5.4", []],
  ["unknown option", "7.1", ["--al"]],
])("it exits with 2 and says: %s", async (cause, release, flags) => {
  expect(await projectOf(release, {}).tryCli("check", ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

test("it shows progress on a terminal, and only there", async () => {
  const project = projectOf("7.1", { "terminal.cjs": "process.stderr.isTTY = true;" });
  const onTerminal = await project.run("node", "-r", "./terminal.cjs", `${packed.unpacked}/dist/cli.cjs`, "check");
  expect(onTerminal.stderr).toContain("file 1 of 1");
  expect((await project.tryCli("check")).stderr).toBe("");
});
