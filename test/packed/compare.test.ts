import fs from "node:fs";
import { expect, test } from "vitest";
import { NEEDS_OUR_LIB, UserProject } from "../support/user-project.js";

const files = {
  "tsconfig.json": { compilerOptions: { strict: true, skipLibCheck: true, composite: true, lib: ["es2022"] } },
  "src/main.ts": `${NEEDS_OUR_LIB}export const rows: number[][] = [[1]].concat([2].length ? [[2]] : []).concat([3] as number[]);\n["a"].includes(1);\nnew Array(1)[0].x;`,
};

async function comparison(project, ...flags) {
  const before = project.listing();
  const [{ gained, lost, ...rest }] = JSON.parse(await project.cli("compare", "--json", ...flags)).projects;
  expect(project.listing()).toEqual(before);
  return { gained: gained.map(({ line }) => line), lost: lost.map(({ line }) => line), ...rest };
}

test.each(["5.9", "7.1"])("on %s it gives the same answer before and after init", async (release) => {
  const project = UserProject.linked(release, files);
  const expected = { mode: "default", gained: [2], lost: [1], stockErrors: 2, timeRatio: expect.any(Number) };
  expect(await comparison(project)).toMatchObject(expected);
  await project.cli("init");
  expect(await comparison(project)).toMatchObject(expected);
});

test("it compares any mode, also before the package is installed", async () => {
  const project = UserProject.linked("7.1", files);
  fs.unlinkSync(project.path("node_modules/strict-array-lib"));
  expect(await comparison(project, "--strict")).toMatchObject({ gained: [2, 4], lost: [1] });
  expect(await project.cli("compare", "--overlay")).toMatch(
    /\+ src\/main.ts:2.*\n- src\/main.ts:1.*\nErrors: 1 gained, 1 lost/,
  );
});

test.each([
  ["a config error", { "tsconfig.json": { compilerOptions: { types: ["absent"] } } }],
  ["a syntax error", { "src/main.ts": "const = ;" }],
])("%s fails it, since no type is checked", async (_, changed) => {
  const { status, stderr } = await UserProject.linked("7.1", { ...files, ...changed }).tryCli("compare");
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot be type-checked")]);
});
