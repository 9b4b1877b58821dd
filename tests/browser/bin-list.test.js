import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";
import { madeUpTraffic } from "./traffic.js";
import { workbook } from "./workbook.js";

const { fact, open, press, saved, shows } = it;
const CRANE = { slotWidth: 1, slotHeight: 1.8, speedX: 3, speedY: 1 };
const HEADER = ["location", "aisle", "side", "column", "level", "occupied"];

/** One side of an aisle, in which every fourth bin is open. */
function bins(columns, levels, code = (column, level) => `A-${column}-${level}`) {
  const bin = (_, index) => {
    const [column, level] = [Math.floor(index / levels) + 1, (index % levels) + 1];
    return [code(column, level), "A", "L", column, level, Number((column + level) % 4 > 0)];
  };
  return [HEADER, ...Array.from({ length: columns * levels }, bin)];
}
const csv = (rows, separator = ",") => rows.map((row) => row.join(separator)).join("\r\n");
const choose = (page, name, contents) =>
  page.locator("[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(contents) });
const plan = (page, bytes, more) =>
  page.evaluate(([bytes, options]) => esa.plan(Uint8Array.from(bytes), options), [[...bytes], { ...CRANE, ...more }]);

test("the sample gives a plan for each aisle, which follows the mapping and stays out of the link", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  await press(page, "Try the sample");
  await shows(page, /Creating the ESA takes \d+ moves/);
  const moves = String(await saved(page, "Save the move list"));
  assert.equal(moves.match(/^A,\d+,A-[LR]-\d\d-\d\d,A-/gm).length, Number(await fact(page, "Moves")));
  assert.match(moves, /^B,1,B-/m);
  assert.equal(
    String(await saved(page, "Save the ranked bins"))
      .trim()
      .split("\n").length,
    1 + 1400 + 1000,
  );
  await page.getByText("how the list was read").click();
  await page.getByLabel("The depot is at").selectOption("the last column");
  await shows(page, /^A-[LR]-1\d-\d\d$/);
  assert.doesNotMatch(page.url(), /A-L|depot/);
  assert.doesNotMatch(page.requested.join(), /workbook/);
});

test("a pasted list is asked about and its bad rows reported; codes stay text", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  const rows = bins(30, 4, (column, level) => `=<img src=x onerror=alert(${column})>${level}`);
  const text = `${csv(rows).replace("occupied", "status").replaceAll(/,1$/gm, ",full").replaceAll(/,0$/gm, ",QC")}\nlast,A,L,x,1,full`;
  await page.getByLabel("or paste the list").fill(text);
  await shows(page, "answer the questions below");
  assert.ok(await page.getByText("Save the move list").isHidden());
  await page.getByLabel("status “QC” is", { exact: true }).selectOption("open");
  await shows(page, "Row 122: column “x” is not a whole number");
  await shows(page, /^=<img src=x/);
  assert.equal(await page.locator("img").count(), 0);
  assert.match(String(await saved(page, "Save the move list")), /^A,1,'=<img/m);
});

test("questions are answered by keyboard and confirmed at once, and the answers serve the next export", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  const words = (rows) =>
    csv(rows).replace("occupied", "status").replaceAll(/,1$/gm, ",pelne").replaceAll(/,0$/gm, ",puste");
  await choose(page, "week1.csv", words(bins(30, 4)));
  const doubts = page.getByRole("group", { name: "Questions about the file" });
  await doubts.waitFor();
  assert.equal(await doubts.getByRole("button", { name: "Confirm", disabled: true }).count(), 1);
  assert.equal(await page.locator("td.doubtful").count(), 1);
  await doubts.locator("select").first().focus();
  for (const key of ["ArrowDown", "ArrowDown", "Tab", "ArrowDown", "ArrowDown", "ArrowDown", "Tab", "Enter"])
    await page.keyboard.press(key);
  await shows(page, "Creating the ESA takes");
  assert.ok(await page.locator(".import:focus-within").isVisible());
  await shows(page, "side L, column 1, level 3: open");
  const answers = await saved(page, "Save the answers for the next export");

  const nextWeek = await open(t, "view=rack&topic=moves");
  await choose(nextWeek, "esa-answers.json", answers);
  await shows(nextWeek, "will be used for the list");
  await choose(nextWeek, "week2.csv", words(bins(40, 4)));
  await shows(nextWeek, "Creating the ESA takes");
  const { mapping } = JSON.parse(answers);
  const direct = await plan(nextWeek, Buffer.from(words(bins(40, 4))), { description: JSON.parse(answers) });
  assert.deepEqual(direct.description.mapping, { "status=pelne": "occupied", "status=puste": "open" });
  assert.equal(direct.description.guessed.separator, "comma");
  assert.equal((await plan(nextWeek, Buffer.from(csv(bins(9, 3))), { mapping })).aisles.length, 1);
});

