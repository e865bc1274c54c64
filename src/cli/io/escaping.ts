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
