// Has the users' own compilers show that edits change no JavaScript, add no error, and leave types as a standard demands.
import { observationsIn } from "../../analysis/analyse.js";
import type { Overlay } from "../compilers/project.js";
import { portable } from "../io/text-file.js";
import { javascriptOf } from "./emit.js";
import { edited, inOrder, offsetBefore, type Proposal, type Replacement } from "./proposal.js";
import type { Reader } from "./readers.js";

/** What may become of the types in the files that an edit touches. */
export type Standard = "no-new-any" | "same-types";

/** Something about a file that an edit must not bring in. `start` is an offset. */
interface Flaw {
  file: string;
  start: number;
  /** The code of an error, or what else it is. */
  code: number | "type" | "javascript" | "unread";
  /** The text of an error, or the type. */
  message: string;
  config: string;
}

export interface Attempt {
  readers: Reader[];
  standard: Standard;
  /** The texts of the files that the proposals edit. */
  texts: Overlay;
  /** The edits of earlier rounds. */
  accepted: Overlay;
  /** A directory for files of our own. */
  scratch: string;
  /** Further replacements that the chosen ones call for. */
  complete?: ((chosen: Proposal[]) => Replacement[]) | undefined;
}

const keyOf = ({ file, start, code, message }: Flaw): string =>
  [file, start, code, code === "type" ? message : ""].join();

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n|[\r\n\u2028\u2029]/).length;

/** For one round of proposals. */
export class Verifier {
  /** Why each proposal that was tried and refused was. */
  readonly refusals = new Map<Proposal, string>();
  /** For each project, the flaws that a file had before. They are looked up only where an edit leaves some. */
  private readonly before = new Map<Reader, Map<string, Flaw[]>>();
  private readonly lines = new Map<Flaw, number>();
  private watched: string[] = [];

  constructor(private readonly attempt: Attempt) {}

  replacementsOf = (chosen: Proposal[]): Replacement[] => [
    ...chosen.flatMap(({ replacements }) => replacements),
    ...(this.attempt.complete?.(chosen) ?? []),
  ];

  private flawsOf({ project, redirects, files: read }: Reader, overlay: Overlay, files?: string[]): Flaw[] {
    const opened = project.openAnyway(new Map([...redirects, ...this.attempt.accepted, ...overlay]));
    try {
      const { config } = project;
      const isExact = this.attempt.standard === "same-types";
      const watched = this.watched.filter((file) => files?.includes(file) ?? true);
      const emitting = isExact || project.options.declaration || project.options.composite ? (files ?? watched) : [];
      // An error that names no file is about the options, which no edit of a type can change.
      const errors = [...opened.typeErrors(files), ...opened.declarationErrors(emitting)].flatMap(
        ({ file, ...error }) => (file ? { ...error, file, config } : []),
      );
      const program = opened.program();
      const types = program.files
        .filter(({ fileName }) => watched.includes(fileName))
        .flatMap((source) =>
          observationsIn(source, program, !isExact).map(({ offset: start, type: message }) => {
            const line = source.getLineAndCharacterOfPosition(start).line + 1;
            return { file: source.fileName, start, line, code: "type" as const, message, config };
          }),
        );
      // An import that is taken out may have been the only way to a file, and to its global declarations.
      // The estimate of `compare` has another config, and so other lib files.
      const now = new Set(isExact && !this.attempt.accepted.has(config) ? opened.fileNames() : read);
      const lost = [...read].filter((file) => !now.has(file) && !file.endsWith(".json"));
      const unread = lost
        .slice(0, 1)
        .flatMap((message) =>
          watched.slice(0, 1).map((file) => ({ file, start: 0, line: 0, code: "unread" as const, message, config })),
        );
      const flaws = [...errors, ...types, ...unread];
      for (const flaw of flaws) this.lines.set(flaw, flaw.line);
      return flaws;
    } finally {
      opened.close();
    }
  }

  /** The flaws that the proposals add, in `files` or else anywhere, at their places in the text before. */
  private added(chosen: Proposal[], files?: string[]): Flaw[] {
    const { readers, texts } = this.attempt;
    const replacements = this.replacementsOf(chosen);
    const overlay = edited(texts, replacements);
    const orders = new Map([...overlay.keys()].map((file) => [file, inOrder(replacements, file)]));
    const affected = readers.filter((reader) => (files ?? [...overlay.keys()]).some((file) => reader.files.has(file)));
    return affected.flatMap((reader) => {
      const flaws = this.flawsOf(reader, overlay, files);
      const before = this.before.get(reader) ?? this.before.set(reader, new Map()).get(reader)!;
      const unknown = [...new Set(flaws.map(({ file }) => file))].filter((file) => !before.has(file));
      for (const file of unknown) before.set(file, []);
      for (const flaw of unknown.length > 0 ? this.flawsOf(reader, new Map(), unknown) : [])
        before.get(flaw.file)?.push(flaw);
      // A flaw that started at a parenthesis which is gone now starts after it.
      const isRemoved = (file: string, at: number): Replacement | undefined =>
        orders.get(file)?.find(({ start, end, text }) => start === at && end > at && text === "");
      const moved = (flaw: Flaw): Flaw => {
        const removal = isRemoved(flaw.file, flaw.start);
        return removal ? moved({ ...flaw, start: removal.end }) : flaw;
      };
      const old = new Set([...before.values()].flat().map(moved).map(keyOf));
      return flaws.flatMap((flaw) => {
        const order = orders.get(flaw.file);
        const placed = order ? { ...flaw, start: offsetBefore(flaw.start, order) } : flaw;
        if (old.has(keyOf(placed))) return [];
        if (order) this.lines.set(placed, lineAt(texts.get(flaw.file)!, placed.start));
        return placed;
      });
    });
  }

