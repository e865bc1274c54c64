import ts from "typescript";
import { docComment, identityOf, parameterNames, parseMember } from "./syntax.js";

const INDENT = "\n    ";

/**
 * Our overloads of one member, each under the doc comment of the stock overload nearest to it.
 * `kept` are the stock overloads that stay in force beside ours.
 */
export function renderOverloads(ours: string[], stock: ts.TypeElement[], kept: ts.TypeElement[] = []): string {
  const identities = kept.map(identityOf);
  return ours
    .map((text) => {
      const member = parseMember(text);
      const twins = identities.filter((identity) => identity === identityOf(member)).length;
      identities.push(identityOf(member));
      return [docFor(member, stock), withSpareTypeParameters(member, twins, stock)].filter(Boolean).join(INDENT);
    })
    .join(INDENT);
}

/**
 * On an intersection the checker drops identical overloads and pairs the rest from the end, which
 * infers `unknown` elements. An unused type parameter tells a repeat from its twin.
 */
function withSpareTypeParameters(member: ts.TypeElement, count: number, stock: ts.TypeElement[]): string {
  const text = member.getText();
  if (count === 0 || !ts.isMethodSignature(member)) return text;
  // `extends never` keeps calls with explicit type arguments away. An instantiation expression, such as
  // `filter<string>`, checks every overload that takes as many, so beside a generic one there must be more.
  const isBesideGeneric =
    !member.typeParameters && stock.some((each) => ts.isFunctionLike(each) && each.typeParameters);
  const spare = Array.from(
    { length: isBesideGeneric ? count + 1 : count },
    (_, at) => `${"_".repeat(at + 1)} extends never${isBesideGeneric ? "" : " = never"}`,
  ).join(", ");
  const at = (member.typeParameters?.end ?? member.name.end) - member.getStart();
  return text.slice(0, at) + (member.typeParameters ? `, ${spare}` : `<${spare}>`) + text.slice(at);
}

/**
 * A stock overload that no call can take. Merged overloads are tried first but listed last, and
 * `call`, `Parameters` and `ReturnType` read the last: they see `Open` as `unknown`, a call as `never`.
 * The spare type parameters keep explicit type arguments away, and `mark` tells echoes apart.
 */
export function closedEcho(stock: ts.TypeElement, mark: string): string {
  if (!ts.isFunctionLike(stock)) throw new Error(`only a method can be added to, not ${stock.getText()}`);
  const parameters = stock.parameters.map((each) => each.getText());
  // A constructor has no `this` to close.
  const isConstructor = ts.isConstructSignatureDeclaration(stock);
  const closed = isConstructor ? closedByRest(stock.parameters) : ["this: NoInfer<Open>", ...parameters].join(", ");
  const name = isConstructor ? "new " : (stock.name?.getText() ?? "");
  return `${name}<${echoTypeParameters(stock, mark)}>(${closed}): ${stock.type!.getText()};`;
}

/**
 * The same, closed by a further parameter that only a call sees. A call with too few arguments for an
 * overload has no error to print for it, so stock's message stays as it is.
 */
export function silentEcho(stock: ts.MethodSignature, mark: string): string {
  const parameters = [
    ...stock.parameters.map((each) => each.getText()),
    "...none: unknown extends Open ? [] : [never]",
  ];
  return `${stock.name.getText()}<${echoTypeParameters(stock, mark)}>(${parameters.join(", ")}): ${stock.type!.getText()};`;
}

function echoTypeParameters(stock: ts.SignatureDeclaration, mark: string): string {
  const own = (stock.typeParameters ?? []).map(({ name, constraint }) =>
    constraint ? `${name.text} extends ${constraint.getText()}` : name.text,
  );
  return [...own, "_", "__", `___ extends "${mark}"`, "Open = never"].join(", ");
}

/** The parameters stay as they are, since they are the context of the arguments. */
function closedByRest(parameters: readonly ts.ParameterDeclaration[]): string {
  const texts = parameters.map((each) => each.getText());
  if (!parameters.at(-1)?.dotDotDotToken) return [...texts, "...none: [] & NoInfer<Open>"].join(", ");
  return `${texts.join(", ")} & (unknown extends Open ? unknown : { closed: never })`;
}

/**
 * A union of lists keeps only the generic overloads that all its members share, and is treated as
 * one list only if there are none. An unused type parameter keeps an added overload from being shared
 * where stock's are not: across element types, and across the two kinds of list if a callback gets the list.
 */
export function tiedToOwner(text: string, owner: string): string {
  const member = parseMember(text);
  if (!/^(Readonly)?Array$/.test(owner) || !ts.isMethodSignature(member) || !member.typeParameters) return text;
  const at = member.typeParameters.at(-1)!.end - member.getStart();
  const list = /\barray: /.test(text) ? `${owner}<T>` : "T[]";
  return `${text.slice(0, at)}, Owner extends ${list} = never${text.slice(at)}`;
}

function docFor(member: ts.TypeElement, stock: ts.TypeElement[]): string {
  const isGuard = (each: ts.TypeElement): boolean =>
    ts.isMethodSignature(each) && each.type !== undefined && ts.isTypePredicateNode(each.type);
  const likeness = (each: ts.TypeElement): number =>
    4 * Number(identityOf(each) === identityOf(member)) +
    2 * Number(parameterNames(each).join() === parameterNames(member).join()) +
    Number(isGuard(each) === isGuard(member));
  const documented = stock.filter((each) => docComment(each) !== "");
  const nearest = documented.sort((left, right) => likeness(right) - likeness(left))[0];
  return nearest ? docComment(nearest) : "";
}
