import { expect, test } from "vitest";
import { installed, npx, TYPESCRIPT } from "../support/installed.js";
import { NEEDS_OUR_LIB } from "../support/user-project.js";

test("compare checks .vue files through vue-tsc", async () => {
  const project = await installed(
    {
      "src/App.vue":
        '<script setup lang="ts">\nconst rows: number[][] = [[1]].concat([2] as number[]);\n</script><template>{{ rows }}</template>',
    },
    ...[TYPESCRIPT, "vue-tsc@3.4.4", "vue@3"],
  );
  const output = await project.cli("compare");
  expect(output).toMatch(/through vue-tsc\n.*\n\+ src\/App.vue:2:/);
  expect(output).not.toContain("Not checked");
});

test.each([
  [
    "7.1.2 (@typescript/native)",
    ["typescript@npm:@typescript/typescript6@6.0.2", "@typescript/native@npm:typescript@7.1.2"],
    "tsc",
  ],
  ["(@typescript/typescript6)", ["typescript@npm:@typescript/typescript6@6.0.2"], "tsc6"],
  ["(@typescript/native-preview)", ["@typescript/native-preview@7.0.0-dev.20260707.2"], "tsgo"],
])("every command runs on, and names, TypeScript %s", async (title, names, bin) => {
  const project = await installed(
    { "src/main.ts": `${NEEDS_OUR_LIB}const ids = [1];\nconst all: unknown[] = ids;\nall.push("a");` },
    ...names,
  );
  expect(await project.cli("compare")).toContain(title);
  expect(await project.cli("init")).toContain(title);
  await npx(project, bin, "--noEmit");
  expect(await project.tryCli("check")).toMatchObject({ status: 1, stdout: expect.stringContaining(title) });
});

test.each(["--default", "--strict", "--overlay"])("typedoc documents a subclass of Array under %s", async (mode) => {
  const project = await installed(
    { "src/main.ts": "export class List extends Array<string> {}\nexport class Tags<T> extends Set<T> {}" },
    TYPESCRIPT,
    "typedoc@0.28.20",
  );
  await project.cli("init", mode);
  await npx(project, "typedoc", "src/main.ts", "--json", "api.json");
  expect(project.read("api.json")).toContain('"concat"');
  await project.cli("init", ...["no-any", "tuples", "fewer-casts"].flatMap((name) => ["--extra", name]));
  await npx(project, "typedoc", "src/main.ts", "--json", "api.json");
});
