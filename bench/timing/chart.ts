import type { Result } from "./measure.js";
import { distinct } from "./report.js";

const COLOURS = ["#767676", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const [LEFT, PLOT_WIDTH, TOP, LINE] = [200, 560, 76, 7];
const [LOWEST, HIGHEST] = [0.2, 1.6];

const x = (ratio: number): number =>
  Math.round(LEFT + ((Math.min(HIGHEST, Math.max(LOWEST, ratio)) - LOWEST) / (HIGHEST - LOWEST)) * PLOT_WIDTH);

/** Each median with its interval, as SVG. */
export function drawChart(all: Result[]): string {
  const results = all.filter((each) => each.verdict !== "baseline");
  const libs = distinct(results.map((each) => each.lib));
  const colour = (lib: string): string => COLOURS[libs.indexOf(lib) % COLOURS.length]!;
  const labelOf = (each: Result): string => `${each.workload}, ${each.compiler}`;

  let y = TOP;
  const rows = distinct(results.map(labelOf)).flatMap((label) => {
    const own = results.filter((each) => labelOf(each) === label);
    const heading = `<text x="10" y="${y + (own.length * LINE) / 2 + 8}">${label}</text>`;
    const marks = own.map(({ lib, wall }) => {
      y += LINE;
      return `<g stroke="${colour(lib)}" fill="${colour(lib)}"><path d="M${x(wall.low)} ${y}H${x(wall.high)}"/><circle cx="${x(wall.median)}" cy="${y}" r="2.5"/></g>`;
    });
    y += LINE;
    return [heading, ...marks, `<path d="M10 ${y}H${LEFT + PLOT_WIDTH}" stroke="#ddd"/>`];
  });
  const grid = [0.2, 0.4, 0.6, 0.8, 0.9, 1, 1.1, 1.2, 1.4, 1.6].map((tick) => {
    const style =
      tick === 1
        ? 'stroke="#000"'
        : tick === 0.9 || tick === 1.1
          ? 'stroke="#c00" stroke-dasharray="4"'
          : 'stroke="#eee"';
    return `<path d="M${x(tick)} ${TOP}V${y}" ${style}/><text x="${x(tick)}" y="${TOP - 6}" text-anchor="middle">${tick}</text>`;
  });
  const legend = libs.map((lib) => `<tspan dx="12" fill="${colour(lib)}">● ${lib}</tspan>`).join("");
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 790 ${y + 10}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="10" y="20" font-size="14">Wall time over stock: median and 95% interval. Lower is faster. Dashes mark 10%; cut off at ${HIGHEST}.</text>`,
    `<text y="44">${legend}</text>`,
    ...grid,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
