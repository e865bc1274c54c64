// Deep read-only and deep writable wrappers still turn arrays into arrays.
// Stock: passes
// Modes: default, overlay, strict, default+fewer-casts
type Locked<V> = V extends object ? { readonly [K in keyof V]: Locked<V[K]> } : V;
type Unlocked<V> = V extends object ? { -readonly [K in keyof V]: Unlocked<V[K]> } : V;
interface Board { cards: { title: string }[] }
declare const locked: Locked<Board>;
declare const draft: Unlocked<Locked<Board>>;
const titles: string[] = locked.cards.map((card) => card.title);
draft.cards = draft.cards.concat(locked.cards, { title: "new" });
const board: Board = draft;
export {};
