// Has `tidy` and `--fix` edit generated projects, and judges them with plain `tsc`. It shares no code with the verifier.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import type { Release } from "../../src/generate/releases.js";
import { Workspace } from "../support/workspace.js";
import { OPTIONS, POSITIONS, PRELUDE, SHARED, WIDENINGS, WORKAROUNDS } from "./parts.js";

interface Sample {
  name: string;
  text: string;
  /** What the second project does with it, if that reads it. */
  use?: string | undefined;
}

export interface Trial {
  samples: number;
  edited: number;
  faults: string[];
}

/** It declares only what the code names, since an unused name is an error here. */
function moduleOf(body: string, head = ""): string {
  const declared = [...PRELUDE.matchAll(/(?:const|,) (\w+): (.+?)(?=, \w+: |;$)/gm)];
  const used = declared.filter(([, name]) => new RegExp(`\\b${name}\\b`).test(body));
  return [head, ...used.map(([, name, type]) => `declare const ${name}: ${type};`), body, ""].join("\n");
}

function samplesOf(count: number, seed: number): Sample[] {
  const all = Object.entries(WORKAROUNDS).flatMap(([kind, { code, head, above = "" }]) =>
    Object.entries(POSITIONS).flatMap(([position, frame]) =>
      [undefined, "value"].map((use) => ({
        name: `${kind}, ${position}${use ? ", read on stock" : ""}`,
        text: moduleOf(
          frame.replace("ABOVE", above).replace("CODE", () => code),
          head,
        ),
        use,
      })),
    ),
  );
  const size = Math.min(count, all.length);
  const [drawn] = fc.sample(fc.shuffledSubarray(all, { minLength: size, maxLength: size }), { seed, numRuns: 1 });
  return [...drawn!, ...Object.entries(WIDENINGS).map(([name, [code, use]]) => ({ name, text: moduleOf(code), use }))];
}

const commentsIn = (text: string): string[] =>
  (text.match(/\/\/.*/g) ?? []).filter((each) => !each.includes("@ts-expect-error"));

/** Imports of types say nothing by themselves, and a cast may have needed parentheses. */
const meaningOf = (emitted: string): string =>
  emitted.replace(/^import [^;]*;$|import\("[^"]*"\)\./gm, "").replace(/[\s()]/g, "");

/** What the compiler makes of each sample: the codes of its errors, its JavaScript and its declarations. */
type Build = (at: number) => { errors: string; javascript: string; declarations: string };

export function tryEdits(cli: string, release: Release, optionsName: string, count: number, seed: number): Trial {
  const workspace = new Workspace();
  const home = workspace.path("repository");
  const write = (name: string, text: string): void => void workspace.write(`repository/${name}`, text);
  const read = (name: string): string =>
    fs.existsSync(path.join(home, name)) ? fs.readFileSync(path.join(home, name), "utf8") : "";
  const run = (...args: string[]): { status: number | null; stdout: string; stderr: string } =>
    spawnSync(process.execPath, args, { cwd: home, encoding: "utf8", timeout: 280_000, maxBuffer: Infinity });
  const build = (config: string): Build => {
    fs.rmSync(path.join(home, "out"), { recursive: true, force: true });
    const { stdout } = run(release.tscScript, "-p", config, "--pretty", "false", "--noUnusedLocals");
    const outputs = samples.map((_, at) => [read(`out/src/${at}.js`), read(`out/src/${at}.d.ts`)]);
    return (at) => ({
      errors: [...stdout.matchAll(new RegExp(`^\\w+/${at}\\.ts.*? (TS\\d+)`, "gm"))]
        .map((match) => match[1])
        .sort()
        .join(),
      javascript: meaningOf(outputs[at]![0]!),
      declarations: meaningOf(outputs[at]![1]!),
    });
  };
  const samples = samplesOf(count, seed);
  try {
    const base = {
      strict: true,
      target: "es2022",
      module: "preserve",
      declaration: true,
      removeComments: true,
      rootDir: ".",
      outDir: "out",
      ...OPTIONS[optionsName],
    };
    const configOf = (lib: object, include: string): string =>
      JSON.stringify({ compilerOptions: { ...base, ...lib }, include: [include] });
    const stock = { lib: ["es2023"], types: [] };
    write(".git/HEAD", "");
    write("tsconfig.json", configOf({ noLib: true, types: ["strict-array-lib/es2023"] }, "src"));
    write("tsconfig.reader.json", configOf(stock, "reader"));
    // Under another name, so that the commands do not take it for a project.
    write("stock.json", configOf(stock, "src"));
    write("src/shared.ts", SHARED);
    for (const [at, { text, use }] of samples.entries()) {
      write(`src/${at}.ts`, text);
      if (use) write(`reader/${at}.ts`, `import { value } from "../src/${at}";\nvoid ${use};\n`);
    }
    workspace.link("repository/node_modules/typescript", path.resolve(release.tscScript, "../.."));
    workspace.link("repository/node_modules/strict-array-lib", path.resolve(cli, "../.."));

    const buildAll = (): Build[] => ["tsconfig.json", "tsconfig.reader.json", "stock.json"].map(build);
    const [before, faults, edited] = [buildAll(), [] as string[], new Set<number>()];
    const judge = (command: string[], earlier: Build[]): Build[] => {
      const texts = samples.map((_, at) => read(`src/${at}.ts`));
      const { status, stderr } = run(cli, ...command);
      if (status !== 0 && (status !== 1 || command[0] === "tidy")) throw new Error(`${command[0]} failed: ${stderr}`);
      const later = buildAll();
      for (const [at, { name }] of samples.entries()) {
        const text = read(`src/${at}.ts`);
        if (text === texts[at]) continue;
        edited.add(at);
        const differs = (config: number, ...parts: (keyof ReturnType<Build>)[]): boolean =>
          parts.some((part) => earlier[config]!(at)[part] !== later[config]!(at)[part]);
        const gains = (config: number): boolean =>
          later[config]!(at)
            .errors.split(",")
            .some((code) => code !== "" && !earlier[config]!(at).errors.includes(code));
        const isTidy = command[0] === "tidy";
        const checks = {
          "it has a new error": gains(0),
          "the project that reads it has a new error": gains(1),
          "its JavaScript changed": differs(0, "javascript"),
          "its declarations changed": isTidy && differs(0, "declarations") && earlier[0]!(at).declarations !== "",
          "a comment is gone": commentsIn(texts[at]!).join() !== commentsIn(text).join(),
          "a directive has nothing left to do": text.includes("eslint-disable") && !text.includes("as any"),
          "stock did not need it":
            isTidy &&
            !name.includes("hidden") &&
            !differs(2, "errors", "declarations") &&
            earlier[2]!(at).declarations !== "",
        };
        for (const [fault, isThere] of Object.entries(checks))
          if (isThere) faults.push(`${command[0]}, ${optionsName}, ${name}: ${fault}`);
      }
      return later;
    };
    judge(["check", "--all", "--fix"], judge(["tidy"], before));
    return { samples: samples.length, edited: edited.size, faults };
  } finally {
    workspace.remove();
  }
}