  private changedJavaScript(chosen: Proposal[], files?: string[]): Flaw[] {
    const { readers, texts, scratch } = this.attempt;
    const after = [...edited(texts, this.replacementsOf(chosen))].filter(([file]) => files?.includes(file) ?? true);
    const homeOf = (file: string): Reader | undefined =>
      readers.find(({ project }) => project.rootFiles.includes(file)) ?? readers.find((each) => each.files.has(file));
    return readers.flatMap((reader) => {
      const own = after.filter(([file]) => homeOf(file) === reader);
      const pairs = own.flatMap(([file, text]) => [
        { file, text: texts.get(file)! },
        { file, text },
      ]);
      const emitted = own.length > 0 ? javascriptOf(pairs, reader.project, scratch) : [];
      const changed = own.filter((_, at) => emitted[2 * at] !== emitted[2 * at + 1]);
      return changed.map(([file]): Flaw => ({
        file,
        start: 0,
        code: "javascript",
        message: "",
        config: reader.project.config,
      }));
    });
  }

  private refuse(proposal: Proposal, flaw: Flaw): void {
    const place = `${portable(flaw.file)}:${this.lines.get(flaw)}`;
    const reasons = {
      javascript: `the JavaScript that is emitted for ${portable(flaw.file)} would change`,
      type: `a type at ${place} would ${flaw.message === "any" ? "become `any`" : "change"}`,
      unread: `${portable(flaw.message)} would no longer be read`,
      error: `the compiler finds an error after the edit: ${place} TS${flaw.code}: ${flaw.message.replace(/\.$/, "")}`,
    };
    const reason = reasons[typeof flaw.code === "number" ? "error" : flaw.code];
    this.refusals.set(proposal, `in ${portable(flaw.config)}, ${reason}`);
  }

  /** Halves the suspects until those that `flawsWith` finds fault with stand alone. Returns the others. */
  private sift(
    good: Proposal[],
    suspects: Proposal[],
    flawsWith: (chosen: Proposal[]) => Flaw[],
    known?: Flaw,
  ): Proposal[] {
    const flaw = known ?? flawsWith([...good, ...suspects])[0];
    if (!flaw) return [...good, ...suspects];
    if (suspects.length === 1) return (this.refuse(suspects[0]!, flaw), good);
    const half = suspects.length >> 1;
    const first = this.sift(good, suspects.slice(0, half), flawsWith);
    return this.sift(first, suspects.slice(half), flawsWith, first.length < good.length + half ? undefined : flaw);
  }

  private keepingJavaScript(proposals: Proposal[]): Proposal[] {
    const flaws = proposals.length > 0 ? this.changedJavaScript(proposals) : [];
    const files = flaws.map(({ file }) => file);
    const suspects = proposals.filter(({ replacements }) => replacements.some(({ file }) => files.includes(file)));
    const others = proposals.filter((each) => !suspects.includes(each));
    return flaws[0]
      ? this.sift(others, suspects, (chosen) => this.changedJavaScript(chosen, files), flaws[0])
      : proposals;
  }

  /** Those of the proposals that pass together. An estimate emits nothing, and checks only the files that they touch. */
  confirm(proposals: Proposal[], isEstimate = false): Proposal[] {
    let left = isEstimate ? proposals : this.keepingJavaScript(proposals);
    // No other file can tell, where every type in these stays the same.
    const isQuick = isEstimate || this.attempt.standard === "same-types";
    this.watched = [...new Set(left.flatMap(({ touched }) => [...touched.keys()]))];
    // Most errors show in the files that the proposals touch, which are quicker to check than all.
    let files: string[] | undefined = this.watched;
    while (left.length > 0) {
      const flaws = this.added(left, files);
      if (flaws.length === 0 && (!files || (isQuick && files === this.watched))) break;
      const unblamed = left.filter((proposal) => {
        const flaw = flaws.find((each) => proposal.touched.get(each.file)?.has(this.lines.get(each)!));
        return flaw ? this.refuse(proposal, flaw) : true;
      });
      const faulty = [...new Set(flaws.map(({ file }) => file))];
      const isStuck = flaws[0] !== undefined && unblamed.length === left.length;
      left = isStuck ? this.sift([], left, (chosen) => this.added(chosen, faulty), flaws[0]) : unblamed;
      files = flaws.length > 0 && !isStuck ? faulty : isQuick ? this.watched : undefined;
    }
    return left;
  }
}
