import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { isMapped } from "../../analysis/analyse.js";
import type { Project } from "../compilers/compilers.js";
import { compiledComponent } from "../compilers/vue.js";
import { Failure } from "../io/failure.js";

/** The options that decide what a file's syntax is emitted as. */
const KEPT = ["experimentalDecorators", "emitDecoratorMetadata", "verbatimModuleSyntax", "strict", "strictNullChecks"];

/** Each file is emitted alone, so a type that it names is emitted by that name. */
const ALONE = {
  ...{ target: "esnext", module: "preserve", jsx: "preserve", allowJs: true, removeComments: true },
  ...{ isolatedModules: true, noCheck: true, noResolve: true, lib: ["es5"], types: [], rootDir: "in", outDir: "out" },
};

/**
 * The JavaScript that the project's own compiler emits for each text, less its layout and its parentheses, which a
 * cast may have needed. TypeScript 7.0 can emit only through its command line.
 */
export function javascriptOf(sources: { file: string; text: string }[], project: Project, scratch: string): string[] {
  const home = fs.mkdtempSync(path.join(scratch, "emit-"));
  try {
    fs.mkdirSync(path.join(home, "in"));
    const files = sources.map(({ file, text }, at) => {
      const isComponent = isMapped(file);
      const name = `in/${at}${isComponent ? (/lang=["']?tsx/.test(text) ? ".tsx" : ".ts") : path.extname(file)}`;
      // A component that does not compile stands for itself, so that any edit of it counts as a change.
      const code = isComponent ? (compiledComponent(file, text) ?? `${JSON.stringify(text)};`) : text;
      fs.writeFileSync(path.join(home, name), code);
      return name;
    });
    const kept = Object.entries(project.options).filter(([name]) => KEPT.includes(name));
    const compilerOptions = { ...Object.fromEntries(kept), ...ALONE };
    fs.writeFileSync(path.join(home, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    const { stdout } = spawnSync(process.execPath, [project.script, "-p", home], { encoding: "utf8" });
    const outputs = fs.existsSync(path.join(home, "out")) ? fs.readdirSync(path.join(home, "out")) : [];
    const byNumber = new Map(outputs.map((name) => [parseInt(name, 10), path.join(home, "out", name)]));
    return sources.map((_, at) => {
      const output = byNumber.get(at);
      if (!output) throw new Failure(`nothing was edited, since ${project.compiler} did not emit the files: ${stdout}`);
      return fs.readFileSync(output, "utf8").replace(/[\s()]+/g, "");
    });
  } finally {
    fs.rmSync(home, { recursive: true, force: true });
  }
}
