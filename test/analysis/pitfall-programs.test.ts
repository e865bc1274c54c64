// Every combination of some parts is run, and must be reported exactly when the run goes wrong.
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { describe, expect, inject, test } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";

const crossed = (...lists) =>
  lists.reduce((all, list) => all.flatMap((each) => list.map((part) => [...each, part])), [[]]);

const TESTS =
  `at !== -1; at != -1; at > -1; at >= 0; -1 < at; 0 <= at; !(at < 0); !(at === -1); ~at; at + 1; found; list[at] !== undefined;
  list.includes(item); list.some((each) => each === item); at > -1 && on; at !== undefined; at < list.length; at >= -1; at === -1; on;
  on || at >= 0; on && at !== null`.split(/;\s*/);
const GUARDS = [
  (test, edit) => `if (${test}) ${edit};`,
  (test, edit) => `if (!(${test})) return; ${edit};`,
  (test, edit) => `(${test}) && (${edit});`,
  (test, edit) => `(${test}) ? (${edit}) : 0;`,
];
const SEARCHES = ["list.indexOf(item)", "list.findIndex((each) => each === item)"];
const EDITS = ["list.splice(at, 1)", "list[at] = 0"];

const WALKS = [
  (body) => `for (let at = 0; at < list.length; at++) { ${body} }`,
  (body) => `for (let at = 0; at < list.length; at += 1) { ${body} }`,
  (body) => `for (let at = list.length - 1; at >= 0; at--) { ${body} }`,
];
const REMOVALS = ["", "at -= Number(isForward);", "break;", "return;", "continue;"].map(
  (then) => `seen.push(list[at]); if (list[at] < 3) { list.splice(at, 1); ${then} }`,
);

const COPIES =
  `list; list ?? []; same(list); ({ list }).list; [list][0]; on ? list : []; ({ ...{ list } }).list; [...list];
  list.slice(); list.filter(Boolean); list.map(Number); Array.from(list); same([...list]); list.concat(); structuredClone(list)`.split(
    /;\s*/,
  );

/** Each kind's programs, and whether the run of one went wrong. */
const FAMILIES = {
  "missing-index": [
    crossed(SEARCHES, TESTS, GUARDS, EDITS).map(
      ([search, test, guard, edit]) => `export function run(list: number[], item: number, on: boolean) {
        const at = ${search}; const found = at >= 0; ${guard(test, edit)} }`,
    ),
    ({ run }) => {
      const list = [1, 2];
      run(list, 9, true);
      return Object.keys(list).length !== 2;
    },
  ],
  "removal-in-loop": [
    crossed(WALKS, REMOVALS).map(
      ([walk, removal]) => `const isForward = ${walk("").includes("at = 0")};
        export function run(list: number[], seen: number[]) { ${walk(removal)} seen.push(0); }`,
    ),
    ({ run }, text) => {
      const seen = [];
      run([1, 2, 3, 4], seen);
      return seen.includes(0) && seen.length < 5 && !text.includes("break");
    },
  ],
  "shared-list": [
    crossed(
      COPIES,
      ["reverse()", "sort((a, b) => b - a)"],
      ["return (LIST).CALL;", "const own = LIST; return own.CALL;"],
    ).map(
      ([
        copy,
        call,
        body,
      ]) => `const list = [1, 2]; const same = (given: number[]) => given; export const first = () => list[0];
        export function run(on: boolean) { ${body.replace("LIST", copy).replace("CALL", call)} }`,
    ),
    ({ run, first }) => (run(true), first() !== 1),
  ],
};

describe.each(Object.entries(FAMILIES))("%s", (kind, [programs, goesWrong]) => {
  const isWrong = (text) => {
    const exports = {};
    runInNewContext(ts.transpile(text, { module: "commonjs", target: "es2022" }), { exports, structuredClone });
    return goesWrong(exports, text);
  };

  test.each(inject("releases"))("on %s", async (release) => {
    const files = Object.fromEntries(programs.map((text, at) => [`${at}.ts`, text]));
    const { findings } = await analyseFiles(release, files, { kinds: [kind] });
    const reported = new Set(findings.map(({ file }) => files[file]));
    const wrong = programs.filter(isWrong);
    expect(wrong.length).toBeGreaterThan(0);
    expect([...reported].filter((text) => !wrong.includes(text))).toEqual([]);
    expect(wrong.filter((text) => !reported.has(text))).toEqual([]);
  });
});
