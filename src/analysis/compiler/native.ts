import type ts from "typescript";
import type * as Api from "typescript-7.1/sync";
import { nameKinds } from "./kinds.js";
import { type Handles, Questions, valueTypeOf } from "./native-questions.js";
import {
  byFileName,
  type Declarations,
  hasStrictNullChecks,
  isDeclarationFile,
  isHostLib,
  isReplacementLib,
  isSourceName,
  type Node,
  packageNameOf,
  type Property,
  type Type,
  TYPE_DECLARATIONS,
  type TypedProgram,
  UNDECLARED,
} from "./program.js";

// The two APIs have nodes of the same shape, and types that are only handed back to their owner.
const theirNode = (node: Node): never => node as never;
const theirs = (type: Type): Api.Type => type as unknown as Api.Type;
const ours = (type: Api.Type): Type => type as unknown as Type;

export interface NativeCompiler {
  module: typeof Api;
  syntaxKinds: typeof ts.SyntaxKind;
  api: Api.API;
}

/** A file of a content mapper. The compiler lists it, but with no code in it, since it may not run the mapper. */
export const isMapped = (file: string): boolean => !/\.([cm]?[jt]s|[jt]sx|json)$/i.test(file);

/** A project of TypeScript 7, through the part of the API that 7.0 has. Each call crosses a process boundary. */
export function nativeProgram({ module, syntaxKinds, api }: NativeCompiler, project: Api.Project): TypedProgram {
  const { program, checker } = project;
  const { SymbolFlags } = module;
  const send = "batch" in api ? (requests: unknown[]): unknown[] => api.batch(...(requests as never[])) : undefined;
  const ask = new Questions({ module, checker, send, functionTypeKind: syntaxKinds.FunctionType });
  // 7.0 has them on the project.
  const older = project as { rootFiles?: string[]; compilerOptions?: object };
  const roots = new Set<string>(older.rootFiles ?? program.getRootFileNames());
  const isDependency = (name: string): boolean =>
    name.includes("/node_modules/") &&
    !roots.has(name) &&
    program.getSourceFileMetadata(name)?.isFromExternalLibrary === true;
  const sources = program
    .getSourceFileNames()
    .filter((name) => isSourceName(name) && !isMapped(name) && !isDependency(name))
    .map((name) => program.getSourceFile(name)!);
  const own = new Set<string>(sources.map(({ path }) => path));
  // A source file's class extends that of every other node.
  if (sources[0]) nameKinds([Object.getPrototypeOf(Object.getPrototypeOf(sources[0])) as object], syntaxKinds);

  const standard = new Map<string, boolean>();
  function isStandardFile(path: string): boolean {
    const isDefault = (): boolean =>
      /\/lib\.[^/]+$/.test(path) && program.getSourceFileMetadataByPath(path as never)?.isDefaultLibrary === true;
    if (!standard.has(path)) standard.set(path, isReplacementLib(path) || isDefault());
    return standard.get(path)!;
  }
  const ownTypings = new Set<string>(
    [...roots].filter(isDeclarationFile).flatMap((name) => program.getSourceFile(name)?.path ?? []),
  );
  const typeKinds: number[] = TYPE_DECLARATIONS.map((kind) => syntaxKinds[kind]);

  const isAlias = (symbol: Api.Symbol | undefined): boolean => Boolean(symbol && symbol.flags & SymbolFlags.Alias);
  const declared = new Map<Api.Symbol, Declarations>();
  function declarationsOf(found: Api.Symbol | undefined): Declarations {
    if (!found) return UNDECLARED;
    if (!declared.has(found)) {
      const { declarations, name } = isAlias(found) ? ask.aliased(found) : found;
      const handles = declarations.filter(
        ({ path, kind }) => own.has(path) || (ownTypings.has(path) && typeKinds.includes(kind)),
      );
      const libs = declarations.filter(({ path }) => isStandardFile(path));
      declared.set(found, {
        inSource: handles.flatMap((handle) => (handle.resolve(project) as unknown as Node | undefined) ?? []),
        isForeign: handles.length < declarations.length,
        name,
        packageName: packageNameOf(declarations[0]?.path),
        isStandard: libs.length > 0,
        isHost: libs.some(({ path }) => isHostLib(path)),
      });
    }
    return declared.get(found)!;
  }
  const nameOf = ({ name }: Api.Symbol): string =>
    name.slice(Math.max(0, name.indexOf("@#") + 1)).replace(/^(__|\W)@/, "@");
  const typeOfSymbol = (symbol: Api.Symbol): Type => ask.typeOfSymbol(symbol) ?? ours(checker.getAnyType());
  const propertyFor = (symbol: Api.Symbol): Property => ({
    name: nameOf(symbol),
    identity: symbol,
    isOptional: (symbol.flags & SymbolFlags.Optional) !== 0,
    isMethod: (symbol.flags & SymbolFlags.Method) !== 0,
    type: () => typeOfSymbol(symbol),
    declarations: () => declarationsOf(symbol),
  });

  return {
    typeFlags: module.TypeFlags as unknown as typeof ts.TypeFlags,
    files: (sources as unknown as ts.SourceFile[]).sort(byFileName),
    hasStrictNullChecks: hasStrictNullChecks(
      (older.compilerOptions ?? program.getCompilerOptions()) as ts.CompilerOptions,
      true,
    ),
    ahead: send && ask.ahead,
    declarationsOf(names) {
      const symbols = checker.getSymbolAtLocation(names.map(theirNode));
      if (send) ask.aliased.all(symbols.filter(isAlias) as Api.Symbol[]);
      return symbols.map(declarationsOf);
    },
    typesOf: (nodes) =>
      ask.unfolded(checker.getTypeAtLocation(nodes.map(theirNode)).map((type) => ours(type ?? checker.getAnyType()))),
    contextualTypesOf: (nodes) => ask.unfolded(send ? ask.context.all(nodes) : nodes.map(ask.context)),
    declarationsOfShorthand: (property) =>
      declarationsOf(checker.getShorthandAssignmentValueSymbol(theirNode(property))),
    // The parser copies each type from JSDoc into the tree.
    annotationOf: (declaration) => (declaration as ts.VariableDeclaration).type,
    isResolved: (moduleName) => checker.getSymbolAtLocation(theirNode(moduleName)) !== undefined,
    isAssignable: ask.isAssignable,
    partsOf: ask.parts,
    constraintOf: ask.constraint,
    baseTypesOf(type) {
      const target = theirs(type).isTypeReference() ? ask.target(type) : type;
      return theirs(target).isClassOrInterface() ? ask.bases(target) : [];
    },
    propertyOf(type, name) {
      const apparent = type.flags & module.TypeFlags.Object ? theirs(type) : checker.getApparentType(theirs(type));
      const symbol = name.startsWith("#")
        ? checker.getPropertiesOfType(apparent).find((each) => nameOf(each) === name)
        : checker.getPropertyOfType(apparent, name);
      return symbol && propertyFor(symbol);
    },
    propertiesOf: (type) => ask.properties(type).map(propertyFor),
    aliasOf: (type) =>
      (type as Handles).aliasTypeArguments?.length
        ? {
            identity: ask.alias(type),
            typeArguments: ask.aliasArguments(type),
            declarations: () => declarationsOf(ask.alias(type)),
          }
        : undefined,
    signaturesOf: (type, kind) =>
      ask[kind](type).map((signature) => {
        const { declaration, hasRestParameter: hasRest, thisParameter } = signature;
        return {
          isGeneric: Boolean(signature.typeParameters?.length),
          identity: signature,
          named: signature.parameters.length - Number(hasRest),
          hasRest,
          parameters: () =>
            ask.parameters(signature).map((each) => ({ identity: each, type: () => typeOfSymbol(each) })),
          isTypeGuard: () => checker.getTypePredicateOfSignature(signature) !== undefined,
          hasReceiver: Boolean(thisParameter),
          receiver: () => (thisParameter ? typeOfSymbol(signature.getThisParameter()!) : undefined),
          result: () => ask.result(signature),
          declaration: () =>
            own.has(declaration?.path ?? "") ? (declaration!.resolve(project) as unknown as Node) : undefined,
        };
      }),
    indexedTypeOf(type) {
      const indexes = ask.indexes(type);
      const index = indexes.find(({ keyType }) => keyType.flags & module.TypeFlags.Number) ?? indexes[0];
      return index && valueTypeOf(index);
    },
    hasWritableIndex: (type) => ask.indexes(type).some(({ isReadonly }) => !isReadonly),
    typeArgumentsOf: (type) => (theirs(type).isTypeReference() ? ask.typeArguments(type) : []),
    isTuple: (type) => checker.isTupleType(theirs(type)),
    isArrayLike: (type) => checker.isArrayLikeType(theirs(type)),
    symbolOf(type) {
      const symbol = ask.symbol(type);
      if (!symbol) return undefined;
      const isClass = (symbol.flags & SymbolFlags.Class) !== 0;
      return { name: symbol.name, identity: symbol, isClass, declarations: () => declarationsOf(symbol) };
    },
    // 1 is `NoTruncation`.
    printInFull: (type) => checker.typeToString(theirs(type), undefined, 1),
    print: (type) => checker.typeToString(theirs(type)),
  };
}
