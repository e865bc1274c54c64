import { createRequire } from "node:module";
import path from "node:path";
import own from "typescript";

// TypeScript 7 exports its version and no more.
if (!("createProgram" in own)) {
  throw new Error(
    "strict-array-lib/eslint needs typescript-eslint, which does not run on TypeScript 7. " +
      'Run "npx strict-array-lib check" instead: it gives the same reports.',
  );
}

export { own as ts };

const made = (api: typeof own, file: own.SourceFile): boolean =>
  Object.getPrototypeOf(api.createSourceFile("sample.ts", "", api.ScriptTarget.Latest)) === Object.getPrototypeOf(file);

/** The TypeScript that parsed a file. A workspace may give the parser another copy than this plugin. */
export function compilerBehind(file: own.SourceFile): typeof own {
  if (made(own, file)) return own;
  const loaded = Object.values(createRequire(path.resolve("index.js")).cache).flatMap((each) =>
    /typescript\.js$|tsserverlibrary\.js$/.test(each?.filename ?? "") ? (each!.exports as typeof own) : [],
  );
  const found = loaded.find((api) => typeof api.createSourceFile === "function" && made(api, file));
  if (found) return found;
  // typescript-eslint's view of TypeScript 7 looks like this one's, but its symbols lead to no declarations.
  if (file.kind === own.SyntaxKind.SourceFile) {
    throw new Error(
      "strict-array-lib/eslint cannot read the types of typescript-eslint's tsgo back end. " +
        'Lint without that back end, or run "npx strict-array-lib check", which gives the same reports.',
    );
  }
  throw new Error(
    `strict-array-lib/eslint has loaded TypeScript ${own.version}, and the parser another one that it cannot find. ` +
      'Install one TypeScript for both, or run "npx strict-array-lib check".',
  );
}
