// A stub of Set.has takes its parameter type from the context.
// Stock: passes
// Known limit: default, overlay
export const stub = { has: (key) => key.startsWith("a") } satisfies Partial<Set<string>>;
