import assert from "node:assert/strict";
import { test } from "node:test";
import { hosted } from "./hosts.js";
import * as it from "./session.js";

const { input, open, press } = it;

test("Back returns to the view before, with its inputs, and each view has its own title", async (t) => {
  const page = await open(t);
  for (const block of ["5", "7"]) await input(page, "block").fill(block);
  await press(page, "Sensitivity");
  await input(page, "block").fill("9");
  await press(page, "Your rack");
  await press(page, "How many cranes?");
  for (const [title, block] of [
    ["What does my aisle gain? · Your rack", "9"],
    ["Sensitivity", "9"],
    ["Optimize", "7"],
  ]) {
    await page.goBack();
    await page.waitForFunction((title) => document.title === `${title} · ESA Explorer`, title);
    assert.equal(await input(page, "block").inputValue(), block);
  }
});

test("a frame leaves its host's history alone", async (t) => {
  for (const link of ["embed=1&view=rack", "view=rack"]) {
    const host = await hosted(t, `<iframe width="1200" height="780" src="${it.server.url}#${link}"></iframe>`);
    const entries = () => host.evaluate(() => history.length);
    const before = await entries();
    await press(host.frameLocator("iframe"), "How many cranes?");
    await host.frames()[1].waitForFunction(() => location.hash.includes("topic=cranes"));
    assert.equal(await entries(), before);
  }
});
