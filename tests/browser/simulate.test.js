import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as it from "./session.js";

const { fact, input, open, press, shows } = it;
const RUN = {
  columns: 50,
  levels: 30,
  utilization: 0.75,
  shape: 0.75,
  block: 20,
  policy: "nearest-neighbor",
  open: 43,
};
const number = async (page, label) => Number.parseFloat((await fact(page, label)).replaceAll(",", ""));

test("a seed gives the native build's run to the last bit, and limits are refused", async (t) => {
  const page = await open(t);
  const simulate = (more) => page.evaluate((run) => esa.simulate(run), { ...RUN, cycles: 20_000, seed: 7, ...more });
  await assert.rejects(simulate({ columns: 5000, levels: 500 }), /columns × levels × sides must be from 2 to 250,000/);
  await assert.rejects(simulate({ cycles: 1e12 }), /cycles must be a whole number from 1 to 50,000,000/);
  await assert.rejects(simulate({ policy: "best" }), /policy must be one of: nearest-neighbor, random/);
  assert.equal((await simulate({})).edc, Number(readFileSync(new URL("../data/seed-7-edc.txt", import.meta.url))));
});

test("opens on the two cranes, one button and the answer", async (t) => {
  const page = await open(t, "view=simulate");
  assert.deepEqual(await page.locator(".view :is(button, input, select):visible").allTextContents(), ["Play"]);
  assert.equal(await page.locator(".legend li:visible").count(), 4);
  await press(page, "Play");
  await press(page, "Skip to the answer");
  await shows(page, "percentage points");
});

test("steps, plays, converges, pauses and restarts", async (t) => {
  const page = await open(t, "view=simulate&more=1");
  const racks = page.locator(".racks canvas[role=img]");
  const start = await it.pixels(racks);
  await press(page, "One trip");
  assert.equal(await number(page, "Trips"), 1);
  const first = await fact(page, "With the ESA");
  await it.frames(page);
  assert.notEqual(await it.pixels(racks), start);
  await input(page, "speed").selectOption("max");
  await press(page, "Play");
  await shows(page, /After ([2-9]\d\d|\d+,\d{3}),\d{3} trips/);
  await press(page, "Pause");
  const cycles = await number(page, "Trips");
  it.assertNear(await number(page, "Saving"), 11.7, 1);
  await it.frames(page);
  assert.equal(await number(page, "Trips"), cycles);
  await press(page, "Restart");
  assert.equal(await it.pixels(racks), start);
  await press(page, "One trip");
  assert.equal(await fact(page, "With the ESA"), first);
});

test("events show their cost, and the rack recovers", async (t) => {
  const page = await open(t, "view=simulate&speed=max&more=1");
  await page.getByText("Another first crane").click();
  await press(page, "Create the ESA from scratch");
  await shows(page, /Creating the ESA: the 2\d\d moves took a travel time of \d+/);
  await press(page, "A wave of departures");
  await shows(page, /150 retrievals took/);
  assert.ok((await number(page, "Loads outside the ESA")) > 50);
  await press(page, "Move the outer loads in");
  await shows(page, /Restoring the ESA: the \d+ moves took/);
  assert.equal(await number(page, "Loads outside the ESA"), 0);
  await press(page, "A wave of arrivals");
  await shows(page, /150 storages took/);
  await input(page, "creation").selectOption("storing");
  await press(page, "Create the ESA from scratch");
  await shows(page, /loads are still outside/);
  await press(page, "Play");
  await shows(page, "The ESA has formed");
});

test("long runs show progress, can be cancelled, and are dropped when an input changes", async (t) => {
  const page = await open(t, "view=simulate&cycles=20000000&more=1");
  const [progress, results] = [page.getByRole("progressbar"), page.locator(".section canvas:visible")];
  await press(page, "Test the model’s curve");
  await page.waitForFunction(() => document.querySelector("progress").value > 0);
  await press(page, "Cancel");
  assert.ok(await progress.isHidden());
  await press(page, "Test the model’s curve");
  await progress.waitFor();
  await input(page, "cycles").fill("30000");
  assert.ok(await progress.isHidden());
  await press(page, "Rank the policies");
  await shows(page, "With the ESA, nearest neighbor is fastest");
  await press(page, "Test the model’s curve");
  await shows(page, /the gap is [01]\.\d+%, give or take [\d.]+ percentage points/);
  await press(page, "Optimize");
  await press(page, "Simulate");
  await it.unfold(page);
  await results.nth(1).waitFor();
  await page.getByText("Another first crane").click();
  await input(page, "seed").fill("9");
  assert.equal(await results.count(), 0);
  await it.linkBecomes(page, "seed=9&cycles=30000");
  await input(page, "capacity").fill("300000");
  await shows(page, "from 2 to 250,000 to be simulated");
});

test("one button skips to a settled answer, and another unit only rescales it and the ranking", async (t) => {
  const page = await open(t, "view=simulate&cycles=2000&unit=length&more=1");
  await press(page, "One trip");
  await shows(page, "too early to tell. The model predicts that the crane in the ESA travels 11.5% less");
  await press(page, "Skip to the answer");
  await page.getByRole("button", { name: "Skip to the answer", disabled: true }).waitFor();
  const settled = await it.sentence(page);
  assert.match(settled, /has travelled 1[12]\.\d% less \(± 0\.[0-5]\d percentage points/);
  await press(page, "Rank the policies");
  const ranking = await page.locator(".section .reading:visible").textContent();

  await input(page, "unit").selectOption("seconds");
  assert.equal(await it.sentence(page), settled);
  it.assertNear(await number(page, "With the ESA"), 20 * 1.065, 0.15);
  assert.equal(await page.locator(".section .reading:visible").textContent(), ranking);
  assert.match(await page.locator(".section canvas:visible").getAttribute("aria-label"), /21\.\d\d s/);
});

test("with reduced motion the crane does not glide", async (t) => {
  const page = await open(t, "view=simulate&more=1", { reducedMotion: "reduce" });
  await press(page, "One trip");
  await it.frames(page);
  const done = await it.pixels(page.locator(".racks canvas[role=img]"));
  await page.waitForTimeout(800);
  assert.equal(await it.pixels(page.locator(".racks canvas[role=img]")), done);
});

test("a race and a ranking outlast another language, and the ranking the choice of a policy", async (t) => {
  const page = await open(t, "view=simulate&cycles=2000&more=1");
  await press(page, "Rank the policies");
  await shows(page, "is fastest");
  await input(page, "policy").selectOption("random");
  await shows(page, "is fastest");
  for (const name of ["One trip", "One trip", "Language EN", "Deutsch"]) await press(page, name);
  await page.locator(".esa[lang=de] .section canvas:visible").waitFor();
  assert.equal(await page.locator(".facts b").first().textContent(), "2");
});
