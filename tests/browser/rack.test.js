import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";

const { AISLE, assertNear, fact, input, open, press, settled, shows } = it;
const RAMPS = { accelerationX: 0.5, accelerationY: 0.5 };
const REAL = "view=rack&block=1&accelerationX=0.5&accelerationY=0.5&transfer=6";
const seconds = async (page, label) => Number.parseFloat(await fact(page, label));

test("the functions simulate, optimize and size a real aisle, and name a bad option", async (t) => {
  const page = await open(t);
  const call = (name, more) => page.evaluate(([name, options]) => esa[name](options), [name, { ...AISLE, ...more }]);
  assertNear((await call("optimizeAisle")).edc, 25.4, 0.005);
  assert.equal((await call("optimizeAisle", { exitY: 5.4 })).simulated, true);
  const deep = await call("simulateAisle", { ...RAMPS, depth: 2, open: 240, transfer: 6, cycles: 100_000, seed: 2 });
  assertNear(deep.travel, 39.74, 0.3);
  assertNear(deep.cycle, deep.travel + 6 * (4 + 2 * deep.relocations), 1e-9);
  const sized = await call("throughput", {
    ...RAMPS,
    transfer: 6,
    method: "random",
    dualShare: 1,
    availability: 0.9,
    demand: 300,
  });
  assertNear(sized.dual, 75.7, 0.1);
  assert.equal(sized.cranes, 4);
  await assert.rejects(call("simulateAisle", { brakingX: -1 }), /brakingX must be/);
  await assert.rejects(
    call("throughput", { method: "fem", dualShare: 1, depotX: 2, depotY: 2 }),
    /method fem has no test points/,
  );
});

test("any units give the same aisle, and its export holds the figures on show", async (t) => {
  const page = await open(t, `${REAL}&lock=sizeX,speedY`);
  await settled(page);
  const cycle = await seconds(page, "Trip with the ESA");
  assertNear(cycle, 60.66, 0.2);
  assertNear(
    Number(
      String(await it.savedAs(page, "CSV", page))
        .split("\r\n")[2]
        .split(",")[6],
    ),
    cycle,
    0.005,
  );
  for (const [key, unit] of Object.entries({
    lengthUnit: "ft",
    speedUnit: "m/min",
    transferUnit: "min",
    rampAs: "time",
  }))
    await input(page, key).selectOption(unit);
  const typed = ["Driving speed (m/min)", "One pick-up or deposit (min)", "Driving acceleration (s)"];
  assert.deepEqual(await Promise.all(typed.map((label) => page.getByLabel(label).inputValue())), ["180", "0.1", "6"]);
  await settled(page);
  assertNear(await seconds(page, "Trip with the ESA"), cycle, 0.15);
  await input(page, "speedX").fill("3");
  await shows(page, "3 m/min is very slow for a crane.");
  assert.equal(await page.locator(".cure:visible").count(), 0, "the cure would convert the locked speed");
});

test("the default crane is ideal, the headline follows today's practice, and the rest is folded", async (t) => {
  const page = await open(t, "view=rack&block=1");
  await shows(page, "this ideal crane moves 285 loads an hour");
  assert.equal(await page.locator("details[open]").count(), 0);
  assert.deepEqual(
    [await fact(page, "Travel saved, simulated"), await fact(page, "Travel saved, by the model")],
    ["10.2%", "10.7%"],
  );
  await input(page, "today").selectOption("random");
  await shows(page, /instead of 191\. Each trip is 3\d\.\d% shorter than today \(random\)/);
  await press(page, "Double-deep");
  await it.unfold(page);
  await shows(page, "packed lanes make the crane move more loads aside");
  assert.ok(await input(page, "depth").isVisible());
  await input(page, "today").selectOption("nearest-neighbor");
  await shows(page, "too small to be worth it");
});

test("the depot moves by mouse and by keyboard, and a fault unfolds its field", async (t) => {
  const page = await open(t, "view=rack&block=1");
  const depot = page.getByRole("button", { name: "Drag the depot" });
  const { x, y } = await depot.boundingBox();
  await page.mouse.move(x + 14, y + 14);
  await page.mouse.down();
  await page.mouse.move(x - 30, y - 300, { steps: 4 });
  await page.mouse.up();
  await depot.press("ArrowRight");
  assert.deepEqual([await input(page, "depotX").inputValue(), await input(page, "depotY").inputValue()], ["1", "18"]);
  await page.getByText("Depot, exit, braking, depth and positioning").click();
  await input(page, "levels").fill("5");
  await shows(page, "Depot: height must be no higher than the rack");
});

test("a carried aisle stays until the user leaves it", async (t) => {
  const page = await open(t, REAL);
  await press(page, "Use this aisle in the other views");
  await shows(page, "Showing your aisle of 70 × 10 × 2 slots");
  assert.equal(await fact(page, "Trip time"), "25.40 s");
  assert.ok(await input(page, "capacity").isDisabled());
  await press(page, "Simulate");
  await it.unfold(page);
  await input(page, "unit").selectOption("area");
  await shows(page, "70 columns and 10 levels");
  await press(page, "Use other numbers");
  await shows(page, "40 columns and 35 levels");
  assert.ok(await page.getByText("Showing your aisle").isHidden());
});

