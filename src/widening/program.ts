import type { Node } from "./syntax.js";
import type ts from "typescript";

export type Type = ts.Type;

/** Where a name is declared. Declaration files are classed, never read. */
export interface Declarations {
  inSource: Node[];
  /** Whether it is declared in the standard lib or in a dependency. */
  isForeign: boolean;
}

/** What the analysis asks of a compiler. `classic.ts` and `native.ts` answer it. */
export interface TypedProgram {
  syntaxKinds: object;
  typeFlags: typeof ts.TypeFlags;
  /** The project's own files, without declaration files. */
  files: ts.SourceFile[];
  declarationsOf(names: Node[]): Declarations[];
  /** Those of the module names that resolve to nothing. */
  unresolvedAmong(moduleNames: Node[]): Node[];
  /** Many at once, which the native compiler answers in one trip. */
  typesOf(nodes: Node[]): Type[];
  contextualTypeOf(node: Node): Type | undefined;
  isAssignable(source: Type, target: Type): boolean;
  /** The members of a union, or the type itself. */
  membersOf(type: Type): readonly Type[];
  constraintOf(type: Type): Type | undefined;
  propertyOf(type: Type, name: string): { type: Type; isOptional: boolean; declarations(): Node[] } | undefined;
  /** The type of the number index signature, or else of the string one. */
  indexedTypeOf(type: Type): Type | undefined;
  typeArgumentsOf(type: Type): readonly Type[];
  isTuple(type: Type): boolean;
  isArrayLike(type: Type): boolean;
  /** The name of a generic class or interface. */
  nameOf(type: Type): string | undefined;
  declarationsOfType(type: Type): Node[];
  print(type: Type): string;
}

export const isDeclarationFile = (file: string): boolean => /\.d\.([^./]+\.)?[cm]?ts$/.test(file);

export const isOwnSource = (file: string): boolean => !isDeclarationFile(file) && !file.endsWith(".json");

export const isForeignFile = (file: string): boolean =>
  isDeclarationFile(file) && /\/node_modules\/|\/dist\/libs\/lib\/|\/lib\.[^/]+$/.test(file);
