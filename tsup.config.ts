import { defineConfig } from "tsup";

export default defineConfig([{ entry: { index: "types/index.ts" }, format: ["esm", "cjs"], dts: true }]);
