import fs from "node:fs";
import path from "node:path";

const SETTLING_MS = 100;

const isHidden = (name: string): boolean => name.startsWith(".") || name === "node_modules";

function directoriesBelow(directory: string): string[] {
  try {
    const entries = fs
      .readdirSync(directory, { withFileTypes: true })
      .filter((each) => each.isDirectory() && !isHidden(each.name));
    return [directory, ...entries.flatMap(({ name }) => directoriesBelow(path.join(directory, name)))];
  } catch {
    return [];
  }
}

/** A file that a project could take in, or that decides which projects there are. */
const MAY_BE_READ = /\.([cm]?[jt]sx?|vue|svelte|astro)$|^(package|[tj]sconfig)\.json$|^pnpm-workspace\.yaml$/;

/** Whether a file is where the output of this process goes. */
function isOwnOutput(file: string): boolean {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return [1, 2]
    .map((descriptor) => fs.fstatSync(descriptor))
    .some(({ dev, ino }) => dev === stats?.dev && ino === stats.ino);
}

/**
 * Runs `check` now and after each change, for ever. It is told what changed, and returns the files and configs that it
 * read, which may lie outside `homes`.
 */
export async function watch(homes: string[], check: (changed: string[]) => Promise<string[]>): Promise<never> {
  let [read, wake] = [new Set<string>(), (): void => undefined];
  const changed: string[] = [];
  const watchers = new Map<string, fs.FSWatcher>();
  const matters = (file: string, isAtHome: boolean): boolean => {
    if (read.has(file) || watchers.has(file)) return true;
    if (!isAtHome || isHidden(path.basename(file)) || isOwnOutput(file)) return false;
    return (
      MAY_BE_READ.test(path.basename(file)) || fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() === true
    );
  };
  const arm = (): void => {
    const earlier = [...watchers.values()];
    watchers.clear();
    const sources = [...read].filter((file) => !file.endsWith(".json"));
    const atHome = new Set([...homes.flatMap(directoriesBelow), ...sources.map((file) => path.dirname(file))]);
    // A directory that was deleted and made again needs a new watcher.
    for (const directory of new Set([...atHome, ...[...read].map((file) => path.dirname(file))])) {
      if (!fs.existsSync(directory)) continue;
      const watcher = fs.watch(directory, (_, name) => {
        if (name && !matters(path.join(directory, name), atHome.has(directory))) return;
        changed.push(path.join(directory, name ?? ""));
        wake();
      });
      watchers.set(
        directory,
        watcher.on("error", () => undefined),
      );
    }
    for (const watcher of earlier) watcher.close();
  };
  for (;;) {
    arm();
    read = new Set(await check(changed.splice(0)));
    arm();
    console.error("Watching for changes.");
    if (changed.length === 0) await new Promise<void>((resolve) => (wake = resolve));
    await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
    console.error("Checking again.");
  }
}
