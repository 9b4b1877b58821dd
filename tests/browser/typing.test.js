import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";

const { input, open } = it;
const note = (page, key) => page.locator(`[data-part="${key}"] .message`).textContent();

test("a typed number is read in the page's language, and the link holds it plainly", async (t) => {
  for (const [lang, typed, plain, said] of [
    ["en", "1,200", "1200", /^This was read as 1200, not as 1\.2\.$/],
    ["de", "1.200", "1200", / 1200\b.* 1,2\b/],
    ["es", "1,250", "1.25", / 1,25\b.* 1250\b/],
    ["fr", "1 200", "1200", /^$/],
    ["zh", "９５０", "950", /^$/],
  ]) {
    const page = await open(t, `view=rack&demand=5&lang=${lang}`);
    await input(page, "demand").fill("");
    await input(page, "demand").pressSequentially(typed);
    await page.waitForFunction((plain) => new URLSearchParams(location.hash).get("demand") === plain, plain);
    assert.equal(await input(page, "demand").inputValue(), typed);
    assert.match(await note(page, "demand"), said);
    await page.close();
  }
});

test("a demand of 1,200 needs six cranes, and a link that says 1,200 still means 1.2", async (t) => {
  const page = await open(t, "view=rack&demand=1,200");
  assert.equal(await input(page, "demand").inputValue(), "1.2");
  await input(page, "demand").fill("1,200");
  await it.shows(page, "rounded up to 6");
});

test("a browser's language tag that Intl refuses breaks nothing", async (t) => {
  for (const [tag, separator] of Object.entries({ "en-US@posix": ",", "de_DE.UTF-8": ";", C: "," })) {
    const page = await it.blankPage(t);
    await page.addInitScript((tag) => Object.defineProperty(navigator, "language", { value: tag }), tag);
    await page.goto(`${it.server.url}#view=rack`);
    await it.settled(page);
    assert.ok(String(await it.savedAs(page, "CSV")).includes(`rack${separator}loads`), tag);
  }
});
