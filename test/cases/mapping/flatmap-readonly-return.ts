// The callback may return a read-only list, or a value or an empty list.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
declare const shelves: readonly { books: readonly string[]; label?: string }[];
const books = shelves.flatMap((shelf) => shelf.books);
const labels = shelves.flatMap((shelf) => shelf.label ?? []);
holds<Same<typeof books, string[]>>();
holds<Same<typeof labels, string[]>>();
export {};
