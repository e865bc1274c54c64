import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../conformance/support/compile.js";
import { CAUSES } from "../../src/analysis/analyse.js";
import { ALL_EXTRAS } from "../../src/extras.js";
import { DIFF_FILE, diffPage } from "../../src/generate/diff-page.js";
import { loadRelease } from "../../src/generate/releases.js";
import { compileFiles, errorsOf, useWorkspace } from "../support/compilers.js";
import { samplesIn } from "../support/doc-samples.js";

const workspace = useWorkspace();
const pagesIn = (folder) => readdirSync(folder).flatMap((name) => (name.endsWith(".md") ? `${folder}/${name}` : []));
const manual = ["README.md", ...pagesIn("docs")];
const pages = [...manual, ...pagesIn("docs/internals")];
const samples = pages.flatMap(samplesIn);
const code = samples.filter(({ language }) => language === "ts");
/** The name of an extra stands for default mode with that extra. */
const LIBS = ["stock", "default", "strict", ...ALL_EXTRAS];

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
  const [variant, extras] = ALL_EXTRAS.includes(lib) ? ["default", [lib]] : [lib, []];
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

test("the manual has at most 7,000 words, and one word for a mode and for a fix", () => {
  const text = manual.flatMap((page) => (page === "docs/diff.md" ? [] : readFileSync(page, "utf8"))).join("\n");
  expect(text.split(/\s+/).length).toBeLessThanOrEqual(7000);
  expect(text.match(/\bprofiles?\b|(?<!`)\bcure[sd]?\b/gi)).toBeNull();
});

test("the manual lists every cause of an undecided verdict", () => {
  expect(CAUSES.filter((cause) => !readFileSync("docs/check.md", "utf8").includes(`\`${cause}\``))).toEqual([]);
});

test.each(pages)("the links in %s lead to a file in the tarball", (page) => {
  const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([^)#\s]+)/g)];
  const targets = links.map(([, target]) => path.posix.join(path.posix.dirname(page), target));
  expect(targets.filter((target) => !existsSync(target) || !/^(docs\/|README|NOTICE|LICENSE)/.test(target))).toEqual(
    [],
  );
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
