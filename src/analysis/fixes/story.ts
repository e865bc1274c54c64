// What a report shows beside its message.
import type { Finding } from "../findings/finding.js";
import { shownLine } from "../findings/reports.js";
import type { Model } from "../semantic/model.js";
import { isNamed, nameOfStep } from "../semantic/paths.js";
import { isAccess, isCall, unwrapped } from "../syntax/expressions.js";
import { type Identity, identityOf } from "../syntax/identity.js";
import { is, nameNodeOf, type Node } from "../syntax/nodes.js";
import { copyable } from "./copies.js";
import type { Plan } from "./readonly-plan.js";

export interface Story {
  /** Where the narrow type is declared. */
  declared: Node | undefined;
  cure: string | undefined;
  identity: Identity;
}

function declarationBehind({ node, widening }: Finding, { symbols, types }: Model): Node | undefined {
  const [source, path] = widening && widening.argument === undefined ? [widening.node, widening.path] : [node, []];
  const at = path.findLastIndex(isNamed);
  const holders = at < 0 ? [] : types.objectsAt(source, path.slice(0, at));
  const [property] = holders.flatMap(
    (holder) => types.propertyOf(holder, nameOfStep(path[at])!)?.declarations().inSource ?? [],
  );
  const named = isCall(source) ? unwrapped(source.expression) : source;
  const declaration =
    property ?? (is(named, "Identifier") || isAccess(named) ? symbols.declarationsOf(named).inSource[0] : undefined);
  return declaration && (nameNodeOf(declaration) ?? declaration);
}

const brief = (node: Node): string =>
  node
    .getText()
    .replace(/\s+/g, " ")
    .replace(/^(.{40}).{4,}$/, "$1…");

function adviceFor(finding: Finding, plan: Plan | undefined, model: Model, cwd: string): string | undefined {
  const { kind, widening, advice } = finding;
  if (kind.advice || !widening) return advice?.cure ?? kind.advice;
  const [first, ...others] = plan && !plan.obstacle ? plan.annotations : [];
  if (first) {
    const place = shownLine(first, cwd);
    return `Make \`${brief(first)}\` at ${place} read-only${others.length > 0 ? `, and ${others.length} more` : ""}: --fix does that.`;
  }
  const copied = copyable(widening, model);
  const widen = "the wider type where it is declared.";
  return copied
    ? `Pass a copy, \`[...${brief(copied)}]\`, or give it ${widen}`
    : `Pass a copy of the collection, or give it ${widen}`;
}

export function storyOf(finding: Finding, plan: Plan | undefined, model: Model, cwd: string): Story {
  const declared = finding.advice ? undefined : declarationBehind(finding, model);
  return {
    declared: declared === finding.node ? undefined : declared,
    cure: adviceFor(finding, plan, model, cwd),
    identity: identityOf(
      finding.advice && finding.judgement.verdict === "corrupts" ? finding.judgement.cause : finding.node,
    ),
  };
}
