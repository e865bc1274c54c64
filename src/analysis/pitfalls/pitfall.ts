// A pitfall is innocent until shown guilty: a kind reports only what it has evidence for, and is otherwise silent.
import type ts from "typescript";
import type { Advice, Finder, Finding, Kind } from "../findings/finding.js";
import type { Model } from "../semantic/model.js";
import { accessedKey, isAccess, isCall } from "../syntax/expressions.js";
import type { Node } from "../syntax/nodes.js";

export interface Mistake extends Advice {
  node: Node;
  /** What goes wrong at run time, as one sentence without its full stop. */
  problem: string;
}

export function pitfall(
  name: string,
  summary: string,
  mistakesIn: (file: ts.SourceFile, model: Model) => Mistake[],
): Finder {
  const id = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const kind: Kind = { name, summary, messages: { corrupts: [id, "{{problem}}{{evidence}}."] } };
  const findingOf = ({ node, problem, ...advice }: Mistake): Finding => ({
    kind,
    // A chain of calls may span lines, and starts far from the method.
    node: isAccess(node) && isCall(node.parent) && node.parent.expression === node ? accessedKey(node) : node,
    advice,
    judgement: { verdict: "corrupts", cause: node, damage: "writes" },
    describe: () => ({ problem }),
  });
  return { kinds: [kind], find: (file, model) => mistakesIn(file, model).map(findingOf) };
}
