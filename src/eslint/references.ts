import ts from "typescript";

type Name = ts.Identifier | ts.PrivateIdentifier;

const namesByFile = new WeakMap<ts.SourceFile, Map<string, Name[]>>();

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

function namesIn(file: ts.SourceFile): Map<string, Name[]> {
  const known = namesByFile.get(file);
  if (known) return known;
  const names = new Map<string, Name[]>();
  const visit = (node: ts.Node): void => {
    if (ts.isMemberName(node)) append(names, node.text, node);
    else if (!ts.isTypeNode(node)) ts.forEachChild(node, visit);
  };
  visit(file);
  namesByFile.set(file, names);
  return names;
}

/** Finds the uses of a declaration. Each name is resolved once, so the cost grows with the project. */
export class References {
  private readonly checker: ts.TypeChecker;
  private readonly resolved = new Map<string, Map<ts.Node, Name[]>>();
  private renamedImports: Map<ts.Node, Name[]> | undefined;

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
  }

  /** The declarations behind a name, past any import. */
  declarationsOf(name: ts.Node): ts.Declaration[] {
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(name.parent)
      : this.checker.getSymbolAtLocation(name);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    return target?.declarations ?? [];
  }

  /** The expressions that read or write a variable, function or property: `name` or `object.name`. */
  usesOf(declaration: ts.NamedDeclaration): ts.Expression[] {
    const { name } = declaration;
    const isLocal = !this.isVisibleElsewhere(declaration);
    const own =
      name && ts.isMemberName(name)
        ? this.named(name.text, declaration, isLocal ? name.getSourceFile() : undefined)
        : [];
    const renamed = isLocal ? [] : this.renamesOf(declaration).filter((each) => each.text !== name?.getText());
    return [...own, ...renamed.flatMap((each) => this.named(each.text, declaration, each.getSourceFile()))]
      .filter((use) => use !== name)
      .map((use) => (ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use));
  }

  private isVisibleElsewhere(declaration: ts.Declaration): boolean {
    if (ts.isClassElement(declaration) || ts.isObjectLiteralElement(declaration) || ts.isTypeElement(declaration))
      return true;
    if (ts.isParameterPropertyDeclaration(declaration, declaration.parent)) return true;
    return ts.findAncestor(declaration.parent, (node) => ts.isFunctionLike(node) || ts.isBlock(node)) === undefined;
  }

  private sourceFiles(): ts.SourceFile[] {
    return this.program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  }

  private named(text: string, declaration: ts.Node, file: ts.SourceFile | undefined): Name[] {
    const key = `${text} ${file?.fileName ?? ""}`;
    if (!this.resolved.has(key)) {
      const names = (file ? [file] : this.sourceFiles()).flatMap((each) => namesIn(each).get(text) ?? []);
      this.resolved.set(key, this.byDeclaration(names));
    }
    return this.resolved.get(key)!.get(declaration) ?? [];
  }

  /** Imports of a declaration that may go by another name. */
  private renamesOf(declaration: ts.Node): Name[] {
    this.renamedImports ??= this.byDeclaration(
      this.sourceFiles()
        .flatMap((file) => file.statements.filter(ts.isImportDeclaration))
        .flatMap(({ importClause }) => {
          const bindings = importClause?.namedBindings;
          const named = bindings && ts.isNamedImports(bindings) ? bindings.elements.map((each) => each.name) : [];
          return importClause?.name ? [importClause.name, ...named] : named;
        }),
    );
    return this.renamedImports.get(declaration) ?? [];
  }

  private byDeclaration(names: Name[]): Map<ts.Node, Name[]> {
    const groups = new Map<ts.Node, Name[]>();
    for (const name of names) for (const declaration of this.declarationsOf(name)) append(groups, declaration, name);
    return groups;
  }
}
