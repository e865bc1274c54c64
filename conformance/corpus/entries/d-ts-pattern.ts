import type * as all from "ts-pattern";
export {};
