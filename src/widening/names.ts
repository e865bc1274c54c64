import type ts from "typescript";
import { assignmentTo } from "./assignments.js";
import type { Declarations, TypedProgram } from "./program.js";
import {
  addTo,
  ancestorOf,
  hasModifier,
  is,
  isClass,
  isInlineFunction,
  isRoutine,
  kindOf,
  memoized,
  nameNodeOf,
  nameOf,
  type Node,
  nodesIn,
} from "./syntax.js";

interface FileIndex {
  /** Every identifier outside types, by its text. */
  names: Map<string, Node[]>;
  /** The names that each block, function or file declares. */
  scopes: Map<Node, Map<string, Node>>;
  /** The uses of `this`, by the method or class member that they are in. */
  thisUses: Map<Node, Node[]>;
  elementAccesses: ts.ElementAccessExpression[];
  /** The outermost nodes of types, which are searched only on demand. */
  types: Node[];
}

const IS_TYPE =
  /Type$|^(TypeReference|TypeLiteral|TypeQuery|TypeOperator|TypeParameter|InterfaceDeclaration|TypeAliasDeclaration)$/;

const isBinding = (node: Node): boolean =>
  is(node, "VariableDeclaration", "Parameter", "BindingElement", "FunctionDeclaration", "ClassDeclaration") ||
  isImport(node);

const isImport = (node: Node): boolean =>
  is(node, "ImportSpecifier", "ImportClause", "NamespaceImport", "ImportEqualsDeclaration");

const isBlock = (node: Node): boolean =>
  is(
    node,
    "Block",
    "SourceFile",
    "ModuleBlock",
    "CaseBlock",
    "CatchClause",
    "ForStatement",
    "ForOfStatement",
    "ForInStatement",
  );

/** The variable or parameter declaration that a binding is part of. */
export const rootOf = (binding: Node): Node =>
  is(binding, "BindingElement") ? rootOf(binding.parent.parent) : binding;

function scopeOf(binding: Node): Node {
  const root = rootOf(binding);
  if (is(root, "Parameter")) return root.parent;
  // The lowest three flags are those of `let`, `const` and `using`.
  const isHoisted = is(root.parent, "VariableDeclarationList") && (root.parent.flags & 7) === 0;
  return ancestorOf(root, isHoisted ? (each) => isRoutine(each) || is(each, "SourceFile", "ModuleBlock") : isBlock)!;
}

/** The function or class member that gives `this` its meaning at `node`. */
export const thisOwnerOf = (node: Node): Node | undefined =>
  ancestorOf(node, (each) => (isRoutine(each) && !is(each, "ArrowFunction")) || isClass(each.parent));

export const indexOf = memoized((file: ts.SourceFile): FileIndex => {
  const index: FileIndex = { names: new Map(), scopes: new Map(), thisUses: new Map(), elementAccesses: [], types: [] };
  const declare = (scope: Node, name: string, binding: Node): void => {
    const declared = index.scopes.get(scope) ?? index.scopes.set(scope, new Map()).get(scope)!;
    if (!declared.has(name) || isRoutine(binding)) declared.set(name, binding);
  };
  const isTypeKind: boolean[] = [];
  // A stack, since a long chain of `+` is deeper than the call stack allows.
  const pending: Node[] = [file];
  const postpone = (child: Node): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const kind = kindOf(node);
    if (kind === "Identifier" || kind === "PrivateIdentifier") {
      const { text, parent } = node as ts.Identifier;
      addTo(index.names, text, node);
      if (nameNodeOf(parent) !== node || is(parent, "PropertyAccessExpression")) continue;
      if (isBinding(parent)) declare(scopeOf(parent), text, parent);
      else if (isInlineFunction(parent) || isClass(parent)) declare(parent, text, parent);
    } else if (kind === "ThisKeyword") addTo(index.thisUses, thisOwnerOf(node) ?? file, node);
    else if ((isTypeKind[node.kind] ??= IS_TYPE.test(kind))) index.types.push(node);
    else {
      if (kind === "ElementAccessExpression") index.elementAccesses.push(node as ts.ElementAccessExpression);
      node.forEachChild(postpone);
    }
  }
  return index;
});

