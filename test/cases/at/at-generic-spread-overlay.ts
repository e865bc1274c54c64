// A fixed slot beside a generic spread is still known.
// Stock: fails
// Modes: overlay
export function finish<Args extends unknown[]>(...args: [...Args, () => void]) {
  args.at(-1)();
}
export const label = <Rest extends unknown[]>(row: [string, ...Rest]): string => row.at(0);
