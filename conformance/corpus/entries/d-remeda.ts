import type * as all from "remeda";
export {};
