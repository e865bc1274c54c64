/** The layers of the analysis, lowest first. Each may import only those before it. */
const LAYERS = [
  "compiler",
  "syntax",
  "semantic",
  "dependencies",
  "flow",
  "comparison",
  "findings",
  "pitfalls",
  "fixes",
  "workarounds",
];

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    forbid("no-cycle", {}, { circular: true }),
    ...LAYERS.map((layer, at) =>
      forbid(
        `${layer}-imports-downwards`,
        { path: `^src/analysis/${layer}/` },
        {
          path: "^src/",
          pathNot: `^src/analysis/((${LAYERS.slice(0, at + 1).join("|")})/|(budgets|memo|reasons)\\.ts$)`,
        },
      ),
    ),
    forbid("analysis-stands-alone", { path: "^src/analysis/" }, { path: "^src/", pathNot: "^src/analysis/" }),
    forbid("one-door-to-the-analysis", { pathNot: "^src/analysis/" }, { path: "^src/analysis/(?!analyse\\.ts$)" }),
  ],
  options: { doNotFollow: { path: "node_modules" }, includeOnly: "^src/", tsPreCompilationDeps: true },
};
