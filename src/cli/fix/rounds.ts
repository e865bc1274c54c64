import type { Compilers, Project } from "../compilers/compilers.js";
import { countReasons, Pipeline } from "../edits/pipeline.js";
import { survey } from "../survey/survey.js";
import { Tally } from "../survey/tally.js";
import type { Fixed, Fixes, Request, Results } from "../worker/protocol.js";
import { type Fix, fixFor } from "./proposals.js";

/** Works out the edits, and writes nothing. It goes on until a round finds none, so a second run has nothing to do. */
export async function fixesFor(
  projects: Project[],
  request: Request,
  compilers: Compilers,
  progress: (text: string) => void,
): Promise<Fixed> {
  const pipeline = new Pipeline(projects, request, compilers, "no-new-any", progress);
  const unconfirmed: Fixes["unconfirmed"] = [];
  let [annotations, atFirst] = [0, undefined as number | undefined];
  let before: Results | undefined;

  for (;;) {
    const texts = new Map<string, string>();
    const found = new Map<string, Fix | string>();
    const tally = new Tally();
    survey(projects, request, tally, {
      progress,
      overlay: pipeline.overlay.size > 0 ? pipeline.overlay : undefined,
      project(analysis, outcomes) {
        for (const { finding } of outcomes.flatMap(({ reports }) => reports)) {
          const { node, kind } = finding;
          const key = [node.getSourceFile().fileName, node.pos, node.end, kind.name].join();
          const fix = fixFor(finding, analysis, texts);
          if (!found.has(key) || typeof fix === "string") found.set(key, fix);
        }
      },
    });
    const after = tally.results();
    before ??= after;
    atFirst ??= found.size;
    const proposals = [...found.values()].filter((each) => typeof each !== "string");
    const confirmed = await pipeline.verify({ proposals, texts, sources: [...tally.sources] });
    if (confirmed.length === 0) {
      const reasons = [...found.values()].map((each) =>
        typeof each === "string" ? each : pipeline.refusals.get(each)!,
      );
      const fixes = {
        files: pipeline.files(),
        annotations,
        fixed: atFirst - found.size,
        unconfirmed,
        left: countReasons(reasons),
      };
      return { fixes, before, after };
    }
    const made = new Map(confirmed.flatMap((fix) => [...fix.annotations]));
    annotations += made.size;
    for (const { file, line } of made.values()) if (line) unconfirmed.push({ file, line });
  }
}
