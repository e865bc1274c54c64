import type { Entry, Unchecked } from "../worker/protocol.js";
import { portable } from "../io/text-file.js";
import { isInside } from "../io/selection.js";
import { notChecked } from "../toolchain/unchecked.js";
import { escaped } from "./text.js";

const asData = (text: string): string =>
  text
    .split(/([\r\n])/)
    .map((part) => (/^[\r\n]$/.test(part) ? encodeURIComponent(part) : escaped(part).replaceAll("%", "%25")))
    .join("");

const asProperty = (text: string): string => asData(text).replace(/[:,]/g, encodeURIComponent);

/** GitHub takes a path to start at the root of the checkout, wherever the step runs. */
export function rootForCi(): string {
  const { GITHUB_WORKSPACE } = process.env;
  return GITHUB_WORKSPACE && isInside(GITHUB_WORKSPACE, process.cwd()) ? GITHUB_WORKSPACE : process.cwd();
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function annotationsOf(reports: Entry[], unchecked: Unchecked[]): string[] {
  const errors = reports.map(({ file, line, column, endLine, endColumn, message, cure }) => {
    const place = `file=${asProperty(portable(file, rootForCi()))},line=${line},col=${column},endLine=${endLine},endColumn=${endColumn}`;
    return `::error ${place},title=strict-array-lib::${asData(cure ? `${message}\n${cure}` : message)}`;
  });
  const warnings = unchecked.map(
    ({ reason, names }) => `::warning title=strict-array-lib::${asData(notChecked(`since ${reason}`, names))}`,
  );
  return [...errors, ...warnings];
}
