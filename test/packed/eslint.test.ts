import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { samplesIn } from "../support/doc-samples.js";
import { NEEDS_OUR_LIB, packed, pinned, tool, UserProject } from "../support/user-project.js";

const project = new UserProject({
  "src/promises.ts":
    'export async function run(): Promise<void> {\n  Promise.resolve(1);\n  throw new Error("x");\n}\n',
  "src/pets.ts":
    "declare const ids: number[];\nconst cells: (number | string)[] = ids;\ncells.push('a');\nexport const view: unknown[] = ids;\n",
  "src/main.ts": NEEDS_OUR_LIB,
});

beforeAll(() =>
  project.npmInstall(
    packed.tarball,
    ...["typescript", "eslint", "typescript-eslint"].map((name) => `${name}@${pinned[name]}`),
  ),
);

const LIBS = {
  stock: { lib: ["es2023"], types: [] },
  overlay: { lib: ["es2023"], types: ["strict-array-lib/overlay/es2023"] },
  default: { noLib: true, types: ["strict-array-lib/es2023"] },
  noLib: { noLib: true, types: ["strict-array-lib/strict/es2023"] },
};

const useLib = (name, directory = "src") =>
  project.write({
    "tsconfig.json": { compilerOptions: { strict: true, module: "preserve", ...LIBS[name] }, include: [directory] },
  });

const typedRules = (parserOptions) => `import tseslint from "typescript-eslint";
  export default [tseslint.configs.base, { files: ["**/*.ts"], languageOptions: { parserOptions: ${JSON.stringify(parserOptions)} },
    rules: { "@typescript-eslint/no-floating-promises": 2, "@typescript-eslint/only-throw-error": 2 } }];`;