/** False for the name in a declaration, in `a.name` and in `{ name: 1 }`. */
function isReference(name: Node): boolean {
  const { parent } = name;
  if (is(parent, "BindingElement", "ImportSpecifier") && parent.propertyName === name) return false;
  return nameNodeOf(parent) !== name || is(parent, "ShorthandPropertyAssignment");
}

export const thisUsesIn = (owner: Node): Node[] => indexOf(owner.getSourceFile()).thisUses.get(owner) ?? [];

/** The declaration in this file that a name refers to. Scopes are walked here, which spares the checker. */
function localDeclarationOf(name: ts.Identifier): Node | undefined {
  const { scopes } = indexOf(name.getSourceFile());
  const scope = ancestorOf(name, (each) => scopes.get(each)?.has(name.text) ?? false);
  return scope && scopes.get(scope)!.get(name.text);
}

interface Mentions {
  members: Node[];
  accesses: ts.PropertyAccessExpression[];
  distantUses?: Map<Node | undefined, Node[]>;
  isAssigned?: boolean;
  isDeclared?: boolean;
  isNamespace?: boolean;
}

/** Finds declarations from their uses, and uses from their declarations. */
export class Names {
  private readonly byText = new Map<string, Node[]>();
  private readonly usesByText = new Map<string, Map<Node | undefined, Node[]>>();
  private readonly declarations = new Map<Node, Declarations>();
  private readonly mentions = new Map<string, Mentions>();
  private signatures: Map<string | undefined, Node[]> | undefined;
  private renamedImports: Map<string, Node[]> | undefined;

  constructor(private readonly program: TypedProgram) {
    for (const file of program.files) {
      for (const [text, nodes] of indexOf(file).names) for (const node of nodes) addTo(this.byText, text, node);
    }
  }

  /** Asks the checker. For members, imports and globals. */
  declarationsOf(name: Node): Declarations {
    if (!this.declarations.has(name)) this.prepare([name]);
    return this.declarations.get(name)!;
  }

  /** Asks for the declarations of many names in one go. */
  prepare(names: Node[]): void {
    const wanted = names.filter((name) => !this.declarations.has(name));
    for (const [at, found] of (wanted.length > 0 ? this.program.declarationsOf(wanted) : []).entries())
      this.declarations.set(wanted[at]!, found);
  }

  named(text: string): Node[] {
    return this.byText.get(text) ?? [];
  }

  texts(): string[] {
    return [...this.byText.keys()];
  }

  /** Each `something.text`. */
  accessesOf(text: string): ts.PropertyAccessExpression[] {
    return this.mentionsOf(text).accesses;
  }

  /** Whatever has `text` for its name: accesses, members and bindings. */
  membersNamed(text: string): Node[] {
    return this.mentionsOf(text).members;
  }

  /** The properties of that name in interfaces and type literals. */
  signaturesNamed(text: string): Node[] {
    if (!this.signatures) {
      this.signatures = new Map();
      const roots = this.program.files.flatMap((file) => indexOf(file).types);
      for (const root of roots.filter((each) => each.getSourceFile().text.slice(each.pos, each.end).includes("{"))) {
        for (const each of nodesIn(
          root,
          (node) => is(node, "PropertySignature"),
          () => false,
        ))
          addTo(this.signatures, nameOf(each), each);
      }
    }
    return this.signatures.get(text) ?? [];
  }

  /** Whether any `something.text` is assigned to. */
  isAssigned(text: string): boolean {
    return (this.mentionsOf(text).isAssigned ??= this.accessesOf(text).some((access) => assignmentTo(access)));
  }

  private mentionsOf(text: string): Mentions {
    if (!this.mentions.has(text)) {
      const members = this.named(text).flatMap((name) => (nameNodeOf(name.parent) === name ? name.parent : []));
      this.mentions.set(text, { members, accesses: members.filter((each) => is(each, "PropertyAccessExpression")) });
    }
    return this.mentions.get(text)!;
  }

  /** The variable, function or class that a name stands for, through imports. */
  declarationOf(name: ts.Identifier): Node | undefined {
    const local = localDeclarationOf(name);
    if (local && !isImport(local)) return local;
    if (!local && !this.isDeclared(name.text)) return undefined;
    const { inSource } = this.declarationsOf(local ? nameNodeOf(local)! : name);
    return (
      inSource.find(isRoutine) ?? inSource.find((each) => !is(each, "InterfaceDeclaration", "TypeAliasDeclaration"))
    );
  }

