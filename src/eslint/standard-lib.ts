import type { Rule } from "eslint";
import type { Program } from "typescript";

/** The files that stand in for the compiler's own, wherever a package manager has put them. */
const OUR_LIB_FILE = /\/dist\/libs\/lib\/[^/]+\/[^/]+\.d\.ts$/;

const mended = new WeakSet<Program>();

/**
 * typescript-eslint knows Promise and Error by asking the program whether their file is a default
 * library. A rule can change the answer without replacing the user's parser, and every rule is
 * created before any runs.
 */
export const recogniseStandardLib: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Make type-aware rules count strict-array-lib as the standard library. Reports nothing" },
    schema: [],
  },

  create({ sourceCode }) {
    const program = (sourceCode.parserServices as { program?: Program | null } | undefined)?.program;
    if (program && !mended.has(program)) {
      const isDefault = program.isSourceFileDefaultLibrary.bind(program);
      program.isSourceFileDefaultLibrary = (file) => isDefault(file) || OUR_LIB_FILE.test(file.fileName);
      mended.add(program);
    }
    return {};
  },
};