async function lint(config, file = "eslint.config.js", directory = "src") {
  project.write({ [file]: config });
  const { stdout, stderr } = await project.run(
    "node",
    "node_modules/eslint/bin/eslint.js",
    "-c",
    file,
    "--format",
    "json",
    directory,
  );
  expect(stderr).toBe("");
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${path.basename(filePath)}:${line} ${ruleId ?? message}`),
  );
}

const TYPE_AWARE_FAULTS = `declare const untyped: any, names: string[], tags: Set<string>, ages: Map<string, number>;
export async function run(): Promise<void> {
  Promise.resolve(1);
  await Promise.reject("text");
  await Promise.reject(new Error("fine"));
  Promise.resolve().catch((error: string) => error);
  names.includes(untyped);
  names.indexOf(untyped);
  tags.has(untyped);
  ages.has(untyped);
  names.concat(untyped);
  new Function("return 1");
  const { push } = names, { max } = Math, { has } = tags;
  [push, max, has].forEach(String);
  \`\${new Error("x")} \${/a/}\`.trim();
  names.forEach(async () => { await run(); });
  if (names.length > 1) throw new TypeError("fine");
  throw "text";
}`;

const FLOATING = "promises.ts:2 @typescript-eslint/no-floating-promises";

test.each([
  ["stock", [FLOATING]],
  ["overlay", [FLOATING]],
  // The reason for the overlay. If this changes, init can stop preferring it.
  ["noLib", ["promises.ts:3 @typescript-eslint/only-throw-error"]],
])("typescript-eslint on %s reports %j", async (lib, expected) => {
  useLib(lib);
  expect(await lint(typedRules({ projectService: true }))).toEqual(expected);
});

test("init picks the overlay here, and says why", async () => {
  useLib("stock");
  expect(await project.cli("init")).toMatch(/overlay because the project uses typescript-eslint/);
  expect(project.options()).toMatchObject(LIBS.overlay);
});

test("init prints the line to add when a profile is named", async () => {
  useLib("stock");
  expect(await project.cli("init", "--strict")).toContain("strictArrays.configs.noLib");
  await project.cli("init", "--check");
});

test("a linter config that sets its own lib is left as it is", async () => {
  useLib("stock");
  const own = { extends: "./tsconfig.json", compilerOptions: { noLib: false, ...LIBS.overlay } };
  project.write({ "tsconfig.eslint.json": own });
  await project.cli("init", "--strict");
  expect(project.options("tsconfig.eslint.json")).toEqual(own.compilerOptions);
  expect(await lint(typedRules({ project: "./tsconfig.eslint.json" }))).toEqual([FLOATING]);
});

test("with configs.noLib, strictTypeChecked says under both profiles what it says on stock", async () => {
  project.write({ "typed/rules.ts": TYPE_AWARE_FAULTS });
  const config = samplesIn("docs/setup.md").find(({ language }) => language === "js").text;
  const reportsOn = (lib, text) => (useLib(lib, "typed"), lint(text, undefined, "typed"));
  const onStock = await reportsOn("stock", config);
  const rules = [
    "no-floating-promises",
    "no-unsafe-argument",
    "no-implied-eval",
    "prefer-promise-reject-errors",
    "unbound-method",
  ];
  for (const rule of rules) expect(onStock.join()).toContain(rule);
  expect(onStock.filter((report) => report.includes("no-unsafe-argument"))).toHaveLength(5);
  for (const lib of ["default", "noLib", "overlay"]) expect(await reportsOn(lib, config), lib).toEqual(onStock);
  expect(await reportsOn("default", config.replace("strictArrays.configs.noLib", "{}"))).not.toEqual(onStock);
});

const RULE = "strict-array-lib/no-unsafe-array-widening";

const DOCUMENTED = samplesIn("docs/check.md").find(({ language }) => language === "js").text;

test.each(Object.keys(LIBS))("the documented config reports the corrupting widening on %s", async (lib) => {
  useLib(lib);
  expect(await lint(DOCUMENTED)).toEqual([`pets.ts:2 ${RULE}`]);
});

test("the strict config, loaded by require, reports the harmless widening too", async () => {
  useLib("stock");
  const config = `module.exports = [require("strict-array-lib/eslint").configs.strict,
    { languageOptions: { parser: require("typescript-eslint").parser, parserOptions: { projectService: true } } }];`;
  expect(await lint(config, "eslint.config.cjs")).toEqual([`pets.ts:2 ${RULE}`, `pets.ts:4 ${RULE}`]);
});

test.each([pinned.eslint, "10.17.0"])(
  "on ESLint %s the documented config covers all four extensions, and .vue positions hold",
  async (version) => {
    const names = ["a.ts", "b.tsx", "c.mts", "d.cts"];
    const component = `<template>\n  <p>{{ ids }}</p>\n</template>\n<script setup lang="ts">\nconst ids = [1];\nconst cells: unknown[] = ids;\ncells.push("a");\n</script>\n`;
    const own = new UserProject({
      "tsconfig.json": { compilerOptions: { strict: true, module: "preserve" }, include: ["src"] },
      ...Object.fromEntries(names.map((name) => [`src/${name}`, project.read("src/pets.ts")])),
      "src/List.vue": component,
      "src/Plain.vue": "<template><p /></template>",
      "eslint.config.js": DOCUMENTED,
      "vue.config.js": `import strictArrays from "strict-array-lib/eslint"; import tseslint from "typescript-eslint"; import parser from "vue-eslint-parser";
      export default [{ ...strictArrays.configs.recommended, files: ["**/*.vue"],
        languageOptions: { parser, parserOptions: { parser: tseslint.parser, projectService: true, extraFileExtensions: [".vue"] } } }];`,
    });
    const others = ["typescript", "typescript-eslint"].map((name) => `${name}@${pinned[name]}`);
    await own.npmInstall(packed.tarball, `eslint@${version}`, "vue-eslint-parser@10.5.1", ...others);
    const messagesWith = async (config) => {
      const { stdout, stderr } = await own.run(
        "node",
        "node_modules/eslint/bin/eslint.js",
        "-c",
        config,
        "--format",
        "json",
        "src",
      );
      expect(stderr).toBe("");
      return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
        messages.map((each) => ({ file: path.basename(filePath), ...each })),
      );
    };
    expect(await messagesWith("eslint.config.js")).toMatchObject(
      names.map((file) => ({ file, line: 2, ruleId: RULE })),
    );

    const reports = await messagesWith("vue.config.js");
    expect(reports).toMatchObject([
      { file: "List.vue", line: 6, column: 26, message: expect.stringContaining("List.vue:7 ") },
    ]);
    expect(
      reports[0].suggestions.map(
        ({ fix }) => component.slice(0, fix.range[0]) + fix.text + component.slice(fix.range[1]),
      ),
    ).toEqual([component.replace("= ids", "= [...ids]")]);
  },
);

test.each(['import("strict-array-lib/eslint")', 'require("strict-array-lib/eslint")'])(
  "beside TypeScript 7 alone, %s points to check",
  async (code) => {
    const own = new UserProject();
    await own.npmInstall(packed.tarball);
    own.link("typescript", tool("typescript-7.1"));
    expect((await own.run("node", "-e", code)).stderr).toMatch(/Error: .*TypeScript 7.*strict-array-lib check/);
  },
);
