// A loop may feed the result of `slice` back into the call.
// Stock: passes
// Modes: default, overlay, default+fewer-casts
// Known limit: default+extras, overlay+extras, strict+extras
export function drain(items: string[]): void {
  let from: number | undefined = 0;
  while (from !== undefined) {
    const page = items.slice(from, from + 10);
    from = page.length === 10 ? from + page.length : undefined;
  }
}
