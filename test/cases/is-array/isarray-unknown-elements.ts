// An unknown value found to be an array has unknown elements.
// Stock: fails
// Modes: strict, default+no-any
declare const payload: unknown;
if (Array.isArray(payload)) {
  const first = payload[0];
  holds<Same<typeof first, unknown>>();
}
export {};
