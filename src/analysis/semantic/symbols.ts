import type ts from "typescript";
import { BUDGETS } from "../budgets.js";
import { type Declarations, type TypedProgram, UNDECLARED } from "../compiler/program.js";
import { addTo, distinct, memoized } from "../memo.js";
import { originalOf } from "../syntax/components.js";
import { type Access, accessedKey, accessedName, isAccess, unwrapped } from "../syntax/expressions.js";
import { type FileIndex, indexFile, isTypeSyntax } from "../syntax/file-index.js";
import { ancestorOf, contains, is, keyOf, nameNodeOf, nameOf, type Node, nodesIn } from "../syntax/nodes.js";
import { type Versions, versionsOf } from "../syntax/reaching-definitions.js";
import { bodyAround } from "../syntax/routines.js";
import { isAssigned, isVariable } from "../syntax/targets.js";

/** The indexes of files, which an editor keeps from one program to the next. */
export type IndexCache = WeakMap<ts.SourceFile, FileIndex>;

type Table = "references" | "accesses" | "bindings" | "members";
type Entry<Name extends Table> = FileIndex[Name] extends Map<string, (infer Item)[]> ? Item : never;

/** What each name refers to, and who refers to each declaration. Spelling finds candidates; symbols decide. */
export class Symbols {
  constructor(
    private readonly program: TypedProgram,
    private readonly indexes: IndexCache,
  ) {}

  private readonly resolved = new Map<Node, Declarations>();

  indexOf(file: ts.SourceFile): FileIndex {
    if (!this.indexes.has(file)) this.indexes.set(file, indexFile(file));
    return this.indexes.get(file)!;
  }

  private readonly tables = memoized((table: Table) => {
    const merged = new Map<string, unknown[][]>();
    for (const file of this.program.files)
      for (const [name, items] of this.indexOf(file)[table]) addTo(merged, name, items);
    return memoized((name: string) => merged.get(name)?.flat() ?? []);
  });

  /** From every file, in order. */
  named<Name extends Table>(table: Name, name: string): Entry<Name>[] {
    return this.tables(table)(name) as Entry<Name>[];
  }

  /** Of an identifier, or of the property in an access. */
  declarationsOf(node: Node): Declarations {
    if (!this.resolved.has(node)) this.prepare([node]);
    return this.resolved.get(node)!;
  }

  prepare(nodes: Node[]): void {
    const isShorthand = (node: Node): boolean =>
      is(node.parent, "ShorthandPropertyAssignment") && node.parent.name === node;
    const isOpen = (node: Node): boolean => !this.resolved.has(node);
    const open = nodes.filter(isOpen);
    const wanted =
      this.program.ahead && open.length < 4 ? [...open, ...open.flatMap(this.namesAround).filter(isOpen)] : open;
    for (const node of wanted.filter(isShorthand))
      this.resolve(node, this.program.declarationsOfShorthand(node.parent));
    // Asked about `list[at]`, the compiler would name the variable `at`.
    for (const node of wanted)
      if (isAccess(node) && accessedName(node) === undefined) this.resolved.set(node, UNDECLARED);
    const rest = wanted.filter(isOpen);
    const names = rest.map((node) => (isAccess(node) ? accessedKey(node) : node));
    for (const [at, found] of (names.length > 0 ? this.program.declarationsOf(names) : []).entries())
      this.resolve(rest[at]!, found);
  }

  private readonly bodies = new Set<Node>();

  /** The names in the short function round one, the first time, since a search asks about those next. */
  private namesAround = (name: Node): Node[] => {
    const body = bodyAround(name);
    const isName = (node: Node): boolean => isAccess(node) || (is(node, "Identifier") && !isKey(node));
    const isDue = body.end - body.pos < BUDGETS.bodyAhead && !this.bodies.has(body) && this.bodies.add(body);
    return isDue ? nodesIn(body, isName, isTypeSyntax) : [];
  };

  private readonly originalOf = memoized(originalOf);

  /** The uses of a template's own name for something in its script, each with that name in the script. */
  readonly originals = new Map<Node, Node>();

  private resolve(node: Node, found: Declarations): void {
    const [first] = found.inSource;
    const original = is(first, "BindingElement") && first.name !== node ? this.originalOf(first) : undefined;
    if (original) this.originals.set(node, original);
    this.resolved.set(node, original ? this.declarationsOf(original) : found);
  }

