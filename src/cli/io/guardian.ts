// Cleans up after this process, also when it is killed and can run nothing itself: a second process waits for its end.
import { type ChildProcess, spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** A file to remove, a file to give back the bytes kept in `from`, or a process group to end. */
export type Undo = { remove: string } | { restore: string; from: string } | { end: number };

/** Also runs as the guardian's whole program, so it may use nothing but its parameters. */
function carryOut(files: typeof fs, undos: Undo[]): void {
  for (const undo of undos) {
    try {
      if ("remove" in undo) files.rmSync(undo.remove, { force: true });
      else if ("restore" in undo) files.writeFileSync(undo.restore, files.readFileSync(undo.from));
      else process.kill(undo.end, "SIGKILL");
    } catch {
      // It is gone already, or nothing more can be done for it. The others are still due.
    }
  }
}

const GUARDIAN = `const fs = require("fs"), home = process.argv[1];
process.stdin.resume().on("close", () => {
  try { (${carryOut.toString()})(fs, JSON.parse(fs.readFileSync(home + "/undo.json", "utf8"))); }
  finally { fs.rmSync(home, { recursive: true, force: true }); }
});`;

const pending = new Set<Undo>();
let guardian: { home: string; child: ChildProcess } | undefined;

/** A private directory that is gone when the command is. */
export function scratchDirectory(): string {
  if (guardian) return guardian.home;
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "strict-array-lib-"));
  const env = { ...process.env, NODE_OPTIONS: "" };
  const child = spawn(process.execPath, ["-e", GUARDIAN, home], {
    detached: true,
    env,
    stdio: ["pipe", "ignore", "ignore"],
  });
  child.on("error", () => undefined).unref();
  (child.stdin as unknown as { unref(): void }).unref();
  process.on("exit", () => {
    carryOut(fs, [...pending]);
    child.kill("SIGKILL");
    fs.rmSync(home, { recursive: true, force: true });
  });
  return (guardian = { home, child }).home;
}

/** A full disk must stop a write that could not be undone, and nothing else: at a normal end, no record is needed. */
function record(isVital: boolean): void {
  const file = path.join(scratchDirectory(), "undo.json");
  try {
    fs.writeFileSync(`${file}.new`, JSON.stringify([...pending]));
    fs.renameSync(`${file}.new`, file);
  } catch (error) {
    if (isVital) throw error;
    fs.rmSync(file, { force: true });
  }
}

export interface Guard {
  /** Carries the steps out now. */
  undo(): void;
  /** Says that they are no longer wanted. */
  release(): void;
}

/** Has the steps carried out when this process ends, however it does. */
export function guarded(...undos: Undo[]): Guard {
  const release = (): void => {
    for (const undo of undos) pending.delete(undo);
    record(false);
  };
  for (const undo of undos) pending.add(undo);
  record(undos.some((undo) => "restore" in undo));
  return { release, undo: () => (carryOut(fs, undos), release()) };
}

/** For a child that was started `detached`, with all that it starts. Windows has no groups. */
export const groupOf = ({ pid }: ChildProcess): Undo => ({ end: process.platform === "win32" ? pid! : -pid! });
