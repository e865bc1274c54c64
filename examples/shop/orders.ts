// Correct code that the stock lib refuses.
const statuses = ["paid", "sent"] as const;
export const isSettled = (status: string) => statuses.includes(status);
export const allSkus = (pages: string[][]): string[] => [].concat(...pages);
export const coupons = (given: (string | null)[]): string[] => given.filter(Boolean);
export const total = (fees: (number | null)[]) => fees.reduce((sum, fee) => sum + (fee ?? 0), 0);
export const priceOf = (line: [string, number]): number => line.at(-1);

// Bugs that the stock lib lets through.
type Line = [sku: string, price: number];
export const addLine = (lines: Line[], line: Line): Line[] => lines.concat(line);
export const addTag = (tags: string | readonly string[]) => Array.isArray(tags) && tags.push("new");