  /** The variable or parameter that an expression names. */
  variableOf(expression: Node): ts.VariableDeclaration | ts.ParameterDeclaration | undefined {
    const node = unwrapped(expression);
    return is(node, "Identifier") ? this.declarationsOf(node).inSource.find(isVariable) : undefined;
  }

  /** The other names under which each declaration is imported or exported. */
  private readonly renamings = memoized((): Map<Node, string[]> => {
    const names = this.program.files.flatMap((file) => {
      const { renamings, bindings } = this.indexOf(file);
      // In JavaScript, `const name = require(...)` is an import too.
      const required = /\.[cm]?jsx?$/.test(file.fileName) ? requiredNames(file, bindings) : [];
      return [...renamings, ...required];
    });
    this.prepare(names);
    const byDeclaration = new Map<Node, string[]>();
    for (const name of names)
      for (const declaration of this.declarationsOf(name).inSource) addTo(byDeclaration, declaration, keyOf(name)!);
    return byDeclaration;
  });

  /** The identifiers, and the accesses through a namespace, that refer to a variable, function or class. */
  readonly referencesOf = memoized((declaration: Node): Node[] => {
    const [body, name] = [bodyAround(declaration), nameOf(declaration)];
    const isLocal = !is(body, "SourceFile") || ancestorOf(declaration, (each) => is(each, "Block")) !== undefined;
    const candidates = isLocal
      ? within(this.indexOf(declaration.getSourceFile()).references.get(name ?? "") ?? [], body)
      : this.namesOf(declaration).flatMap((each) => [
          ...this.named("references", each),
          ...this.named("accesses", each).filter(mayBeQualifiedName),
        ]);
    this.prepare(candidates);
    const found = candidates.filter((each) => this.declarationsOf(each).inSource.includes(declaration));
    // `var` may declare it again.
    const again = isVariable(declaration) && name ? this.declarationsOf(declaration.name).inSource : [];
    return [
      ...found,
      ...again.filter((each) => each !== declaration && isVariable(each)).map((each) => nameNodeOf(each)!),
    ];
  });

  namesOf(declaration: Node): string[] {
    return distinct([
      nameOf(declaration) ?? "default",
      "default",
      ...(this.renamings(undefined).get(declaration) ?? []),
    ]);
  }

  readonly isReassigned = memoized((variable: Node): boolean => this.versionsOf(variable).defined.size > 1);

  readonly versionsOf = memoized((variable: Node): Versions =>
    versionsOf(nameNodeOf(variable)!, this.referencesOf(variable)),
  );

  private accessors: Set<string> | undefined;

  accessorNames(): Set<string> {
    return (this.accessors ??= new Set(this.program.files.flatMap((file) => this.indexOf(file).accessorNames)));
  }

  /** The accesses that give a property a value. */
  readonly assignmentsTo = memoized((name: string): Access[] => this.named("accesses", name).filter(isAssigned));
}

/** Those of the nodes, which are in order, that stand inside `body`. */
function within(nodes: Node[], body: Node): Node[] {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (nodes[middle]!.pos < body.pos) low = middle + 1;
    else high = middle;
  }
  for (high = low; high < nodes.length && contains(body, nodes[high]!);) high++;
  return nodes.slice(low, high);
}

const isKey = (name: Node): boolean =>
  is(name.parent, "PropertyAccessExpression", "ShorthandPropertyAssignment") && name.parent.name === name;

const mayBeQualifiedName = (access: Access): boolean => !is(access.expression, "ThisKeyword");

function requiredNames(file: ts.SourceFile, bindings: FileIndex["bindings"]): Node[] {
  const variables = [...file.statements].flatMap((statement) =>
    is(statement, "VariableStatement")
      ? [...(statement as Node as ts.VariableStatement).declarationList.declarations]
      : [],
  );
  const renamed = [...bindings.values()].flat().filter(({ propertyName }) => propertyName);
  return [...variables.filter((each) => each.initializer?.getText().startsWith("require(")), ...renamed]
    .map((each) => each.name)
    .filter((name) => is(name, "Identifier"));
}
