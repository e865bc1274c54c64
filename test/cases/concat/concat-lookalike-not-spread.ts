// An object that only resembles an array is appended whole, not spread.
// Stock: fails
// Modes: strict
interface Ring {
  readonly length: number;
  readonly [slot: number]: number;
  join(glue?: string): string;
  slice(from?: number, to?: number): number[];
}
declare const ring: Ring;
declare const samples: number[];
// @ts-expect-error
const all: number[] = samples.concat(ring);
export {};
