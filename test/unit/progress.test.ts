import { expect, test, vi } from "vitest";
import { showProgress } from "../../src/cli/io/progress.js";

test("in a pipe, a step is named only once it has lasted some seconds, and then now and again", () => {
  vi.useFakeTimers();
  const log = vi.spyOn(console, "error").mockImplementation(() => undefined);
  showProgress("tsconfig.json: loading");
  vi.advanceTimersByTime(4000);
  expect(log).not.toHaveBeenCalled();
  vi.advanceTimersByTime(40_000);
  showProgress("");
  vi.advanceTimersByTime(60_000);
  expect(log.mock.calls).toEqual(Array(2).fill(["Working on tsconfig.json: loading"]));
});
