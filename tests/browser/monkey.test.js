// A long seeded run of random inputs, clicks and accidents. After each burst, the page must show what a new page shows
// for the same link and the same files.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { dist } from "./harness.js";
import { burst, finishWork, takeOverTime } from "./monkey.js";
import { blankPage, drop, sentence, server, settled } from "./session.js";
import { madeUpTraffic } from "./traffic.js";

const STEPS = Number(process.env.MONKEY_STEPS ?? 900);
const FIRST_SEED = Number(process.env.MONKEY_SEED ?? 0);
/** With workers, a seed no longer repeats its steps. */
const KEEPS_WORKERS = process.env.MONKEY_WORKERS === "1";
const JOBS_SCRIPT = readdirSync(dist).find((file) => file.startsWith("jobs-"));
/** A long run checks less often, because a check costs more than a hundred steps. */
const BURST = STEPS > 5000 ? 500 : 60;
const binsOf = (aisle) => Array.from({ length: 60 }, (_, index) => `${aisle},${index + 1},1,${Number(index % 4 > 0)}`);
const FILES = {
  "bins.csv": ["aisle,column,level,occupied", ...binsOf("A"), ...binsOf("B")].join("\n"),
  "log.csv": madeUpTraffic({ rows: 1200 }),
  "invoice.pdf": "%PDF-1.7\n1 0 obj",
  "notes.txt": "Call the supplier",
};

async function awaitScripts(page) {
  await page.locator(".view").waitFor();
  // Nothing on the page shows that it waits for this script, so the monkey's clock could not wait for it.
  await page.evaluate((script) => import(script).then(() => {}), server.url + JOBS_SCRIPT);
}

async function monkeysPage(t, link = "") {
  const page = await blankPage(t);
  await page.addInitScript(takeOverTime, KEEPS_WORKERS);
  await page.goto(`${server.url}#${link}`);
  await awaitScripts(page);
  return page;
}

/** The answers and the inputs. What a race has measured so far is in no link, but the model's values beside it are. */
async function shown(page, comparesTheModel) {
  await page.locator(".view").waitFor();
  await settled(page);
  return page.evaluate((comparesTheModel) => {
    const nodes = (selector) =>
      [...document.querySelectorAll(selector)].filter((node) => !node.closest("[hidden], .awaited"));
    const texts = (selector) => nodes(selector).map((node) => node.textContent);
    const race = comparesTheModel ? ".reading, .facts small" : ".racks .reading, .section .reading";
    const answers =
      ".sentence, .facts, .note, .reading, .designs, .doubts p, .exports + div, .list-status option:checked";
    return {
      results: texts(
        `.view:not(.stale, .simulate) :is(${answers}), .simulate:not(.stale) :is(${race}):not(.more > * > .chart *)`,
      ),
      faults: texts(".inputs .faulty .message"),
    };
  }, comparesTheModel);
}

/** A page that is given the link, the files with their answers, and the long runs of the monkey's page. */
async function sameAfresh(t, used) {
  const { storage, files, longRuns } = await used.evaluate(() => {
    const inUse = JSON.parse(sessionStorage["esa-explorer:files-in-use"] ?? "{}");
    const withText = ([role, { name, fingerprint }]) => [role, name, bytesBySize.get(Number.parseInt(fingerprint, 10))];
    const figures = [...document.querySelectorAll(".simulate:not(.stale) .section > .figure")];
    return {
      storage: { ...sessionStorage },
      files: Object.entries(inUse).map(withText),
      longRuns: figures.flatMap((figure, index) => (figure.hidden ? [] : [index])),
    };
  });
  const page = await blankPage(t);
  await page.addInitScript((storage) => Object.assign(sessionStorage, storage), storage);
  for (const [role, name, text] of used.url().includes("view=rack") ? files : []) {
    await page.goto(`${server.url}#view=rack&topic=${role === "log" ? "replay" : "moves"}`);
    await page.locator(`[data-opens=${role === "log" ? "replay" : "moves"}][aria-pressed=true]`).waitFor();
    await drop(page.locator(".headline"), name, text);
    await settled(page);
  }
  await page.goto(used.url());
  await page.waitForFunction((title) => document.title === title, await used.title());
  for (const index of longRuns) await page.locator(".section .row > button").nth(index).dispatchEvent("click");
  return page;
}

