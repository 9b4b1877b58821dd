import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import * as it from "./session.js";

const { open, press, shows } = it;

async function handInEmpty(page) {
  await it.input(page, "student").fill("s42");
  for (const name of ["Start", "Finish and see the solution", "Finish now"]) await press(page, name);
  await shows(page, "The solution, with your numbers");
}

/** Each view, brought to a state that shows most of what it has. */
const SCENES = {
  "parts=1&more=1": (page) => it.chooseInMenu(page, "Show the table"),
  "capacity=x&typo=1": () => {},
  "block=1": (page) => it.openShareDetails(page),
  "block=2": (page) => press(page, "Share").then(() => press(page, "Homework")),
  "view=exercise&task=cranes&heading=Week+3&prompt=Why%3F": handInEmpty,
  "view=exercise&task=best-open,pairing": handInEmpty,
  "view=exercise&task=area,two-classes&graded=0123456789abcdef": async (page) => {
    await it.input(page, "student").fill("s42");
    for (const name of ["Start", "Make my hand-in"]) await press(page, name);
  },
  "block=3": async (page) => {
    for (const name of ["Share", "Homework", "Mark the hand-ins"]) await press(page, name);
    await page.getByLabel("or paste their codes").fill("ESAWORK1:AB");
    await page.getByLabel("Class list").fill("Ada,007");
    await shows(page, "No marks yet");
  },
  "view=explain": () => {},
  "view=lesson": (page) => page.getByText("Nothing", { exact: true }).click(),
  "embed=1&slide=control&view=lesson&figure=pairing": () => {},
  "guess=1": () => {},
  "embed=1&lock=capacity": () => {},
  "view=sensitivity": (page) => page.locator("canvas").press("ArrowRight"),
  "view=sensitivity&question=check": () => {},
  "view=simulate&cycles=2000&more=1": (page) => press(page, "Rank the policies").then(() => shows(page, "is fastest")),
  "view=rack&more=1": () => {},
  "view=rack&demand=400": () => {},
  "view=rack&known=stock&loads=4200&maxHeight=18&demand=400&speedY=60&more=1": () => {},
  "view=rack&topic=replay&more=1": (page) => press(page, "Try a sample log").then(() => shows(page, "comes nearest")),
  "view=rack&speedY=12&topic=moves": async (page) => {
    await press(page, "Try the sample");
    await shows(page, "The first moves");
    await page.getByLabel("or paste the list").fill("x");
    await shows(page, "stays in use");
  },
  "view=rack&block=1&abc=1&demand=400&depotY=2": (page) =>
    press(page, "Try a sample log").then(() => shows(page, "Rows used")),
  "source=aisle&lang=de": () => {},
};

/** A page's structure is the same in every theme and at every size, so only these rules are run on it again. */
const OF_COLOURS = ["color-contrast", "link-in-text-block"];
const OF_SIZES = ["target-size", "scrollable-region-focusable", ...OF_COLOURS];

