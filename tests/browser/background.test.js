// Long work runs in a worker, or on the page's thread where a host forbids that.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { dist, serve } from "./harness.js";
import { hosted } from "./hosts.js";
import * as it from "./session.js";

const { blankPage, press, server, shows } = it;
const LINK = "#view=rack&accelerationX=0.5&transfer=6";

/** Notes each job that a worker has finished, in every frame. */
const watchWorkers = (page) =>
  page.addInitScript(() => {
    window.doneByWorkers = [];
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      const note = ({ data }) => data.kind === "done" && doneByWorkers.push(message.name);
      if (message.kind === "run") this.addEventListener("message", note);
      post.call(this, message);
    };
  });

/** A search, a log and a plan. It gives their answers, and the jobs that workers did. */
async function work(scope) {
  const answers = [];
  for (const [buttons, answer] of [
    [[], /With the ESA, this crane moves/],
    [["ABC classes", "Try a sample log"], /^In this log/],
    [["Moves from my bin list", "Try the sample"], /^Building the zones takes/],
  ]) {
    for (const name of buttons) await press(scope, name);
    await shows(scope, answer);
    answers.push(await scope.locator(".sentence", { hasText: answer }).first().textContent());
  }
  const jobs = await scope.locator("body").evaluate(() => [...new Set(doneByWorkers)].sort());
  return { answers, jobs };
}

test("a worker does the long work from file:// and in a sandbox, and the page where a policy forbids workers", async (t) => {
  const results = [];
  for (const address of [server.url, pathToFileURL(join(dist, "esa-explorer.html"))]) {
    const page = await blankPage(t);
    await watchWorkers(page);
    await page.goto(address + LINK);
    results.push(await work(page));
  }
  const host = await hosted(t, `<iframe sandbox="allow-scripts" width="1200" height="780"></iframe>`);
  await watchWorkers(host);
  await host.locator("iframe").evaluate((frame, address) => frame.setAttribute("src", address), server.url + LINK);
  results.push(await work(host.frameLocator("iframe")));
  const { answers } = results[0];
  for (const result of results)
    assert.deepEqual(result, { answers, jobs: ["fingerprint", "planList", "readLog", "refusal", "simulate"] });

  const strict = await serve({ "content-security-policy": "worker-src 'none'" });
  t.after(() => strict.close());
  const page = await blankPage(t, { tolerated: /worker-src/ });
  await watchWorkers(page);
  await page.goto(strict.url + LINK);
  assert.deepEqual(await work(page), { answers, jobs: [] });
});

test("a worker that is cancelled in the middle of a large file gives way to the next file", async (t) => {
  const page = await it.open(t, "view=rack&topic=moves");
  const rows = Array.from(
    { length: 450_000 },
    (_, index) => `${(index % 4500) + 1},${Math.floor(index / 4500) + 1},${index % 2}`,
  );
  const buffer = Buffer.from(`column,level,occupied\n${rows.join("\n")}`);
  await page.locator("[type=file]").setInputFiles({ name: "large.csv", mimeType: "text/csv", buffer });
  await press(page, "Cancel");
  await shows(page, "cancelled");
  await press(page, "Try the sample");
  await shows(page, /Creating the ESA takes \d{3} moves/);
  assert.doesNotMatch(await page.locator(".status:visible").textContent(), /large/);
});
