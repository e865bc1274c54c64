import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node.js";
import { expect, onTestFinished, test } from "vitest";
import { loadRelease } from "../../src/generate/releases.js";
import { tool, UserProject } from "../support/user-project.js";

const SOURCE = '[1].concat(["a"]);\n';

function start(command, args, project) {
  const server = spawn(command, args, { cwd: project.directory });
  onTestFinished(() => void server.kill());
  return server;
}

async function tsserverHover(project) {
  const server = start(
    "node",
    [tool("typescript-6.0/lib/tsserver.js"), "--disableAutomaticTypingAcquisition"],
    project,
  );
  const place = { file: project.path("src/main.ts"), line: 1, offset: 6 };
  for (const command of ["open", "quickinfo"])
    server.stdin.write(`${JSON.stringify({ seq: 0, type: "request", command, arguments: place })}\n`);
  for await (const line of createInterface(server.stdout)) if (line.includes('"command":"quickinfo"')) return line;
}

async function nativeHover(project) {
  const server = start(loadRelease("7.1").nativeTsc, ["--lsp", "--stdio"], project);
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  connection.onRequest(() => null);
  connection.listen();
  const uri = pathToFileURL(project.path("src/main.ts")).href;
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(project.directory).href,
    capabilities: {},
  });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "typescript", version: 1, text: SOURCE },
  });
  return JSON.stringify(
    await connection.sendRequest("textDocument/hover", { textDocument: { uri }, position: { line: 0, character: 5 } }),
  );
}

test.each([
  ["tsserver 6.0", { noLib: true, types: ["strict-array-lib/es2023"] }, tsserverHover],
  ["tsserver 6.0", { types: ["strict-array-lib/overlay/es2023"] }, tsserverHover],
  ["the language server of 7.1", { noLib: true, types: ["strict-array-lib/strict/es2023"] }, nativeHover],
])("in %s with %j, hovering concat shows our result and its docs", async (_, compilerOptions, hover) => {
  const text = await hover(
    UserProject.linked(undefined, { "tsconfig.json": { compilerOptions }, "src/main.ts": SOURCE }),
  );
  expect(text).toContain("(string | number)[]");
  expect(text).toMatch(/two or more arrays/);
});
