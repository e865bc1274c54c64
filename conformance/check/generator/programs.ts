// Composes programs that widen a collection, and runs them for their truth. It shares no code with the analysis.
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import ts from "typescript";
import { COLLECTIONS, HOLDERS, LIBRARY_ROUTES, PLACES, ROUTES as PLAIN_ROUTES } from "./parts.js";

export interface Program {
  /** Its parts, for a person to read. */
  name: string;
  text: string;
  /** Whether it is the harmless twin, which writes a dog or only reads. */
  isTwin: boolean;
}

const PRELUDE = `class Animal { name = ""; }
class Dog extends Animal { barks = true; }
class Cat extends Animal { lives = 9; }
function taken<X>(give: (use: (given: X) => void) => void): X { let held!: X; give((given) => { held = given; }); return held; }
const kept = <X,>(value: X): X => value;`;

const IMPORTS = `import * as React from "react";
import { renderToString as render } from "react-dom/server";
import * as Vue from "vue";`;

const ROUTES = { ...PLAIN_ROUTES, ...LIBRARY_ROUTES };

const keyOf = (table: object): fc.Arbitrary<string> => fc.noBias(fc.constantFrom(...Object.keys(table)));

const RECIPE = fc.record({
  collection: keyOf(COLLECTIONS),
  holders: fc.noBias(fc.array(keyOf(HOLDERS), { maxLength: 3 })),
  place: keyOf(PLACES),
  route: keyOf(ROUTES),
  write: fc.nat(),
  twinReads: fc.boolean(),
});

type Recipe = typeof RECIPE extends fc.Arbitrary<infer Value> ? Value : never;

/** Replaces whole capital words in one pass, so that none is looked for in what was put in. */
const filled = (text: string, words: Record<string, string>): string =>
  text.replace(/\b[A-Z]+\b/g, (word) => words[word] ?? word);

function programOf(
  { collection: kind, holders, place, route, write, twinReads }: Recipe,
  id: string,
  isTwin: boolean,
): Program {
  const collection = COLLECTIONS[kind]!;
  const writes = Object.entries(collection.writes);
  const [writeName, writing] = writes[write % writes.length]!;
  const layers = holders.map((name, at) => HOLDERS[name]!.map((text) => text!.replaceAll("$", `${id}_${at}`)));
  const typeOf = (element: string, depth = layers.length): string =>
    layers.slice(0, depth).reduce((T, [type]) => filled(type!, { T }), collection.type(element));
  const building = (element: string, name: string): string[] => [
    `const ${name}0: ${typeOf(element, 0)} = ${collection.made};`,
    ...layers.map(
      ([, make], at) => `const ${name}${at + 1}: ${typeOf(element, at + 1)} = ${filled(make!, { V: name + at })};`,
    ),
  ];
  const opened = layers.reduceRight((H, [, , open]) => filled(open!, { H }), "wide");
  const act =
    isTwin && twinReads ? `void ${collection.read}` : filled(writing, { VALUE: isTwin ? "new Dog()" : "new Cat()" });
  const own = (text: string): string => text.replace(/\$(?!\{)/g, id);
  const BODY = `const found = ${opened}; ${filled(own(ROUTES[route]!), { FROM: "found", C: collection.type("Animal"), WRITE: act })}`;
  const lines = [
    ...(route in LIBRARY_ROUTES ? [IMPORTS] : []),
    PRELUDE,
    ...layers.flatMap(([, , , declaration]) => declaration ?? []),
    `function other() { ${building("Animal", "spare").join(" ")} return spare${layers.length}; }`,
    "export async function run() {",
    ...building("Dog", "held"),
    `const own = held0, narrow = held${layers.length};`,
    `{ ${filled(own(PLACES[place]!), { N: typeOf("Dog"), W: typeOf("Animal"), BODY })} }`,
    `return [...${collection.elements}].every((each) => each instanceof Dog);`,
    "}",
  ];
  return { name: [kind, ...holders, place, route, writeName].join(" / "), text: lines.join("\n"), isTwin };
}

/** `count` programs that are meant to corrupt, each followed by its twin. */
export const generatePrograms = (count: number, seed: number): Program[] =>
  fc
    .sample(RECIPE, { numRuns: count, seed })
    .flatMap((recipe, at) => [programOf(recipe, `c${at}`, false), programOf(recipe, `t${at}`, true)]);

/** Node 20 lacks it. */
const WITH_RESOLVERS = `Promise.withResolvers ??= () => {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
};`;

/** Runs a program, and says whether its list of dogs ends up with something else in it. */
export async function corruptsWhenRun({ text }: Program): Promise<boolean> {
  const script = ts.transpile(
    text,
    { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, jsx: ts.JsxEmit.React },
    "program.tsx",
  );
  const exports = {} as { run(): Promise<boolean> };
  runInNewContext(
    `${WITH_RESOLVERS}\n${script}`,
    { exports, require: createRequire(import.meta.url) },
    { timeout: 5000 },
  );
  return !(await exports.run());
}
