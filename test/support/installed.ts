import { packed, pinned, UserProject } from "./user-project.js";

export const TYPESCRIPT = `typescript@${pinned.typescript}`;
export const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  module: "preserve",
  target: "es2022",
  lib: ["es2022", "dom"],
  types: [],
};

/** A project with the tarball, and some real packages from the registry. */
export async function installed(files, ...names) {
  const project = new UserProject({ "tsconfig.json": { compilerOptions: OPTIONS, include: ["src"] }, ...files });
  await project.npmInstall(packed.tarball, ...names);
  return project;
}

export const npx = (project, ...args) => project.succeed("npx", "--no", "--", ...args);
