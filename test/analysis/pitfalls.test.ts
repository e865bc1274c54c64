// A fixture's folder is its kind. A line ends in `// reported` where that kind is due, or in `// reported as <kind>`.
import { beforeAll, describe, expect, inject, test } from "vitest";
import { analyseFiles } from "../../conformance/support/in-process.js";
import { namesOf, PITFALL_KINDS } from "../../src/analysis/analyse.js";
import { markedIn, PITFALL_FIXTURES } from "../support/fixtures.js";

const kinds = namesOf(PITFALL_KINDS);

/** The few declarations by which the analysis knows each library. */
const PACKAGES = {
  "node_modules/react-redux/index.d.ts": `export interface TypedUseSelectorHook<State> { <Part>(select: (state: State) => Part): Part }
    export declare function useSelector<State, Part>(select: (state: State) => Part): Part;`,
  "node_modules/@tanstack/react-query/index.d.ts": `export declare function useQuery<Data>(options: {
      queryKey: unknown[]; queryFn(): Promise<Data>; select?: (data: Data) => unknown }): { data: Data | undefined };
    export declare class QueryClient { setQueryData<Data>(key: unknown[], update: (old?: Data) => Data | undefined): void }`,
  "node_modules/@apollo/client/index.d.ts": "export declare function useQuery<Data>(query: never): { data?: Data };",
};

const isComponent = (name) => name.endsWith(".vue");

describe.each(inject("releases"))("on %s", (release) => {
  describe.each([
    ["modules", release, (name) => !isComponent(name), ["react", "@types/react"]],
    ["components", release === "5.9" ? release : "6.0", isComponent, ["vue", "vue-tsc"]],
  ])("%s", (_, compiler, isWanted, modules) => {
    const fixtures = Object.entries(PITFALL_FIXTURES).filter(([name]) => isWanted(name));
    const settings = { kinds, modules, errors: true, options: { jsx: "preserve", skipLibCheck: true } };
    let result;
    beforeAll(async () => {
      result = await analyseFiles(compiler, { ...PACKAGES, ...Object.fromEntries(fixtures) }, settings);
    });

    test.each(fixtures)("%s", (name, text) => {
      const own = (list) => list.filter(({ file }) => file === name);
      expect(own(result.errors)).toEqual([]);
      expect(own(result.findings).map(({ line, kind }) => `${line} ${kind}`)).toEqual(markedIn(name, text));
    });
  });

  test("a report shows the other holder, and advises toSorted only where the lib has it", async () => {
    const files = { "a.ts": 'export const names = ["b", "a"];\nexport const sorted = () => [names.sort(), names];' };
    const reportAt = async (level) =>
      (await analyseFiles(release, files, { kinds, options: { lib: [level] } })).findings[0];
    expect(await reportAt("es2023")).toMatchObject({
      message: expect.stringMatching(
        /^`sort` reorders `names` itself, which the module's `names` still holds \(.*a.ts:1\)\.$/,
      ),
      evidence: { line: 1, column: 14 },
      cure: "Write `toSorted` in place of `sort`.",
    });
    expect((await reportAt("es2022")).cure).toBe("Write `slice().sort` in place of `sort`.");
  });
});

test("each kind has a fixture", () => {
  expect(new Set(Object.keys(PITFALL_FIXTURES).map((name) => name.split("/")[1]))).toEqual(new Set(kinds));
});
