import type ts from "typescript";
import type { Patch } from "./declarations.js";
import { renderOverloads } from "./overloads.js";
import { declarationsOf, membersNamed } from "./shapes.js";
import { applyEdits, type Edit, parse } from "./syntax.js";

/** Parts a stock file, so that the bulk of it is the same file in both profiles. */
export function separate(body: string, owners: Set<string>): { untouched: string; patchable: string } {
  const source = parse(body);
  const moved = [...owners].flatMap((owner) => declarationsOf(source, owner)).sort((a, b) => a.pos - b.pos);
  return {
    untouched: applyEdits(
      body,
      moved.map(({ pos, end }) => ({ start: pos, end, text: "" })),
    ).trim(),
    patchable: moved.map((declaration) => declaration.getFullText().trim()).join("\n\n"),
  };
}

/** Puts our overloads where the stock ones stood, and leaves every other character alone. */
export function splice(body: string, patches: Patch[], es5: ts.SourceFile): string {
  const source = parse(body);
  return applyEdits(
    body,
    patches.flatMap((patch) => {
      const declarations = declarationsOf(source, patch.owner);
      return [
        ...varianceEdits(declarations[0]!, patch.variance ?? []),
        ...[...patch.members].flatMap(([name, overloads]) => memberEdits(declarations, name, overloads, es5)),
      ];
    }),
  );
}

function varianceEdits(declaration: ts.InterfaceDeclaration, variance: string[]): Edit[] {
  return variance.map((annotation, at) => {
    const start = declaration.typeParameters![at]!.getStart();
    return { start, end: start, text: `${annotation} ` };
  });
}

function memberEdits(
  declarations: ts.InterfaceDeclaration[],
  name: string,
  overloads: string[],
  es5: ts.SourceFile,
): Edit[] {
  const stock = membersNamed(declarations, name);
  const [first, ...others] = stock;
  // Overloads that need a later lib than their member take its docs from es5.
  const text = renderOverloads(
    overloads,
    first ? stock : membersNamed(declarationsOf(es5, declarations[0]!.name.text), name),
  );
  if (!first) {
    const { end } = declarations[0]!.members;
    return [{ start: end, end, text: `\n    ${text}` }];
  }
  return [
    { start: first.getStart(undefined, true), end: first.end, text },
    ...others.map((member) => ({ start: member.pos, end: member.end, text: "" })),
  ];
}
