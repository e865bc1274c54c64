import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { Failure } from "./failure.js";

const LARGEST_CONFIG_BYTES = 1024 * 1024;

type Encoding = "utf8" | "utf16le" | "utf16be" | "latin1";

export interface TextFile {
  path: string;
  text: string;
  encoding: Encoding;
  byteOrderMark: Buffer;
}

const MARKS: [Encoding, Buffer][] = [
  ["utf8", Buffer.from([0xef, 0xbb, 0xbf])],
  ["utf16le", Buffer.from([0xff, 0xfe])],
  ["utf16be", Buffer.from([0xfe, 0xff])],
];

export const shown = (file: string): string => path.relative(process.cwd(), file) || ".";

export const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();

export function readTextFile(file: string, largest = LARGEST_CONFIG_BYTES): TextFile {
  if (!isFile(file)) throw new Failure(`${shown(file)} does not exist or is not a file`);
  if (fs.statSync(file).size > largest) throw new Failure(`${shown(file)} is larger than the limit of 1 MiB`);
  const bytes = fs.readFileSync(file);
  const [marked, byteOrderMark] = MARKS.find(([, mark]) => bytes.subarray(0, mark.length).equals(mark)) ?? [
    "utf8",
    Buffer.alloc(0),
  ];
  const body = bytes.subarray(byteOrderMark.length);
  if (marked !== "utf8" && body.length % 2 !== 0)
    throw new Failure(`${shown(file)} is malformed: its UTF-16 text is cut short`);
  // Latin-1 hands back every byte of a legacy code page as it was.
  const encoding = marked === "utf8" && !isUtf8(body) ? "latin1" : marked;
  const text = encoding === "utf16be" ? body.swap16().toString("utf16le") : body.toString(encoding);
  return { path: file, text, encoding, byteOrderMark };
}

/** A text in the encoding of a file. */
export function bytesOf({ encoding, byteOrderMark }: TextFile, text: string): Buffer {
  const body = encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
  return Buffer.concat([byteOrderMark, body]);
}

/** A relative path that reads the same on every operating system. */
export const portable = (file: string, from = process.cwd()): string =>
  path.relative(from, file).replaceAll(path.sep, "/");
