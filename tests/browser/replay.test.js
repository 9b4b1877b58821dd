import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";
import { madeUpTraffic, withBins } from "./traffic.js";

const { AISLE, assertNear, fact, input, open, press, sentence, settled, shows } = it;
const LOG = madeUpTraffic({ rows: 6000 });
const NEAREST_FIRST = withBins(LOG, (one, other) => one - other);
/** The verdict on a log with no bins, until today's rule is named. */
const ASKS = "only once you say how you store today";
/** One level of slots, whose centres are 0.5, 1.5, … s from the depot. */
const LINE = { slotWidth: 1, slotHeight: 0.5, speedX: 1, speedY: 1, policy: "closest-open" };

function replay(page, log, { bins, ...options }) {
  return page.evaluate(
    ([log, bins, options]) => {
      const bytes = (text) => new TextEncoder().encode(text);
      return esa.replay(bytes(log), { ...options, bins: bins && bytes(bins) });
    },
    [log, bins, options],
  );
}

async function choose(page, text) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Choose a movement log")]);
  await chooser.setFiles({ name: "moves.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
}

test("simulateAisle takes a mix of commands, and throughput keeps its own meaning of dualShare", async (t) => {
  const page = await open(t);
  const call = (name, more) => page.evaluate(([name, options]) => esa[name](options), [name, { ...AISLE, ...more }]);
  const plain = await call("simulateAisle", {});
  assertNear(plain.travelPerLoad, plain.travel / 2, 1e-9);
  assertNear((await call("simulateAisle", { dualShare: 0.5 })).travelPerLoad, 18.73, 0.15);
  assertNear(
    (await call("simulateAisle", { dualShare: 0.5, singleStorage: "closest-open" })).travelPerLoad,
    16.25,
    0.15,
  );
  const sized = await call("throughput", { method: "nearest-neighbor", dualShare: 0.5, positioning: 3 });
  assertNear(sized.dual, plain.travel + 9, 1e-9);
  await assert.rejects(
    call("simulateAisle", { singleStorage: "near" }),
    /singleStorage must be one of: random, closest-open/,
  );
});

test("the gain asks for the share of dual commands first, and no question ignores that share in silence", async (t) => {
  const page = await open(t, "view=rack&block=1");
  await settled(page);
  assert.match(await sentence(page), /Each trip is 10\.\d% shorter/);
  await shows(page, "assumes that every trip both stores and fetches a load");
  assert.equal(await page.locator(".inputs [name]:visible").first().getAttribute("name"), "dualShare");
  assert.equal(await input(page, "singleStorage").isVisible(), false);
  await page.getByLabel("What share of the trips both store and fetch?").fill("50%");
  await shows(page, /With 50% dual commands, choose a simple rule and no ESA.* saves 13\.\d% .* An ESA saves 13\.\d%/);
  await input(page, "singleStorage").selectOption("closest-open");
  await shows(page, /With 50% dual commands, an ESA is not worth it/);
  await settled(page);
  const table = String(await it.savedAs(page, "CSV", page.locator(".chart:visible").last()));
  assert.match(
    table,
    /dualShare,savingAgainstRandom,savingAgainstClosest\r?\n(.*\r?\n){4}0\.9,0\.11\d*,0\.0[01]\d*\r?\n/,
  );
  await press(page, "How many cranes?");
  assert.equal(await input(page, "dualShare").inputValue(), "50%");
  await press(page, "Moves from my bin list");
  await shows(page, "They do not use the 50% that you entered");
});

test("esa.replay follows the log's cranes and loads, and a bin list's stock", async (t) => {
  const page = await open(t);
  const travel = async (policy) => (await replay(page, LOG, { ...AISLE, policy })).travelPerLoad;
  assert.ok(
    (await travel("duration-of-stay")) < (await travel("esa")) &&
      (await travel("closest-open")) < (await travel("random")),
  );
  const dealt = await replay(page, LOG, { ...AISLE, cranes: 3, transfer: 20 });
  assert.deepEqual([dealt.cranes, dealt.busyShare.length, dealt.wait95 > dealt.meanWait], [["1", "2", "3"], 3, true]);

  const bin = (aisle, column) => `${aisle},${column},1,${aisle === "B" && column === 8 ? "SKU-1" : ""}`;
  const columns = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  const bins = ["aisle,column,level,item", ...["A", "B"].flatMap((aisle) => columns.map((at) => bin(aisle, at)))].join(
    "\n",
  );
  const log = "time,item,direction,crane\n2026-03-02 08:00,SKU-2,in,A\n2026-03-02 09:00,SKU-1,out,B";
  const listed = await replay(page, log, { ...LINE, bins });
  assert.deepEqual([listed.travelPerLoad, listed.meanWait, listed.cranes], [15, 15, ["A", "B"]]);
  assert.match(listed.notes.join(), /too short to judge/);
  await assert.rejects(replay(page, log.replace(/B$/, "C"), { ...LINE, bins }), /names the crane “C”/);

  const ofOneCrane = await replay(page, log.replace(",A\n", ",B\n"), { ...LINE, bins });
  assert.deepEqual([ofOneCrane.busyShare[0], ofOneCrane.travelPerLoad], [0, 15]);
  const withBlank = await replay(page, `${log}\n2026-03-02 10:00,SKU-2,out,`, { ...LINE, columns: 10, levels: 1 });
  assert.deepEqual(withBlank.cranes, ["1"]);
  assert.match(withBlank.notes.join(), /Some rows name no crane/);

  const pallets = Array.from({ length: 20 }, (_, n) => `2026-03-02 08:${10 + n},SKU-1,P${n},in`);
  const named = ["time,item,pallet,direction", ...pallets, "2026-03-02 12:00,SKU-1,P7,out"].join("\n");
  assert.equal((await replay(page, named, { ...LINE, columns: 30, levels: 1 })).travelPerLoad, 15);
});

test("esa.replay leaves out a stray date, and notes that and an overloaded crane in whole sentences", async (t) => {
  const page = await open(t);
  const replay = (log) =>
    page.evaluate(([log, options]) => esa.replay(new TextEncoder().encode(log), options), [log, it.AISLE]);
  const log = madeUpTraffic({ rows: 1200 });
  const clean = await replay(log);
  for (const stray of ["2026-01-09T12:00:00", "2025-12-24T12:00:00"]) {
    const { craneHoursPerWeek, notes } = await replay(`${log}\n${stray},SKU-1,in`);
    assert.equal(craneHoursPerWeek, clean.craneHoursPerWeek);
    assert.match(notes.join(), /1 row lies days before or after all the others/);
  }
  const { notes } = await replay(madeUpTraffic({ rows: 1200, secondsApart: 3 }));
  assert.match(notes[0], /^A crane cannot keep up with this log/);
  assert.doesNotMatch(clean.notes.join("\n"), /cannot keep up|^But/m);
});

test("a dispatcher answers, refuses by name, and stays usable", async (t) => {
  const page = await open(t);
  const seen = await page.evaluate(
    async (options) => {
      const dispatcher = await esa.createDispatcher(options);
      const refusal = (call) => {
        try {
          return call();
        } catch ({ code }) {
          return code;
        }
      };
      const first = dispatcher.choose("A", 0);
      dispatcher.stored("A", first, 10);
      return [
        first,
        refusal(() => dispatcher.stored("B", first, 20)),
        refusal(() => dispatcher.retrieved({ ...first, column: 3 }, 20)),
        refusal(() => dispatcher.retrieved({ ...first, level: 1 }, 20)),
        refusal(() => dispatcher.retrieved(first, 5)),
        refusal(() => dispatcher.retrieved({ ...first, column: -1 }, 20)),
        refusal(() => dispatcher.stored(7, null, 20)),
        refusal(() => dispatcher.choose("B", Number.NaN)),
        dispatcher.choose("B", 20, first).column,
      ];
    },
    { ...LINE, columns: 10, levels: 1 },
  );
  const codes = ["occupied", "empty", "outside-rack", "time-out-of-order", ...Array(3).fill("bad-argument")];
  assert.deepEqual(seen, [{ column: 0, level: 0, side: 0 }, ...codes, 1]);
});

test("esa.replay follows a log's bins, from a column or from its from and to", async (t) => {
  const page = await open(t);
  const asLogged = (log, more) => replay(page, log, { ...AISLE, policy: "as-logged", ...more });
  const logged = await asLogged(NEAREST_FIRST);
  const closest = await asLogged(NEAREST_FIRST, { policy: "closest-open" });
  assert.deepEqual([logged.gaps, logged.cranes, logged.problems], [0, ["A"], []]);
  assertNear(closest.travelPerLoad / logged.travelPerLoad, 1, 0.005);

  const fromAndTo = NEAREST_FIRST.replace("direction,location", "from,to")
    .replace(/,in,(.*)/g, ",DOCK,$1")
    .replace(/,out,(.*)/g, ",$1,DOCK");
  assert.equal((await asLogged(fromAndTo)).travelPerLoad, logged.travelPerLoad);

  // Each 30th load first stands in a bin of the last column, which the log has no other use for.
  const relocated = fromAndTo
    .split("\n")
    .map((row, index) => (index % 30 ? row : row.replace(/^(.*),DOCK,(.*)/, "$1,DOCK,A-L-70-10\n$1,A-L-70-10,$2")));
  const withRelocations = await asLogged(relocated.join("\n"));
  assert.equal(withRelocations.gaps, 0);
  assert.match(withRelocations.notes.join(), /Moves from bin to bin: \d\d/);

  const lines = NEAREST_FIRST.split("\n");
  const withBin = (row, code) => lines[row - 1].replace(/[^,]*$/, code);
  const faulty = await asLogged(lines.with(99, withBin(100, "A-L-71-01")).with(199, withBin(200, "?")).join("\n"));
  assert.deepEqual(
    faulty.problems.map(({ row }) => row),
    [100, 200],
  );
  assert.match(faulty.problems[0].cause, /“A-L-71-01” lies outside the rack/);
  for (const slip of ["A-L-05-00", "A-L-00-01", "Z-L-05-01"]) {
    const { problems, cranes } = await asLogged(lines.with(99, withBin(100, slip)).join("\n"));
    assert.deepEqual([problems.map(({ row }) => row), cranes], [[100], ["A"]], slip);
  }
  await assert.rejects(asLogged(NEAREST_FIRST, { columns: 20 }), /Row \d+: the bin .* lies outside the rack/);
  await assert.rejects(asLogged(LOG), /as-logged only in a replay of a log that names each row/);

  const byFaces = NEAREST_FIRST.replaceAll("A-L-", "A-").replaceAll("A-R-", "B-");
  const faces = await asLogged(byFaces);
  assert.deepEqual(faces.cranes, ["A", "B"]);
  assert.match(faces.notes.join(), /The codes were read without a side/);
  const paired = await asLogged(byFaces, { mapping: { "log.banks": "1 and 2 share a crane" } });
  assert.deepEqual([paired.cranes, paired.travelPerLoad], [["A+B"], logged.travelPerLoad]);
  assert.doesNotMatch(paired.notes.join(), /without a side/);
  const joined = await asLogged(NEAREST_FIRST.replace(/A-([LR])-/g, "A2$1-"));
  assert.deepEqual([joined.cranes, joined.travelPerLoad], [["A2"], logged.travelPerLoad]);

  const withoutBins = await replay(page, LOG, AISLE);
  const ignoring = await replay(page, NEAREST_FIRST, { ...AISLE, mapping: { "log.location": "none" } });
  assert.equal(ignoring.travelPerLoad, withoutBins.travelPerLoad);
});

test("with bins, a saving is against the log as it ran, and gaps or a wrong rack hold it back", async (t) => {
  const page = await open(t, "view=rack&topic=replay&rule=random");
  await choose(page, NEAREST_FIRST);
  await shows(page, /“(Closest open|Neighbor or closest|ESA)” comes nearest to the logged travel/);
  await settled(page);
  assert.doesNotMatch(await sentence(page), /Closest open|Random/);
  await shows(page, /“A-[LR]-0?(\d+)-0?(\d+)” was read as column \1 from the depot, level \2\./);
  assert.equal(await input(page, "rule").isVisible(), false);
  assert.match(String(await it.savedAs(page, "CSV", page.locator(".ranking"))), /as-logged,As it ran/);
  assert.match(await page.locator(".racks:visible canvas").getAttribute("aria-label"), /Stops as it ran, in aisle A/);
  const note = await page.locator('[data-topic="replay"] > .note').boundingBox();
  assert.ok(note.y + note.height <= page.viewportSize().height, "the answer fits one screen");

  await input(page, "columns").fill("20");
  await shows(page, /Row \d+: the bin .* lies outside the rack\. A rack that holds all the log’s bins has \d+ × /);
  await input(page, "columns").fill("70");
  await shows(page, "comes nearest to the logged travel");

  await choose(
    page,
    withBins(LOG, (one, other) => other - one),
  );
  await shows(page, /No rule may use \d+% of the bins, because the log never names them/);
  assert.doesNotMatch(await sentence(page), /Keep storing/);

  const withHoles = NEAREST_FIRST.split("\n").filter((_, row) => row % 7 !== 3);
  await choose(page, withHoles.join("\n"));
  await shows(page, "The log has too many gaps");
  await shows(page, /Gaps in the log: \d+ in 5,14\d rows/);
});

test("codes that name no side get no verdict until the user has said where the sides are", async (t) => {
  const page = await open(t, "view=rack&topic=replay");
  await choose(page, NEAREST_FIRST.replaceAll("A-L-", "A-").replaceAll("A-R-", "B-"));
  for (const [key, answer] of [
    ["log.numbering", "one by one"],
    ["log.banks", "1 and 2 share a crane"],
  ]) {
    const question = page.locator(`.doubts [data-key="${key}"]`);
    await question.waitFor();
    assert.match(await sentence(page), /cannot be replayed yet/);
    await question.selectOption(answer);
  }
  await shows(page, "comes nearest to the logged travel");
  assert.match(await page.locator(".racks:visible canvas").getAttribute("aria-label"), /in aisle A\+B/);

  await input(page, "speedX").fill("");
  await shows(page, "There is no answer yet.");
});

test("the page asks for today's rule, counts cranes, scrubs through the rack and prints", async (t) => {
  const page = await open(t, "view=rack&topic=replay&transfer=6&more=1");
  await shows(page, "This picture is an example");
  await choose(page, LOG);
  await shows(page, ASKS);
  assert.match(
    String(await it.savedAs(page, "CSV", page.locator(".ranking"))),
    /1,duration-of-stay,[^,]*,[^,]*,[^,]*,,/,
  );
  await input(page, "rule").selectOption("duration-of-stay");
  await shows(page, /If you store by “.*” today, keep to it/);
  await input(page, "rule").selectOption("nearest-neighbor");
  await shows(page, /If you store by “Nearest neighbor” today, “Closest open” would have saved \d+% of the travel/);
  await settled(page);
  const fewest = (minutes) => fact(page, `Fewest cranes for a wait of ${minutes} min, with “Nearest neighbor”`);
  assert.equal(await fewest(15), "1");
  await input(page, "waitLimit").fill("1");
  assert.ok(Number(await fewest(1)) > 1);
  await settled(page);

  const racks = page.locator(".racks:visible canvas");
  const atTheEnd = await it.pixels(racks);
  await input(page, "moment").fill("0");
  await shows(page, /This is the aisle 0(\.0*)? days after/);
  assert.notEqual(await it.pixels(racks), atTheEnd);

  // While a page prints, it hears no events.
  await press(page, "Print this report");
  const sheet = await page.locator(".print-frame").getAttribute("srcdoc");
  for (const part of [
    "<svg",
    "the simplest rule",
    "70 × 10 × 2 slots",
    "deposit 6 s",
    "first third",
    "moves.csv",
    "Version 0.",
  ])
    assert.ok(sheet.includes(part), part);
});

test("a log that overfills the rack, has no times or is too short says so, and is kept", async (t) => {
  const page = await open(t, "view=rack&topic=replay&columns=10");
  await choose(page, LOG);
  await shows(page, /The log overfills the rack\. On day \d+ it has [\d,]+ loads in aisle 1, which has room for 200/);
  await input(page, "aisles").fill("6");
  await shows(page, ASKS);
  await input(page, "aisles").fill("30");
  await shows(page, /The replayed racks are never more than \d+% full/);
  await input(page, "aisles").fill("6");
  await input(page, "transfer").fill("400");
  await shows(page, "A crane cannot keep up with this log");
  await input(page, "transfer").fill("");
  await choose(page, `${LOG}\n2025-01-05T10:00:00,SKU-1,in`);
  await shows(page, "1 row lies days before or after all the others");
  await choose(page, LOG.replace(/2026-01-0[5-7]/g, "2025-01-05"));
  await shows(page, "one pause, from 2025-01-05 to 2026-01-08");
  await choose(page, LOG.replace(/T\d\d:\d\d:\d\d/g, ""));
  await shows(page, "The log has no times of day");
  assert.equal(await page.locator(".ranking:visible").count(), 0);
  await choose(page, madeUpTraffic({ rows: 300 }));
  await shows(page, "The log is too short to judge");

  const dropped = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.csv"));
    return transfer;
  }, LOG);
  await page.locator(".headline").dispatchEvent("drop", { dataTransfer: dropped });
  await shows(page, "dropped.csv");
  await shows(page, ASKS);
});

test("the arrow keys browse the answers to a question, and Confirm takes the one on show", async (t) => {
  const page = await open(t, "view=rack&topic=replay");
  const inMinutes = (time) => String(Math.round((Date.parse(`${time}Z`) - Date.UTC(2026, 0, 5)) / 600) / 100);
  await choose(page, LOG.replace(/^\d{4}.*?(?=,)/gm, inMinutes));
  const unit = page.locator('.doubts [data-key="log.unit"]');
  await unit.focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  assert.equal(await unit.inputValue(), "minutes");
  await page.locator(".doubts .primary").click();
  await shows(page, ASKS);
});
