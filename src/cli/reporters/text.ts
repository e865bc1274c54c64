export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Control characters, and those that break a line or turn the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from the user's code, which a terminal or a log must show and never obey. */
export const escaped = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The same with one character for each, so that columns stay in place. Tabs are kept. */
export const masked = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return character === "\t" ? character : code < 32 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });

/** JSON escapes only the first 32 by itself. */
export const asJson = (value: unknown): string => JSON.stringify(value, null, 2).split("\n").map(escaped).join("\n");

/** What each place of a report is to its story. */
export function labelsOf({
  kind,
  verdict,
}: {
  kind: string;
  verdict: string;
}): Record<"declared" | "widened" | "written", string> {
  const isMethod = kind === "method" || kind === "parameter";
  return {
    declared: "declared narrow here",
    widened: isMethod ? "takes less here" : kind === "array" || kind === "collection" ? "widened here" : "here",
    written: verdict !== "corrupts" ? "undecided from here" : isMethod ? "called here" : "written here",
  };
}
