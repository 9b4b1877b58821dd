// A long seeded run of random inputs and clicks. After each burst, the page must show what its own link shows afresh.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { dist } from "./harness.js";
import { burst, takeOverTime } from "./monkey.js";
import { blankPage, open, server } from "./session.js";

const STEPS = Number(process.env.MONKEY_STEPS ?? 900);
const FIRST_SEED = Number(process.env.MONKEY_SEED ?? 0);
/** With workers, a seed no longer repeats its steps. */
const KEEPS_WORKERS = process.env.MONKEY_WORKERS === "1";
const JOBS_SCRIPT = readdirSync(dist).find((file) => file.startsWith("jobs-"));
/** A long run checks less often, because a check costs more than a hundred steps. */
const BURST = STEPS > 5000 ? 500 : 60;
const LOCALES = new URL("../../www/locales/", import.meta.url);
const catalogues = readdirSync(LOCALES).map((file) => readFileSync(new URL(file, LOCALES), "utf8"));
const CANCELLED = catalogues.map((catalogue) => catalogue.match(/^gain-cancelled = (.*)/m)[1]);

async function monkeysPage(t, link = "") {
  const page = await blankPage(t);
  await page.addInitScript(takeOverTime, KEEPS_WORKERS);
  await page.goto(`${server.url}#${link}`);
  await page.locator(".view").waitFor();
  // Nothing on the page shows that it waits for this script, so the monkey's clock could not wait for it.
  await page.evaluate((script) => import(script).then(() => {}), server.url + JOBS_SCRIPT);
  return page;
}

async function shown(page) {
  await page.locator(".view.stale, .view:not(:has([aria-busy]))").waitFor();
  return page.evaluate(() => {
    const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
    // What a simulation has measured is not in the link, but the model's values beside it are, until a wave.
    // Nor are the user's files.
    const view =
      '.view:not(.stale, .simulate, :has(:is([data-opens="moves"], [data-opens="replay"])[aria-pressed="true"]))';
    const results = texts(`${view} :is(.headline .sentence, .results .facts:not([hidden] *, .log-results *))`);
    return { results, faults: texts(".inputs .faulty:not([hidden] *) .message") };
  });
}

test("random use leaves no error, no hang and no stale result", async (t) => {
  const page = await monkeysPage(t);
  for (let seed = FIRST_SEED; seed < FIRST_SEED + STEPS / BURST; seed++) {
    await page.evaluate(burst, [seed, BURST]);
    const [link, used] = [new URL(page.url()).hash.slice(1), await shown(page)];
    const fresh = await open(t, link);
    if (!CANCELLED.includes(used.results[0])) assert.deepEqual(used, await shown(fresh), `seed ${seed}: ${link}`);
    await fresh.close();
  }
});

test("random use of an exercise and of a replay leaves no error and no hang", async (t) => {
  const tasks = ["area", "best-open", "cranes", "break-even"].map((task) => `view=exercise&task=${task}`);
  for (const [index, link] of [...tasks, "view=rack&topic=replay"].entries()) {
    const page = await monkeysPage(t, `${link}&embed=1&hide=topic`);
    const path = await page.evaluate(burst, [FIRST_SEED + index, STEPS / 10]);
    const pastTheStart = /^(Check my answers|Finish and see|Change the ID|Try a sample log)/;
    assert.ok(
      path.some((step) => pastTheStart.test(step)),
      `${link}: the monkey never got past the first screen`,
    );
    assert.deepEqual(await page.locator(".notice:visible").allTextContents(), []);
    await page.close();
  }
});

test("a seed gives the same path on a slow machine with a slow network", { skip: KEEPS_WORKERS }, async (t) => {
  for (const link of ["view=simulate&speed=max&cycles=2000", "view=rack"]) {
    const paths = [];
    for (const slowness of [1, 3]) {
      const page = await monkeysPage(t, link);
      const devtools = await page.context().newCDPSession(page);
      await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowness });
      await page.route("**/*.wasm", (route) => setTimeout(() => route.continue(), 100 * slowness));
      paths.push(await page.evaluate(burst, [1, 120]));
      await page.close();
    }
    assert.deepEqual(paths[1], paths[0]);
  }
});