test("the header and each column's role can be set, and set back", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  const [, ...rows] = bins(30, 4).map(([, , , column, level, full]) => [level, column, full ? "P1" : ""]);
  await choose(page, "bins.csv", csv([["Bay", "Level", "Report"], ["Hoch", "Weit", "Ware"], ...rows]));
  await page.getByLabel("Header", { exact: true }).selectOption("2");
  for (const [name, role] of Object.entries({ Hoch: "Level", Weit: "Column", Ware: "Occupancy" })) {
    const control = page.getByLabel(`Role of the column ${name}`);
    await control.focus();
    await control.selectOption({ label: role });
    await it.settled(page);
    assert.ok(await control.evaluate((node) => node.matches(":focus")), name);
  }
  await page.getByLabel("It holds", { exact: true }).selectOption("an item", { force: true });
  await shows(page, "Creating the ESA takes");
  await shows(page, "The rack has 30 columns, 4 levels");
  await press(page, "Set by you. Undo: Header");
  await shows(page, "does not fit this file");
});

test("a plan's description serves a replay too, and a misspelt key is still named", async (t) => {
  const page = await open(t);
  const mapping = { depot: "the last column", column: "column", occupancy: "occupied" };
  const { description } = await plan(page, Buffer.from(csv(bins(30, 4))), { mapping });
  const replay = (more) =>
    page.evaluate(
      ([log, options]) => esa.replay(new TextEncoder().encode(log), options),
      [madeUpTraffic({ rows: 150, items: 6, stock: 20 }), { ...CRANE, columns: 12, levels: 3, sides: 2, ...more }],
    );
  assert.equal((await replay({ description })).travelPerLoad, (await replay()).travelPerLoad);
  await assert.rejects(replay({ mapping: { time: "time" } }), /mapping\.time is not a choice/);
});

test("several columns that we do not know are one question for a script", async (t) => {
  const page = await open(t);
  const [header, ...rows] = bins(30, 4);
  const file = Buffer.from(
    csv([[...header, "X1", "X2"], ...rows.map((row) => [...row, ..."pqrs".slice(row[3] > 20 ? 2 : 0).slice(0, 2)])]),
  );
  await assert.rejects(plan(page, file), ({ message }) =>
    /mapping\.unknownColumns: .*column:X1.*column:X2/.test(message),
  );
  assert.equal((await plan(page, file, { mapping: { unknownColumns: "do not matter" } })).aisles.length, 1);
});

test("bins and stock come as two files or two sheets, and stock alone marks what is assumed", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  const [, ...rows] = bins(30, 4);
  const all = [["Bin"], ...rows.map(([code]) => [code])];
  const stock = [["Item", "Bin"], ...rows.filter((row) => row[5]).map(([code]) => ["P1", code])];
  const expected = (await plan(page, Buffer.from(csv(bins(30, 4))))).aisles;
  const joined = await page.evaluate(
    ([all, stock, crane]) =>
      esa.plan(new TextEncoder().encode(all), { ...crane, stock: new TextEncoder().encode(stock) }),
    [csv(all), `${csv(stock)}\nP2,DOCK`, CRANE],
  );
  assert.deepEqual(joined.aisles, expected);
  assert.deepEqual(joined.problems, [{ row: 92, cause: "its bin “DOCK” is not in the list of bins", file: "stock" }]);
  for (const sheets of [
    { Bins: all, Stock: stock },
    { Stock: stock, Bins: all },
  ]) {
    await assert.rejects(plan(page, workbook(sheets)), /mapping\.stockSheet/);
    assert.deepEqual((await plan(page, workbook(sheets), { mapping: { stockSheet: "Stock" } })).aisles, expected);
  }

  await choose(page, "stock.csv", csv(stock));
  await press(page, "Confirm this guess");
  await shows(page, /\d+ moves go to bins that no row names/);
  await shows(page, "assumed: check it");
  assert.match(String(await saved(page, "Save the move list")), /,assumed\r\nA,1,.*,1\r\n/);
  const alone = await plan(page, Buffer.from(csv(stock)), { mapping: { unlisted: "open bins" } });
  assert.ok(alone.aisles[0].moves.every((move) => move.assumed === true));

  const file = (name, rows) => ({ name, mimeType: "text/csv", buffer: Buffer.from(csv(rows)) });
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Choose a file")]);
  await chooser.setFiles([file("stock.csv", stock), file("bins.csv", all)]);
  await shows(page, "bins.csv + stock.csv: 1 aisle.");
  assert.equal(await page.getByText("assumed: check it").count(), 0);
});

