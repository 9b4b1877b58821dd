// The picture comes first: how much of the frame it fills, how it moves, and how it grows.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import * as it from "./session.js";

const { input, open, press } = it;
const SLIDE = { viewport: { width: 960, height: 600 } };

/** For `evaluate`: the share of the frame's cells of 12 pixels in which a canvas has drawn more than a faint tint. */
function coverage() {
  const cells = new Set();
  for (const canvas of [...document.querySelectorAll("canvas")].filter((canvas) => canvas.checkVisibility())) {
    const { left, top } = canvas.getBoundingClientRect();
    const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    for (let pixel = 0; pixel < data.length / 4; pixel++) {
      const [x, y] = [left + (pixel % width), top + Math.floor(pixel / width)];
      const isInked = data[4 * pixel + 3] > 40 && Math.min(...data.subarray(4 * pixel, 4 * pixel + 3)) < 225;
      if (isInked && y < innerHeight) cells.add(`${Math.floor(x / 12)} ${Math.floor(y / 12)}`);
    }
  }
  return (cells.size * 144) / (innerWidth * innerHeight);
}

test("in every language, pictures cover 30% of a slide and of the page, and nothing scrolls", async (t) => {
  for (const lang of readdirSync(new URL("../../www/locales", import.meta.url)).map((file) =>
    file.replace(".ftl", ""),
  )) {
    for (const [link, options] of [
      ["embed=1", SLIDE],
      ["embed=1&view=simulate", SLIDE],
      ["", {}],
    ]) {
      const page = await open(t, `${link}&lang=${lang}`, options);
      const share = await page.evaluate(coverage);
      assert.ok(share >= 0.3, `${lang} ${link}: ${share}`);
      assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight), `${lang} ${link}`);
      await page.close();
    }
  }
});

test("on a projector, the text and the pictures grow with the frame, and a drag still hits its point", async (t) => {
  const measures = [];
  for (const scale of [1, 2]) {
    const page = await open(t, "embed=1", { viewport: { width: 960 * scale, height: 600 * scale } });
    const curve = page.locator(".chart canvas");
    await curve.click({ position: { x: 150 * scale, y: 100 * scale } });
    measures.push({
      text: await page.locator(".sentence").evaluate((node) => Number.parseFloat(getComputedStyle(node).fontSize)),
      height: (await curve.boundingBox()).height,
      open: await input(page, "open").inputValue(),
    });
  }
  const [slide, projector] = measures;
  it.assertNear(projector.text / slide.text, 2, 0.05);
  it.assertNear(projector.height / slide.height, 2, 0.1);
  assert.equal(projector.open, slide.open);
});

async function isMoving(page) {
  const crane = page.locator("canvas.motion");
  const before = await it.pixels(crane);
  // The crane waits at each stop for less time than this.
  await page.waitForTimeout(900);
  await it.frames(page);
  return (await it.pixels(crane)) !== before;
}

test("the crane moves, can be paused, and stands still under reduced motion", async (t) => {
  const page = await open(t);
  const first = await it.pixels(page.locator("canvas.motion"));
  await page.waitForFunction((first) => document.querySelector("canvas.motion").toDataURL() !== first, first);
  await press(page, "Pause");
  assert.equal(await isMoving(page), false);
  const still = await open(t, "", { reducedMotion: "reduce" });
  assert.equal(await isMoving(still), false);
  assert.ok(await still.locator("canvas.motion").evaluate(it.isInked));
});

test("the whole rack is one click away, and both trip times stay in sight", async (t) => {
  const page = await open(t);
  await input(page, "wholeRack").check();
  const label = (kind) => page.locator(`${kind} canvas[role=img]`).getAttribute("aria-label");
  assert.match(await label(".racks"), /For comparison: no ESA, 1,125 loads and 375 open/);
  assert.match(await label(".chart"), /Whole rack: 1\.39, .*With the ESA: 1\.23, /);
});

test("an embed explains itself, unless the teacher hides that", async (t) => {
  const page = await open(t, "embed=1", SLIDE);
  await it.shows(page, /each trip stores a load .* Drag the blue dot/);
  await page.goto(`${it.server.url}#embed=1&hide=intro`);
  await page.locator(".introduction").waitFor({ state: "hidden" });
});

test("a picture's menu closes on Escape, on a choice, and on a click elsewhere", async (t) => {
  const page = await open(t);
  const menu = page.locator(".chart .tools");
  for (const close of [
    () => page.keyboard.press("Escape"),
    () => press(menu, "Show the table"),
    () => page.locator("h1").click(),
  ]) {
    await menu.locator("summary").click();
    assert.equal(await menu.getByRole("button").count(), 4);
    await close();
    assert.equal(await menu.getByRole("button").count(), 0);
  }
});
