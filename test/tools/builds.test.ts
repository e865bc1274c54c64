import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { NEEDS_OUR_LIB, packed, pinned, tool, UserProject } from "../support/user-project.js";

const registry = execFileSync("npm", ["config", "get", "registry"], { encoding: "utf8" }).trim();
const devDependencies = { "strict-array-lib": `file:${packed.tarball}`, typescript: pinned.typescript };

const yarnBerry = (nodeLinker) => ({
  command: ["node", tool("yarn-berry/bin/yarn.js")],
  run: [],
  files: {
    "yarn.lock": "",
    ".yarnrc.yml": {
      nodeLinker,
      npmRegistryServer: registry.replace(/\/$/, ""),
      unsafeHttpWhitelist: [new URL(registry).hostname],
      enableImmutableInstalls: false,
      enableTelemetry: false,
      globalFolder: `${packed.scratch}/yarn`,
    },
  },
});

const MANAGERS = {
  npm: { command: ["npm"], run: ["exec", "--no", "--"] },
  "pnpm 10": {
    command: ["node", tool("pnpm/bin/pnpm.cjs")],
    run: ["exec"],
    files: { "pnpm-workspace.yaml": { packages: ["packages/*"] } },
  },
  "Yarn 1": {
    command: ["node", tool("yarn/bin/yarn.js")],
    run: ["run"],
    files: { ".yarnrc": `registry "${registry}"\ncache-folder "${packed.scratch}/yarn1"` },
  },
  "Yarn 4": yarnBerry("node-modules"),
  "Yarn 4 with Plug'n'Play": yarnBerry("pnp"),
};

test.each(Object.keys(MANAGERS))("a workspace monorepo installed by %s builds with tsc -b after init", async (name) => {
  const { command, run, files } = MANAGERS[name];
  const member = (id, references) => ({
    [`packages/${id}/package.json`]: { name: id, version: "1.0.0", devDependencies },
    [`packages/${id}/tsconfig.json`]: {
      extends: "../../tsconfig.base.json",
      compilerOptions: { outDir: "out" },
      references,
    },
  });
  const project = new UserProject({
    ...files,
    "package.json": { name: "root", private: true, workspaces: ["packages/*"], devDependencies },
    "tsconfig.base.json": { compilerOptions: { strict: true, composite: true, module: "nodenext", lib: ["ES2022"] } },
    "tsconfig.json": { files: [], references: [{ path: "packages/app" }] },
    ...member("core", []),
    ...member("app", [{ path: "../core" }]),
    "packages/core/index.ts": NEEDS_OUR_LIB,
    "packages/app/index.ts": 'import { mixed } from "../core/index.js";\nexport const more = mixed.concat(true);',
  });
  await project.succeed(...command, "install");
  expect((await project.run(...command, ...run, "tsc", "-b")).stdout).toContain("TS2769");
  await project.succeed(...command, ...run, "strict-array-lib", "init");
  await project.succeed(...command, ...run, "tsc", "-b");
  expect(project.read("packages/app/out/index.d.ts")).toContain("(string | number | boolean)[]");
});

describe("a Vite React project", () => {
  const shared = { module: "ESNext", moduleResolution: "bundler", skipLibCheck: true, noEmit: true, strict: true };

  test("type-checks and builds after init", async () => {
    const project = new UserProject({
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }] },
      "tsconfig.app.json": {
        compilerOptions: {
          ...shared,
          lib: ["ES2022", "DOM", "DOM.Iterable"],
          types: ["vite/client"],
          jsx: "react-jsx",
        },
        include: ["src"],
      },
      "tsconfig.node.json": {
        compilerOptions: { ...shared, lib: ["ES2023"], types: ["node"] },
        include: ["vite.config.ts"],
      },
      "vite.config.ts":
        'import react from "@vitejs/plugin-react";\nimport { defineConfig } from "vite";\nexport default defineConfig({ plugins: [react()] });',
      "index.html": '<div id="root"></div><script type="module" src="/src/main.tsx"></script>',
      "src/main.tsx": `import { createRoot } from "react-dom/client";\n${NEEDS_OUR_LIB}
        createRoot(document.getElementById("root")!).render(<ul title={import.meta.env.MODE}>{mixed.map((each) => <li key={each}>{each}</li>)}</ul>);`,
    });
    const react = [
      "react@19.3.1",
      "react-dom@19.3.1",
      "@types/react@19.3.4",
      "@types/react-dom@19.3.0",
      "@vitejs/plugin-react@6.3.1",
    ];
    await project.npmInstall(
      packed.tarball,
      `typescript@${pinned.typescript}`,
      `@types/node@${pinned["@types/node"]}`,
      "vite@8.4.4",
      ...react,
    );
    const solution = project.read("tsconfig.json");

    await project.succeed("npx", "--no", "strict-array-lib", "init");
    expect(project.read("tsconfig.json")).toBe(solution);
    expect(project.options("tsconfig.node.json").types).toContain("strict-array-lib/es2023");
    await project.succeed("npx", "--no", "--", "tsc", "-b");
    expect(await project.succeed("npx", "--no", "vite", "build")).toContain("built in");
  });
});

test("ts-reset works alongside when it comes last in types", async () => {
  const project = new UserProject({
    "tsconfig.json": {
      compilerOptions: { strict: true, module: "preserve", lib: ["es2023"], types: ["@total-typescript/ts-reset"] },
    },
    "main.ts": `${NEEDS_OUR_LIB}// @ts-expect-error the result is unknown\nJSON.parse("1").length;`,
  });
  await project.npmInstall(packed.tarball, "@total-typescript/ts-reset@0.6.1");
  project.link("typescript", tool("typescript-7.1"));
  for (const mode of ["--default", "--overlay"]) {
    await project.cli("init", mode);
    await project.tsc();
  }
});