test("a plan leaves as a workbook, as CSV with the chosen separator, and on paper", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  await choose(page, "bins.csv", csv(bins(30, 4, (column, level) => `${column}-${level}`)));
  await page.getByLabel("CSV separator").selectOption(";");
  assert.match(String(await saved(page, "Save the move list")), /aisle;move;from;to;seconds;assumed\r\nA;1;\d+-\d;/);
  assert.doesNotMatch(page.requested.join(), /workbook/);
  assert.match((await saved(page, "Save as a workbook (.xlsx)")).toString("latin1"), /^PK.*xl\/worksheets\/sheet3/s);

  await press(page, "Print the move sheet");
  const sheet = page.frameLocator(".print-frame");
  assert.equal(await sheet.locator("h1").textContent(), "Moves in aisle A, from bins.csv");
  assert.equal(await sheet.locator("tbody tr").count(), Number(await fact(page, "Moves")));
});

test("a move into a lower bin is shown and asked about, and the page and the sheet name the unused columns", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  const [header, ...rows] = bins(30, 4);
  const height = (level) => (level < 3 ? 1.2 : 2.1);
  const withHeights = rows.map((row, index) => [...row, height(row[4]), 7000 + index]);
  await choose(page, "bins.csv", csv([[...header, "Height", "Record"], ...withHeights]));
  await shows(page, /The plan would move the load in A-\d+-\d to A-\d+-\d\. Under “Height”/);
  assert.equal(await page.getByRole("button", { name: "Save the move list" }).isVisible(), false);
  await press(page, "Confirm this guess");
  await shows(page, "Creating an ESA for each kind of bin takes");
  const moves = [...String(await saved(page, "Save the move list")).matchAll(/-(\d),A-\d+-(\d),/g)];
  assert.ok(moves.length > 5 && moves.every(([, from, to]) => height(from) === height(to)));

  await shows(page, "The moves take no account of these columns: “Record”.");
  await press(page, "Print the move sheet");
  assert.match(await page.frameLocator(".print-frame").locator("p").textContent(), /these columns: “Record”\./);
});

test("a dropped full aisle has nothing to gain, and a file too large is refused", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  const drop = (text, times) =>
    page.locator(".drop").evaluate(
      (zone, [text, times]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text.repeat(times)], "bins.csv"));
        zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      [text, times],
    );
  await drop(csv(bins(9, 3)).replaceAll(/,0$/gm, ",1"), 1);
  await shows(page, "This aisle is full, so it has nothing to gain");
  await drop("x", 51e6);
  await shows(page, "the limit is 50 MB");
});

test("a workbook's reading says that hidden rows count", async (t) => {
  const page = await open(t, "view=rack");
  await choose(page, "bins.xlsx", workbook({ Bins: bins(30, 4) }));
  await shows(page, "Rows that are hidden or filtered out in the workbook are read too");
});

