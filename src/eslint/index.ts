import type { ESLint, Linter } from "eslint";
import manifest from "../../package.json" with { type: "json" };
import { noUnsafeArrayWidening } from "./rule.js";

type Plugin = ESLint.Plugin & { configs: Record<"recommended" | "strict", Linter.Config> };

const plugin = {
  meta: { name: "strict-array-lib", version: manifest.version },
  rules: { "no-unsafe-array-widening": noUnsafeArrayWidening },
} as unknown as Plugin;

const config = (name: string, report: "written" | "all"): Linter.Config => ({
  name: `strict-array-lib/${name}`,
  // Config files and other JavaScript are seldom linted with type information.
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  plugins: { "strict-array-lib": plugin },
  rules: { "strict-array-lib/no-unsafe-array-widening": ["error", { report }] },
});

plugin.configs = { recommended: config("recommended", "written"), strict: config("strict", "all") };

export default plugin;
