import fs from "node:fs";
import path from "node:path";
import { escaped } from "../io/escaping.js";
import type { Entry, Unchecked } from "../worker/protocol.js";
import { ancestorsOf } from "../io/packages.js";
import { portable } from "../io/text-file.js";
import { isInside } from "../io/selection.js";
import { notChecked } from "../toolchain/unchecked.js";

const asData = (text: string): string =>
  text
    .split(/([\r\n])/)
    .map((part) => (/^[\r\n]$/.test(part) ? encodeURIComponent(part) : escaped(part).replaceAll("%", "%25")))
    .join("");

const asProperty = (text: string): string => asData(text).replace(/[:,]/g, encodeURIComponent);

const repositoryRoot = (): string =>
  ancestorsOf(process.cwd()).find((each) => fs.existsSync(path.join(each, ".git"))) ?? process.cwd();

/** GitHub takes a path to start at the root of the checkout, wherever the step runs. */
export function rootForCi(): string {
  const { GITHUB_WORKSPACE } = process.env;
  return GITHUB_WORKSPACE && isInside(GITHUB_WORKSPACE, process.cwd()) ? GITHUB_WORKSPACE : repositoryRoot();
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function annotationsOf(reports: Entry[], unchecked: Unchecked[]): string[] {
  const errors = reports.map(({ file, line, column, endLine, endColumn, message, cure }) => {
    const place = `file=${asProperty(portable(file, rootForCi()))},line=${line},col=${column},endLine=${endLine},endColumn=${endColumn}`;
    // GitHub shows ten annotations for a step, and of the rest it logs only the text.
    const text = `${portable(file, rootForCi())}:${line}:${column} ${message}`;
    return `::error ${place},title=strict-array-lib::${asData(cure ? `${text}\n${cure}` : text)}`;
  });
  const warnings = unchecked.map(
    ({ reason, names }) => `::warning title=strict-array-lib::${asData(notChecked(`since ${reason}`, names))}`,
  );
  return [...errors, ...warnings];
}
