import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Patch } from "./declarations.js";
import { declarationsOf, membersNamed } from "./shapes.js";
import type { StockLib } from "./stock.js";
import { memberName, parse } from "./syntax.js";

/** The signatures of each member that `lib/` touches, and the names of the other members of the same interfaces. */
function outlineOf(stock: StockLib, patches: Patch[]): string {
  const sources = [...stock.files].flatMap(([lib, { body }]) => (lib.startsWith("es") ? parse(body) : []));
  const lines = [...new Set(patches.map(({ owner }) => owner))].sort().flatMap((owner) => {
    const declarations = sources.flatMap((source) => declarationsOf(source, owner));
    const touched = patches.flatMap((patch) => (patch.owner === owner ? [...patch.members.keys()] : []));
    const names = [...new Set(declarations.flatMap(({ members }) => members.map(memberName)))].sort();
    return names.flatMap((name) =>
      touched.includes(name)
        ? membersNamed(declarations, name).map((member) => `${owner}: ${member.getText().replace(/\s+/g, " ")}`)
        : `${owner}: ${name}`,
    );
  });
  return `${lines.join("\n")}\n`;
}

/** A diff of what matters to `lib/` between two releases. Empty if nothing does. */
export function changesBetween(older: StockLib, newer: StockLib, patches: Patch[]): string {
  const [before, after] = [outlineOf(older, patches), outlineOf(newer, patches)];
  const options = { context: 0, headerOptions: FILE_HEADERS_ONLY };
  return before === after ? "" : createTwoFilesPatch(older.release, newer.release, before, after, "", "", options);
}
