import type { Overlay, TypeFault } from "../compilers/project.js";
import type { Reader } from "./readers.js";
import { type Cure, edited, editsOf } from "../fix/proposals.js";

/** By place and code: a message may name a type that the edits respell. */
const keyOf = ({ file, line, code }: TypeFault): string => `${file} ${line} ${code}`;

/** Has the users' own compilers confirm that edits add no error. */
export class Verifier {
  /** For each project, the errors that a file has without any edit. They are looked up only where an edit leaves some. */
  private readonly before = new Map<Reader, Map<string, string[]>>();

  private errorsOf(reader: Reader, overlay: Overlay, files?: string[]): TypeFault[] {
    const opened = reader.project.openAnyway(new Map([...reader.redirects, ...overlay]));
    try {
      return opened.typeErrors(files);
    } finally {
      opened.close();
    }
  }

  private added(readers: Reader[], overlay: Overlay, files?: string[]): TypeFault[] {
    const affected = readers.filter((reader) => (files ?? [...overlay.keys()]).some((file) => reader.files.has(file)));
    return affected.flatMap((reader) => {
      const errors = this.errorsOf(reader, overlay, files);
      const before = this.before.get(reader) ?? this.before.set(reader, new Map()).get(reader)!;
      const unknown = [...new Set(errors.map(({ file }) => file ?? ""))].filter((file) => !before.has(file));
      for (const file of unknown) before.set(file, []);
      for (const error of unknown.length > 0 ? this.errorsOf(reader, new Map(), unknown) : [])
        before.get(error.file ?? "")?.push(keyOf(error));
      const old = [...before.values()].flat();
      return errors.filter((error) => !old.includes(keyOf(error)) || !old.splice(old.indexOf(keyOf(error)), 1));
    });
  }

  /** Those of the cures that compile together, on top of `accepted`. `texts` holds the files that they edit. */
  confirm(cures: Cure[], readers: Reader[], texts: Overlay, accepted: Overlay): Cure[] {
    const errorsWith = (chosen: Cure[], files?: string[]): TypeFault[] =>
      this.added(readers, new Map([...accepted, ...edited(texts, editsOf(chosen))]), files);
    const filesOf = (errors: TypeFault[]): string[] => [...new Set(errors.flatMap(({ file }) => file ?? []))];
    /** Halves the suspects until those that break `files` stand alone. */
    const sift = (good: Cure[], suspects: Cure[], files: string[], mayPass: boolean): Cure[] => {
      if (mayPass && errorsWith([...good, ...suspects], files).length === 0) return [...good, ...suspects];
      if (suspects.length <= 1) return good;
      const half = suspects.length >> 1;
      const first = sift(good, suspects.slice(0, half), files, true);
      return sift(first, suspects.slice(half), files, first.length < good.length + half);
    };

    let left = cures;
    // Most errors show in the files that the cures touch, which are quicker to check than all.
    let files: string[] | undefined = [...new Set(cures.flatMap(({ touched }) => [...touched.keys()]))];
    while (left.length > 0) {
      const errors = errorsWith(left, files);
      if (errors.length === 0 && !files) break;
      const unblamed = left.filter(
        ({ touched }) => !errors.some(({ file, line }) => touched.get(file ?? "")?.has(line)),
      );
      files = errors.length > 0 ? filesOf(errors) : undefined;
      if (errors.length === 0 || unblamed.length < left.length) left = unblamed;
      else [left, files] = [sift([], left, files!, false), undefined];
    }
    return left;
  }
}
