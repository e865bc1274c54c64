import path from "node:path";
import type { Setup } from "../../conformance/support/variants.js";
import { installPinned, type Workspace } from "../../conformance/support/workspace.js";
import { generatedSetup } from "./array-heavy.js";

const EQUAL = "type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;";

/** The ways in which the checker comes to walk all of Array's members. Each is one module, with names of its own. */
const MODULES: Record<string, (n: number) => string> = {
  "tuple-identity": (n) => {
    const pairs = `[{ kind${n}: "on" }, 1] | [{ kind${n}: "off" }, 2]`;
    return `${EQUAL}\nexport const same: Equal<${pairs}, ${pairs}> = true;`;
  },
  "ts-pattern": (n) => `import { match, P } from "ts-pattern";
    ${EQUAL}
    type State = { status${n}: "idle" } | { status${n}: "busy"; since: number } | { status${n}: "done"; rows: string[] };
    type Event = { type: "start" } | { type: "finish"; rows${n}: string[] };
    export const next = (state: State, event: Event) =>
      match<[State, Event], number>([state, event])
        .with([{ status${n}: "busy" }, { type: "finish" }], (pair) => {
          const same: Equal<typeof pair, [{ status${n}: "busy"; since: number }, { type: "finish"; rows${n}: string[] }]> = true;
          return pair[1].rows${n}.length;
        })
        .with([{ status${n}: "done", rows: P.select() }, P._], (rows) => rows.length)
        .with([P._, P._], () => 0)
        .exhaustive();`,
  subclasses: (n) => `
    export class Rows${n} extends Array<{ id${n}: number }> { first() { return this[0]; } }
    export const view: readonly object[] = new Rows${n}();`,
  "branded-arrays": (n) => `
    type Sorted<Item> = Item[] & { readonly sorted${n}: true };
    declare const rows: Sorted<{ id${n}: number; name: string }>;
    export const wider: Sorted<{ id${n}: number }> = rows, view: readonly object[] = rows, ids = rows.map((row) => row.id${n});`,
  "mapped-arrays": (n) => `
    declare const rows: { id${n}: number }[];
    export const fixed: Omit<typeof rows, "push" | "pop"> = rows, view: readonly object[] = fixed;`,
  "deep-readonly": (n) => `
    type Frozen<Value> = Value extends (...given: never[]) => unknown ? Value : { readonly [Key in keyof Value]: Frozen<Value[Key]> };
    interface Tree { id${n}: number; children: Tree[]; span: [Date, { end${n}: number }] }
    declare const tree: Tree;
    export const frozen: Frozen<Tree> = tree, ids = frozen.children.map((child) => child.id${n});`,
};

export const TYPE_HEAVY_WORKLOADS = Object.keys(MODULES);

export function typeHeavySetup(workspace: Workspace, name: string): Setup {
  if (name !== "ts-pattern") return generatedSetup(workspace, name, 100, MODULES[name]!);
  // Its own type tests are not on npm. These are written like them, over its real declarations.
  workspace.link("node_modules/ts-pattern", path.join(installPinned("corpus"), "ts-pattern"));
  return generatedSetup(workspace, name, 20, MODULES[name]!);
}
