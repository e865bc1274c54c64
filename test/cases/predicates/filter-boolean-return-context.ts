// The expected type cannot make filtering by Boolean invent a subtype.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
interface Draft { text: string }
interface Signed extends Draft { author: string }
declare const drafts: Draft[];
// @ts-expect-error
const signed: Signed[] = drafts.filter(Boolean);
export {};
