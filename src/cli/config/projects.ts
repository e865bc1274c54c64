// The projects of a run as `init`, `compare` and `tidy` need them, and those that any command leaves out.
import path from "node:path";
import { Failure } from "../io/failure.js";
import { OUTSIDE, ownerOf } from "../io/repository.js";
import { portable, shown } from "../io/text-file.js";
import type { Unchecked } from "../worker/protocol.js";
import { hasConfig, type Scope, sourcesBelow } from "./discovery.js";
import { isSolution, loadTsconfig, type Tsconfig } from "./tsconfig.js";

export const SELECTS_NO_FILE = "these configs select no file";

export function configsIn({ configs, homes }: Scope): Tsconfig[] {
  if (configs.length === 0) throw new Failure(`no package of the workspace in ${shown(homes[0]!)} has a tsconfig.json`);
  const isHome = (config: string): boolean => homes.includes(path.dirname(config));
  return configs
    .toSorted((left, right) => Number(isHome(right)) - Number(isHome(left)) || left.localeCompare(right, "en"))
    .map((config) => loadTsconfig(config))
    .filter((config) => !isSolution(config));
}

export interface Reach {
  configs: string[];
  sources: string[];
  /** Whether a package is left out as soon as its own config is, though another reads all its files. */
  needsOwnConfig?: boolean;
  isWanted?(directory: string): boolean;
}

/** The packages of a workspace that a command did not get to. */
export function packagesLeftOut({ withoutConfig, besideRoot }: Scope, reach: Reach): Unchecked[] {
  const { configs, needsOwnConfig = false, isWanted = () => true } = reach;
  const sources = new Set(reach.sources.map((file) => path.resolve(file)));
  const isLeftOut = (directory: string): boolean => {
    if (configs.some((config) => path.dirname(config) === directory)) return false;
    const own = sourcesBelow(directory);
    if (!hasConfig(directory)) return own.length > 0 && !own.some((file) => sources.has(file));
    return needsOwnConfig || own.some((file) => !sources.has(file));
  };
  return [
    { reason: "these packages have no tsconfig", names: withoutConfig },
    {
      reason: 'the config at the root of the workspace leaves these packages out ("-p package.json" takes them in)',
      names: besideRoot.filter(isLeftOut),
    },
  ]
    .map(({ reason, names }) => ({ reason, names: names.filter(isWanted).map((each) => portable(each)) }))
    .filter(({ names }) => names.length > 0);
}

/** Parts the configs that a command may edit from those that it must not. Fails if that leaves none. */
export function ownConfigsIn(scope: Scope): { configs: Tsconfig[]; foreign: Unchecked } {
  const isInRepository = ownerOf(scope.homes);
  const isOwn = ({ file }: Tsconfig): boolean => isInRepository(file.path);
  const all = configsIn(scope);
  const names = all.filter((each) => !isOwn(each)).map(({ file }) => portable(file.path));
  if (names.length > 0 && names.length === all.length)
    throw new Failure(`${names.join(", ")} really lies ${OUTSIDE}, so nothing was changed`);
  return { configs: all.filter(isOwn), foreign: { reason: `they lie ${OUTSIDE}`, names } };
}
