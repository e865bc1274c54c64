import type { StockLib } from "./stock.js";

export const isLevel = (name: string): boolean => /^es(\d+|next)$/.test(name);

export const levelsOf = (stock: StockLib): string[] => [...stock.files.keys(), ...stock.aliases.keys()].filter(isLevel);

const isHost = (name: string): boolean => /^(dom|webworker|scripthost)\b/.test(name);

/** The stock files that a lib name loads, in the compiler's order. */
export function closureOf(stock: StockLib, name: string): string[] {
  const loaded = new Set<string>();
  const load = (given: string): void => {
    const lib = stock.aliases.get(given) ?? given;
    const file = stock.files.get(lib);
    if (!file) throw new Error(`TypeScript ${stock.release} refers to the unknown lib "${given}"`);
    if (loaded.has(lib)) return;
    loaded.add(lib);
    for (const reference of file.references) {
      // An ES level, or what a sub-lib loads in turn, would tie a host lib to one profile.
      if (!isHost(name) || isHost(reference)) load(reference);
      else if (!isLevel(reference)) loaded.add(reference);
    }
  };
  load(name);
  return [...stock.files.keys()].filter((lib) => loaded.has(lib));
}
