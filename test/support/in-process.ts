import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Compilers } from "../../src/cli/checker/compilers.js";
import { survey } from "../../src/cli/checker/survey.js";
import { Tally } from "../../src/cli/checker/tally.js";
import { projectRoot } from "../../src/generate/releases.js";

const OPTIONS = { strict: true, target: "es2022", module: "preserve", lib: ["esnext", "dom"], types: [], noEmit: true };

/**
 * Analyses `files`, given by name and text, without the command or a build. Gives every finding, and the type
 * errors if they are asked for. `modules` are packages of this checkout to link.
 */
export async function analyseFiles(release, files, { methods = false, options = {}, modules = [], errors } = {}) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "strict-array-lib-")));
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
    fs.writeFileSync(path.join(home, name), text);
  };
  const link = (name, target) => {
    fs.mkdirSync(path.dirname(path.join(home, "node_modules", name)), { recursive: true });
    fs.symlinkSync(path.join(projectRoot, "node_modules", target), path.join(home, "node_modules", name), "junction");
  };
  const compilers = new Compilers();
  try {
    for (const [name, text] of Object.entries(files)) write(name, text);
    const roots = Object.keys(files).filter((name) => /\.[cm]?tsx?$/.test(name) && !name.includes("node_modules/"));
    write("tsconfig.json", JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, files: roots }));
    link("typescript", `typescript-${release}`);
    for (const name of modules) link(name, name);
    const config = path.join(home, "tsconfig.json");
    const project = await compilers.projectAt(config);
    const request = { configs: [config], mayBeEmpty: [], level: "all", methods, files: [], ignore: [], fix: false };
    const tally = new Tally();
    survey([project], request, tally, { progress: () => undefined });
    const local = (each) => ({ ...each, file: path.relative(home, each.file).replaceAll(path.sep, "/") });
    const { reports, undecided } = tally.results();
    return {
      findings: reports.map(local),
      undecided: undecided.map(local),
      errors: errors
        ? project
            .open()
            .typeErrors(roots.map((name) => path.join(home, name)))
            .map(local)
        : undefined,
    };
  } finally {
    compilers.close();
    fs.rmSync(home, { recursive: true, force: true });
  }
}

/** The texts of the files below a directory, by their paths from `base`. */
export const filesIn = (base, directory) =>
  Object.fromEntries(
    fs
      .readdirSync(path.join(base, directory), { recursive: true })
      .filter((name) => fs.statSync(path.join(base, directory, name)).isFile())
      .sort()
      .map((name) => [
        path.posix.join(directory, name.replaceAll(path.sep, "/")),
        fs.readFileSync(path.join(base, directory, name), "utf8"),
      ]),
  );
