// The output and the editor task that the manual shows, against the real command.
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { CALL, PAD, projectOf } from "../support/checking.js";
import { samplesIn } from "../support/doc-samples.js";
import { packed } from "../support/user-project.js";

const sample = (page, language, at = 0) => samplesIn(page).filter((each) => each.language === language)[at].text;

function projectWith(files) {
  const project = projectOf("7.1", files);
  rmSync(project.path("src/main.ts"));
  return project;
}

test("check prints what the README shows", async () => {
  const project = projectWith({ "src/ids.ts": sample("README.md", "ts", 2) });
  expect((await project.tryCli("check")).stdout).toBe(sample("README.md", "text", 1));
});

test("check --pitfalls prints what the README shows", async () => {
  const project = projectWith({ "src/sessions.ts": sample("README.md", "ts", 1) });
  expect((await project.tryCli("check", "--pitfalls")).stdout).toContain(sample("README.md", "text"));
});

test("compare prints what the manual shows", async () => {
  const roles = `const roles = ["admin", "owner"] as const;
export const isRole = (input: string) => roles.includes(input as (typeof roles)[number]);`;
  const project = projectWith({ "src/roles.ts": roles });
  const timeless = (text) => text.replace(/time: [\d.]+/, "");
  expect(timeless(await project.cli("compare"))).toContain(timeless(sample("docs/setup.md", "text")));
});

test("the problem matcher of the VS Code task finds each report of each run", async () => {
  const [{ command, problemMatcher }] = JSON.parse(sample("docs/check.md", "json")).tasks;
  const { pattern, background } = problemMatcher;
  const project = projectOf("7.1", { "src/pad.ts": PAD, "src/my ids.ts": CALL });
  // One pipe for both streams, as in a terminal.
  const flags = command.split(" ").slice(2).join(" ");
  const child = spawn("sh", ["-c", `exec node "${packed.unpacked}/dist/cli.cjs" ${flags} 2>&1`], {
    cwd: project.directory,
  });
  onTestFinished(() => child.kill());
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (output += text));
  const runs = () => {
    const finished = output.split(new RegExp(background.endsPattern)).slice(0, -1);
    return finished.map((text, at) => {
      const [, own = ""] = at === 0 ? ["", text] : text.split(new RegExp(background.beginsPattern));
      const matches = own.split("\n").flatMap((line) => [new RegExp(pattern.regexp).exec(line)].filter(Boolean));
      return matches.map((match) => ["file", "line", "column", "message"].map((key) => match[pattern[key]]));
    });
  };
  const reportAt = (line) => [["src/my ids.ts", line, "5", expect.stringMatching(/^An array of `number`/)]];
  await expect.poll(runs, { timeout: 60_000 }).toEqual([reportAt("3")]);
  project.write({ "src/my ids.ts": `\n${CALL}` });
  await expect.poll(() => runs().at(-1), { timeout: 60_000 }).toEqual(reportAt("4"));
});
