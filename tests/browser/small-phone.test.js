// What must be in reach on the smallest phone's screen.
import assert from "node:assert/strict";
import { test } from "node:test";
import { input, open, PHONE, shows } from "./session.js";

const SMALL = { ...PHONE, viewport: { width: 375, height: 553 } };
const isInSight = (locator) =>
  locator.evaluate((node) => {
    const { top, bottom } = node.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  });

test("Optimize opens on the curve, whose dot is in its upper two thirds", async (t) => {
  const page = await open(t, "", SMALL);
  const { y, height } = await page.locator(".chart .plot").boundingBox();
  assert.ok(y + (2 / 3) * height < 553, `${y} ${height}`);
});

test("a guess has its axis and its button on the first screen, and Enter gives the answer", async (t) => {
  const page = await open(t, "guess=1", SMALL);
  assert.ok(await isInSight(page.locator(".chart .plot")));
  assert.ok(await isInSight(page.getByRole("button", { name: "Show the answer" })));
  await input(page, "open").fill("150");
  await input(page, "open").press("Enter");
  await shows(page, "You guessed 150. The best is 43");
});

test("How it works keeps its sliders in sight beside its steps", async (t) => {
  const page = await open(t, "view=explain", SMALL);
  await page.locator(".steps > li").nth(3).scrollIntoViewIfNeeded();
  assert.ok(await isInSight(page.locator('[data-part="capacity"] [type=range]')));
  assert.ok((await page.locator(".inputs").boundingBox()).height < 100);
});

test("the curve stays where it is while a drag changes the words above it", async (t) => {
  for (const [link, options] of [
    ["", SMALL],
    ["", PHONE],
    ["embed=1", { viewport: { width: 960, height: 600 } }],
  ]) {
    const page = await open(t, link, options);
    const top = () => page.locator(".chart .plot").evaluate((node) => node.offsetTop);
    const atTheBest = await top();
    for (const number of ["2", "60", "300", "375"]) {
      await input(page, "open").fill(number);
      assert.equal(await top(), atTheBest, `${number} at ${options.viewport.width}`);
    }
  }
});
