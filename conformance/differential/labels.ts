import type { Probe } from "./probe.js";

type Label = "method" | "receiver" | "form" | "relation" | "value" | "sort" | "element" | "argument" | "use";

/** Covers the probes that match any pattern. A pattern lists, for some labels, the values that it allows. */
export const where =
  (...patterns: Partial<Record<Label, string | string[]>>[]) =>
  (probe: Probe): boolean =>
    patterns.some((pattern) =>
      Object.entries(pattern).every(([label, allowed]) =>
        (typeof allowed === "string" ? allowed.split(", ") : allowed).includes(probe[label as Label] ?? ""),
      ),
    );
