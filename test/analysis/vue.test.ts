import { beforeAll, describe, expect, inject, test } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";

const component = (script, template = "<p />", attributes = "setup") =>
  `<script ${attributes} lang="ts">
import { computed, reactive, ref, shallowRef, toRefs, unref, watch } from "vue";
import { type Cells, ids } from "../ids";
${script}
</script>
<template>${template}</template>
`;

const click = (list) => `<p @click="${list}.ACT" />`;
const PARENT = component('import Row from "./Row.vue";', '<Row :cells="ids" />');
const rendering = (child, parent = PARENT) => ({ "Page.vue": parent, "Row.vue": child });
const page = (...parts) => ({ "Page.vue": component(...parts) });

/** Each gives `ids` to code that does ACT to it as `Cells`. */
const ROUTES = {
  "a script": page("const cells: Cells = ids; cells.ACT;"),
  "a template": page("const cells: Cells = ids;", click("cells")),
  "a function that a template calls": page("function act(cells: Cells) { cells.ACT; }", '<p @click="act(ids)" />'),
  "a handler": page("const cells: Cells = ids; function act() { cells.ACT; }", '<p @click="act" />'),
  "a ref": page("const cells = ref<Cells>(ids); cells.value.ACT;"),
  "a ref in a template": page("const cells = shallowRef<Cells>(ids);", click("cells")),
  "a ref that a template assigns": page(
    "const cells = ref<Cells>([]); function act() { cells.value.ACT; }",
    '<p @focus="cells = ids" @click="act" />',
  ),
  "a reactive object": page("const state = reactive<{ cells: Cells }>({ cells: ids });", click("state.cells")),
  computed: page("const cells = computed<Cells>(() => ids); unref(cells).ACT;"),
  "a loop": page("const rows: readonly Cells[] = [ids];", `<p v-for="cells in rows">${click("cells")}</p>`),
  "a prop": rendering(component("const props = defineProps<{ cells: Cells }>(); props.cells.ACT;")),
  "a prop in a template": rendering(component("defineProps<{ cells: Cells }>();", click("cells"))),
  "a prop that is taken apart": rendering(
    component("const { cells } = defineProps<{ cells: Cells }>();", click("cells")),
  ),
  "a prop with a default": rendering(
    component("const props = withDefaults(defineProps<{ cells?: Cells }>(), { cells: () => [] }); props.cells.ACT;"),
  ),
  $props: rendering(component("defineProps<{ cells: Cells }>();", click("$props.cells"))),
  "a model": rendering(
    component("const cells = defineModel<Cells>({ required: true });", click("cells")),
    component('import Row from "./Row.vue"; const own = ref(ids);', '<Row v-model="own"></Row>'),
  ),
  "a generic component": page(
    "const cells: Cells = ids; defineProps<{ item: T }>();",
    click("cells"),
    'setup generic="T"',
  ),
  "an imported variable": {
    "wide.ts": 'import { type Cells, ids } from "../ids"; export const cells: Cells = ids;',
    ...page('import { cells } from "./wide";', click("cells")),
  },
};

/** These reach the write by a route that is not followed. */
const UNFOLLOWED = {
  "a slot": rendering(
    component("const cells: Cells = ids;", '<slot :cells="cells" />'),
    component('import Row from "./Row.vue";', `<Row v-slot="{ cells }">${click("cells")}</Row>`),
  ),
  "an event": rendering(
    component('const emit = defineEmits<{ pick: [cells: Cells] }>(); emit("pick", ids);'),
    component('import Row from "./Row.vue";', '<Row @pick="(cells) => cells.ACT" />'),
  ),
  toRefs: rendering(component("const { cells } = toRefs(defineProps<{ cells: Cells }>()); cells.value.ACT;")),
  "a watcher": page("const all = ref<Cells>(ids); watch(all, (cells) => cells.ACT, { immediate: true });"),
  "a ref inside a reactive object": page("const state = reactive({ cells: ref<Cells>(ids) }); state.cells.ACT;"),
  "a ref of a ref": page("const inner = ref<Cells>(ids), cells = ref(inner); cells.value.ACT;"),
  "a computed with a setter": page("const cells = computed<Cells>({ get: () => ids, set() {} }); cells.value.ACT;"),
  "the options API": page(
    'import { defineComponent } from "vue"; export default defineComponent({ data: (): { cells: Cells } => ({ cells: ids }) });',
    click("cells"),
    "",
  ),
  "a prop of the options API": rendering(
    component(
      'import { defineComponent, type PropType } from "vue"; export default defineComponent({ props: { cells: { type: Array as PropType<Cells>, required: true } } });',
      click("cells"),
      "",
    ),
  ),
  "a template in another language": {
    "Page.vue": component("const cells: Cells = ids;", '\np(@click="cells.ACT")\n').replace(
      "<template",
      '<template lang="pug"',
    ),
  },
};

const FILES = Object.fromEntries(
  Object.entries({ ...ROUTES, ...UNFOLLOWED }).flatMap(([name, files], at) =>
    Object.entries({ writes: "push(null)", reads: "indexOf(null)" }).flatMap(([act, code]) =>
      Object.entries(files).map(([file, text]) => [
        `${name} ${act}/${file}`,
        // A name of its own keeps each sample apart from the rest.
        text.replace("ACT", code).replaceAll("cells", `cells${at}${act}`),
      ]),
    ),
  ),
);
const HARMLESS = {
  "classes/Page.vue": component('const names = ["a"];', '<p :class="names" />'),
  "runtime props/Page.vue": component(
    'import type { PropType } from "vue"; defineProps({ rows: { type: Array as PropType<string[]> } });',
  ),
};
const IDS = "export type Cells = (number | null)[]; export const ids = [1];";
const SETTINGS = { options: { skipLibCheck: true }, modules: ["vue", "vue-tsc"], errors: true };

describe.each(inject("releases").includes("5.9") ? ["5.9"] : ["6.0"])("on %s", (release) => {
  let result;
  beforeAll(
    async () => void (result = await analyseFiles(release, { ...FILES, ...HARMLESS, "ids.ts": IDS }, SETTINGS)),
  );
  const verdictsIn = (name) =>
    result.findings.flatMap(({ file, verdict }) => (file.startsWith(`${name}/`) ? verdict : []));

  test("the samples compile", () => expect(result.errors).toEqual([]));

  test.each(Object.keys(ROUTES))("behind %s, a write is reported once and a read is safe", (name) => {
    expect([verdictsIn(`${name} writes`), verdictsIn(`${name} reads`)]).toEqual([["corrupts"], ["safe"]]);
  });

  test.each(Object.keys(UNFOLLOWED))("behind %s, a write is undecided", (name) => {
    expect([...new Set(verdictsIn(`${name} writes`))]).toEqual(["undecided"]);
  });

  test("a list of classes is safe, and the constructor that types a prop is no list", () => {
    expect([verdictsIn("classes"), verdictsIn("runtime props")].map((each) => each.includes("undecided"))).toEqual([
      false,
      false,
    ]);
  });

  test("places are those in the .vue file", () => {
    const report = result.findings.find(({ file }) => file === "a prop in a template writes/Page.vue");
    const textAt = (file, { line, column, endColumn }) =>
      FILES[file].split("\n")[line - 1].slice(column - 1, endColumn - 1);
    expect(textAt(report.file, report)).toBe("ids");
    expect(textAt("a prop in a template writes/Row.vue", report.written)).toMatch(/^cells\w+\.push\(null\)$/);
  });
});
