import type ts from "typescript";

export type Node = ts.Node;
export type Type = ts.Type;

/** Where something is declared. Declaration files and dependencies are classed, never read. */
export interface Declarations {
  inSource: Node[];
  /** Whether it is declared anywhere else. */
  isForeign: boolean;
  /** Whether the standard lib declares it. */
  isStandard: boolean;
  /** Whether that is the lib of a browser, whose functions copy the lists that they are given. */
  isHost?: boolean;
  /** The name that it is declared under, and the package of a dependency that declares it. */
  name?: string;
  packageName?: string | undefined;
}

/** A property or a parameter. */
export interface Slot {
  /** The same object for one that two types have from one declaration, with one type. */
  identity: object;
  type(): Type;
}

export interface Property extends Slot {
  name: string;
  isOptional: boolean;
  isMethod: boolean;
  declarations(): Declarations;
}

export interface Signature {
  identity: object;
  isGeneric: boolean;
  /** How many parameters come before any rest parameter. */
  named: number;
  hasRest: boolean;
  parameters(): Slot[];
  isTypeGuard(): boolean;
  hasReceiver: boolean;
  /** The declared type of `this`. */
  receiver(): Type | undefined;
  result(): Type;
  /** Unless it is outside the project's own files. */
  declaration(): Node | undefined;
}

/** Each of these says what is about to be asked about many things, so that one trip can fetch it. None changes an answer. */
export interface ReadAhead {
  symbols(types: Type[]): void;
  signatures(types: Type[]): void;
  /** The properties and the index signatures. */
  members(types: Type[]): void;
  parameters(signatures: Signature[]): void;
  results(signatures: Signature[]): void;
  typesOf(slots: Slot[]): void;
  assignability(pairs: [source: Type, target: Type][]): void;
}

/** What the analysis asks of a compiler. `classic.ts` and `native.ts` answer it. */
export interface TypedProgram {
  typeFlags: typeof ts.TypeFlags;
  /** The project's own files, without declaration files, in the order of their names. */
  files: ts.SourceFile[];
  /** Whether a value may be `undefined` only where its type says so. */
  hasStrictNullChecks: boolean;
  /** Only where each question is a trip to another process. */
  ahead?: ReadAhead | undefined;
  /** These three take many nodes at once, which the native compiler answers in one trip. */
  declarationsOf(names: Node[]): Declarations[];
  typesOf(nodes: Node[]): Type[];
  contextualTypesOf(nodes: Node[]): (Type | undefined)[];
  /** The variable that `{ name }` reads. */
  declarationsOfShorthand(property: Node): Declarations;
  /** The type that is written for a declaration, or for the result of a function: in TypeScript or in JSDoc. */
  annotationOf(declaration: Node): Node | undefined;
  isResolved(moduleName: Node): boolean;
  isAssignable(source: Type, target: Type): boolean;
  /** The members of a union or an intersection. */
  partsOf(type: Type): readonly Type[];
  constraintOf(type: Type): Type | undefined;
  /** Of a class or an interface, without its type arguments. */
  baseTypesOf(type: Type): readonly Type[];
  propertyOf(type: Type, name: string): Property | undefined;
  /** The name of one whose key is a symbol starts with `@`. */
  propertiesOf(type: Type): Property[];
  signaturesOf(type: Type, kind: "call" | "construct"): Signature[];
  /** The generic alias that a type instantiates. */
  aliasOf(type: Type): { identity: object; typeArguments: readonly Type[]; declarations(): Declarations } | undefined;
  /** The type of the number index signature, or else of the string one. */
  indexedTypeOf(type: Type): Type | undefined;
  hasWritableIndex(type: Type): boolean;
  typeArgumentsOf(type: Type): readonly Type[];
  isTuple(type: Type): boolean;
  isArrayLike(type: Type): boolean;
  /** The name of a class or an interface, and where it is declared. */
  symbolOf(type: Type): { name: string; identity: object; isClass: boolean; declarations(): Declarations } | undefined;
  print(type: Type): string;
  /** Without cutting a long type short. */
  printInFull(type: Type): string;
}

export const UNDECLARED: Declarations = { inSource: [], isForeign: false, isStandard: false };

export const isDeclarationFile = (file: string): boolean => /\.d\.([^./]+\.)?[cm]?ts$/.test(file);

export const isSourceName = (file: string): boolean => !isDeclarationFile(file) && !file.endsWith(".json");

/** A lib that stands in for the compiler's own: ours, or one by `libReplacement`. */
export const isReplacementLib = (file: string): boolean =>
  /\/dist\/libs\/lib\/(overlay|\d[\d.-]*)\/[^/]+$|\/@(typescript\/lib-|better-typescript-lib\/)/.test(file);

export function packageNameOf(file = ""): string | undefined {
  const inside = file.slice(Math.max(0, file.lastIndexOf("/node_modules/")));
  return /^\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(inside)?.[1];
}

export const isHostLib = (file: string): boolean => /\b(dom|webworker)\b[^/]*(\/index\.d\.ts)?$/.test(file);

/** What a project's own declaration file can say of its values. A function or a variable in one has no source. */
export const TYPE_DECLARATIONS = [
  "InterfaceDeclaration",
  "TypeLiteral",
  "PropertySignature",
  "MethodSignature",
] as const;

export const byFileName = (left: ts.SourceFile, right: ts.SourceFile): number =>
  left.fileName < right.fileName ? -1 : 1;

export const hasStrictNullChecks = (options: ts.CompilerOptions, isStrictByDefault: boolean): boolean =>
  options.strictNullChecks ?? options.strict ?? isStrictByDefault;

/** The object flags `Class`, `Interface` and `Reference`, which every compiler numbers alike. */
export const NOMINAL = 7;
