// scripts/tools, with a made-up tool, a local server for its archive, and a stand-in for cargo.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { promisify } from "node:util";
import { commands, outside, project, run } from "./outside.js";

const tool = (version, origin) => `#!/bin/sh\n[ "$1" = --version ] && echo "widget ${version}" || echo ${origin}\n`;

commands("release", { "widget-2.0/widget": tool("2.0", "downloaded") });
run(outside, "tar", "czf", "widget.tar.gz", "-C", "release", "widget-2.0");
const archive = fs.readFileSync(join(outside, "widget.tar.gz"));
const CHECKSUM = createHash("sha256").update(archive).digest("hex");
const server = createServer(({ url }, response) => response.writeHead(url === "/widget" ? 200 : 404).end(archive));
await once(server.listen(0, "127.0.0.1"), "listening");
after(() => server.close());

/** Asks for widget 2.0, and tells where the one that then runs came from. */
async function provided(name, { checksum = CHECKSUM, path = "/widget", machine, files = {} }) {
  const home = commands(name, {
    "path/cargo": `#!/bin/sh\nmkdir -p "$tools/bin" && cp compiled "$tools/bin/widget"\n`,
    compiled: tool("2.0", "compiled"),
    ...files,
  });
  const listed = machine ?? run(home, "uname", "-sm").trim();
  const address = `http://127.0.0.1:${server.address().port}${path}`;
  fs.writeFileSync(join(home, "archives"), `widget 2.0 ${listed} ${checksum} ${address}\n`);
  const script = 'set -euo pipefail; say() { echo "$*" >&2; }; . "$0"; need_tool widget 2.0 widget-cli; widget';
  const PATH = [join(home, "tools/bin"), join(home, "path"), process.env.PATH].join(delimiter);
  const env = { PATH, tools: join(home, "tools"), archives: "archives" };
  const { stdout, stderr } = await promisify(execFile)(
    "bash",
    ["--norc", "-c", script, join(project, "scripts/tools")],
    {
      cwd: home,
      env,
    },
  );
  return { origin: stdout.trim(), said: stderr };
}

test("a tool that is installed at the right version is used, even behind an old copy of ours", async () => {
  const files = { "path/widget": tool("2.0", "installed"), "tools/bin/widget": tool("1.0", "stale") };
  assert.deepEqual(await provided("installed", { files }), { origin: "installed", said: "" });
});

test("otherwise its archive is downloaded", async () => {
  const { origin, said } = await provided("download", { files: { "path/widget": tool("1.0", "installed") } });
  assert.equal(origin, "downloaded");
  assert.match(said, /widget is ready after \d+ s/);
});

test("it is compiled if the archive is altered, missing, or not made for this machine", async () => {
  for (const [name, change, reason] of [
    ["altered", { checksum: "0".repeat(64) }, /does not have the checksum/],
    ["missing", { path: "/gone" }, /cannot be downloaded/],
    ["unlisted", { machine: "Other cpu" }, /^compiling widget-cli 2\.0/],
  ]) {
    const { origin, said } = await provided(name, change);
    assert.equal(origin, "compiled", name);
    assert.match(said, reason);
  }
});

test("the list has archives of the wasm-bindgen that Cargo.lock asks for", () => {
  const read = (file) => fs.readFileSync(join(project, file), "utf8");
  const [, version] = read("Cargo.lock").match(/name = "wasm-bindgen"\nversion = "(.*)"/);
  const listed = [...read("scripts/tools.txt").matchAll(/^wasm-bindgen (\S+)/gm)].map(([, found]) => found);
  assert.deepEqual(new Set(listed), new Set([version]));
});
