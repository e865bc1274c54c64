// The process in which a project is analysed. It answers one request after another, with the same compilers.
import type { Message, Request } from "./protocol.js";
import { fixesFor } from "../fix/rounds.js";
import { Compilers, type Project } from "../compilers/compilers.js";
import { describeOverflow, isStackOverflow } from "../toolchain/overflow.js";
import { survey } from "../survey/survey.js";
import { Tally } from "../survey/tally.js";
import { needlessIn } from "../tidy/needless.js";

const PROGRESS_EVERY_MS = 50;

const compilers = new Compilers();

async function answer(request: Request, progress: (text: string) => void): Promise<Message> {
  const projects: Project[] = [];
  try {
    compilers.refresh();
    for (const config of request.configs) projects.push(await compilers.projectAt(config));
    if (request.edit === "fix") return await fixesFor(projects, request, compilers, progress);
    if (request.edit === "tidy") return { tidied: await needlessIn(projects, request, compilers, progress) };
    const tally = new Tally();
    survey(projects, request, tally, { progress });
    return { results: tally.results() };
  } catch (error) {
    if (isStackOverflow(String(error))) return { error: describeOverflow(projects) };
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

process.on("message", async (request: Request) => {
  let shownAt = -Infinity;
  const progress = (text: string): void => {
    const isCount = / of \d+$/.test(text);
    if (isCount && performance.now() - shownAt < PROGRESS_EVERY_MS) return;
    if (isCount) shownAt = performance.now();
    process.send!({ progress: text });
  };
  process.send!(await answer(request, progress));
});

process.on("disconnect", () => {
  compilers.close();
  process.exit(0);
});
