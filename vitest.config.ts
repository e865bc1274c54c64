import type {} from "vitest";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { supportedReleaseNames } from "./src/generate/releases.js";

declare module "vitest" {
  interface ProvidedContext {
    releases: string[];
  }
}

const ALL = supportedReleaseNames();
const [NEWEST, OLDER] = [ALL.slice(-1), ALL.slice(0, -1)];
const BUILT = ["test/support/build.ts"];
const PACKED = [...BUILT, "test/support/pack.ts"];

/** `name` starts with the script that runs the project: `quick` for `npm test`, `full` or `tools`. */
function project(
  name: string,
  files: string,
  releases: string[],
  globalSetup: string[] = [],
): TestProjectInlineConfiguration {
  const include = [`test/${files}.test.ts`];
  // Many tests start real compilers and package managers.
  return { test: { name, include, globalSetup, provide: { releases }, testTimeout: 300_000, hookTimeout: 300_000 } };
}

/** The longest files start first, so that no worker idles at the end of a run. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rankOf = ({ moduleId }: TestSpecification): number =>
      /frameworks|differential|setups/.test(moduleId) ? 0 : 1;
    return (await super.sort(files)).sort((left, right) => rankOf(left) - rankOf(right));
  }
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    projects: [
      project("quick:analysis", "analysis/*", NEWEST),
      project("quick:unit", "unit/*", ALL, BUILT),
      project("quick:declarations", "declarations/*", NEWEST, BUILT),
      project("quick:tarball", "tarball", ALL, PACKED),
      project("full:analysis", "analysis/*", OLDER),
      project("full:declarations", "declarations/*", OLDER, BUILT),
      project("full:conformance", "conformance/*", ALL, BUILT),
      project("full:packed", "packed/*", ALL, PACKED),
      project("tools", "tools/*", ALL, PACKED),
    ],
  },
});
