import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { launchChromium } from "../browser/harness.js";
import { outside, project } from "./outside.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("scripts/serve serves the page, and keeps its live reload out of the one file", async (t) => {
  const port = await freePort();
  const options = ["--port", port, "--address", "127.0.0.1", "--dist", join(outside, "dist")];
  const trunk = spawn(join(project, "scripts/serve"), options, { stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => trunk.kill());
  for await (const line of createInterface(trunk.stdout)) if (line.includes("server listening")) break;
  trunk.stdout.resume();

  const browser = await launchChromium();
  t.after(() => browser.close());
  for (const [file, reloads] of Object.entries({ "": true, "esa-explorer.html": false })) {
    const page = await browser.newPage();
    const response = await page.goto(`http://127.0.0.1:${port}/${file}`);
    assert.match(await page.locator(".sentence").textContent(), /^Use 43 /);
    assert.equal((await response.text()).includes("new WebSocket"), reloads, file);
  }
});
