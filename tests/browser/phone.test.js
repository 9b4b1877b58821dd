import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";

const { BASE_ANSWER, input, open, PHONE, press, sentence } = it;

/** For `evaluate`: whether a node is whole within the screen, with nothing over its middle. */
function isInSight(node) {
  const { top, bottom, left, width } = node.getBoundingClientRect();
  return (
    top > -1 &&
    bottom < innerHeight + 1 &&
    node.contains(document.elementFromPoint(left + width / 2, (top + bottom) / 2))
  );
}

test("every view opens on its answer and its picture, which stay in sight at each input", async (t) => {
  for (const view of it.VIEWS) {
    const page = await open(t, `view=${view}`, PHONE);
    // A simulated answer that arrives between a scroll and its check would move the inputs.
    await it.settled(page);
    await it.frames(page);
    const [answer, picture] = [page.locator(".headline .sentence"), page.locator(".main canvas[role=img]:visible")];
    assert.ok(await picture.evaluate(it.isInked), view);
    for (const node of [answer, picture]) assert.ok(await node.evaluate(isInSight), view);
    for (const control of await page.locator(".lead :is(input, select):visible").all()) {
      await control.evaluate((node) => node.scrollIntoView({ block: "nearest" }));
      const name = `${view}: ${await control.evaluate((node) => node.name || node.ariaLabel)}`;
      for (const node of [control, answer, picture]) assert.ok(await node.evaluate(isInSight), name);
    }
    await page.close();
  }
});

test("a finger drags the curve sideways, and scrolls the page up and down over it", async (t) => {
  const page = await open(t, "", PHONE);
  const { x, y } = await page.locator(".chart canvas").boundingBox();
  await it.swipe(page, [x + 280, y + 100], [x + 100, y + 110]);
  const [chosen, scrolled] = [await input(page, "open").inputValue(), () => page.evaluate(() => scrollY)];
  assert.notEqual(await sentence(page), BASE_ANSWER);
  assert.equal(await scrolled(), 0);
  await it.swipe(page, [x + 200, y + 180], [x + 206, y]);
  assert.equal(await input(page, "open").inputValue(), chosen);
  assert.ok((await scrolled()) > 100);
});

test("a picture of several charts shows the chosen one, and a wider screen shows them all", async (t) => {
  const page = await open(t, "view=sensitivity", PHONE);
  const canvas = page.locator("canvas");
  const first = await it.pixels(canvas);
  await press(page, "Saving");
  assert.notEqual(await it.pixels(canvas), first);
  await input(page, "capacity").focus();
  await page.setViewportSize({ width: 1000, height: 740 });
  await it.frames(page);
  assert.equal(await page.locator(".charts button:visible").count(), 0);
  assert.equal(await page.evaluate(() => document.activeElement.name), "capacity");
});

test("held sideways, or at 200% zoom, each view has its answer and most of its picture on the first screen", async (t) => {
  for (const viewport of [
    { width: 740, height: 360 },
    { width: 640, height: 400 },
  ]) {
    for (const view of it.VIEWS) {
      const page = await open(t, `view=${view}`, { viewport });
      await it.settled(page);
      const { y } = await page.locator(".main canvas[role=img]:visible").boundingBox();
      assert.ok(await page.locator(".headline .sentence").evaluate(isInSight), view);
      assert.ok(y < viewport.height - 120, `${view}: the picture starts at ${y}`);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width, view);
      await page.close();
    }
  }
});
