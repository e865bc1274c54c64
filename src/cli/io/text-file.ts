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

export function assertUnchanged(file: TextFile): void {
  if (!isFile(file.path) || readTextFile(file.path, Infinity).text !== file.text)
    throw new Failure(`${shown(file.path)} changed while this command ran, so nothing was written: run it again`);
}

function assertWritable(file: TextFile): void {
  try {
    fs.accessSync(file.path, fs.constants.W_OK);
  } catch {
    throw new Failure(`${shown(file.path)} is not writable`);
  }
}

/** Whether a draft can take the place of a file, and keep its owner and its other names. */
function canReplace(target: string, draft: string): boolean {
  const { uid, gid, mode, nlink } = fs.statSync(target);
  try {
    fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    return nlink === 1;
  } catch {
    return false;
  }
}

function overwrite(target: string, bytes: Buffer): void {
  const write = (content: Buffer): void => {
    fs.writeFileSync(target, content, { flag: "r+", flush: true });
    fs.truncateSync(target, content.length);
  };
  const before = fs.readFileSync(target);
  try {
    write(bytes);
  } catch (error) {
    write(before);
    throw error;
  }
}

/**
 * Gives the files their new text, and keeps the encoding, the permissions, the owner and the links
 * of each. All are drafted first, so a full disk, a locked directory or a file that was saved
 * meanwhile changes none.
 */
export function writeTextFiles(edits: { file: TextFile; text: string }[]): void {
  for (const { file } of edits) assertUnchanged(file);
  const drafts = edits.map(({ file, text }) => {
    assertWritable(file);
    const target = fs.realpathSync(file.path);
    const body = file.encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, file.encoding);
    return { file, target, draft: `${target}.${process.pid}.tmp`, bytes: Buffer.concat([file.byteOrderMark, body]) };
  });
  try {
    for (const { draft, bytes } of drafts) fs.writeFileSync(draft, bytes, { flag: "wx", flush: true });
    for (const { file } of drafts) assertUnchanged(file);
    for (const { target, draft, bytes } of drafts) {
      if (canReplace(target, draft)) fs.renameSync(draft, target);
      else overwrite(target, bytes);
    }
  } finally {
    for (const { draft } of drafts) fs.rmSync(draft, { force: true });
  }
}

/** A relative path that reads the same on every operating system. */
export const portable = (file: string, from = process.cwd()): string =>
  path.relative(from, file).replaceAll(path.sep, "/");