async function assertAccessible(page, where, onlyRules) {
  await it.frames(page);
  const options = onlyRules ? { runOnly: onlyRules } : { rules: { "target-size": { enabled: true } } };
  const found = await page.evaluate(async (options) => {
    const { violations } = await axe.run({ ...options, resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`);
  }, options);
  assert.deepEqual(found, [], where);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), where);
}

async function openWithAxe(t, link, options) {
  const page = await open(t, link, options);
  await page.evaluate(axe.source);
  return page;
}

test("axe finds nothing and nothing overflows: light, dark, and 320 px wide", async (t) => {
  for (const [link, prepare] of Object.entries(SCENES)) {
    const page = await openWithAxe(t, link);
    await prepare(page);
    await it.settled(page);
    await assertAccessible(page, link);
    await page.emulateMedia({ colorScheme: "dark" });
    await assertAccessible(page, `${link}, dark`, OF_COLOURS);
    await page.emulateMedia({ colorScheme: "light" });
    // The CSS width of 1280 pixels at 400%, past the 200% that must work. It shows controls that a wide page lacks.
    await page.setViewportSize({ width: 320, height: 400 });
    await assertAccessible(page, `${link}, narrow`, [...OF_SIZES, "button-name"]);
    await page.close();
  }
});

test("a small embed reflows: full-size text and controls, and a picture in sight", async (t) => {
  const heights = (nodes) => nodes.map((node) => node.getBoundingClientRect().height);
  const fontSizes = (nodes) => nodes.map((node) => Number.parseFloat(getComputedStyle(node).fontSize));
  for (const view of it.VIEWS) {
    const page = await openWithAxe(t, `embed=1&view=${view}`, { viewport: { width: 320, height: 400 } });
    const least = async (selector, measure) => Math.min(...(await page.locator(selector).evaluateAll(measure)));
    await it.settled(page);
    for (const [width, height, onlyRules] of [
      [320, 400],
      [360, 500, OF_SIZES],
      [600, 400, OF_SIZES],
      [900, 700, OF_SIZES],
    ]) {
      const where = `${view} at ${width} × ${height}`;
      await page.setViewportSize({ width, height });
      await assertAccessible(page, where, onlyRules);
      assert.ok((await least(":is(button, select, input:not([type=checkbox])):visible", heights)) >= 24, where);
      assert.ok((await least(".view :is(p, label, dt, li, button):visible", fontSizes)) >= 12, where);
      assert.ok((await page.locator(".main canvas[role=img]:visible").boundingBox()).y <= height - 150, where);
    }
    await page.close();
  }
});

test("Tab reaches every control, with a visible focus", async (t) => {
  for (const view of it.VIEWS) {
    const page = await open(t, `view=${view}`);
    await it.settled(page);
    for (const control of await page
      .locator(":is(a[href], button, summary, input, select, textarea, .chart canvas):visible")
      .all()) {
      await page.keyboard.press("Tab");
      assert.equal(
        await control.evaluate((node) => node.matches(":focus") && getComputedStyle(node).outlineStyle),
        "solid",
      );
    }
  }
});

test("a slider works by keyboard, the pictures' words follow, and a burst of changes is announced once", async (t) => {
  const page = await open(t);
  const live = page.getByRole("status");
  await live.getByText(it.BASE_ANSWER).waitFor();
  const announced = await live.evaluate(async (node) => {
    const texts = [];
    new MutationObserver(() => texts.push(node.textContent)).observe(node, {
      childList: true,
      characterData: true,
      subtree: true,
    });
    const slider = document.querySelector('[data-part="block"] [type="range"]');
    for (let step = 0; step < 9; step++) {
      slider.stepUp();
      slider.dispatchEvent(new Event("input"));
      await new Promise((next) => setTimeout(next));
    }
    await new Promise((later) => setTimeout(later, 1500));
    return texts;
  });
  assert.equal(announced.length, 1);
  await page.getByLabel("Block size slider").press("ArrowRight");
  assert.match(await page.locator(".chart canvas").getAttribute("aria-label"), /best: 39/);
  assert.match(
    await page.locator(".racks canvas[role=img]").getAttribute("aria-label"),
    /1,125 loads and 39 open locations, 336 stay empty/,
  );
});

test("on paper the crane is on the rack's own canvas, because its own would cover the rack", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  const rack = page.locator(".racks canvas[role=img]");
  const onScreen = await it.pixels(rack);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.ok((await it.pixels(rack)) !== onScreen);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  assert.ok((await it.pixels(rack)) === onScreen);
  await page.emulateMedia({ media: "print" });
  assert.ok(await page.locator("canvas.motion").isHidden());
});

test("a dark page prints light, with its pictures and without its controls", async (t) => {
  const page = await open(t, "", { colorScheme: "dark" });
  await page.evaluate(() =>
    addEventListener("beforeprint", () => (window.printed = document.querySelector(".esa").style.colorScheme)),
  );
  // Chromium prints a chart as a form of vector shapes.
  assert.ok((await page.pdf()).includes("/Subtype /Form"));
  assert.equal(await page.evaluate(() => window.printed), "light");
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("button:visible").count(), 0);
});
