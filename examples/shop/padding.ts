export function pad(cells: (number | null)[], width: number): void {
  while (cells.length < width) cells.push(null);
}

export const prices = [4, 2];
pad(prices, 3);
