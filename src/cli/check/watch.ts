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

/** Runs `check` now and after each change, for ever. It returns the sources that it read, which may lie outside `homes`. */
export async function watch(homes: string[], check: () => Promise<string[]>): Promise<never> {
  let [sources, isChanged, wake] = [[] as string[], false, (): void => undefined];
  const watchers = new Map<string, fs.FSWatcher>();
  const arm = (): void => {
    const earlier = [...watchers.values()];
    watchers.clear();
    // A directory that was deleted and made again needs a new watcher.
    for (const directory of new Set([
      ...homes.flatMap(directoriesBelow),
      ...sources.map((file) => path.dirname(file)),
    ])) {
      if (!fs.existsSync(directory)) continue;
      const watcher = fs.watch(directory, (_, name) => {
        if (name && (isHidden(name) || !/^[^.]*$|\.([cm]?[jt]sx?|json|yaml)$/.test(name))) return;
        isChanged = true;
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
    isChanged = false;
    arm();
    sources = await check();
    arm();
    console.error("Watching for changes.");
    if (!isChanged) await new Promise<void>((resolve) => (wake = resolve));
    await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
  }
}
