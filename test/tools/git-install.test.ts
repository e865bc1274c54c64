import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { projectRoot } from "../../src/generate/releases.js";
import { NEEDS_OUR_LIB, packed, tool, UserProject } from "../support/user-project.js";

const CONFIG = {
  compilerOptions: { strict: true, module: "nodenext", noLib: true, types: ["strict-array-lib/es2023"] },
};

test("it installs from a git URL", async () => {
  const repository = new UserProject();
  const files = await repository.succeed(
    "git",
    "-C",
    projectRoot,
    "ls-files",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  for (const file of files
    .trim()
    .split("\n")
    .filter((each) => fs.existsSync(path.join(projectRoot, each)))) {
    fs.cpSync(path.join(projectRoot, file), repository.path(file));
  }
  await repository.succeed("git", "init");
  await repository.succeed("git", "add", ".");
  await repository.succeed(
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-m",
    "Snapshot",
  );
  const remote = `${packed.scratch}/remote`;
  fs.renameSync(repository.directory, remote);

  const project = new UserProject({ "tsconfig.json": CONFIG, "main.ts": NEEDS_OUR_LIB });
  await project.npmInstall(`git+${pathToFileURL(remote)}`);
  await project.succeed("node", tool("typescript-7.1/bin/tsc"), "--noEmit");
});
