import type { Verdict } from "../../../src/analysis/analyse.js";
import { analyseFiles } from "../../support/in-process.js";
import { corruptsWhenRun, type Program } from "./programs.js";

export interface Tried extends Program {
  /** The worst verdict in the program. */
  verdict: Verdict | "unseen";
  reason: string | undefined;
}

/** Programs in one project. More would share the budget for members of one name. */
const BATCH = 100;

const SETTINGS = {
  options: { jsx: "react", skipLibCheck: true },
  modules: ["@types/react", "@types/react-dom", "vue"],
  errors: true,
};

/** Keeps the programs that compile and do what they are meant to, and has them judged. */
export async function tryPrograms(release: string, programs: Program[]): Promise<Tried[]> {
  const tried: Tried[] = [];
  for (let from = 0; from < programs.length; from += BATCH) {
    const batch = programs.slice(from, from + BATCH);
    const files = Object.fromEntries(batch.map(({ file, text }) => [file, text]));
    const { findings, errors } = await analyseFiles(release, files, SETTINGS);
    for (const program of batch) {
      if (errors.some(({ file }) => file === program.file)) continue;
      if ((await corruptsWhenRun(program)) === program.isTwin) throw new Error(`${program.name} does not do as meant`);
      const own = findings.filter(({ file }) => file === program.file);
      const [worst] = ["corrupts", "undecided", "safe"].flatMap((each) =>
        own.filter(({ verdict }) => verdict === each),
      );
      tried.push({ ...program, verdict: worst?.verdict ?? "unseen", reason: worst?.reason });
    }
  }
  return tried;
}

/** A corruption that passes `check --undecided`, or a twin that is reported. */
export const breaksGuarantee = ({ isTwin, verdict }: Tried): boolean =>
  isTwin ? verdict === "corrupts" : verdict === "safe" || verdict === "unseen";

/** The share of the corruptions that are reported, and of the twins that pass `check --undecided`. */
export function decidedShares(tried: Tried[]): { reported: number; cleared: number } {
  const share = (isTwin: boolean): number => {
    const own = tried.filter((each) => each.isTwin === isTwin);
    return own.filter((each) => each.verdict !== "undecided" && !breaksGuarantee(each)).length / own.length;
  };
  return { reported: share(false), cleared: share(true) };
}
