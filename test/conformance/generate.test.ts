import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { compile } from "../../conformance/support/compile.js";
import { configFor, STRICT_OPTIONS } from "../../conformance/support/variants.js";
import { EXTRAS } from "../../src/extras.js";
import { generate, projectDeclarations } from "../../src/generate/generate.js";
import { changesBetween } from "../../src/generate/release-changes.js";
import { loadRelease } from "../../src/generate/releases.js";
import { readStockLib } from "../../src/generate/stock.js";
import { docComment, memberName, parse } from "../../src/generate/syntax.js";
import { compileFiles, errorsOf, RELEASES, useWorkspace } from "../support/compilers.js";

const workspace = useWorkspace();
const empty = workspace.write("empty.ts", "export {};");
const declarations = projectDeclarations();
const stocks = RELEASES.map(loadRelease).map(readStockLib);

async function loadedFiles(release, variant, lib) {
  // The stock compiler loads a full set only through `target`.
  const byTarget = variant === "stock" && lib[0] === "esnext.full";
  const compilerOptions = { ...STRICT_OPTIONS, target: "esnext" };
  const config = configFor(workspace, variant, {
    lib: byTarget ? null : lib,
    config: { compilerOptions, files: [empty] },
  });
  const { output, diagnostics } = await compile(loadRelease(release), config, ["--listFilesOnly"]);
  expect(diagnostics).toEqual([]);
  return output.split("\n").filter((file) => path.basename(file).startsWith("lib."));
}

/** The text and docs, less their indentation, of every statement and interface member, in load order for each name. */
function inventory(files) {
  const entries = new Map();
  const unindented = (text) => text.replace(/^[ \t]+/gm, "");
  const add = (key, node) =>
    entries.set(key, [
      ...(entries.get(key) ?? []),
      { doc: unindented(docComment(node)), text: unindented(node.getText()) },
    ]);
  for (const statement of files.flatMap((file) => parse(readFileSync(file, "utf8")).statements)) {
    if (!ts.isInterfaceDeclaration(statement))
      add(`${statement.kind} ${statement.name?.text ?? unindented(statement.getText())}`, statement);
    else {
      const head = statement.getSourceFile().text.slice(statement.getStart(), statement.members.pos);
      add(
        statement.name.text,
        Object.assign(Object.create(statement), { getText: () => head.replace(/\b(in|out) /g, "") }),
      );
      for (const member of statement.members) add(`${statement.name.text}.${memberName(member)}`, member);
    }
  }
  return entries;
}

