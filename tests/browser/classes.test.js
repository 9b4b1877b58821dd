import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";

const { AISLE, assertNear, fact, input, open, press, settled, shows } = it;
const TWO = [
  { loads: 0.2, demand: 0.8 },
  { loads: 0.8, demand: 0.2 },
];
const cell = (page, name) => page.getByLabel(`Class ${name}`);

test("the functions take classes, and suggest them", async (t) => {
  const page = await open(t);
  const call = (name, more) => page.evaluate(([name, options]) => esa[name](options), [name, { ...AISLE, ...more }]);
  assertNear((await call("simulateAisle", { classes: TWO, open: [8, 32] })).travel, 17.71, 0.1);
  const best = await call("optimizeAisle", { classes: TWO });
  assert.equal(best.open, best.openByClass[0] + best.openByClass[1]);
  assertNear(best.saving, 0.106, 0.008);
  const [fastest, , slowest] = await call("suggestClasses", { skew: 0.8, count: 3 });
  assert.ok(fastest.loads < 0.1 && fastest.demand > 0.5 && slowest.loads > 0.5);
  await assert.rejects(call("simulateAisle", { classes: TWO, depth: 2 }), /classes cannot be used with double-deep/);
  await assert.rejects(call("optimizeAisle", { classes: "ABC" }), /classes must be 1 to 5 classes/);
});

test("classes follow the slider and the table, and can be watched", async (t) => {
  const page = await open(t, "view=rack&block=1");
  await press(page, "ABC classes");
  await shows(page, /the ESA still saves 1\d\.\d% of the travel/);
  await it.unfold(page);
  await settled(page);
  assert.match(String(await it.savedAs(page, "CSV", page.locator(".bars:visible"))), /\nabc,.*\nabc-esa,/s);
  assert.match(
    String(await it.savedAs(page, "CSV", page.locator(".more .chart:visible").last())),
    /utilization,skew,open,saving/,
  );

  await cell(page, "C, % of the loads").fill("40");
  await shows(page, "Classes must add up to 100%, not to 90% of the loads");
  await cell(page, "B, % of the loads").fill("40,0");
  await it.linkBecomes(page, "classes=20:80,40.0:10.8,40:9.16");
  await input(page, "skew").fill("60%");
  assert.equal(await cell(page, "A, % of the moves").inputValue(), "60");
  await press(page, "Suggest the sizes of the classes");
  assert.ok(Number(await cell(page, "A, % of the loads").inputValue()) < 20);

  await press(page, "Watch the classes in Simulate");
  await shows(page, "Class C");
  await press(page, "Play");
  await press(page, "Skip to the answer");
  await shows(page, /has travelled [\d.]+% less/);
});

test("a log gives the classes and the mix, and with a bin list the moves that build the zones", async (t) => {
  const page = await open(t, "view=rack&block=1&abc=1");
  const log = "time,item,type\n1/2/2026 8:00,P1,in\n1/2/2026 8:01,P1,out\nlater,P1,out";
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Choose a movement log")]);
  await chooser.setFiles({ name: "moves.csv", mimeType: "text/csv", buffer: Buffer.from(log) });
  await page.getByLabel("Dates have").selectOption("day first");
  await shows(page, "The log runs from 2026-02-01 to 2026-02-01. Storages: 1. Retrievals: 1. Items: 1.");
  await shows(page, "Row 4: time “later” is not a time");
  assert.equal(await fact(page, "Rows used"), "2 of 3");

  await press(page, "Try a sample log");
  await shows(page, "8,000 of 8,000");
  await press(page, "Use the log’s classes and dual commands in the form");
  await it.linkBecomes(page, "dualShare=0.6");
  await press(page, "Moves from my bin list");
  await press(page, "Try the sample");
  await shows(page, /Building the zones takes \d+ moves/);
  assert.match(String(await it.saved(page, "Save the move list")), /,class,saving_so_far\r\nA,1,.*,A,0\.\d+\r\n/);
  await press(page, "ABC classes");
  await press(page, "Remove the log");
  await press(page, "Moves from my bin list");
  await shows(page, /Creating the ESA takes \d+ moves/);
});

test("a log of picks alone waits for its stock, takes it from a bin list, and its answers are saved", async (t) => {
  const page = await open(t, "view=rack&topic=classes");
  const lines = Array.from({ length: 40 }, (_, index) => `2026-04-13,SKU-${1000 + ((index * index) % 7)},3`);
  const log = { name: "picks.csv", mimeType: "text/csv", buffer: Buffer.from(`date,sku,pieces\n${lines.join("\n")}`) };
  const bring = async (page, ...files) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Choose a movement log")]);
    await chooser.setFiles(files);
  };
  await bring(page, log);
  await page.getByLabel("In or out", { exact: true }).selectOption("every row is a retrieval");
  await shows(page, "does not show the stock");
  await press(page, "Moves from my bin list");
  await press(page, "Try the sample");
  await shows(page, /Building the zones takes/);
  await press(page, "ABC classes");
  await shows(page, "taken from the bin list");
  const buffer = await it.saved(page, "Save the answers for the next export");

  const nextWeek = await open(t, "view=rack&topic=classes");
  await bring(nextWeek, log, { name: "answers.json", mimeType: "application/json", buffer });
  await shows(nextWeek, "does not show the stock");
  assert.equal(await nextWeek.locator(".doubts:visible .doubtful").count(), 1);
});

test("esa.plan takes a log or a class column, and puts the best move first", async (t) => {
  const page = await open(t);
  const columns = Array.from({ length: 40 }, (_, index) => index + 1);
  const item = (column) => (column % 4 === 2 ? "" : column > 35 ? "fast1" : `slow${column}`);
  const list = (header, held) => [header, ...columns.map((column) => `K-${column}-1,${held(column)}`)].join("\n");
  const moves = [...columns.map(() => "fast1"), ...columns.map(item).filter(Boolean)];
  const log = [
    "time,item,direction",
    ...moves.flatMap((name, index) =>
      ["in", "out"].map((way, later) => `${1.8e9 + 600 * index + 60 * later},${name},${way}`),
    ),
  ].join("\n");
  const plan = (bins, log) =>
    page.evaluate(
      ([bins, log]) => {
        const bytes = (text) => new TextEncoder().encode(text);
        return esa.plan(bytes(bins), {
          slotWidth: 1,
          slotHeight: 1,
          speedX: 1,
          speedY: 1,
          ...(log && { log: bytes(log) }),
        });
      },
      [bins, log],
    );
  const byLog = await plan(list("bin,item", item), log);
  assert.deepEqual([byLog.log.rowsUsed, byLog.log.dualShare], [140, 1]);
  const byColumn = await plan(
    list("bin,item,abc", (column) => `${item(column)},${item(column) && (column > 35 ? "A" : "C")}`),
  );
  for (const { aisles } of [byLog, byColumn]) {
    const [{ from, to, class: letter, gain }] = aisles[0].moves;
    assert.deepEqual([from, to, letter], ["K-40-1", "K-2-1", "A"]);
    assert.ok(aisles[0].moves.every((move) => move.gain <= gain) && aisles[0].openByClass.length === 2);
  }
});
