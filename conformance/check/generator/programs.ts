// Composes programs that widen a collection, and runs them for their truth. It shares no code with the analysis.
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import ts from "typescript";
import { COLLECTIONS, HOLDERS, LIBRARY_ROUTES, PLACES, ROUTES as PLAIN_ROUTES, VALUES } from "./parts.js";

export interface Program {
  /** Its parts, for a person to read. */
  name: string;
  route: string;
  value: string;
  /** Only a program that renders is TSX, which has no cast in angle brackets. */
  file: string;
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
  value: fc.noBias(fc.oneof({ arbitrary: fc.constant("new"), weight: 2 }, { arbitrary: keyOf(VALUES), weight: 1 })),
  write: fc.nat(),
  twinReads: fc.boolean(),
});

type Recipe = typeof RECIPE extends fc.Arbitrary<infer Value> ? Value : never;

/** Replaces whole capital words in one pass, so that none is looked for in what was put in. */
const filled = (text: string, words: Record<string, string>): string =>
  text.replace(/\b[A-Z]+\b/g, (word) => words[word] ?? word);

function programOf(
  { collection: kind, holders, place, route, value, write, twinReads }: Recipe,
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
  const own = (text: string): string => text.replace(/\$(?!\{)/g, id);
  const VALUE = filled(own(VALUES[value] ?? "PET"), { PET: isTwin ? "new Dog()" : "new Cat()" });
  const WRITE = isTwin && twinReads ? `void ${collection.read}` : filled(writing, { VALUE });
  const [way, top = ""] = filled(own(ROUTES[route]!), { FROM: "found", C: collection.type("Animal"), WRITE })
    .split("\n")
    .reverse();
  const BODY = `const found = ${opened}; ${way}`;
  const lines = [
    ...(route in LIBRARY_ROUTES ? [IMPORTS] : []),
    PRELUDE,
    top,
    ...layers.flatMap(([, , , declaration]) => declaration ?? []),
    `function other() { ${building("Animal", "spare").join(" ")} return spare${layers.length}; }`,
    "export async function run() {",
    ...building("Dog", "held"),
    `const own = held0, narrow = held${layers.length};`,
    `{ ${filled(own(PLACES[place]!), { N: typeOf("Dog"), W: typeOf("Animal"), BODY })} }`,
    `return [...${collection.elements}].every((each) => each instanceof Dog);`,
    "}",
  ];
  return {
    name: [kind, ...holders, place, route, writeName, value].join(" / "),
    route,
    value,
    file: `${id}/program.${route in LIBRARY_ROUTES ? "tsx" : "ts"}`,
    text: lines.join("\n"),
    isTwin,
  };
}

const withTwins = (recipes: Recipe[]): Program[] =>
  recipes.flatMap((recipe, at) => [programOf(recipe, `c${at}`, false), programOf(recipe, `t${at}`, true)]);

/** `count` programs that are meant to corrupt, each followed by its twin. */
export const generatePrograms = (count: number, seed: number): Program[] =>
  withTwins(fc.sample(RECIPE, { numRuns: count, seed }));

const PLAIN: Recipe = {
  collection: "array",
  holders: [],
  place: "variable",
  route: "direct",
  value: "new",
  write: 0,
  twinReads: false,
};

/** Each route and each value once, with nothing else in the way. */
export const plainPrograms = (): Program[] =>
  withTwins([
    ...Object.keys(ROUTES).map((route) => ({ ...PLAIN, route })),
    ...Object.keys(VALUES).map((value) => ({ ...PLAIN, value })),
  ]);

/** Node 20 lacks it. */
const WITH_RESOLVERS = `Promise.withResolvers ??= () => {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
};`;

/** Runs a program, and says whether its list of dogs ends up with something else in it. */
export async function corruptsWhenRun({ file, text }: Program): Promise<boolean> {
  const script = ts.transpile(
    text,
    { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, jsx: ts.JsxEmit.React },
    file,
  );
  const exports = {} as { run(): Promise<boolean> };
  runInNewContext(
    `${WITH_RESOLVERS}\n${script}`,
    {
      exports,
      require: (name: string): unknown => (name === "./program" ? exports : createRequire(import.meta.url)(name)),
    },
    { timeout: 5000 },
  );
  return !(await exports.run());
}
