// The ordinary accidents with files: none loses work, and none leaves an old answer standing.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";
import { madeUpTraffic } from "./traffic.js";

const { drop, fact, open, press, sentence, settled, shows } = it;
const PDF = "%PDF-1.7\n1 0 obj\n<< /Type /Catalog >>\nendobj\n";
const LOG = madeUpTraffic({ rows: 3000 });

/** Aisles of one side, in which every fourth bin is open. */
function list(columns, aisles = ["A"]) {
  const bin = (aisle, index) => {
    const [column, level] = [Math.floor(index / 4) + 1, (index % 4) + 1];
    return `${aisle}-${column}-${level},${aisle},${column},${level},${Number((column + level) % 4 > 0)}`;
  };
  const rows = aisles.flatMap((aisle) => Array.from({ length: 4 * columns }, (_, index) => bin(aisle, index)));
  return ["location,aisle,column,level,occupied", ...rows].join("\n");
}

const dropOn = (page, name, text) => drop(page.locator(".headline"), name, text);
const depot = (page) => page.getByLabel("The depot is at", { exact: true });

/** The status line, and the first move. */
async function plan(page) {
  await settled(page);
  return [
    await page.locator(".status:visible").textContent(),
    await page.locator(".exports + div tbody tr").first().textContent(),
  ];
}

/** A page with a list whose depot the user has moved, and its plan. */
async function withCorrectedList(t) {
  const page = await open(t, "view=rack&topic=moves");
  await dropOn(page, "bins.csv", list(30));
  await page.getByText("How the list was read").click();
  const uncorrected = await plan(page);
  await depot(page).selectOption("the last column");
  const corrected = await plan(page);
  assert.notDeepEqual(corrected, uncorrected);
  return [page, corrected];
}

test("a wrong file, a stray key and the same file again leave the list and its corrections", async (t) => {
  const [page, corrected] = await withCorrectedList(t);
  await dropOn(page, "invoice.pdf", PDF);
  await shows(page, /invoice\.pdf: .* “bins\.csv”, stays in use/);
  assert.deepEqual(await plan(page), corrected);
  await page.getByLabel("or paste the list").press("x");
  await shows(page, /Pasted text: .* “bins\.csv”, stays in use/);
  assert.deepEqual(await plan(page), corrected);
  await dropOn(page, "bins.csv", list(30));
  await shows(page, "Your earlier answers are used");
  assert.deepEqual(await plan(page), corrected);

  await page.reload();
  await shows(page, "so “bins.csv” is gone");
  await dropOn(page, "bins.csv", list(30));
  assert.deepEqual(await plan(page), corrected);
});

test("another list says that it starts without the answers, offers them, and can be undone", async (t) => {
  const [page, corrected] = await withCorrectedList(t);
  await dropOn(page, "other.csv", list(40));
  await shows(page, "“other.csv” has replaced “bins.csv”. Your answers about the old file are not used");
  await settled(page);
  assert.equal(await depot(page).inputValue(), "the first column");
  await page.getByLabel("or paste the list").press("x");
  await shows(page, "stays in use");
  await press(page, "Undo");
  assert.deepEqual(await plan(page), corrected);

  await dropOn(page, "other.csv", list(40));
  await press(page, "Use those answers here too");
  await settled(page);
  assert.equal(await depot(page).inputValue(), "the last column");
});

test("mending a pasted list keeps its answers, and a list that gives no rows can be opened anyway", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  const box = page.getByLabel("or paste the list");
  await box.fill(list(30));
  await page.getByText("How the list was read").click();
  await depot(page).selectOption("the last column");
  const corrected = await plan(page);
  await box.press("Enter");
  assert.deepEqual(await plan(page), corrected);

  await box.fill(list(20, ["B"]));
  await shows(page, "Your answers about the old file are not used");

  await dropOn(page, "odd.csv", "Hoch,Weit,Ware\nunten,vorne,Schraube\noben,hinten,Mutter");
  await press(page, "Open it anyway, and say how to read it");
  await page.getByLabel("Header", { exact: true }).waitFor();
  await shows(page, "“odd.csv” has replaced “Pasted text”.");
});

test("a new list says that it leaves the stock out, and can take it", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  const codes = (columns) =>
    list(columns)
      .split("\n")
      .slice(1)
      .map((row) => row.split(","));
  const file = (name, rows) => ({ name, mimeType: "text/csv", buffer: Buffer.from(rows.join("\n")) });
  const bins = (name, columns) => file(name, ["Bin", ...codes(columns).map(([code]) => code)]);
  const loads = codes(30).filter((row) => row[4] === "1");
  const stock = file("stock.csv", ["Item,Bin", ...loads.map(([code]) => `P1,${code}`)]);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Choose a file")]);
  await chooser.setFiles([bins("bins.csv", 30), stock]);
  await shows(page, "bins.csv + stock.csv: 1 aisle.");
  await dropOn(page, "next.csv", list(40));
  await shows(page, "The stock list “stock.csv” belonged to the old list, and is left out.");
  await press(page, "Use that stock list here too");
  await shows(page, "next.csv + stock.csv");
});

