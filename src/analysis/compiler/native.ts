import type ts from "typescript";
import type * as Api from "typescript-7.1/sync";
import { type Asker, asker } from "./batches.js";
import { nameKinds } from "./kinds.js";
import {
  byFileName,
  type Declarations,
  hasStrictNullChecks,
  isDeclarationFile,
  isHostLib,
  isReplacementLib,
  isSourceName,
  type Node,
  NOMINAL,
  packageNameOf,
  type Property,
  type Type,
  type TypedProgram,
  TYPE_DECLARATIONS,
  UNDECLARED,
} from "./program.js";

// The two APIs have nodes of the same shape, and types that are only handed back to their owner.
const theirNode = (node: Node): never => node as never;
const theirs = (type: Type): Api.Type => type as unknown as Api.Type;
const ours = (type: Api.Type): Type => type as unknown as Type;
const maybe = (type: Api.Type | undefined): Type | undefined => type && ours(type);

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

  const declared = new Map<Api.Symbol, Declarations>();
  function declarationsOf(found: Api.Symbol | undefined): Declarations {
    if (!found) return UNDECLARED;
    if (!declared.has(found)) {
      const { declarations, name } = found.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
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
  const send = "batch" in api ? (requests: unknown[]): unknown[] => api.batch(...(requests as never[])) : undefined;
  const ofChecker = <Key, Answer>(method: keyof Api.Checker, ...rest: unknown[]): Asker<Key, Answer> =>
    asker(send, (key: Key) => [checker, method, key, ...rest]);
  const ofItself = <Key extends object, Answer>(method: string): Asker<Key, Answer> =>
    asker(send, (key: Key) => [key, method]);
  const ask = {
    typeOfSymbol: ofChecker<Api.Symbol, Type | undefined>("getTypeOfSymbol"),
    typeAt: ofChecker<Node, Api.Type | undefined>("getTypeAtLocation"),
    symbolAt: ofChecker<Node, Api.Symbol | undefined>("getSymbolAtLocation"),
    context: ofChecker<Node, Type | undefined>("getContextualType"),
    constraint: ofChecker<Type, Type | undefined>("getBaseConstraintOfType"),
    bases: ofChecker<Api.Type, Type[]>("getBaseTypes"),
    properties: ofChecker<Type, Api.Symbol[]>("getPropertiesOfType"),
    call: ofChecker<Type, Api.Signature[]>("getSignaturesOfType", module.SignatureKind.Call),
    construct: ofChecker<Type, Api.Signature[]>("getSignaturesOfType", module.SignatureKind.Construct),
    result: ofChecker<Api.Signature, Type>("getReturnTypeOfSignature"),
    indexes: ofChecker<Type, Api.IndexInfo[]>("getIndexInfosOfType"),
    typeArguments: ofChecker<Type, Type[]>("getTypeArguments"),
    parts: ofItself<Type, Type[]>("getTypes"),
    symbol: ofItself<Type, Api.Symbol | undefined>("getSymbol"),
    target: ofItself<Type, Api.Type>("getTarget"),
    aliasArguments: ofItself<Type, Type[]>("getAliasTypeArguments"),
    alias: ofItself<Type, Api.Symbol>("getAliasSymbol"),
    parameters: ofItself<Api.Signature, Api.Symbol[]>("getParameters"),
  };
  const assignableTo = new Map<Type, (source: Type) => boolean>();
  const typeOfSymbol = (symbol: Api.Symbol): Type => ask.typeOfSymbol(symbol) ?? ours(checker.getAnyType());
  /** Fetches at once what is asked of nearly every type: the members of a union, and the name of a class or an interface. */
  function unfolded<Found extends Type | undefined>(types: Found[]): Found[] {
    if (!send || types.length < 2) return types;
    const known = types.filter((type) => type !== undefined);
    const members = ask.parts.all(known.filter(({ flags }) => flags & module.TypeFlags.Union)).flat();
    const nominal = [...known, ...members].filter((type) => (type as ts.ObjectType).objectFlags & NOMINAL);
    ask.symbol.all(nominal);
    ask.typeArguments.all(nominal.filter((type) => theirs(type).isTypeReference()));
    return types;
  }
  const typesOfSymbols = (symbols: Api.Symbol[]): Type[] =>
    ask.typeOfSymbol.all(symbols).map((type) => type ?? ours(checker.getAnyType()));
  const propertyFor = (symbol: Api.Symbol): Property => ({
    name: nameOf(symbol),
    identity: symbol,
    isOptional: (symbol.flags & SymbolFlags.Optional) !== 0,
    isMethod: (symbol.flags & SymbolFlags.Method) !== 0,
    type: () => typeOfSymbol(symbol),
    declarations: () => declarationsOf(symbol),
  });
  const methodKinds: number[] = [syntaxKinds.MethodSignature, syntaxKinds.MethodDeclaration];

  return {
    typeFlags: module.TypeFlags as unknown as typeof ts.TypeFlags,
    files: (sources as unknown as ts.SourceFile[]).sort(byFileName),
    hasStrictNullChecks: hasStrictNullChecks(
      (older.compilerOptions ?? program.getCompilerOptions()) as ts.CompilerOptions,
      true,
    ),
    declarationsOf: (names) =>
      (names.length === 1 ? [ask.symbolAt(names[0]!)] : checker.getSymbolAtLocation(names.map(theirNode))).map(
        declarationsOf,
      ),
    typesOf: (nodes) =>
      unfolded(
        (nodes.length === 1 ? [ask.typeAt(nodes[0]!)] : checker.getTypeAtLocation(nodes.map(theirNode))).map(
          (type: Api.Type | undefined) => ours(type ?? checker.getAnyType()),
        ),
      ),
    contextualTypesOf: (nodes) => unfolded(ask.context.all(nodes)),
    declarationsOfShorthand: (property) =>
      declarationsOf(checker.getShorthandAssignmentValueSymbol(theirNode(property))),
    // The parser copies each type from JSDoc into the tree.
    annotationOf: (declaration) => (declaration as ts.VariableDeclaration).type,
    isResolved: (moduleName) => checker.getSymbolAtLocation(theirNode(moduleName)) !== undefined,
    isAssignable(source, target) {
      if (!assignableTo.has(target)) assignableTo.set(target, ofChecker("isTypeAssignableTo", target));
      return assignableTo.get(target)!(source);
    },
    partsOf: ask.parts,
    constraintOf: ask.constraint,
    baseTypesOf(type) {
      const given = theirs(type);
      const target = given.isTypeReference() ? ask.target(type) : given;
      return target.isClassOrInterface() ? ask.bases(target) : [];
    },
    propertyOf(type, name) {
      const apparent = type.flags & module.TypeFlags.Object ? theirs(type) : checker.getApparentType(theirs(type));
      const symbol = name.startsWith("#")
        ? checker.getPropertiesOfType(apparent).find((each) => nameOf(each) === name)
        : checker.getPropertyOfType(apparent, name);
      return symbol && propertyFor(symbol);
    },
    propertiesOf: (type) => ask.properties(type).map(propertyFor),
    prepareProperties: (properties) =>
      void unfolded(typesOfSymbols(properties.map(({ identity }) => identity as Api.Symbol))),
    prepareSignatures(types) {
      if (!send) return;
      const symbols = ask.symbol.all(types);
      const own = types.filter((_, at) => !symbols[at]?.declarations.some(({ path }) => isStandardFile(path)));
      for (const signatures of [ask.call, ask.construct]) signatures.all(own);
    },
    aliasOf(type) {
      // The handles say whether there is anything to fetch.
      const { aliasTypeArguments } = type as { aliasTypeArguments?: readonly unknown[] };
      return aliasTypeArguments?.length
        ? {
            identity: ask.alias(type),
            typeArguments: ask.aliasArguments(type),
            declarations: () => declarationsOf(ask.alias(type)),
          }
        : undefined;
    },
    signaturesOf: (type, kind) =>
      ask[kind](type).map((signature, _, overloads) => ({
        isGeneric: Boolean(signature.typeParameters?.length),
        isMethod: methodKinds.includes(signature.declaration?.kind ?? 0),
        parameters() {
          if (signature === overloads[0]) typesOfSymbols(ask.parameters.all(overloads).flat());
          const symbols = ask.parameters(signature).slice(0, signature.hasRestParameter ? -1 : undefined);
          return typesOfSymbols(symbols);
        },
        rest: () => (signature.hasRestParameter ? typesOfSymbols(ask.parameters(signature).slice(-1))[0] : undefined),
        isTypeGuard: () => checker.getTypePredicateOfSignature(signature) !== undefined,
        hasReceiver: Boolean(signature.thisParameter),
        receiver: () => (signature.thisParameter ? typesOfSymbols([signature.getThisParameter()!])[0] : undefined),
        result: () => (signature === overloads[0] ? ask.result.all(overloads)[0]! : ask.result(signature)),
        declaration: () =>
          own.has(signature.declaration?.path ?? "")
            ? (signature.declaration!.resolve(project) as unknown as Node)
            : undefined,
      })),
    indexedTypeOf(type) {
      const signatures = ask.indexes(type);
      return maybe(
        (signatures.find(({ keyType }) => keyType.flags & module.TypeFlags.Number) ?? signatures[0])?.valueType,
      );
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
