import type { Analysis, Finding, Node } from "../../analysis/analyse.js";
import { positionAt } from "../../analysis/analyse.js";

/** One annotation that is made read-only. */
export interface Edit {
  file: string;
  insertions: { offset: number; text: string }[];
  /** Its line, if it is a parameter of a function without source. */
  unconfirmedAt: number | undefined;
}

/** The edits that cure one report. They stand or fall together. */
export interface Cure {
  edits: Map<string, Edit>;
  /** For each file, the lines whose types change. No edit adds a line. */
  touched: Map<string, Set<number>>;
}

/** Notes the text of each file that it edits in `texts`. Gives the reason where there is no cure. */
export function cureFor(finding: Finding, analysis: Analysis, texts: Map<string, string>): Cure | string {
  const plan = analysis.readonlyPlanFor(finding);
  if (!plan || plan.obstacle) return plan?.obstacle ?? "readonly is no cure for this kind of report";
  const cure: Cure = { edits: new Map(), touched: new Map() };
  for (const annotation of plan.annotations) {
    const { fileName: file, text } = annotation.getSourceFile();
    texts.set(file, text);
    cure.edits.set(`${file} ${annotation.getStart()} ${annotation.end}`, {
      file,
      insertions: analysis.insertionsFor(annotation),
      unconfirmedAt: plan.unconfirmed.includes(annotation)
        ? positionAt(annotation.getSourceFile(), annotation.getStart()).line
        : undefined,
    });
  }
  for (const node of plan.touched) {
    const file = node.getSourceFile();
    const lines = cure.touched.get(file.fileName) ?? new Set();
    // The compiler may place an error at the start of the statement round a node.
    for (let each: Node = node, up = 0; each.parent && up < 3; each = each.parent, up++)
      if (up === 0 || !("statements" in each || "members" in each)) lines.add(positionAt(file, each.getStart()).line);
      else break;
    cure.touched.set(file.fileName, lines);
  }
  return cure;
}

export const editsOf = (cures: Cure[]): Edit[] => [...new Map(cures.flatMap(({ edits }) => [...edits])).values()];

/** The new text of each file that is edited. */
export function edited(texts: ReadonlyMap<string, string>, edits: Edit[]): Map<string, string> {
  const files = new Set(edits.map(({ file }) => file));
  return new Map(
    [...files].map((file) => {
      const text = texts.get(file)!;
      // Of two types that start together, the outer one opens first, and it has no parenthesis.
      const insertions = edits
        .flatMap((edit) => (edit.file === file ? edit.insertions : []))
        .sort((left, right) => left.offset - right.offset || rankOf(left.text) - rankOf(right.text));
      const parts = insertions.map(
        ({ offset, text: added }, at) => text.slice(insertions[at - 1]?.offset ?? 0, offset) + added,
      );
      return [file, parts.join("") + text.slice(insertions.at(-1)!.offset)];
    }),
  );
}

const rankOf = (text: string): number => [">", ")", "readonly ", "(readonly ", "Readonly<", "Readonly"].indexOf(text);
