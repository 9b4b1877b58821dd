// Files that a guess would read wrongly. Each must wait for the user, who can then say what is right.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync, zipSync } from "fflate";
import { drop, fact, open, press, saved, settled, shows } from "./session.js";

const contentsOf = (name) => readFileSync(`${import.meta.dirname}/../data/doubtful/${name}.csv`, "utf8");

async function bring(t, topic, name) {
  const page = await open(t, `view=rack&topic=${topic}`);
  await drop(page.locator(topic === "moves" ? ".drop" : ".log"), `${name}.csv`, contentsOf(name));
  await shows(page, `${name}.csv`);
  await settled(page);
  return page;
}

/** Chooses the option whose label begins so. */
async function choose(control, start) {
  const labels = await control.locator("option").allTextContents();
  const label = labels.find((label) => label.startsWith(start));
  assert.ok(label, `${start} is not among ${labels}`);
  await control.selectOption({ label });
  await settled(control.page());
}

const questions = (page) => page.getByRole("group", { name: "Questions about the file" });
const answer = (page, label, start) => choose(questions(page).getByLabel(label), start);

async function assertWaits(page) {
  const firstAnswer = questions(page).locator(".doubtful select").first();
  assert.equal(await firstAnswer.evaluate((list) => list.selectedOptions[0].text), "Choose…");
  assert.equal(await page.getByRole("button", { name: /^Confirm/, disabled: false }).count(), 0);
  assert.equal(await page.locator(".exports:visible, .log-results:visible").count(), 0);
}

/** Each step is the text of one of the code's parts, and what to do with it. */
async function mark(page, code, steps) {
  const editor = page.getByRole("group", { name: `Codes like ${code}` });
  for (const [text, action] of steps) {
    const part = editor.locator(".code-part", { has: page.locator("code").getByText(text, { exact: true }) });
    await choose(part.last().locator("select"), action);
  }
}

async function moves(page) {
  const [, ...rows] = String(await saved(page, "Save the move list"))
    .trim()
    .split("\r\n");
  assert.ok(rows.length > 0);
  return rows.map((row) => row.split(",").slice(2, 4));
}

test("a list with no stock, and a table of totals, give no plan", async (t) => {
  for (const name of ["master-no-stock", "totals-table"]) await assertWaits(await bring(t, "moves", name));
});

test("a code that no header names is chosen by its values, before any rack is shown", async (t) => {
  const page = await bring(t, "moves", "pack-size-as-code");
  await assertWaits(page);
  assert.ok(await page.locator(".import .racks").isHidden());
  assert.equal(await page.getByText("Read as:").count(), 0);
  await answer(page, "Location code", "Plats: M031904, M031003, M030103, … (40 different)");
  await answer(page, "Occupancy", "only occupied");
  await shows(page, "pack-size-as-code.csv: 1 aisle.");
  assert.ok((await moves(page)).flat().every((code) => /^M03\d{4}$/.test(code)));
});

test("a code's parts are marked, and the marks serve the next export", async (t) => {
  const page = await bring(t, "moves", "zone-rack-bay-level");
  await assertWaits(page);
  await mark(page, "C-101-01-1", Object.entries({ C: "zone", "01": "column", 1: "level", 101: "aisle" }));
  await shows(page, "4 aisles.");
  await shows(page, "20 columns, 4 levels");
  assert.ok((await moves(page)).every(([from, to]) => from.slice(0, 5) === to.slice(0, 5)));

  const answers = String(await saved(page, "Save the answers for the next export"));
  const nextWeek = await open(t, "view=rack&topic=moves");
  await drop(nextWeek.locator(".drop"), "ANSWERS.JSON", answers);
  await shows(nextWeek, "will be used for the list");
  await drop(nextWeek.locator(".drop"), "next.csv", contentsOf("zone-rack-bay-level").replaceAll("C-10", "D-20"));
  await shows(nextWeek, "next.csv: 4 aisles.");
});

test("a run of digits is cut into aisle and column", async (t) => {
  const page = await bring(t, "moves", "aisle-and-bay-joined");
  await assertWaits(page);
  const marks = Object.entries({ HB: "zone", 31: "aisle", "091": "column", A: "level", "01": "place within" });
  await mark(page, "HB31091A01", [["31091", "cut into 31 | 091"], ...marks]);
  await press(page, "Confirm this guess");
  await shows(page, "2 aisles.");
  await shows(page, "aisle HB 31, column 1, level 1");
  assert.ok((await moves(page)).every(([from, to]) => from.slice(0, 4) === to.slice(0, 4)));
});

test("one list may have two patterns, and codes that are no bins", async (t) => {
  const page = await bring(t, "moves", "store-before-bin");
  await assertWaits(page);
  const role = page.getByLabel("Role of the column Storage Bin");
  assert.equal(await role.evaluate((list) => list.selectedOptions[0].text), "Location code");
  const first = [["110001", "cut into 11 | 0001"], ...Object.entries({ 11: "aisle", "0001": "column", A: "level" })];
  await mark(page, "110001A", first);
  const cuts = [
    ["1200011", "cut into 12 | 00011"],
    ["00011", "cut into 0001 | 1"],
  ];
  await mark(page, "1200011", [...cuts, ...Object.entries({ 12: "aisle", "0001": "column", 1: "level" })]);
  for (const _ of ["docks", "trailers"]) {
    await questions(page).locator(".doubtful").getByRole("button", { name: "These are not bins" }).first().click();
    await settled(page);
  }
  await answer(page, /^The rows of 11 are/, "bins too");
  await answer(page, "Separate racks by", "nothing");
  await shows(page, "2 aisles.");
  await shows(page, "30 columns, 5 levels");
  await shows(page, "200 rows are left out, because their codes name no bins.");
});

