import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));

/** A pinned compiler, installed under the alias `typescript-<name>`. */
export interface Release {
  name: string;
  /** The `tsc` script, to be run by Node. */
  tscScript: string;
  /** From 7.0, the executable that the script starts. */
  nativeTsc: string | undefined;
  libDirectory: string;
}

export function loadRelease(name: string): Release {
  const directory = path.join(projectRoot, "node_modules", `typescript-${name}`);
  if (!existsSync(directory)) {
    throw new Error(`typescript-${name} is not installed: add it to devDependencies and run npm install`);
  }
  const tscScript = path.join(directory, "bin", "tsc");
  if (existsSync(path.join(directory, "lib", "lib.es5.d.ts"))) {
    return { name, tscScript, nativeTsc: undefined, libDirectory: path.join(directory, "lib") };
  }
  const platformManifest = createRequire(tscScript).resolve(
    `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
  );
  const libDirectory = path.join(path.dirname(platformManifest), "lib");
  const nativeTsc = path.join(libDirectory, process.platform === "win32" ? "tsc.exe" : "tsc");
  return { name, tscScript, nativeTsc, libDirectory };
}

/** Oldest first. Read from the export conditions, so that a release is named in one place. */
export function supportedReleaseNames(): string[] {
  const manifest = JSON.parse(readFileSync(path.join(projectRoot, "package.json"), "utf8")) as {
    exports: { "./*": Record<string, string> };
  };
  return Object.keys(manifest.exports["./*"])
    .flatMap((condition) => /^types@>=(.+)$/.exec(condition)?.[1] ?? [])
    .reverse();
}
