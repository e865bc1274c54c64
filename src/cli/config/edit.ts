// jsonc-parser's own `modify` reformats lines and drops the comments beside what it removes, so
// these edits use its tree and scanner and touch single tokens.
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { applyEdits, createScanner, type Edit, getNodeValue, type Node, parseTree } from "jsonc-parser";
import { shown, type TextFile } from "../io/text-file.js";
import type { CompilerOptions } from "./tsconfig.js";

export const diffOf = ({ path, text }: TextFile, edited: string): string =>
  createTwoFilesPatch(shown(path), shown(path), text, edited, "", "", { context: 2, headerOptions: FILE_HEADERS_ONLY });

/** Sets each option, or removes it when its value is `undefined`. Everything else stays as written. */
export function withOptions(original: string, changes: CompilerOptions): string {
  const newline = /\r\n|\r|\n/.exec(original)?.[0] ?? "\n";
  let text = parseTree(original) ? original : `${original}${original.trim() ? newline : ""}{}${newline}`;
  const editor = (): Editor => new Editor(text, newline);
  text = editor().withOptionsObject();
  // New options go first, so the last one set ends up on top.
  for (const [name, value] of Object.entries(changes).reverse()) {
    for (let next = editor().stepTowards(name, value); next !== undefined; next = editor().stepTowards(name, value))
      text = next;
  }
  return text;
}

const end = (node: Node): number => node.offset + node.length;

/** Of two properties with one name, the compiler reads the last. */
const propertyOf = (object: Node, name: string): Node | undefined =>
  object.children!.findLast((each) => each.children![0]!.value === name);

const json = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(json).join(", ")}]` : JSON.stringify(value);

class Editor {
  private readonly root: Node;

  constructor(
    private readonly text: string,
    private readonly newline: string,
  ) {
    this.root = parseTree(text, [], { allowTrailingComma: true })!;
  }

  withOptionsObject(): string {
    const value = propertyOf(this.root, "compilerOptions")?.children![1];
    if (!value) return this.prepend(this.root, '"compilerOptions": {}');
    return value.type === "object" ? this.text : this.replace(value, "{}");
  }

  /** The text one edit nearer to the wanted value, or `undefined` once it is there. */
  stepTowards(name: string, wanted: unknown): string | undefined {
    const options = propertyOf(this.root, "compilerOptions")!.children![1]!;
    const property = propertyOf(options, name);
    if (wanted === undefined) return property && this.remove(property);
    if (!property) return this.prepend(options, `${json(name)}: ${json(wanted)}`);
    const value = property.children![1]!;
    if (json(getNodeValue(value)) === json(wanted)) return undefined;
    if (value.type !== "array" || !Array.isArray(wanted)) return this.replace(value, json(wanted));

    // The list is made a suffix of the wanted one and then grown at the front, so comments keep their place.
    const items = value.children!;
    const stale = items.findLast((item, at) => item.value !== wanted[wanted.length - items.length + at]);
    return stale ? this.remove(stale) : this.prepend(value, json(wanted[wanted.length - items.length - 1]));
  }

  private indentAt(offset: number): string {
    return /(?:^|[\r\n])([ \t]*)[^\r\n]*$/.exec(this.text.slice(0, offset))![1]!;
  }

  private prepend(parent: Node, item: string): string {
    const inside = parent.offset + 1;
    const [first] = parent.children!;
    const insert = (offset: number, content: string): string => applyEdits(this.text, [{ offset, length: 0, content }]);
    const outer = this.indentAt(parent.offset);
    const inner = outer + (/^[ \t]+(?=")/m.exec(this.text)?.[0] ?? "  ");
    const lead = this.text.slice(inside, first?.offset ?? end(parent) - 1);
    // A comment on the opening line stays there.
    const lineEnd = /^[ \t]*(?:\/\/[^\r\n]*)?(?=[\r\n])/.exec(lead)?.[0].length;
    if (lineEnd !== undefined) {
      return insert(inside + lineEnd, this.newline + (first ? `${this.indentAt(first.offset)}${item},` : inner + item));
    }
    if (first) return insert(inside + /^[ \t]*/.exec(lead)![0].length, `${item}, `);
    return insert(inside, parent.type === "array" ? item : this.newline + inner + item + this.newline + outer);
  }

  private replace(node: Node, content: string): string {
    return applyEdits(this.text, [
      { offset: node.offset, length: node.length, content: this.commentsIn(node) + content },
    ]);
  }

  private remove(node: Node): string {
    const siblings = node.parent!.children!;
    const previous = siblings[siblings.indexOf(node) - 1];
    const comma = this.commaAfter(node) ?? (previous && this.commaAfter(previous));
    const isAdjacent = comma === end(node);
    let [start, stop] = [node.offset, end(node) + Number(isAdjacent)];
    const content = this.commentsIn(node);
    const before = /(?:\r\n|\r|\n)?[ \t]*$/.exec(this.text.slice(0, start))![0];
    const after = /^[ \t]*/.exec(this.text.slice(stop))![0];
    const endsLine = /[\r\n]/.test(this.text[stop + after.length]!);
    if (!content && (endsLine || (!isAdjacent && !/[\r\n]/.test(before)))) start -= before.length;
    else stop += after.length;
    const edits: Edit[] = [{ offset: start, length: stop - start, content }];
    if (comma !== undefined && !isAdjacent) edits.push({ offset: comma, length: 1, content: "" });
    return applyEdits(this.text, edits);
  }

  private commaAfter(node: Node): number | undefined {
    const scanner = createScanner(this.text, true);
    scanner.setPosition(end(node));
    scanner.scan();
    return this.text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
  }

  private commentsIn(node: Node): string {
    const scanner = createScanner(this.text);
    let comments = "";
    for (scanner.setPosition(node.offset); scanner.getPosition() < end(node);) {
      scanner.scan();
      const token = this.text.slice(scanner.getTokenOffset(), scanner.getPosition());
      if (token.startsWith("//")) comments += token + this.newline + this.indentAt(node.offset);
      if (token.startsWith("/*")) comments += `${token} `;
    }
    return comments;
  }
}
