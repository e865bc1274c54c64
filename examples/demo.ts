import { readFileSync } from "node:fs";
import path from "node:path";
import Table from "cli-table3";
import { runCheck } from "../conformance/support/check-command.js";
import { assertChecked, compile } from "../conformance/support/compile.js";
import { runCommand } from "../conformance/support/options.js";
import { Workspace } from "../conformance/support/workspace.js";
import { loadRelease, projectRoot } from "../src/generate/releases.js";

type Config = { compilerOptions: { noLib: boolean; types: string[] } };

const example = path.join(projectRoot, "examples", "shop");

const settings = (compilerOptions: object): object => ({
  extends: path.join(example, "tsconfig.json"),
  compilerOptions,
  include: [example],
});

await runCommand(async () => {
  const workspace = new Workspace();
  const errorsWith = async (compilerOptions: object): Promise<Map<number, string>> => {
    const config = workspace.writeConfig(settings(compilerOptions));
    const compilation = await compile(loadRelease("6.0"), config);
    assertChecked(compilation, "The example");
    return new Map(compilation.diagnostics.map(({ line, message }) => [line, `error: ${message.split("\n")[0]}`]));
  };
  try {
    const libs = await Promise.all([errorsWith({ noLib: false, lib: ["es2023"], types: [] }), errorsWith({})]);
    const head = ["examples/shop/orders.ts", "stock lib", "strict-array-lib"];
    const table = new Table({ head, colWidths: [46, 32, 32], wordWrap: true, style: { head: [], border: [] } });
    for (const [at, line] of readFileSync(path.join(example, "orders.ts"), "utf8").split("\n").entries()) {
      if (line.startsWith("// ")) table.push([{ colSpan: 3, content: line.slice(3) }]);
      if (line.startsWith("export "))
        table.push([line.slice("export ".length), ...libs.map((errors) => errors.get(at + 1) ?? "compiles")]);
    }
    console.log(table.toString());

    console.log("\n`npx strict-array-lib init` turns the lib on. These options in tsconfig.json do it:\n");
    const { noLib, types } = (JSON.parse(readFileSync(path.join(example, "tsconfig.json"), "utf8")) as Config)
      .compilerOptions;
    console.log(JSON.stringify({ noLib, types }));

    const { reports } = await runCheck(workspace.writeConfig(settings({})), projectRoot, ["--pitfalls"]);
    for (const [name, command] of Object.entries({ "basket.ts": "check --pitfalls", "padding.ts": "check" })) {
      console.log(`\nNo lib can refuse examples/shop/${name}. \`strict-array-lib ${command}\` does:\n`);
      console.log(readFileSync(path.join(example, name), "utf8"));
      for (const { file, line, column, message } of reports.filter(({ file }) => file.endsWith(name)))
        console.log(`${file}:${line}:${column} ${message}`);
    }
  } finally {
    workspace.remove();
  }
});
