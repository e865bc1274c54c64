// The compiler sees a Vue component as code that vue-tsc's tooling generates. This leads back to what the user wrote.
import type ts from "typescript";

/** A stretch of generated code that stands for one of the written text. */
export interface Span {
  generated: number;
  written: number;
  length: number;
}

export interface Component {
  text: string;
  /** In the order of the generated code. That starts with blanks in the shape of `text`, so both have the same lines. */
  spans: Span[];
  /** Whether the generated code leaves a part out, such as a template in another language. */
  isPartial: boolean;
}

export type Range = [start: number, end: number];

const components = new WeakMap<ts.SourceFile, Component>();

export const markAsComponent = (file: ts.SourceFile, component: Component): void =>
  void components.set(file, component);

export const isComponent = (file: ts.SourceFile): boolean => components.has(file);

export const isPartlyRead = (file: ts.SourceFile): boolean => components.get(file)?.isPartial ?? false;

export const writtenTextOf = (file: ts.SourceFile): string => components.get(file)?.text ?? file.text;

/** From the first written character in a range to the last. `undefined` if all of it is generated. */
export function writtenRangeOf(file: ts.SourceFile, start: number, end: number): Range | undefined {
  const component = components.get(file);
  if (!component || end <= component.text.length) return [start, end];
  const ranges = component.spans
    .filter(({ generated, length }) => generated < end && start < generated + length)
    .map(({ generated, written, length }): Range => [
      written + Math.max(0, start - generated),
      written + Math.min(length, end - generated),
    ]);
  return ranges[0] && [ranges[0][0], Math.max(...ranges.map(([, last]) => last))];
}

/** Where a range stands in the written text, if it was copied from there as it is, and so can be edited. */
export function copiedRangeOf(file: ts.SourceFile, start: number, end: number): Range | undefined {
  const range = writtenRangeOf(file, start, end);
  return range && writtenTextOf(file).slice(...range) === file.text.slice(start, end) ? range : undefined;
}

/** Of the first written character from an offset on. */
export const writtenOffsetOf = (file: ts.SourceFile, offset: number): number =>
  isComponent(file) && offset > writtenTextOf(file).length
    ? (writtenRangeOf(file, offset, Infinity)?.[0] ?? writtenTextOf(file).length)
    : offset;
