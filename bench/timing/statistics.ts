export interface Estimate {
  median: number;
  low: number;
  high: number;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Fewer pairs cannot give a 95% interval. */
export const FEWEST_ROUNDS = 6;

/** The median with the sign test's 95% interval, which assumes nothing about the noise. */
export function estimate(ratios: number[]): Estimate {
  const sorted = ratios.toSorted((left, right) => left - right);
  const count = sorted.length;
  let trimmed = 0;
  let exactly = 0.5 ** count;
  let tail = exactly;
  for (;;) {
    exactly *= (count - trimmed) / (trimmed + 1);
    if (2 * (tail + exactly) > 0.05) break;
    tail += exactly;
    trimmed++;
  }
  return { median: median(sorted), low: sorted[trimmed]!, high: sorted[count - 1 - trimmed]! };
}

export function verdict({ median, low, high }: Estimate, rounds: number): string {
  if (rounds < FEWEST_ROUNDS) return "too few rounds";
  if (low > 1) return median > 1.1 ? "slower, past the 10% line" : "slower";
  if (high < 1) return median < 0.9 ? "faster, past the 10% line" : "faster";
  return "within noise";
}
