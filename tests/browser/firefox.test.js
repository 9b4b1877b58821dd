// The main flow in Firefox, over WebDriver BiDi. Playwright stays at 1.60: 1.66 sends a command that Firefox ESR lacks.
import assert from "node:assert/strict";
import { test } from "node:test";
import { firefox } from "playwright-core";
import { onPath, serve } from "./harness.js";

const executablePath =
  process.env.FIREFOX ?? onPath("firefox-esr", "firefox") ?? "/Applications/Firefox.app/Contents/MacOS/firefox";

test("all four views work in Firefox, hosted and as one file", async (t) => {
  const server = await serve();
  t.after(() => server.close());
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath });
  t.after(() => browser.close());
  for (const file of ["", "esa-explorer.html"]) {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const shows = (text) => page.locator(".sentence", { hasText: text }).waitFor();
    await page.goto(server.url + file);
    await shows("Keep 43 of the 375");
    await page.locator('[name="utilization"]').fill("0,55");
    await shows("23.5% less travel");
    await page.waitForFunction(() => {
      const canvas = document.querySelector(".chart canvas");
      return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    });
    await press("Sensitivity");
    await shows("As block size goes from 1 to 100");
    await press("Simulate");
    await press("One cycle");
    await shows("After 1 cycle");
    await press("Your rack");
    await press("Try the sample");
    await shows("Creating the ESA takes");
    assert.deepEqual(errors, []);
  }
});
