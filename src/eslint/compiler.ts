import ts from "typescript";

// TypeScript 7 exports its version and no more.
if (!("createProgram" in ts)) {
  throw new Error(
    "strict-array-lib/eslint needs typescript-eslint, which does not run on TypeScript 7. " +
      'Run "npx strict-array-lib check" instead: it gives the same reports.',
  );
}

export { ts };
