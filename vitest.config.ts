import { defineConfig } from "vitest/config";

// The tests start real compilers and package managers.
export default defineConfig({
  test: {
    globalSetup: "test/support/pack.ts",
    include: ["test/**/*.test.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
});
