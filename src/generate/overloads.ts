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
      return [docFor(member, stock), withSpareTypeParameters(member, twins)].filter(Boolean).join(INDENT);
    })
    .join(INDENT);
}

/**
 * On an intersection the checker drops identical overloads and pairs the rest from the end, which
 * infers `unknown` elements. An unused type parameter tells a repeat from its twin.
 */
function withSpareTypeParameters(member: ts.TypeElement, count: number): string {
  const text = member.getText();
  if (count === 0 || !ts.isMethodSignature(member)) return text;
  // `extends never` keeps calls with explicit type arguments away.
  const spare = Array.from({ length: count }, (_, at) => `${"_".repeat(at + 1)} extends never = never`).join(", ");
  const at = (member.typeParameters?.end ?? member.name.end) - member.getStart();
  return text.slice(0, at) + (member.typeParameters ? `, ${spare}` : `<${spare}>`) + text.slice(at);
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
