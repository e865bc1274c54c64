import type { ESLint, Linter } from "eslint";
import manifest from "../../package.json" with { type: "json" };
import { noArrayPitfalls } from "./pitfalls-rule.js";
import { recogniseStandardLib } from "./standard-lib.js";
import { noUnsafeArrayWidening } from "./widening-rule.js";

type Plugin = ESLint.Plugin & { configs: Record<"recommended" | "strict" | "pitfalls" | "noLib", Linter.Config> };

const plugin = {
  meta: { name: "strict-array-lib", version: manifest.version },
  rules: {
    "no-unsafe-array-widening": noUnsafeArrayWidening,
    "no-array-pitfalls": noArrayPitfalls,
    "recognise-standard-lib": recogniseStandardLib,
  },
} as unknown as Plugin;

const config = (name: string, rule: string, ...options: object[]): Linter.Config => ({
  name: `strict-array-lib/${name}`,
  // Config files and other JavaScript are seldom linted with type information.
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  plugins: { "strict-array-lib": plugin },
  rules: { [`strict-array-lib/${rule}`]: ["error", ...options] },
});

plugin.configs = {
  recommended: config("recommended", "no-unsafe-array-widening", { report: "written" }),
  strict: config("strict", "no-unsafe-array-widening", { report: "all" }),
  pitfalls: config("pitfalls", "no-array-pitfalls"),
  // No `files`: it applies wherever the user's own configs do, and is idle without type information.
  noLib: {
    name: "strict-array-lib/noLib",
    plugins: { "strict-array-lib": plugin },
    rules: { "strict-array-lib/recognise-standard-lib": "error" },
  },
};

export default plugin;
