import { assertChecked, compile, type Diagnostic, missingFrom } from "../conformance/support/compile.js";
import { CORPUS_PROJECTS, corpusSetup } from "../conformance/support/corpus.js";
import { runCommand } from "../conformance/support/options.js";
import { mapInParallel } from "../conformance/support/parallel.js";
import { markdownTable } from "../conformance/support/table.js";
import { configFor, type Setup } from "../conformance/support/variants.js";
import { Workspace } from "../conformance/support/workspace.js";
import { EXTRAS } from "../src/extras.js";
import { loadRelease, supportedReleaseNames } from "../src/generate/releases.js";
import { countInstructions, hasValgrind } from "./instructions/count.js";
import { setupOf } from "./timing/workloads.js";

const COUNTED = ["everyday", "prosemirror-view"];

await runCommand(async () => {
  if (!hasValgrind()) throw new Error("valgrind is not installed, and wall time is too noisy to price an extra");
  const release = loadRelease(supportedReleaseNames().at(-1)!);
  const workspace = new Workspace();
  const configsOf = (setup: Setup): string[] =>
    [[], ...EXTRAS.map((extra) => [extra])].map((extras) => configFor(workspace, "default", { ...setup, extras }));
  try {
    const changes: { gained: number; lost: number }[][] = [];
    for (const project of CORPUS_PROJECTS) {
      console.error(`checking ${project}`);
      const [plain, ...others] = await mapInParallel(
        configsOf(corpusSetup(workspace, project)),
        async (config): Promise<Diagnostic[]> => {
          const compilation = await compile(release, config);
          assertChecked(compilation, project);
          return compilation.diagnostics;
        },
      );
      changes.push(
        others.map((errors) => ({
          gained: missingFrom(plain!, errors).length,
          lost: missingFrom(errors, plain!).length,
        })),
      );
    }
    const costs: string[][] = [];
    for (const workload of COUNTED) {
      console.error(`counting ${workload}`);
      const [plain, ...others] = await mapInParallel(configsOf(setupOf(workspace, workload)), (config) =>
        countInstructions(release, config),
      );
      costs.push(others.map((count) => (count / plain!).toFixed(3)));
    }
    const rows = EXTRAS.map((extra, at) => {
      const total = (key: "gained" | "lost"): number => changes.reduce((sum, each) => sum + each[at]![key], 0);
      const where = CORPUS_PROJECTS.flatMap((project, index) =>
        changes[index]![at]!.gained > 0 ? `${project} ${changes[index]![at]!.gained}` : [],
      );
      return [extra, total("gained"), where.join(", "), total("lost"), ...costs.map((each) => each[at]!)];
    });
    console.log(
      markdownTable(
        ["Extra", "Errors added", "Where", "Errors removed", ...COUNTED.map((name) => `Instructions, ${name}`)],
        rows,
      ),
    );
  } finally {
    workspace.remove();
  }
});