describe.each(stocks.map((stock) => [stock.release, stock]))("TypeScript %s", (release, stock) => {
  const home = `checked-${release}`;
  beforeAll(() => {
    const output = generate([stock], declarations);
    for (const [file, text] of output.files) output.files.set(file, text.replace("// @ts-nocheck", ""));
    output.writeTo(workspace.path(home, "node_modules/strict-array-lib/dist/libs"));
    workspace.write(`${home}/node_modules/strict-array-lib/package.json`, readFileSync("package.json", "utf8"));
  });

  test.each([
    ["default", ["esnext.full"]],
    ["strict", ["esnext", "webworker"]],
    ["strict", ["es2020"]],
    ["default", ["es5", "es2015.iterable"]],
  ])("%s at %j is stock, but for the members we replace", async (profile, lib) => {
    const before = inventory(await loadedFiles(release, "stock", lib));
    const after = inventory(await loadedFiles(release, profile, lib));
    const replaced = new Set(
      declarations.patches.flatMap((patch) =>
        patch.edition === profile ? [...patch.members.keys()].map((name) => `${patch.owner}.${name}`) : [],
      ),
    );
    expect(before.size).toBeGreaterThan(500);
    expect([...after.keys()].sort()).toEqual([...before.keys()].sort());
    const differs = (key) => JSON.stringify(after.get(key)) !== JSON.stringify(before.get(key));
    expect([...before.keys()].filter((key) => !replaced.has(key) && differs(key))).toEqual([]);

    const docs = (entries) => new Set(entries.map(({ doc }) => doc));
    const hasForeignDoc = (key) => [...docs(after.get(key))].some((doc) => !docs(before.get(key)).has(doc));
    expect([...before.keys()].filter((key) => replaced.has(key) && hasForeignDoc(key))).toEqual([]);
  });

  test.each(["es5", "es2015", "es2020", "es2024", "esnext"])(
    "the extras add no member to %s but a template's first piece",
    async (level) => {
      const before = inventory(await loadedFiles(release, "stock", [level]));
      const added = inventory(
        EXTRAS.flatMap((extra) => {
          const entry = path.resolve(`dist/libs/ts${release}/extra/${extra}/${level}.d.ts`);
          const references = ts.preProcessFile(readFileSync(entry, "utf8")).referencedFiles;
          return references.map(({ fileName }) => path.resolve(entry, "..", fileName));
        }),
      );
      const members = [...added.keys()].filter((key) => /^\w+\./.test(key));
      expect(members.length).toBeGreaterThan(10);
      expect(members.filter((key) => !before.has(key))).toEqual(["TemplateStringsArray.0"]);
    },
  );

  test("every name that `lib` takes, and every full set, is an entry in both profiles", async () => {
    const { diagnostics } = await compileFiles(workspace, release, "stock", [empty], { lib: ["?"] });
    const refusal = diagnostics.find(({ message }) => message.includes("must be"));
    const names = [...refusal.message.matchAll(/'([a-z][^']*)'/g)].map((match) => match[1]);
    expect(names).toEqual(expect.arrayContaining(["es6", "esnext.array", "webworker"]));
    const fullSets = names.filter((name) => /^es(5|6|\d{4}|next)$/.test(name)).map((name) => `${name}.full`);
    for (const profile of ["default", "strict"])
      expect(await loadedFiles(release, profile, [...names, ...fullSets])).not.toEqual([]);
  });

  test("a host lib loads no ES level", async () => {
    const files = await loadedFiles(release, "default", ["es5", "dom"]);
    expect(files.filter((file) => file.includes("es2015"))).toEqual([]);
  });

  test.each([
    ["default", ["esnext.full"]],
    ["strict", ["esnext", "webworker"]],
    ["strict", ["es5"]],
    ["overlay", ["esnext"]],
    ["overlay", ["esnext"], EXTRAS],
    ["default", ["es5"], EXTRAS],
    ["default", ["es2015"], EXTRAS],
    ["strict", ["es2022"], EXTRAS],
  ])("%s at %j has no error with @ts-nocheck removed", async (variant, lib, extras) => {
    const config = configFor(
      workspace,
      variant,
      { lib, extras, config: { compilerOptions: STRICT_OPTIONS, files: [empty] } },
      home,
    );
    const compilation = await compile(loadRelease(release), config, ["--listFiles"]);
    expect(compilation.output).toMatch(RegExp(`${home}/node_modules/strict-array-lib/dist/libs/lib/.*helpers`));
    expect(errorsOf(workspace, compilation)).toEqual([]);
  });
});

test.each([
  [
    "Array.includes in es2016.array.include has changed shape",
    (body) => body.replace("fromIndex?: number", "fromIndex?: bigint"),
  ],
  ["Array.includes in es2016.array.include is missing", (body) => body.replace("includes(", "contains(")],
  [
    "interface Array is missing from es2016.array.include",
    (body) => body.replace("interface Array<", "interface List<"),
  ],
])("the build fails when %s", (message, change) => {
  const [stock] = stocks;
  const file = stock.files.get("es2016.array.include");
  const files = new Map(stock.files).set("es2016.array.include", { ...file, body: change(file.body) });
  expect(() => generate([{ ...stock, files }], declarations)).toThrow(message);
});

test.each([
  ["default", "Array<out T>", "Set<T>"],
  ["strict", "Array<in out T>", "Set<in out T>"],
])("the %s profile declares %s and %s", async (profile, ...heads) => {
  const text = (await loadedFiles("7.1", profile, ["es2015"])).map((file) => readFileSync(file, "utf8")).join("\n");
  for (const head of [...heads, "ReadonlyArray<out T>", "ConcatArray<out T>"])
    expect(text.includes(`interface ${head} {`), head).toBe(true);
});

test("taking in a release shows a changed signature of a member that we replace, and a new member", () => {
  const newest = stocks.at(-1);
  const es5 = newest.files.get("es5");
  const body = `${es5.body}\ninterface Array<T> { concat(count: number): T[]; shuffle(): this; }`;
  const next = { ...newest, release: "next", files: new Map([...newest.files, ["es5", { ...es5, body }]]) };
  expect(changesBetween(newest, newest, declarations.patches)).toBe("");
  expect(changesBetween(newest, next, declarations.patches).match(/^\+A.*/gm)).toEqual([
    "+Array: concat(count: number): T[];",
    "+Array: shuffle",
  ]);
});
