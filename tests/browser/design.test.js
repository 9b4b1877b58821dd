import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";

const { assertNear, input, linkBecomes, open, press, sentence, settled, shows } = it;
const CRANE = { slotWidth: 1, slotHeight: 1.8, sides: 2, speedX: 3, speedY: 1, transfer: 6 };
const RAMPS = { accelerationX: 0.5, accelerationY: 0.5 };
const WORK = { demand: 500, dualShare: 0.5, availability: 0.95, utilization: 0.9 };
const HALL = { loads: 9000, maxHeight: 24, maxLength: 150 };
const LINK = new URLSearchParams({
  view: "rack",
  known: "stock",
  method: "random",
  transfer: 6,
  ...RAMPS,
  ...WORK,
  ...HALL,
});

const row = (page, label) => page.locator(".designs tr", { hasText: label }).locator("td").allTextContents();

test("esa.design gives three designs that esa.throughput agrees with, or the limit that is in the way", async (t) => {
  const page = await open(t);
  const call = (name, more) =>
    page.evaluate(([name, options]) => esa[name](options), [name, { ...CRANE, ...RAMPS, ...WORK, ...more }]);
  const { designs, decidedBy } = await call("design", HALL);
  const sizes = designs.map(({ aisles, columns, levels }) => `${aisles}: ${columns} × ${levels}`);
  assert.deepEqual([sizes, decidedBy], [["7: 55 × 13", "8: 49 × 13", "9: 43 × 13"], "demand"]);
  assertNear(designs[0].busy, 0.846117, 1e-6);
  for (const run of [{ method: "fem" }, { method: "esa", cycles: 20_000 }]) {
    const [{ columns, levels, loadsPerHour }] = (await call("design", { ...HALL, ...run })).designs;
    assert.equal(loadsPerHour, (await call("throughput", { columns, levels, ...run })).loadsPerHour);
  }
  assert.match((await call("design", { ...HALL, method: "mhi" })).notes.join(), /acceleration/);
  await assert.rejects(call("design", { ...HALL, maxHeight: 1 }), /maxHeight must be at least 1\.8 m.*Raise it/);
  await assert.rejects(call("design", { ...HALL, columns: 70 }), /columns/);
});

test("the question says what its cranes come with, and turns to a design from the same aisle", async (t) => {
  const page = await open(t, "view=rack&demand=600&transfer=6&dualShare=0.5");
  await shows(page, /so these 6 come with 8,400 slots/);
  await input(page, "known").selectOption("stock");
  assert.equal(await input(page, "columns").isVisible(), false);
  await input(page, "loads").fill("4200");
  await shows(page, /You need \d aisles of \d+ columns and 10 levels\. The demand sets this size/);
  await input(page, "demand").fill("20");
  await shows(page, /You need 1 aisle of 280 columns and 10 levels\. The stock sets this size/);
  await input(page, "maxLength").fill("100");
  await shows(page, /You need 3 aisles of 94 columns and 10 levels\. The hall sets this size/);
  await linkBecomes(page, "maxLength=100");
  await page.reload();
  await shows(page, "You need 3 aisles");

  await input(page, "maxHeight").fill("1");
  await shows(page, "Height limit must be at least 1.8 m");
  await page.getByRole("button", { name: "Use this" }).first().dispatchEvent("click");
  assert.doesNotMatch(page.url(), /columns/);
});

test("each design has its figures, goes to the other questions, and prints on one page", async (t) => {
  const page = await open(t, `${LINK}&loadDepth=1.2`);
  await settled(page);
  assert.deepEqual((await row(page, "Footprint")).slice(1), ["1,540", "1,568", "1,548"]);
  assert.deepEqual((await row(page, "one crane down")).slice(1), ["506", "606", "711"]);
  const waits = (await row(page, "95% of retrievals")).slice(1).map(Number.parseFloat);
  assert.ok(waits[0] > waits[1] && waits[1] > waits[2], String(waits));
  assert.ok(await page.locator(".halls canvas").evaluate(it.isInked));
  await shows(page, /At half of the peak stock.* 20\.1 s with an ESA, and 28\.5 s without/);

  await page.getByRole("button", { name: "Use this" }).nth(1).click();
  await linkBecomes(page, "topic=gain");
  assert.deepEqual([await input(page, "columns").inputValue(), await input(page, "levels").inputValue()], ["49", "13"]);
  await press(page, "How many cranes?");
  assert.match(await sentence(page), /You need 7 aisles/);

  // German has the longest sentences, and FEM the most.
  const german = await open(t, `${LINK}&lang=de&method=fem&depotY=3&positioning=2`);
  await settled(german);
  await press(german, "Entwurf drucken");
  const sheet = await german.locator(".print-frame").getAttribute("srcdoc");
  for (const part of ["<svg", "Version 0.", "aufgerundet", "Annahmen"]) assert.ok(sheet.includes(part), part);
  const paper = await it.blankPage(t);
  await paper.setContent(sheet);
  const margin = { top: "10mm", bottom: "10mm", left: "10mm", right: "10mm" };
  assert.match(String(await paper.pdf({ format: "Letter", margin })), /\/Count 1\b/);
});

test("a simulated method shows its progress and no old answer, and Cancel loses nothing", async (t) => {
  const page = await open(t, String(LINK));
  await settled(page);
  await input(page, "method").selectOption("esa");
  await press(page, "Cancel");
  await shows(page, "The search for a design was cancelled.");
  assert.equal(await page.locator(".designs:visible").count(), 0);
  await press(page, "Go on");
  await page.getByText("method: With the ESA").waitFor({ timeout: 120_000 });
  assert.match(await sentence(page), /You need \d aisles/);

  await input(page, "loads").fill("3");
  await shows(page, "Utilization leaves no load or no open location in an aisle of");
  assert.equal(await sentence(page), "There is no answer yet.");
});

test("a value is typed as the textbook poses it, and the link holds the plain number", async (t) => {
  const page = await open(t, "view=rack&topic=cranes&lengthUnit=ft&transferUnit=min");
  for (const [key, typed, reading, stored] of [
    ["sizeX", "56 in", "4.66667 ft", "4.66667"],
    ["transfer", "20 s", "0.333333 min", "0.333333"],
    ["speedX", "150 m/min", "2.5 m/s", "2.5"],
    ["dualShare", "1/4", "0.25", "0.25"],
  ]) {
    await input(page, key).fill(typed);
    await shows(page, `This was read as ${reading}.`);
    await linkBecomes(page, `${key}=${stored}`);
    assert.equal(await input(page, key).inputValue(), typed);
  }
  await input(page, "lengthUnit").selectOption("m");
  assert.equal(await input(page, "sizeX").inputValue(), "1.4224");
  await input(page, "sizeX").fill("20 s");
  await shows(page, "This field takes the units m, cm, mm, ft, in.");

  await input(page, "sizeX").fill("1");
  await input(page, "speedX").fill("200");
  await input(page, "speedY").fill("60");
  await press(page, "Did you mean m/min?");
  const speeds = ["Driving speed (m/min)", "Lifting speed (m/min)"];
  assert.deepEqual(await Promise.all(speeds.map((label) => page.getByLabel(label).inputValue())), ["200", "60"]);
});
