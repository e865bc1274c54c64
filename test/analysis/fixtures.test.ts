// A fixture's folder is its verdict, or `none`. An undecided one starts with `// code: words of the reason`.
import { beforeAll, describe, expect, inject, test } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";
import { filesIn } from "../support/fixtures.js";

const BASE = `${import.meta.dirname}/fixtures`;
const SHARED = filesIn(BASE, "shared");

const WRITER = "(pets: Animal[]) { pets.push(cat); }";
const times = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join(" ");
const chain = (length) =>
  `function f0${WRITER} ${times(length, (at) => `function f${at + 1}(pets: Animal[]) { f${at}(pets); }`)} f${length}(dogs);`;
const nested = (inner) => `${times(15, () => "{ a:")} ${inner} ${"}".repeat(15)}`;
/** More types than the budget has pairs, and shallow enough for every compiler to compare. */
function tree(name, size = 1500) {
  const child = (at) => (at < size ? `${name}${at}` : "number");
  return times(size, (at) => `interface ${name}${at} { left: ${child(2 * at + 1)}; right: ${child(2 * at + 2)} }`);
}

/** Too long to keep as files. */
const GENERATED = Object.fromEntries(
  Object.entries({
    "corrupts/twenty-calls-deep": chain(20),
    "undecided/sixty-calls-deep": `// budget: calls inside one another\n${chain(60)}`,
    "undecided/fifty-callees": `// budget: functions that one call may run
      declare const key: number; const table = [${times(50, () => `function ${WRITER},`)}]; table[key](dogs);`,
    "undecided/fifteen-levels-deep": `// budget: levels of nesting
      export const deep = ${nested("dogs")}; const wide: ${nested("Animal[]")} = deep; wide${".a".repeat(15)}.push(cat);`,
    "none/large-type-without-collections": `${tree("Narrow")}\n${tree("Wide")}
      declare const large: Narrow0; export const seen: Wide0 = large;`,
    "undecided/too-many-callers": `// unknown-value: may or may not fit
      function add(pets: Animal[], pet: Animal) { pets.push(pet); } function relay(pet: Animal) { add(dogs, pet); }
      ${times(150, () => "relay(dog);")} relay(cat);`,
  }).map(([name, text]) => [`widenings/${name}.ts`, `${text}\nexport {};`]),
);

const SUITES = {
  widenings: [{ ...filesIn(BASE, "widenings"), ...GENERATED }, {}],
  methods: [filesIn(BASE, "methods"), { methods: true }],
};

describe.each(inject("releases"))("on %s", (release) => {
  describe.each(Object.entries(SUITES))("%s", (_, [fixtures, settings]) => {
    const files = { ...SHARED, ...fixtures };
    let result;
    beforeAll(async () => void (result = await analyseFiles(release, files, { ...settings, errors: true })));

    test.each(Object.keys(fixtures))("%s", (name) => {
      const own = (list) => list.filter(({ file }) => file === name);
      const verdict = name.split("/")[1];
      expect(own(result.errors)).toEqual([]);
      expect([...new Set(own(result.findings).map((each) => each.verdict))]).toEqual(
        verdict === "none" ? [] : [verdict],
      );
      if (verdict !== "undecided") return;
      const [, cause, words] = /^\/\/ ([\w-]+): (.+)/.exec(fixtures[name]) ?? [];
      expect(own(result.undecided)[0]).toMatchObject({ cause, reason: expect.stringContaining(words ?? "?") });
    });

    test("the order of the files changes no verdict", async () => {
      const reversed = await analyseFiles(release, Object.fromEntries(Object.entries(files).toReversed()), settings);
      const brief = ({ file, line, column, verdict, reason }) => ({ file, line, column, verdict, reason });
      expect(reversed.findings.map(brief)).toEqual(result.findings.map(brief));
    });
  });

  test("a narrower method is judged only on request, and its report names both types and the call", async () => {
    const files = { ...SHARED, ...SUITES.methods[0] };
    expect((await analyseFiles(release, files)).findings).toEqual([]);
    const { findings } = await analyseFiles(release, files, { methods: true });
    expect(findings.find(({ file }) => file.endsWith("corrupts/implements.ts")).message).toMatch(
      /^`feed` takes a `Dog` where callers see a `Animal`, and \S*implements.ts:\d+ passes/,
    );
  });
});
