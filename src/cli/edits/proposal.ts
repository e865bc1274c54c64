/** Text that takes the place of a range of a file. An insertion has an empty range. */
export interface Replacement {
  file: string;
  start: number;
  end: number;
  text: string;
  /** Orders insertions at one offset. */
  rank?: number;
}

/** Replacements that stand or fall together. */
export interface Proposal {
  replacements: Replacement[];
  /** For each file, the lines whose types may change. An error on one is blamed on this proposal. */
  touched: Map<string, Set<number>>;
  /** Whether another file can see the change. */
  isExported: boolean;
}

/** In the order of the text. Two proposals may make the same replacement. */
export function inOrder(replacements: Replacement[], file: string): Replacement[] {
  const own = replacements.filter((each) => each.file === file);
  const distinct = new Map(own.map((each) => [[each.start, each.end, each.text, each.rank].join(), each]));
  return [...distinct.values()].sort(
    (left, right) => left.start - right.start || (left.rank ?? 0) - (right.rank ?? 0) || right.end - left.end,
  );
}

/** The new text of each file that is edited. */
export function edited(texts: ReadonlyMap<string, string>, replacements: Replacement[]): Map<string, string> {
  const editedText = (file: string): string => {
    const text = texts.get(file)!;
    let [result, done] = ["", 0];
    for (const { start, end, text: added } of inOrder(replacements, file)) {
      result += text.slice(done, Math.max(done, start)) + added;
      done = Math.max(done, end);
    }
    return result + text.slice(done);
  };
  return new Map([...new Set(replacements.map(({ file }) => file))].map((file) => [file, editedText(file)]));
}

/** Where an offset of the edited text was before. One inside new text goes to where that was put. */
export function offsetBefore(offset: number, ordered: Replacement[]): number {
  let [shift, done] = [0, 0];
  for (const { start: wanted, end, text } of ordered) {
    const start = Math.max(done, wanted);
    if (offset < start + shift) break;
    if (offset < start + shift + text.length) return start;
    done = Math.max(done, end);
    shift += text.length - (done - start);
  }
  return offset - shift;
}