test("a drawing's coordinates give way to the code, and an assumed bin is written as the list writes them", async (t) => {
  await shows(await bring(t, "moves", "negative-x"), "negative-x.csv: 1 aisle.");
  const page = await bring(t, "moves", "assumed-target-name");
  await press(page, "Confirm this guess");
  await shows(page, "assumed: check it");
  assert.ok((await moves(page)).every(([, to]) => /^ZX07\d\d([A-E])\1\d\d$/.test(to)));
});

test("a log's places are put inside or outside the rack by group", async (t) => {
  const page = await bring(t, "classes", "staging-like-bins");
  await assertWaits(page);
  await answer(page, /^LIFT_01/, "is outside");
  await answer(page, /^2-01-.*112 places, 593 uses/, "it depends on part 2");
  for (const aisle of [40, 41, 42, 43]) await answer(page, new RegExp(`^${aisle}: 2-${aisle}-`), "is outside");
  await answer(page, "Any other part of that group", "is in the rack");
  await shows(page, "Only 153 of the 350 rows count");
  await assertWaits(page);
  await answer(page, "Most rows are left out", "that is as intended");
  assert.equal(await fact(page, "Rows used"), "153 of 350");
  await shows(page, /^LIFT_01, LIFT_02, LIFT_03 \(3 places, 44 uses\)$/);
});

test("the place that is in every row may be the rack", async (t) => {
  const page = await bring(t, "classes", "one-store-place");
  await assertWaits(page);
  for (const place of [/^NORD\/Main Store \(/, /Chill Room/]) await answer(page, place, "is in the rack");
  for (const place of [/Packing Line/, /Returns/, /Scrap/]) await answer(page, place, "is outside");
  assert.equal(await fact(page, "Rows used"), "60 of 60");
});

test("a quantity with an unknown name is asked for, and then shows the postings in pairs", async (t) => {
  const page = await bring(t, "classes", "pairs-unknown-quantity");
  await assertWaits(page);
  await answer(page, "Quantity", "Qtde. lançada");
  await press(page, "Confirm this guess");
  assert.equal(await fact(page, "Rows used"), "48 of 72");
});

test("a direction's word is never guessed", async (t) => {
  const page = await bring(t, "classes", "storages-only");
  await answer(page, "In or out", "Transaction type");
  await assertWaits(page);
  await answer(page, "“Input” is", "in");
  await shows(page, "No row of the log could be read as a retrieval");
});

test("an amount is no place, and a small count is no item", async (t) => {
  const withAmounts = await bring(t, "classes", "quantity-as-destination");
  await press(withAmounts, "Confirm this guess");
  await shows(withAmounts, "Storages: 0. Retrievals: 600.");

  const withCounts = await bring(t, "classes", "pallet-count-as-item");
  await assertWaits(withCounts);
  await answer(withCounts, "Item or load", "CODART");
  await answer(withCounts, "In or out", "every row is a retrieval");
  await shows(withCounts, "Retrievals: 600. Items: 50.");
});

test("a result that looks wrong is none, and points to the role", async (t) => {
  const page = await bring(t, "moves", "store-before-bin");
  await choose(page.getByLabel("Role of the column Storage Location"), "Location code");
  await mark(page, "0001", [["0001", "cut into 00 | 01"], ...Object.entries({ "00": "column", "01": "level" })]);
  await shows(page, /500 rows lie in only \d bins\. Check which column gives the location code/);
  assert.equal(await page.locator("td.doubtful [aria-label$='Storage Location']").count(), 1);
});

test("each role can be read in full at 1280 px", async (t) => {
  const page = await bring(t, "moves", "assumed-target-name");
  await choose(page.getByLabel("Role of the column Qty"), "Unusual entries block");
  const clipped = await page.locator(".first-rows select").evaluateAll((lists) => {
    const pen = new OffscreenCanvas(1, 1).getContext("2d");
    const isClipped = (list) => {
      pen.font = getComputedStyle(list).font;
      return pen.measureText(list.selectedOptions[0].text).width + 20 > list.clientWidth;
    };
    return lists.filter(isClipped).map((list) => list.selectedOptions[0].text);
  });
  assert.deepEqual(clipped, []);
});

test("a refusal gives the right cure, and a log that is brought as a list finds its way to the replay", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  const bytes = Buffer.from(contentsOf("negative-x"));
  for (const [name, packed] of Object.entries({ "a.gz": gzipSync(bytes), "b.zip": zipSync({ "bins.csv": bytes }) })) {
    await page.locator("[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(packed) });
    await shows(page, `${name}: The file is a packed archive`);
  }
  await drop(page.locator(".drop"), "week.csv", contentsOf("pairs-unknown-quantity"));
  await shows(page, "week.csv: This is a movement log");
  await press(page, "Replay this log");
  await shows(page, "week.csv: answer the questions below.");
  assert.match(page.url(), /topic=replay/);
  await page.locator(".log").evaluate((zone) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(51e6)], "year.csv"));
    zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await shows(page, "the limit is 50 MB. Export a shorter period");
});
