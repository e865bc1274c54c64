import { expect, test } from "vitest";
import { UserProject } from "../support/user-project.js";

const OPTIONS = { strict: true, skipLibCheck: true, noEmit: true, module: "preserve", lib: ["es2022"], types: [] };
const config = (options, rest) => ({ compilerOptions: { ...OPTIONS, ...options }, include: ["src"], ...rest });
const projectOf = (files, release = "7.1") => UserProject.linked(release, { "tsconfig.json": config(), ...files });

const PITFALLS = "strict-array-lib/pitfalls/es2022";
const NO_ANY = "strict-array-lib/extra/no-any/es2022";
const SPLIT = 'declare const query: string;\nexport const has = (query ? query.split(",") : []).includes("a");\n';
const UNTYPED = "export const title = (data: any) => Array.isArray(data) && data[0].title;\n";

test("it adds no-any where that adds no error, and never non-empty", async () => {
  const project = projectOf({ "src/main.ts": SPLIT });
  expect(await project.cli("init", "--recommended")).toContain("Left out non-empty");
  expect(project.options().types).toEqual([PITFALLS, NO_ANY]);
  await project.tsc();
});

test("elsewhere it says how many errors no-any would add, as compare does, and the flag takes it", async () => {
  const project = projectOf({ "src/main.ts": `${UNTYPED}export const old: string = 1;\n` });
  const note = /Left out no-any, because it would add 1 error to tsconfig.json.*--extra no-any/;
  expect(await project.cli("compare", "--recommended")).toMatch(RegExp(`0 gained[^]*${note.source}`));
  expect(await project.cli("init", "--recommended")).toMatch(note);
  expect(project.options().types).toEqual([PITFALLS]);
  await project.cli("init", "--recommended", "--check");
  await project.cli("init", "--recommended", "--extra", "no-any");
  expect(project.options().types).toEqual([PITFALLS, NO_ANY]);
});

test("a config that extends the edited one has a say in it", async () => {
  const project = projectOf({
    "src/main.ts": SPLIT,
    "test/tsconfig.json": { extends: "../tsconfig.json", include: ["."] },
    "test/main.ts": UNTYPED,
  });
  expect(await project.cli("init", "--recommended")).toContain("Left out no-any");
  await project.tsc("-p", "test");
  await project.cli("init", "--check");
});

test("a project with a syntax error is not said to be free of errors", async () => {
  const project = projectOf({ "src/main.ts": `${UNTYPED}const = ;` });
  expect(await project.cli("init", "--recommended")).toMatch(/Left out no-any.*cannot be type-checked/);
});

test("it removes nothing that a config has", async () => {
  const types = [PITFALLS, NO_ANY, "strict-array-lib/extra/non-empty/es2022"];
  const project = projectOf({
    "tsconfig.json": config({ lib: undefined, noLib: true, types }),
    "src/main.ts": UNTYPED,
  });
  await project.cli("init", "--recommended", "--check");
});

test("on TypeScript 5.4 it takes the overlay, and says so", async () => {
  const project = projectOf({ "src/main.ts": SPLIT }, "5.4");
  expect(await project.cli("init", "--recommended")).toMatch(/Picked the overlay because .*5\.4\.5/);
  expect(project.options().types).toEqual(["strict-array-lib/overlay/es2022"]);
  await project.cli("init", "--recommended", "--check");
});

test("Next is the reason only for the config that Next builds", async () => {
  const server = (options) => ({ "server/tsconfig.json": config(options), "server/src/main.ts": SPLIT });
  const app = { "package.json": { dependencies: { next: "*" } }, "src/main.ts": SPLIT };
  const project = projectOf({ ...app, ...server() });
  expect(await project.cli("init", "--recommended", "-p", "server")).not.toContain("Next");
  expect(await project.cli("init", "--recommended", "-p", "tsconfig.json")).toContain("because Next");

  const onOverlay = projectOf({ ...app, ...server({ types: ["strict-array-lib/overlay/es2022", NO_ANY] }) });
  await onOverlay.cli("init", "--recommended", "--check", "-p", "server");
});
