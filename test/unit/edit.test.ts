import fc from "fast-check";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { withOptions } from "../../src/cli/config/edit.js";

const changes = { noLib: true, lib: undefined, types: ["ours", "node"] };

test.each([
  ["", '{\n  "compilerOptions": {\n    "noLib": true,\n    "types": ["ours", "node"]\n  }\n}\n'],
  [
    '{ "compilerOptions": { "strict": true, "lib": ["es5"] } }',
    '{ "compilerOptions": { "noLib": true, "types": ["ours", "node"], "strict": true } }',
  ],
  [
    '{\r\n\t"compilerOptions": { // why\r\n\t\t// runtime\r\n\t\t"lib": ["es5"], // old\r\n\t\t"types": [\r\n\t\t\t"node", // server\r\n\t\t],\r\n\t},\r\n}',
    '{\r\n\t"compilerOptions": { // why\r\n\t\t"noLib": true,\r\n\t\t// runtime\r\n\t\t// old\r\n\t\t"types": [\r\n\t\t\t"ours",\r\n\t\t\t"node", // server\r\n\t\t],\r\n\t},\r\n}',
  ],
  [
    '{\n    "compilerOptions": {\n        "strict": true,\n        "lib": ["es5"]\n    }\n}\n',
    '{\n    "compilerOptions": {\n        "noLib": true,\n        "types": ["ours", "node"],\n        "strict": true\n    }\n}\n',
  ],
])("edits %j in its own style", (before, after) => {
  expect(withOptions(before, changes)).toBe(after);
});

test("whatever stands between the tokens, the values come out right and no comment is lost", () => {
  const tokens = '{ "compilerOptions" : { "types" : [ "old" , "node" ] , "strict" : true , "lib" : [ "es5" ] } }'.split(
    " ",
  );
  const gap = fc.constantFrom("", " ", "\n", "\r\n\t", " /* note */ ", " // note\n", "\n  // note\n  ");
  const count = (text) => text.split("note").length;
  fc.assert(
    fc.property(
      fc.array(gap, { minLength: tokens.length, maxLength: tokens.length }),
      fc.constantFrom(undefined, null),
      (gaps, lib) => {
        const before = tokens.map((token, at) => token + gaps[at]).join("");
        const after = withOptions(before, { ...changes, lib });
        const errors = [];
        expect(parse(after, errors)).toEqual({ compilerOptions: { ...changes, lib, strict: true } });
        expect([errors, count(after)]).toEqual([[], count(before)]);
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
