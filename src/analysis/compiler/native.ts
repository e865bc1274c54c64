import type ts from "typescript";
import type * as Api from "typescript-7.1/sync";
import { nameKinds } from "./kinds.js";
import {
  byFileName,
  type Declarations,
  hasStrictNullChecks,
  isSourceName,
  isStandardFile,
  type Node,
  type Property,
  type Type,
  type TypedProgram,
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
    .filter((name) => isSourceName(name) && !isDependency(name))
    .map((name) => program.getSourceFile(name)!);
  const own = new Set<string>(sources.map(({ path }) => path));
  // A source file's class extends that of every other node.
  if (sources[0]) nameKinds([Object.getPrototypeOf(Object.getPrototypeOf(sources[0])) as object], syntaxKinds);

  const declared = new Map<Api.Symbol, Declarations>();
  function declarationsOf(found: Api.Symbol | undefined): Declarations {
    if (!found) return UNDECLARED;
    if (!declared.has(found)) {
      const { declarations } = found.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
      const handles = declarations.filter(({ path }) => own.has(path));
      declared.set(found, {
        inSource: handles.flatMap((handle) => (handle.resolve(project) as unknown as Node | undefined) ?? []),
        isForeign: handles.length < declarations.length,
        isStandard: declarations.some(({ path }) => isStandardFile(path)),
      });
    }
    return declared.get(found)!;
  }
  const nameOf = ({ name }: Api.Symbol): string => name.slice(Math.max(0, name.indexOf("@#") + 1));
  const symbolTypes = new Map<Api.Symbol, Type>();
  function typesOfSymbols(symbols: Api.Symbol[]): Type[] {
    const wanted = symbols.filter((symbol) => !symbolTypes.has(symbol));
    for (const [at, type] of (wanted.length > 0 ? checker.getTypeOfSymbol(wanted) : []).entries())
      symbolTypes.set(wanted[at]!, ours(type ?? checker.getAnyType()));
    return symbols.map((symbol) => symbolTypes.get(symbol)!);
  }
  const propertyFor = (symbol: Api.Symbol): Property => ({
    name: nameOf(symbol),
    identity: symbol,
    isOptional: (symbol.flags & SymbolFlags.Optional) !== 0,
    isMethod: (symbol.flags & SymbolFlags.Method) !== 0,
    type: () => typesOfSymbols([symbol])[0]!,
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
    declarationsOf: (names) => checker.getSymbolAtLocation(names.map(theirNode)).map(declarationsOf),
    typesOf: (nodes) =>
      checker
        .getTypeAtLocation(nodes.map(theirNode))
        .map((type: Api.Type | undefined) => ours(type ?? checker.getAnyType())),
    contextualTypesOf: (nodes) =>
      // 7.0 cannot batch.
      nodes.length > 1 && "batch" in api
        ? api.batch(...nodes.map((node) => checker.getContextualType.gen(theirNode(node)))).map(maybe)
        : nodes.map((node) => maybe(checker.getContextualType(theirNode(node)))),
    declarationsOfShorthand: (property) =>
      declarationsOf(checker.getShorthandAssignmentValueSymbol(theirNode(property))),
    // The parser copies each type from JSDoc into the tree.
    annotationOf: (declaration) => (declaration as ts.VariableDeclaration).type,
    isResolved: (moduleName) => checker.getSymbolAtLocation(theirNode(moduleName)) !== undefined,
    isAssignable: (source, target) => checker.isTypeAssignableTo(theirs(source), theirs(target)),
    partsOf: (type) => (theirs(type) as Api.UnionType).getTypes().map(ours),
    constraintOf: (type) => maybe(checker.getBaseConstraintOfType(theirs(type))),
    baseTypesOf(type) {
      const given = theirs(type);
      const target = given.isTypeReference() ? given.getTarget() : given;
      return target.isClassOrInterface() ? checker.getBaseTypes(target).map(ours) : [];
    },
    propertyOf(type, name) {
      const apparent = type.flags & module.TypeFlags.Object ? theirs(type) : checker.getApparentType(theirs(type));
      const symbol = name.startsWith("#")
        ? checker.getPropertiesOfType(apparent).find((each) => nameOf(each) === name)
        : checker.getPropertyOfType(apparent, name);
      return symbol && propertyFor(symbol);
    },
    propertiesOf: (type) =>
      checker
        .getPropertiesOfType(theirs(type))
        .filter((symbol) => !/^\W*@/.test(nameOf(symbol).replace("__", "")))
        .map(propertyFor),
    prepareProperties: (properties) => void typesOfSymbols(properties.map(({ identity }) => identity as Api.Symbol)),
    signaturesOf: (type) =>
      checker.getSignaturesOfType(theirs(type), module.SignatureKind.Call).map((signature) => ({
        isGeneric: Boolean(signature.typeParameters?.length),
        isMethod: methodKinds.includes(signature.declaration?.kind ?? 0),
        parameters() {
          const symbols = signature.getParameters().slice(0, signature.hasRestParameter ? -1 : undefined);
          return typesOfSymbols(symbols);
        },
        result: () => ours(checker.getReturnTypeOfSignature(signature)),
        declaration: () =>
          own.has(signature.declaration?.path ?? "")
            ? (signature.declaration!.resolve(project) as unknown as Node)
            : undefined,
      })),
    indexedTypeOf(type) {
      const signatures = checker.getIndexInfosOfType(theirs(type));
      return maybe(
        (signatures.find(({ keyType }) => keyType.flags & module.TypeFlags.Number) ?? signatures[0])?.valueType,
      );
    },
    typeArgumentsOf(type) {
      const given = theirs(type);
      return given.isTypeReference() ? checker.getTypeArguments(given).map(ours) : [];
    },
    isTuple: (type) => checker.isTupleType(theirs(type)),
    isArrayLike: (type) => checker.isArrayLikeType(theirs(type)),
    symbolOf(type) {
      const symbol = theirs(type).getSymbol();
      if (!symbol) return undefined;
      const isClass = (symbol.flags & SymbolFlags.Class) !== 0;
      return { name: symbol.name, isClass, declarations: () => declarationsOf(symbol) };
    },
    print: (type) => checker.typeToString(theirs(type)),
  };
}
