import path from "node:path";
import { RECOMMENDED } from "../../src/cli/setup/recommended.js";
import { PITFALLS } from "../../src/extras.js";
import { isLevel } from "../../src/generate/closure.js";
import { installPinned, type Workspace } from "./workspace.js";

export const VARIANTS = ["stock", "default", "strict", "overlay", "ts-reset", "better-typescript-lib"] as const;
export type Variant = (typeof VARIANTS)[number];

/** A lib, and the extras listed after it. */
export interface Mode {
  variant: Variant;
  extras: string[];
}

export const STOCK: Mode = { variant: "stock", extras: [] };

/** The fullest set-ups that `init --recommended` writes. */
export const RECOMMENDED_MODES: Mode[] = [
  { variant: "default", extras: RECOMMENDED },
  { variant: "overlay", extras: RECOMMENDED.filter((name) => name !== PITFALLS) },
];

export const modeName = ({ variant, extras }: Mode): string => [variant, ...extras].join(" + ");

/** A project as it is set up for the stock lib. */
export interface Setup {
  lib: string[];
  types?: string[];
  extras?: string[];
  /** The rest of the tsconfig. */
  config: { compilerOptions?: object; [key: string]: unknown };
}

export const STRICT_OPTIONS = {
  strict: true,
  noEmit: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
};

/** Writes the tsconfig that runs a project on one of the libs under comparison, in the directory `home`. */
export function configFor(workspace: Workspace, variant: Variant, setup: Setup, home = "."): string {
  const { lib, extras = [], config } = setup;
  const types = [
    ...extras.filter((name) => name !== PITFALLS).map((name) => `strict-array-lib/extra/${name}/${lib.find(isLevel)}`),
    ...(setup.types ?? []),
  ];
  const write = (options: object, directory = home): string =>
    workspace.writeConfig(
      { ...config, compilerOptions: { ...config.compilerOptions, lib, types, ...options } },
      directory,
    );
  const replace = (prefix: string): string =>
    write({
      lib: null,
      noLib: true,
      types: [...lib.map((name) => prefix + (extras.includes(PITFALLS) ? `${PITFALLS}/` : "") + name), ...types],
    });

  switch (variant) {
    case "stock":
      return write({});
    case "default":
      return replace("strict-array-lib/");
    case "strict":
      return replace("strict-array-lib/strict/");
    case "overlay":
      return write({ types: [`strict-array-lib/overlay/${lib.find(isLevel)}`, ...types] });
    case "ts-reset":
      workspace.link("node_modules/@total-typescript", path.join(installPinned("peers"), "@total-typescript"));
      return write({ types: ["@total-typescript/ts-reset", ...types] });
    case "better-typescript-lib":
      // In a directory of its own, or 5.9 would pick it up for the stock runs too.
      workspace.link("replaced/node_modules", installPinned("peers"));
      return write({ libReplacement: true }, "replaced");
  }
}