  readonly usesOf = memoized((declaration: Node): Node[] => {
    const own = nameOf(declaration);
    const local = own === undefined ? [] : (this.localUses(own).get(declaration) ?? []);
    if (!is(scopeOf(declaration), "SourceFile", "ModuleBlock")) return local;
    const aliases = this.importsUnderOtherNames(declaration).map((each) => nameOf(each)!);
    return [
      ...local,
      ...[...new Set([own ?? [], aliases].flat())].flatMap((text) => this.distantUses(text).get(declaration) ?? []),
    ];
  });

  /** What `namespace.name` stands for, if the left side is a module or a namespace. */
  throughNamespace({ expression, name }: ts.PropertyAccessExpression): Node | undefined {
    if (!is(expression, "Identifier")) return undefined;
    const local = localDeclarationOf(expression);
    if (local && !isImport(local)) return undefined;
    const holder = local || this.mayBeNamespace(expression.text) ? this.declarationOf(expression) : undefined;
    if (!is(holder, "SourceFile", "ModuleDeclaration")) return undefined;
    const own = indexOf(holder.getSourceFile()).scopes.get(holder)?.get(name.text);
    if (own && hasModifier(is(own, "VariableDeclaration") ? own.parent.parent : own, "ExportKeyword")) return own;
    const { inSource } = this.declarationsOf(name);
    return inSource.find(isRoutine) ?? inSource.find(isBinding);
  }

  /** False for the globals of the standard lib, which spares the checker a question at each use. */
  private isDeclared(text: string): boolean {
    return (this.mentionsOf(text).isDeclared ??= this.membersNamed(text).some(
      (each) => isBinding(each) || is(each, "ModuleDeclaration"),
    ));
  }

  private mayBeNamespace(text: string): boolean {
    return (this.mentionsOf(text).isNamespace ??= this.membersNamed(text).some((each) =>
      is(each, "ModuleDeclaration"),
    ));
  }

  private localUses(text: string): Map<Node | undefined, Node[]> {
    if (!this.usesByText.has(text)) {
      const uses = new Map<Node | undefined, Node[]>();
      for (const name of this.named(text).filter(isReference))
        addTo(uses, localDeclarationOf(name as ts.Identifier), name);
      this.usesByText.set(text, uses);
    }
    return this.usesByText.get(text)!;
  }

  /** The uses that go through an import, a namespace or the global scope, by what they stand for. */
  private distantUses(text: string): Map<Node | undefined, Node[]> {
    const mentions = this.mentionsOf(text);
    if (!mentions.distantUses) {
      const groups = [...this.localUses(text)].filter(([local]) => !local || isImport(local));
      this.prepare(groups.flatMap(([local]) => (local ? nameNodeOf(local)! : [])));
      mentions.distantUses = new Map();
      for (const use of groups.flatMap(([, uses]) => uses))
        addTo(mentions.distantUses, this.declarationOf(use as ts.Identifier), use);
      for (const access of mentions.accesses) addTo(mentions.distantUses, this.throughNamespace(access), access);
    }
    return mentions.distantUses;
  }

  private importsUnderOtherNames(declaration: Node): Node[] {
    if (!this.renamedImports) {
      this.renamedImports = new Map();
      for (const each of this.program.files.flatMap((file) => [...(indexOf(file).scopes.get(file)?.values() ?? [])])) {
        if (is(each, "ImportClause")) addTo(this.renamedImports, "default", each);
        else if (is(each, "ImportSpecifier") && each.propertyName)
          addTo(this.renamedImports, each.propertyName.text, each);
      }
    }
    const own = nameOf(declaration) ?? "";
    const inFile = indexOf(declaration.getSourceFile()).names.get(own) ?? [];
    const isDefault =
      hasModifier(declaration, "DefaultKeyword") || inFile.some(({ parent }) => is(parent, "ExportAssignment"));
    const imports = (isDefault ? [own, "default"] : [own]).flatMap((name) => this.renamedImports!.get(name) ?? []);
    this.prepare(imports.map((each) => nameNodeOf(each)!));
    return imports.filter((each) => this.declarationsOf(nameNodeOf(each)!).inSource.includes(declaration));
  }
}
