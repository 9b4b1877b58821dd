import assert from "node:assert/strict";
import { test } from "node:test";
import { hosted } from "./hosts.js";
import * as it from "./session.js";

const { input, open, press } = it;

test("Back returns to the view before, keeps the inputs, and each view has its own title", async (t) => {
  const page = await open(t);
  for (const block of ["5", "7"]) await input(page, "block").fill(block);
  await press(page, "Sensitivity");
  await input(page, "block").fill("9");
  await press(page, "Your rack");
  await press(page, "How many cranes?");
  for (const title of ["What does my aisle gain? · Your rack", "Sensitivity", "Optimize"]) {
    await page.goBack();
    await page.waitForFunction((title) => document.title === `${title} · ESA Explorer`, title);
    assert.equal(await input(page, "block").inputValue(), "9");
  }
  await it.linkBecomes(page, "block=9");
  await page.goForward();
  await page.locator(".view.sensitivity").waitFor();
});

test("Back from another link opens the first link as it was, and Back between views keeps the teacher's start", async (t) => {
  const page = await open(t, "lock=capacity&utilization=0.6");
  await input(page, "utilization").fill("0.9");
  await press(page, "Sensitivity");
  await page.goBack();
  await page.locator(".view.optimize").waitFor();
  await press(page, "Reset");
  await it.linkBecomes(page, "utilization=0.6");
  await page.evaluate(() => location.assign("#block=1"));
  await it.shows(page, "Use 52 of");
  await page.goBack();
  await it.shows(page, "Use 38 of the 600");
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

test("what was typed and what was given both outlast a reload and Back", async (t) => {
  const page = await open(t, "lock=shape&utilization=0.6");
  await press(page, "Sensitivity");
  await input(page, "capacity").fill("900");
  await input(page, "utilization").fill("0.9");
  await it.linkBecomes(page, "capacity=900&utilization=0.9");
  await page.reload();
  await page.locator(".view.sensitivity").waitFor();
  await page.goBack();
  await page.locator(".view.optimize").waitFor();
  assert.equal(await input(page, "capacity").inputValue(), "900");
  await page.reload();
  await press(page, "Reset");
  await it.linkBecomes(page, "capacity=1500&utilization=0.6");
});

test("homework with no course name keeps its tab through a reload", async (t) => {
  const page = await open(t, "view=exercise");
  await press(page, "Optimize");
  await it.linkBecomes(page, "block=20");
  await page.reload();
  await page.locator(".view.optimize").waitFor();
  assert.equal(await page.getByRole("button", { name: "Share" }).count(), 0);
  await page.locator("nav button").last().click();
  await page.locator(".view.exercise").waitFor();
});
