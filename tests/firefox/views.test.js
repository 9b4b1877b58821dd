// The main flow in Firefox, over WebDriver BiDi. Playwright stays at 1.60: 1.66 sends a command that Firefox ESR lacks.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { firefox } from "playwright-core";
import { launch, onPath, serve } from "../browser/harness.js";

const executablePath =
  process.env.FIREFOX ?? onPath("firefox-esr", "firefox") ?? "/Applications/Firefox.app/Contents/MacOS/firefox";

test("all four views work in Firefox, hosted and as one file", async (t) => {
  const server = await serve();
  t.after(() => server.close());
  const browser = await launch(firefox, { channel: "moz-firefox", executablePath });
  t.after(() => browser.close());
  for (const file of ["", "esa-explorer.html"]) {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const shows = (text) => page.locator(".sentence", { hasText: text }).waitFor();
    await page.goto(server.url + file);
    await shows("Use 43 of the 375");
    await page.locator('[name="utilization"]').fill("0,55");
    await shows("travels 23.5% less");
    await page.waitForFunction(() => {
      const canvas = document.querySelector(".chart canvas");
      return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    });
    await press("Sensitivity");
    await shows("As the block size goes from 1 to 100");
    await press("Simulate");
    await press("Play");
    await shows("it is too early to tell");
    await press("Your rack");
    await press("Moves from my bin list");
    await press("Try the sample");
    await shows("Creating the ESA takes");
    assert.deepEqual(errors, []);
  }
});

test("the tests can start a Firefox that, like Ubuntu's snap, reads only plain folders at home", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "esa-snap-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const confined = `#!/bin/sh\ncase "$*" in *"-profile ${homedir()}/"[!.]*) exec "${executablePath}" "$@";; esac\nexit 1\n`;
  writeFileSync(join(folder, "firefox"), confined, { mode: 0o755 });
  const browser = await launch(firefox, { channel: "moz-firefox", executablePath: join(folder, "firefox") });
  t.after(() => browser.close());
  assert.equal(await (await browser.newPage()).evaluate(() => 6 * 7), 42);
});
