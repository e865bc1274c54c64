import ts from "typescript";
import { expect, inject, test } from "vitest";
import { HOLDERS, LIBRARY_ROUTES, PLACES, ROUTES } from "../../conformance/check/generator/parts.js";
import { analyseFiles } from "../../conformance/support/in-process.js";
import { nameKinds } from "../../src/analysis/compiler/kinds.js";
import { kindOf, nodesIn } from "../../src/analysis/syntax/nodes.js";
import { rowOf, SYNTAX, useOf } from "../../src/analysis/syntax/table.js";

const moves = (use) => use !== "inspected" && use !== "unknown";

test("each way in which the table moves a value is in a part of the generator", () => {
  const holders = Object.values(HOLDERS).flatMap(([, ...code]) => code);
  const parts = [...holders, ...[PLACES, ROUTES, LIBRARY_ROUTES].flatMap(Object.values)];
  const parsed = (part, name) =>
    ts.createSourceFile(name, `async function part() { ${part} }`, ts.ScriptTarget.Latest, true);
  const files = parts.map((part) =>
    parsed(part, Object.values(LIBRARY_ROUTES).includes(part) ? "part.tsx" : "part.ts"),
  );
  const { getNodeConstructor, getTokenConstructor, getIdentifierConstructor, getSourceFileConstructor } =
    ts.objectAllocator;
  const classes = [getNodeConstructor(), getTokenConstructor(), getIdentifierConstructor(), getSourceFileConstructor()];
  nameKinds(
    classes.map(({ prototype }) => prototype),
    ts.SyntaxKind,
  );
  const nodes = files.flatMap((file) => nodesIn(file, () => true));
  const used = new Set(nodes.map((node) => `${kindOf(node.parent)} ${useOf(node)}`));
  const listed = Object.entries(SYNTAX).flatMap(([kind, row]) => {
    const rows = typeof row === "function" ? nodes.filter((node) => kindOf(node) === kind).map(rowOf) : [row];
    expect(rows.length, kind).toBeGreaterThan(0);
    return rows.flatMap(([, children = {}]) =>
      Object.values(children)
        .filter(moves)
        .map((use) => `${kind} ${use}`),
    );
  });
  expect([...new Set(listed)].filter((each) => !used.has(each)).sort()).toEqual([]);
});

test.each(inject("releases"))("on %s, syntax that the table does not follow is undecided", async (release) => {
  const text = "const ids = [1];\nconst wide: unknown[] = ids;\n// @ts-ignore\nwith (wide) push(null);\n";
  const { findings } = await analyseFiles(release, { "main.ts": text });
  expect(findings.map(({ line, verdict, cause }) => [line, verdict, cause])).toEqual([
    [2, "undecided", "unfollowed-syntax"],
    [4, "undecided", "unfollowed-syntax"],
  ]);
});
