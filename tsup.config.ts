import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsup";

const BUNDLED = [
  "@babel/code-frame",
  "acorn",
  "commander",
  "diff",
  "enhanced-resolve",
  "eslint-scope",
  "js-yaml",
  "jsonc-parser",
  "picocolors",
  "picomatch",
  "tinyglobby",
];

const BUNDLED_BY_THOSE = [
  "@babel/helper-validator-identifier",
  "esrecurse",
  "estraverse",
  "fdir",
  "graceful-fs",
  "js-tokens",
  "tapable",
];

async function writeBundledLicences(): Promise<void> {
  const licences = [...BUNDLED, ...BUNDLED_BY_THOSE].map((name) => {
    const file = readdirSync(`node_modules/${name}`).find((each) => /^licen[cs]e/i.test(each));
    const text = readFileSync(`node_modules/${name}/${file ?? `${name}.js`}`, "utf8");
    // esrecurse has its licence at the head of its one file.
    return `${name}\n\n${(file ? text : text.slice("/*".length, text.indexOf("*/"))).trim()}\n`;
  });
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences.join("\n----------\n\n"));
}

export default defineConfig([
  {
    entry: { index: "types/index.ts", eslint: "src/eslint/index.ts" },
    format: ["esm", "cjs"],
    target: "node20",
    dts: true,
    noExternal: BUNDLED,
    minifyWhitespace: true,
    minifySyntax: true,
    splitting: false,
    cjsInterop: true,
    // `require("strict-array-lib/eslint")` gives the plugin itself, as its declaration says.
    footer: ({ format }) => ({
      js: format === "cjs" ? "module.exports = module.exports.default ?? module.exports;" : "",
    }),
    // One copy of the plugin serves both module systems.
    onSuccess: async () => writeFileSync("dist/eslint.js", 'export { default } from "./eslint.cjs";\n'),
  },
  {
    entry: { cli: "src/cli/main.ts", checker: "src/cli/worker/main.ts" },
    format: "cjs",
    target: "node20",
    noExternal: BUNDLED,
    shims: true,
    // jsonc-parser's `main` loads its parts in a way that a bundler cannot follow.
    esbuildOptions: (options) => void (options.mainFields = ["module", "main"]),
    onSuccess: writeBundledLicences,
  },
]);
