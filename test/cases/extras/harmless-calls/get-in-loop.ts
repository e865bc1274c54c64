// A loop may feed the result of `get` back into the call.
// Stock: passes
// Modes: default, overlay, default+fewer-casts, default+extras, overlay+extras, strict+extras
export function rootOf(parents: Map<string, string>, start: string): void {
  let current: string | undefined = start;
  while (current !== undefined) {
    const parent = parents.get(current);
    current = parent;
  }
}
