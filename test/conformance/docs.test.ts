import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../conformance/support/compile.js";
import { EXTRAS } from "../../src/extras.js";
import { DIFF_FILE, diffPage } from "../../src/generate/diff-page.js";
import { loadRelease } from "../../src/generate/releases.js";
import { compileFiles, errorsOf, useWorkspace } from "../support/compilers.js";
import { samplesIn } from "../support/doc-samples.js";

const workspace = useWorkspace();
const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const samples = pages.flatMap(samplesIn);
const code = samples.filter(({ language }) => language === "ts");
/** The name of an extra stands for the default profile with that extra. */
const LIBS = ["stock", "default", "strict", ...EXTRAS];

const EQUAL = "type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;";

/** `const x = ...; //=> Type` must have exactly that type, and a line with `// error` must fail. */
const checked = (text) =>
  text
    .replace(/^(\s*const (\w+)\b.*) \/\/=> (.+)$/gm, "$1 true satisfies Equal<typeof $2, $3>;")
    .replace(/^.* \/\/ error\b.*$/gm, "// @ts-expect-error\n$&");

test("every TypeScript sample names its libs", () => {
  expect(code.filter(({ libs }) => libs.length === 0 || libs.some((lib) => !LIBS.includes(lib)))).toEqual([]);
});

test.each(
  LIBS.flatMap((lib) => [
    ["6.0", lib],
    ["7.1", lib],
  ]),
)("on %s the samples for %s say what the compiler says", async (release, lib) => {
  const files = code
    .filter(({ libs }) => libs.includes(lib))
    .map(({ name, text }) => workspace.write(`${name}.ts`, `${checked(text)}\n${EQUAL}\nexport {};`));
  const [variant, extras] = EXTRAS.includes(lib) ? ["default", [lib]] : [lib, []];
  expect(files).not.toEqual([]);
  expect(
    errorsOf(workspace, await compileFiles(workspace, release, variant, files, { skipLibCheck: true, extras })),
  ).toEqual([]);
});

test.each(samples.filter(({ language }) => language === "jsonc"))(
  "the config $name loads our lib",
  async ({ name, text }) => {
    workspace.write(`${name}/tsconfig.json`, "{}");
    workspace.write(`${name}/main.ts`, 'export const mixed: (number | string)[] = [1].concat(["a"]);');
    const config = workspace.write(`${name}/sample.json`, text);
    expect(errorsOf(workspace, await compile(loadRelease("7.1"), config, ["--noEmit"]))).toEqual([]);
  },
);

test.each(pages)("the links in %s lead somewhere", (page) => {
  const targets = [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([^)#\s]+\.\w+)/g)].map((match) => match[1]);
  expect(targets.filter((target) => !existsSync(path.join(path.dirname(page), target)))).toEqual([]);
});

test.each(pages)("the links in %s name a heading that exists", (page) => {
  const anchorsIn = (file) =>
    [...readFileSync(file, "utf8").matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([^)#\s]*)#([^)]+)\)/g)];
  expect(
    links
      .filter(([, file, anchor]) => !anchorsIn(file ? path.join(path.dirname(page), file) : page).includes(anchor))
      .map(([link]) => link),
  ).toEqual([]);
});

test("the diff page is current (npm run diff rewrites it)", async () => {
  expect(readFileSync(DIFF_FILE, "utf8")).toBe(await diffPage());
});
