import ts from "typescript";
import { expect, test } from "vitest";
import { BUILT_IN_NAMES } from "../../src/analysis/semantic/built-ins.js";
import { isReader, READERS } from "../../src/analysis/semantic/readers.js";
import { loadRelease, supportedReleaseNames } from "../../src/generate/releases.js";
import { readStockLib } from "../../src/generate/stock.js";

/** The methods of each interface of the newest lib, and the names of its globals. */
const [methods, globals] = [new Map(), new Set()];
for (const { body } of readStockLib(loadRelease(supportedReleaseNames().at(-1))).files.values()) {
  const visit = (node) => {
    if (ts.isMethodSignature(node) && ts.isInterfaceDeclaration(node.parent) && ts.isIdentifier(node.name))
      methods.set(node.parent.name.text, [...(methods.get(node.parent.name.text) ?? []), node.name.text]);
    if (ts.isFunctionDeclaration(node) && ts.isModuleBlock(node.parent))
      methods.set(node.parent.parent.name.text, [...(methods.get(node.parent.parent.name.text) ?? []), node.name.text]);
    if (ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isModuleDeclaration(node))
      globals.add(node.name.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("lib.d.ts", body, ts.ScriptTarget.Latest, true));
}

test.each(["Array", "ReadonlyArray", "Set", "Map", "WeakSet", "WeakMap", "Promise"])(
  "each method of %s is described",
  (owner) => {
    const unknown = methods.get(owner).filter((name) => !BUILT_IN_NAMES.methods.includes(name) && !isReader("", name));
    expect(unknown).toEqual([]);
  },
);

test("each function in the tables exists", () => {
  const readers = Object.entries(READERS).flatMap(([owner, names]) => names.map((name) => `${owner}.${name}`));
  const exists = ([owner, name]) =>
    !name || name === "*"
      ? globals.has(owner)
      : (methods.get(`${owner}Constructor`) ?? methods.get(owner)).includes(name);
  expect([...BUILT_IN_NAMES.functions, ...readers].filter((each) => !exists(each.split(".")))).toEqual([]);
});
