import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { samplesIn } from "./support/doc-samples.js";
import { NEEDS_OUR_LIB, packed, pinned, UserProject } from "./support/user-project.js";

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
  noLib: { noLib: true, types: ["strict-array-lib/strict/es2023"] },
};

const useLib = (name) =>
  project.write({
    "tsconfig.json": { compilerOptions: { strict: true, module: "preserve", ...LIBS[name] }, include: ["src"] },
  });

const typedRules = (parserOptions) => `import tseslint from "typescript-eslint";
  export default [tseslint.configs.base, { files: ["**/*.ts"], languageOptions: { parserOptions: ${JSON.stringify(parserOptions)} },
    rules: { "@typescript-eslint/no-floating-promises": 2, "@typescript-eslint/only-throw-error": 2 } }];`;

async function lint(config, file = "eslint.config.js") {
  project.write({ [file]: config });
  const { stdout, stderr } = await project.run(
    "node",
    "node_modules/eslint/bin/eslint.js",
    "-c",
    file,
    "--format",
    "json",
    "src",
  );
  expect(stderr).toBe("");
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${path.basename(filePath)}:${line} ${ruleId ?? message}`),
  );
}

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

test("the documented recipe gives tsc the strict profile and typescript-eslint the overlay", async () => {
  useLib("stock");
  expect(await project.cli("init", "--strict")).toContain("docs/setup.md");
  project.write({
    "tsconfig.eslint.json": samplesIn("docs/setup.md").find(({ text }) => text.includes("tsconfig.eslint.json")).text,
  });
  await project.tsc();
  expect(await lint(typedRules({ project: "./tsconfig.eslint.json" }))).toEqual([FLOATING]);
});

const RULE = "strict-array-lib/no-unsafe-array-widening";

test.each(Object.keys(LIBS))("the documented config reports the corrupting widening on %s", async (lib) => {
  useLib(lib);
  expect(await lint(samplesIn("docs/eslint.md").find(({ language }) => language === "js").text)).toEqual([
    `pets.ts:2 ${RULE}`,
  ]);
});

test("the strict config, loaded by require, reports the harmless widening too", async () => {
  useLib("stock");
  const config = `module.exports = [require("strict-array-lib/eslint").configs.strict,
    { languageOptions: { parser: require("typescript-eslint").parser, parserOptions: { projectService: true } } }];`;
  expect(await lint(config, "eslint.config.cjs")).toEqual([`pets.ts:2 ${RULE}`, `pets.ts:4 ${RULE}`]);
});
