import ts from "typescript";
import type { Patch } from "./declarations.js";
import { docComment, parse } from "./syntax.js";

/** `parseInt` is `Number.parseInt` under another name, and no interface declares it. */
const NAME = "parseInt";

/** Takes the function out of a stock file, so that each profile can declare it in its own. */
export function withoutGlobalFunction(body: string): { rest: string; declare: (patches: Patch[]) => string } {
  const stock = parse(body).statements.find((each) => ts.isFunctionDeclaration(each) && each.name?.text === NAME);
  if (!stock) return { rest: body, declare: () => "" };
  return {
    rest: body.slice(0, stock.pos) + body.slice(stock.end),
    declare(patches) {
      const [ours] = patches.flatMap(
        ({ owner, members }) => (owner === "NumberConstructor" && members.get(NAME)) || [],
      );
      return `\n\n${docComment(stock)}\n${ours ? `declare function ${ours}` : stock.getText()}`;
    },
  };
}
