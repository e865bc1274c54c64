// A union with a member that did not resolve, as in a dependency's typings under skipLibCheck, narrows like `any`.
// Stock: passes
// Modes: every
// @ts-ignore
import type { Mailbox } from "an-optional-peer-that-is-not-installed";
declare const to: string[] | Mailbox;
const count = Array.isArray(to) ? to.map((address) => String(address)).length : 1;
export {};
