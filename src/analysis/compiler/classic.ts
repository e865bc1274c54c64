import type ts from "typescript";
import { nameKinds } from "./kinds.js";
import {
  byFileName,
  type Declarations,
  hasStrictNullChecks,
  isSourceName,
  isStandardFile,
  type Property,
  type Type,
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

  function declarationsOf(found: ts.Symbol | undefined): Declarations {
    const symbol = found && found.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    if (!symbol?.declarations) return UNDECLARED;
    const inSource = symbol.declarations.filter((each) => own.has(each.getSourceFile()));
    const isForeign = inSource.length < symbol.declarations.length;
    const isStandard = isForeign && symbol.declarations.some((each) => isStandardFile(each.getSourceFile().fileName));
    return { inSource, isForeign, isStandard };
  }
  const propertyFor = (symbol: ts.Symbol): Property => ({
    name: symbol.name,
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
    propertiesOf: (type) =>
      checker
        .getPropertiesOfType(type)
        .filter(({ name }) => !name.startsWith("__@"))
        .map(propertyFor),
    prepareProperties: () => undefined,
    signaturesOf: (type) =>
      type.getCallSignatures().map((signature) => ({
        isGeneric: Boolean(signature.typeParameters?.length),
        isMethod: [SyntaxKind.MethodSignature, SyntaxKind.MethodDeclaration].includes(signature.declaration?.kind ?? 0),
        parameters: () =>
          signature.parameters
            .slice(0, signature.declaration && api.hasRestParameter(signature.declaration) ? -1 : undefined)
            .map((parameter) => checker.getTypeOfSymbol(parameter)),
        result: () => signature.getReturnType(),
        declaration: () =>
          own.has(signature.declaration?.getSourceFile() as never) ? signature.declaration : undefined,
      })),
    indexedTypeOf: (type) => type.getNumberIndexType() ?? type.getStringIndexType(),
    typeArgumentsOf: (type) => (isReference(type) ? checker.getTypeArguments(type) : []),
    isTuple: (type) => checker.isTupleType(type),
    isArrayLike: (type) => checker.isArrayLikeType(type),
    symbolOf(type) {
      const symbol = type.getSymbol();
      if (!symbol) return undefined;
      const isClass = (symbol.flags & SymbolFlags.Class) !== 0;
      return { name: symbol.name, isClass, declarations: () => declarationsOf(symbol) };
    },
    print: (type) => checker.typeToString(type, undefined, api.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope),
  };
}
