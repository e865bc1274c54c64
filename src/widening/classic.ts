import type ts from "typescript";
import { isDeclarationFile, isForeignFile, isOwnSource, type TypedProgram } from "./program.js";

/** A program of TypeScript 5 or 6. */
export function classicProgram(api: typeof ts, program: ts.Program): TypedProgram {
  const checker = program.getTypeChecker();
  const fileOf = (node: ts.Node): string => node.getSourceFile().fileName;
  const inSource = (symbol: ts.Symbol | undefined): ts.Node[] =>
    symbol?.declarations?.filter((each) => !isDeclarationFile(fileOf(each))) ?? [];
  return {
    syntaxKinds: api.SyntaxKind,
    typeFlags: api.TypeFlags,
    files: program
      .getSourceFiles()
      .filter((file) => isOwnSource(file.fileName) && !program.isSourceFileFromExternalLibrary(file)),
    declarationsOf: (names) =>
      names.map((name) => {
        const found = checker.getSymbolAtLocation(name);
        const symbol = found && found.flags & api.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
        return {
          inSource: inSource(symbol),
          isForeign: symbol?.declarations?.map(fileOf).some(isForeignFile) ?? false,
        };
      }),
    unresolvedAmong: (moduleNames) => moduleNames.filter((name) => !checker.getSymbolAtLocation(name)),
    typesOf: (nodes) => nodes.map((node) => checker.getTypeAtLocation(node)),
    contextualTypeOf: (node) => checker.getContextualType(node as ts.Expression),
    isAssignable: (source, target) => checker.isTypeAssignableTo(source, target),
    membersOf: (type) => (type.isUnion() ? type.types : [type]),
    constraintOf: (type) => checker.getBaseConstraintOfType(type),
    propertyOf(type, name) {
      const apparent = checker.getApparentType(type);
      const symbol = name.startsWith("#")
        ? apparent.getProperties().find((each) => each.name === name)
        : checker.getPropertyOfType(apparent, name);
      if (!symbol) return undefined;
      const isOptional = (symbol.flags & api.SymbolFlags.Optional) !== 0;
      return { type: checker.getTypeOfSymbol(symbol), isOptional, declarations: () => inSource(symbol) };
    },
    indexedTypeOf: (type) => type.getNumberIndexType() ?? type.getStringIndexType(),
    typeArgumentsOf: (type) =>
      type.flags & api.TypeFlags.Object && (type as ts.ObjectType).objectFlags & api.ObjectFlags.Reference
        ? checker.getTypeArguments(type as ts.TypeReference)
        : [],
    isTuple: (type) => checker.isTupleType(type),
    isArrayLike: (type) => checker.isArrayLikeType(type),
    nameOf: (type) => type.getSymbol()?.name,
    declarationsOfType: (type) => inSource(type.getSymbol()),
    print: (type) => checker.typeToString(type),
  };
}
