// The one way in which a user's files are changed: all of them, or none.
import fs from "node:fs";
import path from "node:path";
import { Failure } from "./failure.js";
import { guarded, scratchDirectory, type Undo } from "./guardian.js";
import { OUTSIDE, ownerOf } from "./repository.js";
import { bytesOf, isFile, readTextFile, shown, type TextFile } from "./text-file.js";

export function assertUnchanged(file: TextFile): void {
  if (!isFile(file.path) || readTextFile(file.path, Infinity).text !== file.text)
    throw new Failure(`${shown(file.path)} changed while this command ran, so nothing was written: run it again`);
}

/** `homes` are the directories that the run started from. */
function assertOwn(file: string, homes: string[]): void {
  if (!ownerOf(homes)(file)) throw new Failure(`${shown(file)} really lies ${OUTSIDE}, so nothing was written`);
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

const draftOf = (target: string): string => `${target}.${process.pid}.tmp`;

/**
 * Gives the files their new text, and keeps the encoding, the permissions, the owner and the links of each. All are
 * drafted and backed up first. If a step fails or the process is killed, those that were written get their bytes back.
 */
export function writeTextFiles(edits: { file: TextFile; text: string }[], homes: string[]): void {
  if (edits.length === 0) return;
  for (const { file } of edits) assertOwn(file.path, homes);
  for (const { file } of edits) assertUnchanged(file);
  const drafts = edits.map(({ file, text }) => {
    assertWritable(file);
    const target = fs.realpathSync(file.path);
    return { file, target, draft: draftOf(target), bytes: bytesOf(file, text) };
  });
  const strays = guarded(...drafts.map(({ draft }) => ({ remove: draft })));
  try {
    for (const { draft, bytes } of drafts) fs.writeFileSync(draft, bytes, { flag: "wx", flush: true });
    const restores = drafts.map(({ file, target }, at): Undo => {
      const from = path.join(scratchDirectory(), `backup-${at}`);
      fs.writeFileSync(from, bytesOf(file, file.text));
      return { restore: target, from };
    });
    for (const { file } of drafts) assertUnchanged(file);
    const originals = guarded(...restores);
    try {
      for (const { target, draft, bytes } of drafts) {
        if (canReplace(target, draft)) fs.renameSync(draft, target);
        else fs.writeFileSync(target, bytes, { flush: true });
      }
      originals.release();
    } catch (error) {
      originals.undo();
      throw new Failure(`every file was left as it was, since one could not be written: ${(error as Error).message}`);
    }
  } finally {
    strays.undo();
  }
}

/** Makes a file that is whole, or else is not there. */
export function createTextFile(file: string, text: string, homes: string[]): void {
  assertOwn(file, homes);
  const stray = guarded({ remove: draftOf(file) });
  try {
    fs.writeFileSync(draftOf(file), text, { flag: "wx", flush: true });
    fs.renameSync(draftOf(file), file);
  } finally {
    stray.undo();
  }
}