test("esa.plan gives one plan for every encoding and for a workbook", async (t) => {
  const page = await open(t);
  const rows = bins(30, 4, (column, level) => `Ä-${column}-${level}`);
  const expected = (await plan(page, Buffer.from(csv(rows)))).aisles;
  assert.ok(expected[0].open > 0 && expected[0].moves.length > 5);
  const [utf16, latin] = [Buffer.from(csv(rows, "\t"), "utf16le"), Buffer.from(csv(rows, ";"), "latin1")];
  await assert.rejects(plan(page, latin), /mapping\.encoding: The file is not Unicode/);
  await assert.rejects(plan(page, utf16, { mapping: { depo: 1 } }), /mapping\.depo is not a choice/);
  await assert.rejects(plan(page, utf16, { speedX: 0 }), /speedX must be/);
  await assert.rejects(plan(page, workbook({ Bins: rows }).subarray(0, 600)), /damaged/);
  assert.deepEqual((await plan(page, latin, { mapping: { encoding: "windows-1252" } })).aisles, expected);
  for (const bytes of [
    utf16,
    Buffer.from(`\ufeff${csv(rows)}`, "utf16le").swap16(),
    workbook({
      Cover: [
        ["Printed", "2026-12-21"],
        ["From", "2026-12-01"],
      ],
      Bins: rows,
    }),
  ]) {
    assert.deepEqual((await plan(page, bytes)).aisles, expected);
  }
});

test("the npm package reads every code page in Node as the browser does", async (t) => {
  const [page, inNode] = [await open(t), await import("../../package/index.js")];
  for (const [encoding, bytes, text] of [
    ["windows-1252", "\x80\x8a\x9e", "€Šž"],
    ["windows-1250", "\x80\x8a\xb3", "€Šł"],
    ["windows-1251", "\x88\xc6\xff", "€Жя"],
    ["macintosh", "\xdb\x80\x8e", "€Äé"],
    ["shift_jis", "\x92\x49", "棚"],
    ["gb18030", "\xbb\xf5", "货"],
    ["big5", "\xb3\x66", "貨"],
  ]) {
    const file = Buffer.from(csv(bins(30, 4, (column, level) => `${bytes}-${column}-${level}`)), "latin1");
    const expected = await plan(page, file, { mapping: { encoding } });
    assert.equal(expected.aisles[0].moves[0].from.split("-")[0], text);
    assert.deepEqual(await inNode.plan(file, { ...CRANE, mapping: { encoding } }), expected);
  }
});

test("in double-deep lanes no move passes a load or leaves a gap, and the depot is the form's", async (t) => {
  const page = await open(t);
  const held = (column) => [2, 0, 1, 2, 1][column % 5];
  const lane = (_, index) =>
    ["front", "rear"].map((_, place) => [
      `K${index + 1}-${place + 1}`,
      index + 1,
      1,
      place + 1,
      Number(held(index) >= 2 - place),
    ]);
  const rows = [["bin", "column", "level", "depth", "occupied"], ...Array.from({ length: 200 }, lane).flat()];
  for (const [depotX, isFar] of [
    [0, (column) => column > 120],
    [200, (column) => column <= 80],
  ]) {
    const { moves } = (await plan(page, Buffer.from(csv(rows)), { depotX, mapping: { front: "1" } })).aisles[0];
    const full = new Set(rows.filter((row) => row[4] === 1).map(([code]) => code));
    assert.ok(moves.length > 20);
    for (const { from, to } of moves) {
      assert.ok(
        isFar(Number.parseInt(from.slice(1), 10)) && full.delete(from) && !full.has(from.replace("-2", "-1")),
        from,
      );
      assert.ok(
        !full.has(to) && !full.has(to.replace("-2", "-1")) && (to.endsWith("-2") || full.has(to.replace("-1", "-2"))),
        to,
      );
      full.add(to);
    }
  }
});

test("200,000 rows are planned with progress shown, from CSV and from a workbook", async (t) => {
  const page = await open(t, "view=rack&topic=moves");
  const rows = bins(2000, 100);
  for (const [name, contents] of [
    ["bins.csv", csv(rows)],
    ["bins.xlsx", workbook({ Bins: rows })],
  ]) {
    const progress = page.waitForFunction(() => document.querySelector("[data-topic=moves] .task:not([hidden])"));
    await choose(page, name, contents);
    await progress;
    await shows(page, `${name}: 1 aisle.`);
    await shows(page, /Creating the ESA takes 3\d,\d{3} moves/);
  }
});
