import { type Extra, EXTRAS } from "../extras.js";

/** Each lib that replaces the stock one, with the start of its entries. */
export const PREFIXES = {
  default: "",
  strict: "strict/",
  "default-pitfalls": "pitfalls/",
  "strict-pitfalls": "strict/pitfalls/",
} as const;

export type Profile = keyof typeof PREFIXES;
export const PROFILES = Object.keys(PREFIXES) as Profile[];

/** Each thing that is generated from `lib/`. */
export type Edition = Profile | "overlay" | Extra;
export const EDITIONS: Edition[] = [...PROFILES, "overlay", ...EXTRAS];

/** The editions that each word of an `@only` or `@except` tag stands for. */
export const AUDIENCES: Record<string, Edition[]> = {
  ...Object.fromEntries(EDITIONS.map((edition) => [edition, [edition]])),
  default: ["default", "overlay", "default-pitfalls"],
  strict: ["strict", "strict-pitfalls"],
  pitfalls: ["default-pitfalls", "strict-pitfalls"],
  replacement: PROFILES,
};

export const UNTAGGED_AUDIENCE: Edition[] = [...PROFILES, "overlay"];

/** Each edition has its own helpers, so that nobody pays to parse another's. The overlay's are nearly the default's. */
export const helpersModuleOf = (edition: Edition): string =>
  edition === "default" || edition === "overlay" ? "helpers" : `${edition}-helpers`;
