import { shown } from "../io/text-file.js";
import type { Diagnostic, Run } from "./compiler.js";

/** The errors of `run` that `other` lacks. They pair off by line: one fault has another code and text when a method has more overloads. */
export function surplus(run: Run, other: Run): Diagnostic[] {
  const unpaired = new Set(other.diagnostics);
  const pairsOff = (error: Diagnostic, isSame: (each: Diagnostic) => boolean): boolean => {
    const partner = [...unpaired].find((each) => each.line === error.line && each.file === error.file && isSame(each));
    return partner !== undefined && unpaired.delete(partner);
  };
  return run.diagnostics
    .filter((error) => !pairsOff(error, (each) => each.column === error.column))
    .filter((error) => !pairsOff(error, (each) => [each.code, error.code].includes(2769)))
    .map((error) => ({ ...error, file: shown(error.file) }));
}
