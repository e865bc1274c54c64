import type { ESLint, Linter } from "eslint";
import manifest from "../../package.json" with { type: "json" };
import { noUnsafeArrayWidening } from "./rule.js";
import { recogniseStandardLib } from "./standard-lib.js";

type Plugin = ESLint.Plugin & { configs: Record<"recommended" | "strict" | "noLib", Linter.Config> };

const plugin = {
  meta: { name: "strict-array-lib", version: manifest.version },
  rules: { "no-unsafe-array-widening": noUnsafeArrayWidening, "recognise-standard-lib": recogniseStandardLib },
} as unknown as Plugin;

const config = (name: string, report: "written" | "all"): Linter.Config => ({
  name: `strict-array-lib/${name}`,
  // Config files and other JavaScript are seldom linted with type information.
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  plugins: { "strict-array-lib": plugin },
  rules: { "strict-array-lib/no-unsafe-array-widening": ["error", { report }] },
});

plugin.configs = {
  recommended: config("recommended", "written"),
  strict: config("strict", "all"),
  // No `files`: it applies wherever the user's own configs do, and is idle without type information.
  noLib: {
    name: "strict-array-lib/noLib",
    plugins: { "strict-array-lib": plugin },
    rules: { "strict-array-lib/recognise-standard-lib": "error" },
  },
};

export default plugin;
