import { expect, test } from "vitest";
import { config, jsonOf, placeOf } from "../support/checking.js";
import { tool, UserProject } from "../support/user-project.js";

const component = (script, template) =>
  `<script setup lang="ts">\n${script}\n</script>\n\n<template>\n  ${template}\n</template>\n`;
const PAGE = component('import Row from "./Row.vue";\nconst ids = [1];', '<Row :cells="ids" />');
const row = (template, type = "(number | null)[]") => component(`defineProps<{ cells: ${type} }>();`, template);
const WRITING = row('<p @click="cells.push(null)" />');

function projectOf(files, release = "6.0") {
  const project = UserProject.linked(release, { "tsconfig.json": config({ skipLibCheck: true }), ...files });
  for (const name of ["vue", "vue-tsc"]) project.link(name, tool(name));
  return project;
}

test("check reports a write in a template at its place, and an HTML comment suppresses that", async () => {
  const project = projectOf({ "src/Page.vue": PAGE, "src/Row.vue": WRITING });
  const { reports, unchecked } = await jsonOf(project);
  expect([reports.map(placeOf), placeOf(reports[0].places.written), unchecked]).toEqual([
    ["src/Page.vue:7"],
    "src/Row.vue:6",
    [],
  ]);
  project.write({ "src/Page.vue": PAGE.replace("<Row", "<!-- strict-array-lib-ignore -->\n  <Row") });
  expect((await jsonOf(project, "--report-unused-ignores")).reports).toEqual([]);
});

test.each([
  ["on TypeScript 7", "7.1", {}, ["src/Page.vue", "src/Row.vue"]],
  ["with a syntax error", "6.0", { "src/Row.vue": component("const = ;", "<p />") }, ["src/Row.vue"]],
])("%s, components are named as not checked", async (_, release, files, names) => {
  const project = projectOf(
    { "src/main.ts": "export {};", "src/Page.vue": PAGE, "src/Row.vue": WRITING, ...files },
    release,
  );
  expect((await jsonOf(project)).unchecked.flatMap((each) => each.names)).toEqual(names);
});

test("--fix makes a prop read-only, unless a template needs it writable or Vue would compile it otherwise", async () => {
  const files = {
    "src/Page.vue": PAGE,
    "src/Row.vue": row("<p>{{ cells.length }}</p>"),
    "src/sets/Page.vue": PAGE.replace("[1]", "new Set([1])"),
    "src/sets/Row.vue": row("<p>{{ cells.size }}</p>", "Set<number | null>"),
    "src/cells.ts": "const ids = [1];\nexport function cells(): (number | null)[] { return ids; }\n",
    "src/List.vue": component('import { cells } from "./cells";', '<p @click="cells().reverse()" />'),
  };
  // A Vue that does not know `ReadonlySet` would stop checking that prop at run time.
  const olderVue = `const sfc = require(${JSON.stringify(tool("vue/compiler-sfc"))});
module.exports = { ...sfc, parse: (text, options) => sfc.parse(text.replace("ReadonlySet", "Unknown"), options) };`;
  const project = projectOf({ ...files, "src/sets/node_modules/vue/compiler-sfc.js": olderVue });
  const { stdout } = await project.tryCli("check", "--all", "--fix");
  const wanted = { ...files, "src/Row.vue": row("<p>{{ cells.length }}</p>", "readonly (number | null)[]") };
  expect(Object.fromEntries(Object.keys(files).map((name) => [name, project.read(name)])), stdout).toEqual(wanted);
  expect(stdout).toContain("the JavaScript that is emitted for src/sets/Row.vue would change");
});

test("tidy removes a cast from a script and from a template", async () => {
  const page = (cast) =>
    component(
      `const roles = ["admin"] as const;\nconst role: string = "a";\nconst isKnown = roles.includes(role${cast});`,
      `<p v-if="isKnown || roles.includes(role${cast})" />`,
    );
  const project = projectOf({ "src/Page.vue": page(" as any") });
  await project.cli("init");
  const { needless } = JSON.parse(await project.cli("tidy", "--json"));
  expect([needless.map(placeOf), project.read("src/Page.vue")]).toEqual([
    ["src/Page.vue:4", "src/Page.vue:8"],
    page(""),
  ]);
});

test("the other files that vue-tsc reads are read too", async () => {
  const project = projectOf({
    "tsconfig.json": {
      ...config({ skipLibCheck: true }),
      include: ["src/*.ts", "src/*.md"],
      vueCompilerOptions: { vitePressExtensions: [".md"] },
    },
    "src/ids.ts": "export const ids = [1];\nexport const cells: (number | null)[] = ids;\n",
    "src/page.md": '<script setup lang="ts">\nimport { cells } from "./ids";\ncells.push(null);\n</script>\n\n# Page\n',
  });
  expect((await jsonOf(project, "--undecided")).reports.map(placeOf)).toEqual(["src/ids.ts:2"]);
});

test("the types of props that are declared at run time are only read", async () => {
  const options = `import type { PropType } from "vue";
    export const options = { cells: { type: Array as PropType<number[]>, required: true as const } };`;
  const script = 'import { options } from "./options";\nconst props = defineProps(options);';
  const project = projectOf({
    "src/options.ts": options,
    "src/Row.vue": component(script, "<p>{{ props.cells }}</p>"),
  });
  expect((await jsonOf(project)).undecided).toEqual([]);
});
