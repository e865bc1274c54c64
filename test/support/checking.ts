import { expect } from "vitest";
import { UserProject } from "./user-project.js";

export const config = (options = {}, rest = {}) => ({
  compilerOptions: { strict: true, target: "es2022", module: "preserve", lib: ["es2023"], types: [], ...options },
  ...rest,
});

export const projectOf = (release, files, options) =>
  UserProject.linked(release, { "src/main.ts": "export {};", "tsconfig.json": config(options), ...files });

export async function jsonOf(project, ...flags) {
  const { status, stdout, stderr } = await project.tryCli("check", "--json", ...flags);
  expect(stdout, stderr).not.toBe("");
  const json = JSON.parse(stdout);
  expect(status, stderr).toBe(json.reports.length > 0 ? 1 : 0);
  return json;
}

export const reportsOf = async (...args) => (await jsonOf(...args)).reports;

export const placeOf = ({ file, line }) => `${file}:${line}`;

export const placesOf = async (...args) => (await reportsOf(...args)).map(placeOf);

export const PAD = "export function pad(cells: (number | null)[]) {\n  cells.push(null);\n}\n";
export const CALL = 'import { pad } from "./pad";\nexport const ids = [1];\npad(ids);\n';

export const PETS = `interface Animal { legs: number }
interface Dog extends Animal { bark(): void }
interface Cat extends Animal { purr(): void }
declare const dog: Dog, cat: Cat, dogs: Dog[], flag: boolean;
`;
