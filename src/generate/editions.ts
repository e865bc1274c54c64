import { type Extra, EXTRAS } from "../extras.js";

export const PROFILES = ["default", "strict"] as const;
export type Profile = (typeof PROFILES)[number];

/** Each thing that is generated from `lib/`. */
export type Edition = Profile | "overlay" | Extra;
export const EDITIONS: Edition[] = [...PROFILES, "overlay", ...EXTRAS];

/** The editions that each word of an `@only` tag stands for. */
export const AUDIENCES: Record<string, Edition[]> = {
  ...Object.fromEntries(EDITIONS.map((edition) => [edition, [edition]])),
  default: ["default", "overlay"],
  replacement: [...PROFILES],
};

export const UNTAGGED_AUDIENCE: Edition[] = [...PROFILES, "overlay"];

/** Each edition has its own helpers, so that nobody pays to parse another's. The overlay's are nearly the default's. */
export const helpersModuleOf = (edition: Edition): string =>
  AUDIENCES.default!.includes(edition) ? "helpers" : `${edition}-helpers`;