test("Cancel shows no moves of another aisle, keeps the list, and can go on", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  await dropOn(page, "bins.csv", list(30, ["A", "B"]));
  await shows(page, /^A-\d+-\d$/);
  await page.locator(".list-status select").evaluate((choice) => {
    choice.value = "B";
    choice.dispatchEvent(new Event("change"));
    document.querySelector("[data-topic=moves] .task button").click();
  });
  await shows(page, "This was cancelled.");
  assert.equal(await page.locator(":is(td, .facts, canvas):visible").count(), 0);
  for (const name of ["How many cranes?", "Moves from my bin list", "Go on"]) await press(page, name);
  await shows(page, /^B-\d+-\d$/);
  assert.equal(await page.locator(".list-status select").inputValue(), "B");
});

test("a cancelled log can go on, and the old log's verdict goes when the new one is in use", async (t) => {
  const page = await open(t, "view=rack&topic=replay&rule=nearest-neighbor");
  await dropOn(page, "first.csv", LOG);
  await shows(page, /If you store by/);
  const verdict = await sentence(page);
  await page.locator(".headline").evaluate(
    (headline, text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "second.csv"));
      headline.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      document.querySelector(".log .task button").click();
      window.seen = [];
      const note = () => seen.push([document.querySelector(".log .status").textContent, headline.textContent]);
      new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
    },
    madeUpTraffic({ rows: 4000, items: 60 }),
  );
  await shows(page, "This was cancelled.");
  assert.deepEqual([await page.locator(".log .status").textContent(), await sentence(page)], ["first.csv", verdict]);
  await press(page, "Go on");
  await shows(page, "“second.csv” has replaced “first.csv”.");
  await settled(page);
  const underTheNewLog = await page.evaluate(() =>
    seen.filter(([name]) => name === "second.csv").map(([, said]) => said),
  );
  assert.ok(underTheNewLog.length > 1 && !underTheNewLog.some((said) => said.includes(verdict)));
});

test("a log changes the moves only where the user wants that, and is a log wherever its question is open", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  await press(page, "Try the sample");
  await shows(page, /Creating the ESA takes/);
  const moves = await fact(page, "Moves");
  await press(page, "Replay my log");
  // The sample list has these items.
  await dropOn(
    page,
    "week.csv",
    LOG.replace(/SKU-(\d+)/g, (_, item) => `SKU-${1000 + Number(item)}`),
  );
  await shows(page, /travels least on this log/);
  await press(page, "Moves from my bin list");
  await shows(page, `Creating the ESA takes ${moves} moves`);
  await page.getByLabel("Also sort the loads into ABC zones").check();
  await shows(page, /Building the zones takes/);

  await press(page, "ABC classes");
  await drop(page.locator(".log"), "log.csv", LOG);
  await shows(page, "“log.csv” has replaced “week.csv”.");
  await shows(page, /^In this log/);
});

test("a list's saved answers leave the corrections to the log alone", async (t) => {
  const page = await open(t, "view=rack&topic=classes");
  await dropOn(page, "log.csv", "time,item,type\n1/2/2026 8:00,P1,in\n1/2/2026 8:01,P1,out");
  await page.getByLabel("Dates have").selectOption("day first");
  await shows(page, "The log runs from 2026-02-01");
  await press(page, "Moves from my bin list");
  await dropOn(
    page,
    "answers.json",
    JSON.stringify({ format: "esa-explorer answers", mapping: { depot: "the last column" } }),
  );
  await shows(page, "answers.json");
  await press(page, "ABC classes");
  await settled(page);
  assert.equal(await page.locator(".doubts:visible").count(), 0);
  await shows(page, /^In this log/);
});

test("a replay that is to start from a bin list waits for one, names it, and shows no slots of the form", async (t) => {
  const page = await open(t, "view=rack&topic=replay&fromList=1");
  await dropOn(page, "log.csv", LOG);
  await shows(page, "The replay is to start from your bin list, and there is none.");
  for (const name of ["Moves from my bin list", "Try the sample"]) await press(page, name);
  await shows(page, /Creating the ESA takes/);
  await press(page, "Replay my log");
  await shows(page, "come from the bin list “The sample”.");
  assert.equal(await it.input(page, "columns").isVisible(), false);
});
