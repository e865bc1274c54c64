import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { projectRoot } from "../../src/generate/releases.js";

/** Packs the current build once, outside the checkout, for all tests to install. */
export default function pack({ provide }) {
  const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), "strict-array-lib-")));
  const args = ["pack", "--ignore-scripts", "--json", "--pack-destination", scratch];
  const [{ filename, unpackedSize }] = JSON.parse(execFileSync("npm", args, { cwd: projectRoot, encoding: "utf8" }));
  execFileSync("tar", ["-xzf", filename], { cwd: scratch });
  provide("packed", {
    scratch,
    tarball: path.join(scratch, filename),
    unpacked: path.join(scratch, "package"),
    unpackedSize,
  });
  return () => rmSync(scratch, { recursive: true, force: true });
}
