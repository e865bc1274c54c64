import type ts from "typescript";
import { memoized } from "../memo.js";
import { nameKinds } from "./kinds.js";
import {
  byFileName,
  type Declarations,
  hasStrictNullChecks,
  isHostLib,
  isReplacementLib,
  isSourceName,
  packageNameOf,
  type Property,
  type Type,
  TYPE_DECLARATIONS,
  type TypedProgram,
  UNDECLARED,
} from "./program.js";

/** A program of TypeScript 5 or 6. */
export function classicProgram(api: typeof ts, program: ts.Program): TypedProgram {
  const checker = program.getTypeChecker();
  const { SymbolFlags, SyntaxKind, factory } = api;
  const samples = [
    api.createSourceFile("sample.ts", "", api.ScriptTarget.Latest),
    factory.createIdentifier("a"),
    factory.createPrivateIdentifier("#a"),
    factory.createThis(),
    factory.createEmptyStatement(),
  ];
  nameKinds([...new Set(samples.map((node) => Object.getPrototypeOf(node) as object))], SyntaxKind);

  // A package of the workspace counts as an external library too, but its real path is outside node_modules.
  const isDependency = (file: ts.SourceFile): boolean =>
    file.fileName.includes("/node_modules/") && program.isSourceFileFromExternalLibrary(file);
  const files = program.getSourceFiles().filter((file) => isSourceName(file.fileName) && !isDependency(file));
  const own = new Set(files);
  const roots = new Set(program.getRootFileNames().map((name) => program.getSourceFile(name)));
  const libDirectory = program
    .getSourceFiles()
    .find((file) => program.isSourceFileDefaultLibrary(file))
    ?.fileName.replace(/[^/]+$/, "lib.");
  // Before 6.0, a lib that only a reference names is not counted as a default one.
  const isStandardFile = (file: ts.SourceFile): boolean =>
    file.isDeclarationFile &&
    (isReplacementLib(file.fileName) ||
      program.isSourceFileDefaultLibrary(file) ||
      file.fileName.startsWith(libDirectory ?? "\0"));
  const typeKinds: number[] = TYPE_DECLARATIONS.map((kind) => SyntaxKind[kind]);
  const isInSource = (node: ts.Node): boolean =>
    own.has(node.getSourceFile()) || (roots.has(node.getSourceFile()) && typeKinds.includes(node.kind));

  const declarationsOf = memoized((found: ts.Symbol | undefined): Declarations => {
    const symbol = found && found.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    if (!symbol?.declarations) return UNDECLARED;
    const inSource = symbol.declarations.filter(isInSource);
    const isForeign = inSource.length < symbol.declarations.length;
    const libs = isForeign ? symbol.declarations.map((each) => each.getSourceFile()).filter(isStandardFile) : [];
    return {
      inSource,
      isForeign,
      name: symbol.name,
      packageName: isForeign ? packageNameOf(symbol.declarations[0]!.getSourceFile().fileName) : undefined,
      isStandard: libs.length > 0,
      isHost: libs.some(({ fileName }) => isHostLib(fileName)),
    };
  });
  const propertyFor = (symbol: ts.Symbol): Property => ({
    name: symbol.name.replace(/^__@/, "@"),
    identity: symbol,
    isOptional: (symbol.flags & SymbolFlags.Optional) !== 0,
    isMethod: (symbol.flags & SymbolFlags.Method) !== 0,
    type: () => checker.getTypeOfSymbol(symbol),
    declarations: () => declarationsOf(symbol),
  });
  const isReference = (type: Type): type is ts.TypeReference =>
    Boolean(type.flags & api.TypeFlags.Object && (type as ts.ObjectType).objectFlags & api.ObjectFlags.Reference);

  return {
    typeFlags: api.TypeFlags,
    files: files.sort(byFileName),
    hasStrictNullChecks: hasStrictNullChecks(program.getCompilerOptions(), !api.version.startsWith("5.")),
    declarationsOf: (names) => names.map((name) => declarationsOf(checker.getSymbolAtLocation(name))),
    typesOf: (nodes) => nodes.map((node) => checker.getTypeAtLocation(node)),
    contextualTypesOf: (nodes) => nodes.map((node) => checker.getContextualType(node as ts.Expression)),
    declarationsOfShorthand: (property) => declarationsOf(checker.getShorthandAssignmentValueSymbol(property)),
    annotationOf(declaration) {
      if (api.isJSDocPropertyLikeTag(declaration)) return declaration.typeExpression?.type;
      const { type } = declaration as ts.VariableDeclaration;
      if (type || !(declaration.flags & api.NodeFlags.JavaScriptFile)) return type;
      return api.isFunctionLike(declaration) ? api.getJSDocReturnType(declaration) : api.getJSDocType(declaration);
    },
    isResolved: (moduleName) => checker.getSymbolAtLocation(moduleName) !== undefined,
    isAssignable: (source, target) => checker.isTypeAssignableTo(source, target),
    partsOf: (type) => (type as ts.UnionType).types,
    constraintOf: (type) => checker.getBaseConstraintOfType(type),
    baseTypesOf: (type) => (isReference(type) ? type.target : type).getBaseTypes() ?? [],
    propertyOf(type, name) {
      const apparent = checker.getApparentType(type);
      const symbol = name.startsWith("#")
        ? apparent.getProperties().find((each) => each.name === name)
        : checker.getPropertyOfType(apparent, name);
      return symbol && propertyFor(symbol);
    },
    propertiesOf: (type) => checker.getPropertiesOfType(type).map(propertyFor),
    aliasOf: ({ aliasSymbol, aliasTypeArguments }) =>
      aliasSymbol &&
      aliasTypeArguments && {
        identity: aliasSymbol,
        typeArguments: aliasTypeArguments,
        declarations: () => declarationsOf(aliasSymbol),
      },
    signaturesOf: (type, kind) =>
      (kind === "call" ? type.getCallSignatures() : type.getConstructSignatures()).map((signature) => {
        const { declaration, parameters, thisParameter } = signature;
        const hasRest = Boolean(declaration && api.hasRestParameter(declaration) && parameters.length > 0);
        return {
          identity: signature,
          isGeneric: Boolean(signature.typeParameters?.length),
          named: parameters.length - Number(hasRest),
          hasRest,
          parameters: () => parameters.map(propertyFor),
          isTypeGuard: () => checker.getTypePredicateOfSignature(signature) !== undefined,
          hasReceiver: thisParameter !== undefined,
          receiver: () => thisParameter && checker.getTypeOfSymbol(thisParameter),
          result: () => signature.getReturnType(),
          declaration: () => (own.has(declaration?.getSourceFile() as never) ? declaration : undefined),
        };
      }),
    indexedTypeOf: (type) => type.getNumberIndexType() ?? type.getStringIndexType(),
    hasWritableIndex: (type) => checker.getIndexInfosOfType(type).some(({ isReadonly }) => !isReadonly),
    typeArgumentsOf: (type) => (isReference(type) ? checker.getTypeArguments(type) : []),
    isTuple: (type) => checker.isTupleType(type),
    isArrayLike: (type) => checker.isArrayLikeType(type),
    symbolOf(type) {
      const symbol = type.getSymbol();
      if (!symbol) return undefined;
      const isClass = (symbol.flags & SymbolFlags.Class) !== 0;
      return { name: symbol.name, identity: symbol, isClass, declarations: () => declarationsOf(symbol) };
    },
    printInFull: (type) => checker.typeToString(type, undefined, api.TypeFormatFlags.NoTruncation),
    print: (type) => checker.typeToString(type, undefined, api.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope),
  };
}
