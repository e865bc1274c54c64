import type ts from "typescript";

export type Kind = keyof typeof ts.SyntaxKind;

/** The key under which a node gives the name of its kind. */
export const KIND = Symbol("kind");

/** And that of its operator, if it is a unary expression. */
export const OPERATOR = Symbol("operator");

/**
 * Each compiler numbers the kinds of syntax its own way. Its nodes are taught to name theirs, so
 * that functions of nodes need no compiler, and two compilers can be read in one process.
 */
export function nameKinds(prototypes: object[], syntaxKinds: object): void {
  const names: string[] = [];
  for (const [name, kind] of Object.entries(syntaxKinds))
    if (typeof kind === "number" && !/^(First|Last)/.test(name)) names[kind] ??= name;
  for (const prototype of prototypes.filter((each) => !Object.hasOwn(each, KIND))) {
    Object.defineProperties(prototype, {
      [KIND]: {
        get(this: ts.Node) {
          return names[this.kind];
        },
      },
      [OPERATOR]: {
        get(this: ts.PrefixUnaryExpression) {
          return names[this.operator];
        },
      },
    });
  }
}
