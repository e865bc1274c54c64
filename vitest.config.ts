import { defineConfig } from "vitest/config";

// The tests start real compilers and package managers. Those that install whole frameworks have a mode of their own.
export default defineConfig(({ mode }) => ({
  test: {
    globalSetup: "test/support/pack.ts",
    include: [mode === "tools" ? "test/tools/*.test.ts" : "test/*.test.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
}));
