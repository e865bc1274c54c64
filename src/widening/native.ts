import type * as Api from "typescript-7.1/sync";
import type ts from "typescript";
import { isDeclarationFile, isForeignFile, isOwnSource, type Type, type TypedProgram } from "./program.js";
import type { Node } from "./syntax.js";

// The two APIs have nodes of the same shape, and types that are only handed back to their owner.
const theirNode = (node: Node): never => node as never;
const theirs = (type: Type): Api.Type => type as unknown as Api.Type;
const ours = (type: Api.Type): Type => type as unknown as Type;

/** A project of TypeScript 7, through the part of the API that 7.0 has. Each call crosses a process boundary. */
export function nativeProgram(api: typeof Api, syntaxKinds: object, project: Api.Project): TypedProgram {
  const { program, checker } = project;
  // 7.0 has them on the project.
  const roots = new Set<string>((project as { rootFiles?: string[] }).rootFiles ?? program.getRootFileNames());
  const inSource = (symbol: Api.Symbol | undefined): Node[] =>
    (symbol?.declarations ?? [])
      .filter(({ path }) => !isDeclarationFile(path))
      .flatMap((handle) => (handle.resolve() as unknown as Node | undefined) ?? []);
  const maybe = (type: Api.Type | undefined): Type | undefined => type && ours(type);
  const isDependency = (name: string): boolean =>
    name.includes("/node_modules/") &&
    !roots.has(name) &&
    program.getSourceFileMetadata(name)?.isFromExternalLibrary === true;
  const files = program
    .getSourceFileNames()
    .filter((name) => isOwnSource(name) && !isDependency(name))
    .map((name) => program.getSourceFile(name) as unknown as ts.SourceFile);
  return {
    syntaxKinds,
    typeFlags: api.TypeFlags as unknown as typeof ts.TypeFlags,
    files,
    declarationsOf: (names) =>
      checker.getSymbolAtLocation(names.map(theirNode)).map((found) => {
        const symbol = found && found.flags & api.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
        return {
          inSource: inSource(symbol),
          isForeign: symbol?.declarations.some(({ path }) => isForeignFile(path)) ?? false,
        };
      }),
    unresolvedAmong(moduleNames) {
      const symbols = moduleNames.length > 0 ? checker.getSymbolAtLocation(moduleNames.map(theirNode)) : [];
      return moduleNames.filter((_, at) => !symbols[at]);
    },
    typesOf: (nodes) =>
      checker
        .getTypeAtLocation(nodes.map(theirNode))
        .map((type: Api.Type | undefined) => ours(type ?? checker.getAnyType())),
    contextualTypeOf: (node) => maybe(checker.getContextualType(theirNode(node))),
    isAssignable: (source, target) => checker.isTypeAssignableTo(theirs(source), theirs(target)),
    membersOf(type) {
      const own = theirs(type);
      return own.isUnionType() ? own.getTypes().map(ours) : [type];
    },
    constraintOf: (type) => maybe(checker.getBaseConstraintOfType(theirs(type))),
    propertyOf(type, name) {
      const isObject = type.flags & api.TypeFlags.Object;
      const apparent = isObject ? theirs(type) : checker.getApparentType(theirs(type));
      const symbol = name.startsWith("#")
        ? checker.getPropertiesOfType(apparent).find((each) => each.name.endsWith(name))
        : checker.getPropertyOfType(apparent, name);
      if (!symbol) return undefined;
      return {
        get type() {
          return ours(checker.getTypeOfSymbol(symbol));
        },
        isOptional: (symbol.flags & api.SymbolFlags.Optional) !== 0,
        declarations: () => inSource(symbol),
      };
    },
    indexedTypeOf(type) {
      const signatures = checker.getIndexInfosOfType(theirs(type));
      return maybe(
        (signatures.find(({ keyType }) => keyType.flags & api.TypeFlags.Number) ?? signatures[0])?.valueType,
      );
    },
    typeArgumentsOf(type) {
      const own = theirs(type);
      return own.isTypeReference() ? checker.getTypeArguments(own).map(ours) : [];
    },
    isTuple: (type) => checker.isTupleType(theirs(type)),
    isArrayLike: (type) => checker.isArrayLikeType(theirs(type)),
    nameOf: (type) => (theirs(type).isTypeReference() ? theirs(type).getSymbol()?.name : undefined),
    declarationsOfType: (type) => inSource(theirs(type).getSymbol()),
    print: (type) => checker.typeToString(theirs(type)),
  };
}
