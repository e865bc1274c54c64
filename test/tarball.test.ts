import { expect, inject, test } from "vitest";
import { CALL, config, PAD } from "./support/checking.js";
import { NEEDS_OUR_LIB, packed, tool, UserProject } from "./support/user-project.js";

test("installed from the tarball, it sets a project up, compiles it, and finds a corruption", async () => {
  const project = new UserProject({
    "tsconfig.json": config(),
    "src/mixed.ts": NEEDS_OUR_LIB,
    "src/pad.ts": PAD,
    "src/main.ts": CALL,
  });
  await project.npmInstall(packed.tarball);
  project.link("typescript", tool(`typescript-${inject("releases").at(-1)}`));
  const command = "node_modules/.bin/strict-array-lib";
  await project.succeed("node", command, "init");
  await project.tsc();
  expect(await project.run("node", command, "check")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^src\/main.ts:3:5 /),
  });
});
