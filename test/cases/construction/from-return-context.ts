// The expected type reaches a generic call inside Array.from, as with querySelectorAll.
// Stock: passes
// Modes: default, overlay, strict
interface Widget { id: string }
interface Link extends Widget { href: string }
interface Found<Item> extends ArrayLike<Item>, Iterable<Item> {}
declare function select<Item extends Widget = Widget>(selector: string): Found<Item>;
export const links: Link[] = Array.from(select("a.external"));
