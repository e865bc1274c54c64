import { beforeAll, describe, expect, inject, test } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";

/** Each gives `ids` to code that does ACT to it as `cells`. */
const ROUTES = {
  useCallback: "const act = useCallback((cells: Cells) => { ACT }, []); act(ids);",
  "a renamed import": "const act = cached((cells: Cells) => { ACT }, []); act(ids);",
  useMemo: "const cells = React.useMemo<Cells>(() => ids, [ids]); ACT",
  memo: "const Row = React.memo(({ cells }: { cells: Cells }) => { ACT return null; }); return <Row cells={ids} />;",
  forwardRef:
    "const Row = React.forwardRef<null, { cells: Cells }>(({ cells }) => { ACT return null; }); return <Row cells={ids} />;",
  "a wrapper of the project's own":
    "const logged = <P extends object>(Inner: React.FC<P>) => (props: P) => <Inner {...props} />; const Row = logged(({ cells }: { cells: Cells }) => { ACT return null; }); return <Row cells={ids} />;",
  "a wrapper that makes a proxy":
    "const patched = <F extends Function>(own: F) => new Proxy(own, { apply: (target, self, all) => target.apply(self, all) }); const Row = patched(({ cells }: { cells: Cells }) => { ACT return null; }); return <Row cells={ids} />;",
  createElement:
    "const Row = ({ cells }: { cells: Cells }) => { ACT return null; }; React.createElement(Row, { cells: ids });",
  useRef: "const ref = React.useRef<Cells>(ids); React.useEffect(() => { const cells = ref.current; ACT });",
  "a ref that is assigned": "const ref = React.useRef<Cells>([]); ref.current = ids; const cells = ref.current; ACT",
  useState: "const [cells] = React.useState<Cells>(ids); ACT",
  "a lazy state": "const [cells] = React.useState<Cells>(() => ids); ACT",
  "a setter": "const [cells, set] = React.useState<Cells>([]); set(ids); ACT",
  "a state without a first value": "const [cells, set] = React.useState<Cells>(); set(ids); if (cells) { ACT }",
  "an updater": "const [, set] = React.useState<Cells>(ids); set((cells) => { ACT return cells; });",
  "a reducer's state":
    "const first: Cells = ids; const [, send] = React.useReducer((cells: Cells) => { ACT return cells; }, first); send();",
  "an action":
    "const [, send] = React.useReducer((count: number, cells: Cells) => { ACT return count; }, 0); send(ids);",
  "a provider":
    "const All = React.createContext<Cells>([]); function Row() { const cells = React.useContext(All); ACT return null; } return <All.Provider value={ids}><Row /></All.Provider>;",
  "a context as its own provider":
    "const All = React.createContext<Cells>([]); function Row() { const cells = React.useContext(All); ACT return null; } return <All value={ids}><Row /></All>;",
};

/** These reach the write by a route that is not followed. */
const UNFOLLOWED = {
  "a consumer":
    "const All = React.createContext<Cells>(ids); return <All.Consumer>{(cells) => { ACT return null; }}</All.Consumer>;",
  "a setter that is handed on":
    "const [, set] = React.useState<Cells>(ids); const other = set; other((cells) => { ACT return cells; });",
  "a function of the same name":
    "const { useMemo } = null! as { useMemo(cells: Cells): void }; useMemo(ids); const cells: Cells = []; ACT",
};

const fileOf = (route, act) => `import * as React from "react";
import { useCallback, useCallback as cached } from "react";
type Cells = (number | null)[];
export const ids = [1];
export function Page() { ${route.replace("ACT", act)} }`;

const FILES = Object.fromEntries(
  Object.entries({ ...ROUTES, ...UNFOLLOWED }).flatMap(([name, route]) => [
    [`${name} writes.tsx`, fileOf(route, "cells.push(null);")],
    [`${name} reads.tsx`, fileOf(route, "void cells.length;")],
  ]),
);

describe.each(inject("releases"))("on %s", (release) => {
  let result;
  beforeAll(async () => {
    const settings = { options: { jsx: "react-jsx" }, modules: ["@types/react"], errors: true };
    result = await analyseFiles(release, FILES, settings);
  });
  const verdictsIn = (name) => [
    ...new Set(result.findings.flatMap(({ file, verdict }) => (file === `${name}.tsx` ? verdict : []))),
  ];

  test("the samples compile", () => expect(result.errors).toEqual([]));

  test.each(Object.keys(ROUTES))("behind %s, a write is reported and a read is safe", (name) => {
    expect([verdictsIn(`${name} writes`), verdictsIn(`${name} reads`)]).toEqual([["corrupts"], ["safe"]]);
  });

  test.each(Object.keys(UNFOLLOWED))("behind %s, a write is undecided", (name) => {
    expect(verdictsIn(`${name} writes`)).toEqual(["undecided"]);
  });
});