test("a sizing exercise is worked out in its own units, on a phone", async (t) => {
  const rack =
    "lengthUnit=ft&speedUnit=ft/min&sizeOf=rack&sizeX=280&sizeY=60&speedX=200&speedY=80&transferUnit=min&transfer=0.3";
  const page = await open(t, `view=rack&${rack}`, it.PHONE);
  await page.getByText("How many cranes?").click();
  await input(page, "dualShare").fill("20");
  await shows(page, "For a percentage, write 20%.");
  await input(page, "dualShare").fill("20%");
  await input(page, "demand").fill("100");
  await input(page, "method").selectOption("bozer-white");
  await shows(page, "Cranes = 100 / 30.52 = 3.277, rounded up to 4");
  await it.chooseInMenu(page, "Show the table");
  assert.ok(await page.getByRole("cell", { name: "Bozer and White" }).isVisible());
});

test("Share's snippet of the sizing alone opens on it, and needs no scroll bar", async (t) => {
  const teacher = await open(t, "view=rack&hide=answer,numbers,racks,chart,presets,carry,practices,zones,bins");
  await press(teacher, "Share");
  await shows(teacher.getByRole("dialog"), "Dual command =");
  await it.frames(teacher);
  const [, link, height] = (await teacher.getByLabel("Iframe snippet").inputValue()).match(/#(.*?)".*height="(\d+)"/);
  const page = await open(t, link.replaceAll("&amp;", "&"), { viewport: { width: 900, height: Number(height) } });
  await input(page, "demand").fill("300");
  await settled(page);
  await shows(page, "rounded up to 2");
  assert.ok(await page.locator(".topics").isHidden());
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), Number(height));
});

test("a link opens on the question that it asks, with the answer, the picture and the inputs on the first screen", async (t) => {
  for (const [link, question] of Object.entries({
    "": "What does my aisle gain?",
    "demand=400": "How many cranes?",
    "abc=1&demand=400": "ABC classes",
    "hide=answer,numbers,racks,chart,practices,cranes": "ABC classes",
    "skew=0.7&topic=classes&lock=abc": "What does my aisle gain?",
    "topic=moves&abc=1": "Moves from my bin list",
  })) {
    const page = await open(t, `view=rack&block=1&${link}`);
    await settled(page);
    assert.equal(await page.locator(".topics [aria-pressed=true]").textContent(), question);
    assert.equal(await page.title(), `${question} · Your rack · ESA Explorer`);
    for (const node of await page.locator(":is(canvas, .sentence, .facts, .working):visible").all()) {
      const { y, height } = await node.boundingBox();
      assert.ok(y + height <= 800, link);
    }
    assert.equal(await page.locator("canvas:visible").count(), link.startsWith("hide") ? 0 : 1, link);
    await page.close();
  }
});

test("clearing the demand stays on its question, and a fault in it stops no other question", async (t) => {
  const page = await open(t, "view=rack&demand=400");
  await input(page, "demand").fill("");
  await shows(page, "Enter your demand");
  await input(page, "demand").fill("many");
  await shows(page, "Out of date");
  await press(page, "What does my aisle gain?");
  await shows(page, "this ideal crane moves");
});

test("the double-deep preset leaves Optimize's block size alone", async (t) => {
  const page = await open(t, "view=rack");
  await press(page, "Double-deep");
  await shows(page, "the block size is taken as 1");
  await press(page, "Optimize");
  assert.equal(await it.sentence(page), it.BASE_ANSWER);
});

test("one button takes a list's rack into the form, and a slot keeps its size", async (t) => {
  const page = await open(t, "view=rack&topic=moves&sizeOf=rack&sizeX=140&sizeY=20");
  await press(page, "Try the sample");
  await page.getByLabel("Aisle", { exact: true }).first().selectOption("B");
  await shows(page, /^B-[LR]-/);
  await press(page, "Use this rack in the form");
  const [columns, levels, sides, length, height] = await Promise.all(
    ["columns", "levels", "sides", "sizeX", "sizeY"].map((key) => input(page, key).inputValue().then(Number)),
  );
  assert.deepEqual([columns * levels * sides, length / columns, height / levels], [1000, 2, 2]);
  assert.notEqual(await input(page, "utilization").inputValue(), "0.75");
  await shows(page, "The form now has this rack");
});

test("each question shows only the inputs that it uses, and is not stopped by another's fault", async (t) => {
  const page = await open(t, "view=rack&topic=replay&block=x");
  const shown = (...keys) => Promise.all(keys.map((key) => input(page, key).isVisible()));
  await shows(page, "This picture is an example");
  assert.deepEqual(await shown("utilization", "block", "columns", "speedX"), [false, false, true, true]);
  await press(page, "Moves from my bin list");
  assert.deepEqual(await shown("utilization", "block", "columns", "speedX"), [false, false, false, true]);
  await press(page, "What does my aisle gain?");
  await shows(page, /must be a whole number/);
});

test("no figure of the last inputs shows while a simulation runs or is cancelled, and it can go on", async (t) => {
  const page = await open(t, "view=rack&accelerationX=0.5&more=1");
  await it.settled(page);
  const figures = page.locator(":is(.facts b, .more canvas):visible");
  assert.ok((await figures.count()) > 0);
  // In one task, so that the simulation cannot end in between.
  const whileRunning = await input(page, "transfer").evaluate((field) => {
    field.value = "6";
    field.dispatchEvent(new Event("input"));
    const isShown = (node) => node.checkVisibility({ visibilityProperty: true });
    const count = [...document.querySelectorAll(".facts b, .more canvas")].filter(isShown).length;
    document.querySelector(".task button").click();
    return count;
  });
  await shows(page, "The simulation was cancelled.");
  assert.deepEqual([whileRunning, await figures.count()], [0, 0]);
  await press(page, "Go on");
  await shows(page, /With the ESA, this crane moves/);
});
