// The functions of the standard lib that neither write to, keep, call nor hand on what they are given. Any other
// that `built-ins.ts` does not describe makes a widening undecided.

/** By the global that has them. `*` is every member, and the empty name is the global itself. */
export const READERS: Record<string, string[]> = {
  console: ["*"],
  Math: ["*"],
  Intl: ["*"],
  String: ["", "*"],
  Number: ["", "*"],
  Boolean: [""],
  BigInt: [""],
  Symbol: [""],
  Date: ["", "*"],
  RegExp: [""],
  JSON: ["stringify"],
  Array: ["isArray"],
  ArrayBuffer: ["isView"],
  Object: [
    "is",
    "hasOwn",
    "isFrozen",
    "isSealed",
    "isExtensible",
    "getOwnPropertyNames",
    "getOwnPropertySymbols",
    "getPrototypeOf",
  ],
  Reflect: ["has", "ownKeys", "getPrototypeOf", "isExtensible"],
  structuredClone: [""],
  isNaN: [""],
  isFinite: [""],
};

/** Methods of any object, and those of a browser that send a copy. */
export const READING_METHODS = [
  "toString",
  "toLocaleString",
  "hasOwnProperty",
  "propertyIsEnumerable",
  "isPrototypeOf",
  "postMessage",
];

/** `owner` is the name before the dot, if there is one. */
export function isReader(owner: string | undefined, name: string): boolean {
  const membersOf = (global: string): string[] => (Object.hasOwn(READERS, global) ? READERS[global]! : []);
  if (owner === undefined) return membersOf(name).includes("");
  return READING_METHODS.includes(name) || membersOf(owner).some((each) => each === "*" || each === name);
}

/** Whether a function only reads, whatever it is given. It goes by a name such as `Boolean` or `Object.keys`. */
export function isPureFunction(qualified: string): boolean {
  const [owner = "", name, more] = qualified.split(".");
  // `JSON.stringify` may be given a replacer.
  if (more !== undefined || owner === "JSON") return false;
  return name === undefined ? isReader(undefined, owner) : qualified === "Object.keys" || isReader(owner, name);
}
