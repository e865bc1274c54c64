import { createHash } from "node:crypto";
import manifest from "../../../package.json" with { type: "json" };
import { KINDS } from "../../analysis/analyse.js";
import type { Entry, Place, Unchecked } from "../worker/protocol.js";
import { portable } from "../io/text-file.js";
import { rootForCi } from "./github.js";
import { storyOf } from "./text.js";

const UNUSED_IGNORE = { name: "unused-ignore", summary: "An ignore comment or a baseline entry suppresses nothing." };

const HELP = "The message of each result says how to fix it, and docs/check.md in the package explains the verdicts.";

/** In SARIF, brackets make a link and braces a placeholder. */
const messageOf = (text: string): object => ({
  text: text.replace(/\](?=\()/g, "\\]").replace(/\{(\d+)\}/g, "{{$1}}"),
});

const locationOf = ({ file, line, column, endLine, endColumn }: Place): object => ({
  physicalLocation: {
    artifactLocation: { uri: portable(file, rootForCi()).split("/").map(encodeURIComponent).join("/") },
    region: { startLine: line, startColumn: column, endLine, endColumn },
  },
});

/** Code scanning follows an alert from one commit to the next by this. It holds no line, so the code may move. */
function fingerprintsOf(reports: Entry[]): string[] {
  const counts = new Map<string, number>();
  return reports.map(({ file, kind, identity }) => {
    const words = JSON.stringify([portable(file, rootForCi()), kind, identity]);
    const hash = createHash("sha256").update(words).digest("hex").slice(0, 16);
    return `${hash}:${counts.set(hash, (counts.get(hash) ?? 0) + 1).get(hash)}`;
  });
}

function resultOf(report: Entry, primaryLocationLineHash: string): object {
  const { kind, verdict, message, cure } = report;
  const related = storyOf(report)
    .filter(({ place }) => place !== report)
    .map(({ place, label }) => ({
      id: Number(place === report.written),
      ...locationOf(place),
      message: { text: label },
    }));
  return {
    ruleId: kind,
    level: verdict === "corrupts" ? "error" : "warning",
    message: messageOf(cure ? `${message} ${cure}` : message),
    locations: [locationOf(report)],
    relatedLocations: related,
    partialFingerprints: { primaryLocationLineHash },
    properties: { verdict },
  };
}

export function sarifOf(reports: Entry[], unchecked: Unchecked[], kinds: string[]): object {
  const judged = [...KINDS.filter(({ name }) => kinds.includes(name)), UNUSED_IGNORE];
  const rules = judged.map(({ name: id, summary: text }) => ({
    id,
    shortDescription: { text },
    fullDescription: { text },
    help: { text: `${text} ${HELP}` },
  }));
  const fingerprints = fingerprintsOf(reports);
  const toolExecutionNotifications = unchecked.map(({ reason, names }) => ({
    level: "warning",
    message: messageOf(`Not checked, since ${reason}: ${names.join(", ")}`),
  }));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: manifest.name, version: manifest.version, rules } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        columnKind: "utf16CodeUnits",
        results: reports.map((report, at) => resultOf(report, fingerprints[at]!)),
      },
    ],
  };
}
