import { expect, test } from "vitest";
import { installed, npx, OPTIONS, TYPESCRIPT } from "../support/installed.js";
import { NEEDS_OUR_LIB, pinned } from "../support/user-project.js";

test("Next builds after init, and leaves the config up to date", async () => {
  const project = await installed(
    {
      "tsconfig.json": {
        compilerOptions: { ...OPTIONS, module: "esnext", moduleResolution: "bundler", jsx: "react-jsx" },
        include: ["app"],
      },
      "app/layout.tsx":
        "export default function Layout({ children }: { children: React.ReactNode }) { return <html><body>{children}</body></html>; }",
      "app/page.tsx":
        'const mixed: (number | string)[] = [1].concat(["a"]);\nexport default function Page() { return <p>{mixed}</p>; }',
    },
    ...[
      TYPESCRIPT,
      "next@16.5.2",
      "react@19.3.1",
      "react-dom@19.3.1",
      "@types/react@19.3.4",
      `@types/node@${pinned["@types/node"]}`,
    ],
  );
  expect(await project.cli("init")).toContain("Picked the overlay because Next");
  await project.succeed("env", "NEXT_TELEMETRY_DISABLED=1", "npx", "--no", "next", "build");
  await project.cli("init", "--check");
});

test("Nuxt's configs are left alone, and the printed lines make the lib active", async () => {
  const references = ["app", "server", "shared", "node"].map((name) => ({ path: `./.nuxt/tsconfig.${name}.json` }));
  const project = await installed(
    {
      "tsconfig.json": { files: [], references },
      "nuxt.config.ts": "export default defineNuxtConfig({ telemetry: false });",
      "app/app.vue":
        '<script setup lang="ts">const mixed: (number | string)[] = [1].concat(["a"]);</script><template>{{ mixed }}</template>',
      "server/mixed.ts": NEEDS_OUR_LIB,
    },
    ...[TYPESCRIPT, "nuxt@4.4.5", "vue-tsc@3.4.4"],
  );
  expect((await project.tryCli("init")).stderr).toContain("nuxt prepare");
  await npx(project, "nuxt", "prepare");
  const generated = project.read(".nuxt/tsconfig.app.json");
  const { status, stdout } = await project.tryCli("init");
  expect([status, project.read(".nuxt/tsconfig.app.json")]).toEqual([1, generated]);

  project.write({
    "nuxt.config.ts": `export default defineNuxtConfig({ telemetry: false, ${stdout.slice(stdout.indexOf("\n"))} });`,
  });
  await npx(project, "nuxt", "prepare");
  await project.cli("init", "--check");
  await npx(project, "vue-tsc", "-b", "--noEmit");
});

test("oxlint --type-aware still reports a floating promise after init", async () => {
  const project = await installed(
    { "src/main.ts": `${NEEDS_OUR_LIB}Promise.resolve(1);` },
    ...[TYPESCRIPT, "oxlint@1.98.0", "oxlint-tsgolint@7.1.2000"],
  );
  const lint = async () => (await project.run("npx", "--no", "--", "oxlint", "--type-aware", "src")).stdout;
  expect(await project.cli("init")).toContain("Picked the overlay because oxlint");
  expect(await lint()).toContain("no-floating-promises");
  // The reason for the overlay. If this changes, init can stop preferring it.
  await project.cli("init", "--default");
  expect(await lint()).not.toContain("no-floating-promises");
});
