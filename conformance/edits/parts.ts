// The parts of which the projects for `tidy` and `--fix` are made. Some must be edited, and most must be left alone.

export const SHARED = `export interface Named { name: string }
interface Row extends Named { secret: string }
export type Role = "admin";
export type Kind = "a";
export const version = 1;
export declare const rows: (Row | null)[], named: (Named | null)[];
`;

export const PRELUDE = `declare const roles: ("admin" | "owner")[], text: string, key: unknown, names: (string | null)[];
declare const line: [string, number], flags: ("a" | "b" | false)[], env: { HOST: string }, pets: ({ a: 1 } | { b: 2 })[];
declare const tags: string | readonly string[], ids: number[];`;

export interface Workaround {
  code: string;
  /** What it needs at the top of its file. */
  head?: string;
  /** A comment for the line above it. */
  above?: string;
}

const from = (names: string): string => `import { ${names} } from "./shared";`;

export const WORKAROUNDS: Record<string, Workaround> = {
  "argument cast": { code: 'roles.includes(text as "admin")' },
  "double cast": { code: 'roles.indexOf(key as unknown as "admin")' },
  "receiver cast": { code: "(roles as readonly string[]).includes(text)" },
  "cast that stock does not need": { code: 'roles.includes(roles[0] as "admin")' },
  "result cast": { code: "names.filter(Boolean) as string[]" },
  "result cast to read-only": { code: "names.filter(Boolean) as readonly string[]" },
  "result cast to a wider element": { code: "flags.filter(Boolean) as string[]" },
  "result cast that hides a private type": { code: "rows.filter(Boolean) as Named[]", head: from("type Named, rows") },
  "result cast to an imported type": { code: "named.filter(Boolean) as Named[]", head: from("type Named, named") },
  "non-null": { code: "line.at(0)! as string" },
  "needed non-null": { code: "ids.at(0)!" },
  "type guard": { code: 'names.filter(Boolean).filter((name): name is string => name !== "")' },
  "guard after a cast": {
    code: 'Object.values(env as Record<string, unknown>).filter((value): value is string => typeof value === "string" && value !== "")',
  },
  "type argument": { code: "(ids as (number | null)[]).reduce<number>((sum, id) => sum + (id ?? 0), 0)" },
  "cast round a callback": {
    code: '(pets as { a: 1 }[]).map((pet) => [pet, roles.includes(text as "admin")] as const)',
  },
  "cast that stops narrowing": { code: "Array.isArray(tags as unknown) ? tags : null" },
  "local type": { code: "roles.includes(text as Own)", head: 'type Own = "admin";' },
  "namespace import": { code: "roles.includes(text as Types.Role)", head: 'import type * as Types from "./shared";' },
  "import among comments": {
    code: "[roles.includes(text as Role), version]",
    head: 'import {\n  type Role,\n  // kept above\n  version, // kept beside\n} from "./shared";',
  },
  "import with a comment": {
    code: "[roles.includes(text as Role), version]",
    head: 'import {\n  version,\n  type Role, // why it is here\n} from "./shared";',
  },
  "linter's directive": { code: "roles.indexOf(text as any)", above: "// eslint-disable-next-line no-explicit-any" },
  directive: { code: "roles.lastIndexOf(text)", above: "// @ts-expect-error" },
};

/** ABOVE is a line for a comment. Each shows the type of CODE in its declarations, and exports it as `value`. */
export const POSITIONS: Record<string, string> = {
  exported: "ABOVE\nexport const value = CODE;",
  local: "export function value() {\nABOVE\nconst local = CODE;\nreturn { local };\n}",
  "inferred result": "export function value() {\nABOVE\nreturn CODE;\n}",
  argument: "declare function box<Value>(value: Value): { value: Value };\nABOVE\nexport const value = box(CODE);",
  callback: "export const value = ids.map(() => {\nABOVE\nreturn CODE;\n});",
  field: "export class value {\nABOVE\nfield = CODE;\n}",
  hidden: "export function value(): void {\nABOVE\nvoid (CODE);\n}",
};

/** For `--fix`: a widening, and what another project does with it. */
export const WIDENINGS: Record<string, [code: string, use: string]> = {
  parameter: [
    "export function value(cells: (number | null)[]): number { return cells.length; }\nvalue(ids);",
    "value([])",
  ],
  result: ["export function value(): (number | null)[] { return ids; }", "value().length"],
  "result that a reader reorders": ["export function value(): (number | null)[] { return ids; }", "value().reverse()"],
  "variable that a reader passes on": [
    "export const value: (number | null)[] = ids;",
    "((cells: unknown[]) => cells)(value)",
  ],
};

export const OPTIONS: Record<string, object> = {
  plain: {},
  "isolated declarations": { isolatedDeclarations: true },
  "verbatim imports": { verbatimModuleSyntax: true },
  "unchecked indexes": { noUncheckedIndexedAccess: true },
};
