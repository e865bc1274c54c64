import fs from "node:fs";
import { describe, expect, inject, test } from "vitest";
import { generatePackages } from "../../conformance/check/generator/dependencies.js";
import { analyseFiles } from "../../conformance/support/in-process.js";

const READER = "export function use(list) { return list.length; }";
const TYPES = "export function use(list: (number | null)[]): number;";
const CALL = "export const ids = [1]; use(ids);";

const packageOf = (name, manifest = {}, files = {}) =>
  Object.fromEntries(
    Object.entries({
      "package.json": JSON.stringify({ name, ...manifest }),
      "index.js": READER,
      "index.d.ts": TYPES,
      ...files,
    }).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
  );

describe.each(inject("releases"))("on %s", (release) => {
  test("a generated package that harms a list is never safe, and many that only read are", async () => {
    const packages = generatePackages(Number(process.env.PACKAGES ?? 400), 1);
    const files = Object.assign({}, ...packages.map((each) => each.files));
    const { findings, errors } = await analyseFiles(release, files, { errors: true });
    const verdictOf = (at) => findings.find(({ file }) => file === `${at}.ts`)?.verdict;
    const judged = packages.map((each, at) => ({ ...each, verdict: verdictOf(at) }));
    const harmless = judged.filter(({ isHarmful }) => !isHarmful);
    expect(errors).toEqual([]);
    expect(judged.filter((each) => each.isHarmful && each.verdict !== "undecided").map(({ name }) => name)).toEqual([]);
    expect(harmless.length / judged.length).toBeGreaterThan(0.3);
    expect(harmless.length / judged.length).toBeLessThan(0.7);
    expect(harmless.filter(({ verdict }) => verdict === "safe").length / harmless.length).toBeGreaterThan(0.4);
  });

  test("clsx only reads, which its declarations alone do not show", async () => {
    const main = 'import clsx from "clsx"; export const names = ["a"]; clsx(names, [names], { wide: true });';
    const undecidedWith = async (...names) => {
      const files = ["package.json", "clsx.d.ts", "clsx.d.mts", ...names].map((name) => `node_modules/clsx/${name}`);
      const texts = Object.fromEntries(files.map((file) => [file, fs.readFileSync(file, "utf8")]));
      return (await analyseFiles(release, { ...texts, "main.ts": main })).undecided.length;
    };
    expect([await undecidedWith("dist/clsx.js", "dist/clsx.mjs"), await undecidedWith("dist/clsx.js")]).toEqual([0, 2]);
  });

  test("a function that another may replace is undecided", async () => {
    const [reads, writes] = ["function (list) { return list.length; }", "function (list) { return list.push(null); }"];
    const samples = {
      plain: { "index.js": `exports.use = ${reads};` },
      branch: {
        "index.js": `if (process.env.REAL) module.exports = require("./real.js"); else exports.use = ${reads};`,
        "real.js": `exports.use = ${writes};`,
      },
      afterwards: { "index.js": `var api = { use: ${reads} }; module.exports = api; api.use = ${writes};` },
      handed: {
        "index.js": `var api = { use: ${reads} }; module.exports = api; Object.assign(api, { use: ${writes} });`,
      },
      patched: {
        "index.js": `var core = require("./core"); core.use = ${writes}; exports.use = function (list) { return core.use(list); };`,
        "core.js": `exports.use = ${reads};`,
      },
      self: { "index.js": `exports.use = ${reads}; this.use = ${writes};` },
      folder: {
        "index.js": 'exports.use = require("./impl").use;',
        "impl.js": `exports.use = ${writes};`,
        "impl/package.json": '{ "main": "main.js" }',
        "impl/main.js": `exports.use = ${reads};`,
      },
    };
    const files = Object.entries(samples).map(([name, own]) => ({
      ...packageOf(name, {}, own),
      [`${name}.ts`]: `import { use } from "${name}"; ${CALL}`,
    }));
    const { findings } = await analyseFiles(release, Object.assign({}, ...files));
    expect(findings).toHaveLength(files.length);
    expect(findings.filter(({ verdict }) => verdict !== "undecided").map(({ file }) => file)).toEqual(["plain.ts"]);
  });

  test("any doubt about which file runs leaves it undecided", async () => {
    const samples = {
      plain: packageOf("plain"),
      browser: packageOf("browser", { browser: { "./index.js": "./other.js" } }),
      missing: packageOf("missing", { module: "gone.js" }),
      broken: packageOf("broken", {}, { "index.js": "export function use(list: number[]) {}" }),
      large: packageOf("large", {}, { "index.js": READER + " ".repeat(600_000) }),
      cycle: packageOf("cycle", {}, { "index.js": 'export { use } from "./index.js";' }),
      aliased: packageOf("aliased"),
    };
    const callers = Object.keys(samples).map((name) => [`${name}.ts`, `import { use } from "${name}"; ${CALL}`]);
    const { findings } = await analyseFiles(
      release,
      Object.assign(Object.fromEntries(callers), ...Object.values(samples)),
      { options: { paths: { aliased: ["./node_modules/broken/index.d.ts"] } } },
    );
    expect(Object.fromEntries(findings.map(({ file, verdict }) => [file, verdict]))).toEqual(
      Object.fromEntries(callers.map(([file]) => [file, file === "plain.ts" ? "safe" : "undecided"])),
    );
  });
});
