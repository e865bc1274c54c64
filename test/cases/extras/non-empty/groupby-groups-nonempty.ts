// A group exists only because something was put in it.
// Stock: fails
// Modes: default+non-empty, default+extras, overlay+extras, strict+extras
declare const visits: Date[];
for (const group of Map.groupBy(visits, (visit) => visit.getDay()).values()) {
  const filled: { readonly 0: Date } = group;
}
export {};
