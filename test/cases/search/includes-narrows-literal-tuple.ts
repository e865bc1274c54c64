// A hit in a tuple of single literals proves the needle is one of them.
// Stock: fails
// Known limit: strict
const axes = ["x", "y"] as const;
declare const key: string;
if (axes.includes(key)) {
  const axis: "x" | "y" = key;
}
export {};
