import type { Fixes, Request } from "../worker/protocol.js";
import type { Compilers, Project } from "../compilers/compilers.js";
import { survey } from "../survey/survey.js";
import { Tally } from "../survey/tally.js";
import { type Reader, readersOf } from "../edits/readers.js";
import { type Cure, cureFor, edited, editsOf } from "./proposals.js";
import { protectorOf } from "../edits/protected.js";
import { Verifier } from "../edits/verifier.js";

const PROTECTED = "the edit would fall in generated output, a dependency or an ignored file";
const REFUSED = "the compiler finds an error after the edit";

/** Works out the edits, and writes nothing. It goes on until a round finds none, so a second run has nothing to do. */
export async function fixesFor(
  projects: Project[],
  request: Request,
  compilers: Compilers,
  progress: (text: string) => void,
): Promise<Fixes> {
  const isProtected = protectorOf(projects, request.ignore);
  const [originals, overlay] = [new Map<string, string>(), new Map<string, string>()];
  const verifier = new Verifier();
  const unconfirmed: Fixes["unconfirmed"] = [];
  let [readers, annotations, atFirst] = [undefined as Reader[] | undefined, 0, undefined as number | undefined];

  for (;;) {
    const texts = new Map<string, string>();
    const found = new Map<string, Cure | string>();
    const sources = new Tally();
    survey(projects, request, sources, {
      progress,
      overlay: overlay.size > 0 ? overlay : undefined,
      project(analysis, outcomes) {
        for (const { finding } of outcomes.flatMap(({ reports }) => reports)) {
          const { node, kind } = finding;
          const key = [node.getSourceFile().fileName, node.pos, node.end, kind].join();
          const cure = cureFor(finding, analysis, texts);
          const isBarred =
            typeof cure !== "string" &&
            [...cure.edits.values()].some(({ file }) => isProtected(file, texts.get(file)!));
          if (!found.has(key) || typeof cure === "string") found.set(key, isBarred ? PROTECTED : cure);
        }
      },
    });
    atFirst ??= found.size;
    const cures = [...found.values()].filter((each) => typeof each !== "string");
    progress(`asking the compiler about ${cures.length} edits`);
    if (cures.length > 0) readers ??= await readersOf([...sources.sources], projects, compilers);
    const confirmed = readers ? verifier.confirm(cures, readers, texts, overlay) : [];
    if (confirmed.length === 0) {
      const left: Record<string, number> = {};
      for (const each of found.values()) {
        const reason = typeof each === "string" ? each : REFUSED;
        left[reason] = (left[reason] ?? 0) + 1;
      }
      const files = [...overlay].map(([file, after]) => ({ file, before: originals.get(file)!, after }));
      return { files, annotations, cured: atFirst - found.size, unconfirmed, left };
    }
    const edits = editsOf(confirmed);
    annotations += edits.length;
    for (const { file, unconfirmedAt: line } of edits) if (line) unconfirmed.push({ file, line });
    for (const [file, text] of edited(texts, edits)) {
      if (!originals.has(file)) originals.set(file, texts.get(file)!);
      overlay.set(file, text);
    }
  }
}