test("random use, with reloads, Back, Cancel and wrong files, leaves no error, no hang and no stale result", async (t) => {
  const page = await monkeysPage(t);
  const path = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + STEPS / BURST; seed++) {
    path.push(...(await page.evaluate(burst, [seed, BURST, FILES])));
    await page.evaluate(finishWork);
    const comparesTheModel = await page.evaluate(
      () => !window.hasChangedTheStock && !location.hash.includes("queue=1"),
    );
    const fresh = await sameAfresh(t, page);
    assert.deepEqual(
      await shown(page, comparesTheModel),
      await shown(fresh, comparesTheModel),
      `seed ${seed}: ${page.url()}`,
    );
    await fresh.close();
    if (seed % 4 === 3) {
      const link = page.url();
      await page.reload();
      await awaitScripts(page);
      await page.evaluate(finishWork);
      assert.equal(page.url(), link);
      // The page has read these names, and no longer has their files.
      await page.evaluate(() => sessionStorage.removeItem("esa-explorer:files-in-use"));
    }
  }
  assert.ok(path.some((step) => step.startsWith("Back")));
});

test("random use of the user's files leaves no stale result", async (t) => {
  const path = [];
  for (const topic of ["moves", "replay"]) {
    // With the aisle's form out of the way, most steps are about the files.
    const form = "topic,columns,levels,sides,depth,sizeOf,lengthUnit,speedUnit,sizeX,sizeY,speedX,speedY";
    const ramps = "accelerationX,accelerationY,brakingX,brakingY,rampAs,transferUnit,depotX,depotY,exitX,exitY";
    const page = await monkeysPage(t, `view=rack&topic=${topic}&embed=1&hide=${form},${ramps}`);
    const rightFile = topic === "moves" ? "bins.csv" : "log.csv";
    for (let seed = FIRST_SEED; seed < FIRST_SEED + STEPS / 300; seed++) {
      await drop(page.locator(".headline"), rightFile, FILES[rightFile]);
      await page.getByRole("button", { name: "Reset" }).dispatchEvent("click");
      await page.evaluate(finishWork);
      path.push(await sentence(page), ...(await page.evaluate(burst, [seed, BURST / 3, FILES])));
      await page.evaluate(finishWork);
      const fresh = await sameAfresh(t, page);
      assert.deepEqual(await shown(page), await shown(fresh), `seed ${seed}: ${page.url()}`);
      await fresh.close();
    }
    await page.close();
  }
  for (const step of [/^(Cancel|Go on)/, /^Drop invoice/, /Creating the ESA takes/, /travels least on this log/])
    assert.ok(
      path.some((taken) => step.test(taken)),
      `the monkey never got to ${step}`,
    );
});

test("random use of an exercise leaves no error and no hang", async (t) => {
  const tasks = ["area", "best-open", "cranes,break-even", "pairing,two-classes&graded=0123456789abcdef"].map(
    (task) => `view=exercise&task=${task}`,
  );
  for (const [index, link] of tasks.entries()) {
    const page = await monkeysPage(t, `${link}&embed=1`);
    const path = await page.evaluate(burst, [FIRST_SEED + index, STEPS / 10, FILES]);
    const pastTheStart = /^(Check my answers|Finish and see|Make my hand-in|Change the ID)/;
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
      paths.push(await page.evaluate(burst, [1, 120, FILES]));
      await page.close();
    }
    assert.deepEqual(paths[1], paths[0]);
  }
});
