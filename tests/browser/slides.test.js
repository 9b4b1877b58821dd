// The setting `slide`, and what Share makes of it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { blankPage, input, open, press, server, settled, shows } from "./session.js";

const SLIDE = { viewport: { width: 960, height: 600 } };
const PLACES = [
  "view=optimize",
  "view=sensitivity",
  "view=simulate",
  "view=explain",
  "view=rack",
  "view=rack&topic=cranes",
  "view=rack&known=stock&loads=4200&maxHeight=18&demand=600",
  "view=lesson&figure=esa",
];
const snippet = (page) => page.getByLabel("Iframe snippet").inputValue();

test("every view fits a slide with its title, and has at most one input and no other questions", async (t) => {
  for (const place of PLACES) {
    for (const [slide, most] of Object.entries({ picture: 0, control: 1 })) {
      const page = await open(t, `embed=1&heading=Week 3&slide=${slide}&${place}`, SLIDE);
      await settled(page);
      const link = `${place} ${slide}`;
      assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 600, link);
      assert.ok((await page.locator(".plot:visible").first().boundingBox()).height > 250, link);
      assert.equal(await page.locator(".field:visible").count(), place === "view=simulate" ? 0 : most, link);
      assert.equal(await page.locator(".choice:visible").count(), 0, link);
      await page.close();
    }
  }
});

test("a slide from Share is 960 × 600 in any window, and its link opens the whole page", async (t) => {
  const page = await open(t, "view=simulate", { viewport: { width: 700, height: 1100 } });
  await press(page, "Share");
  await press(page, "A slide");
  await page.getByLabel("Your title").fill("Two cranes");
  for (const [label, slide] of Object.entries({ "Picture only": "picture", Everything: "all" })) {
    await page.getByLabel("What the slide shows").selectOption({ label });
    assert.match(await snippet(page), new RegExp(`slide=${slide}.*width="960" height="600"`));
  }
  assert.doesNotMatch(await page.getByLabel("Link", { exact: true }).inputValue(), /slide=/);

  const host = await blankPage(t);
  await host.goto(server.host(await snippet(page)));
  const play = host.frameLocator("iframe").getByRole("button", { name: "Play" });
  assert.ok(await play.evaluate((button) => button.getBoundingClientRect().bottom <= 600));
});

test("a teacher can leave out the way to the full page", async (t) => {
  const page = await open(t, "hide=answer");
  await press(page, "Share");
  const host = await blankPage(t);
  const isOffered = async () => {
    await host.goto(server.host(await snippet(page)));
    await host.frameLocator("iframe").locator(".view").waitFor();
    return host.frameLocator("iframe").getByText("Open in ESA Explorer").isVisible();
  };
  assert.equal(await isOffered(), true);
  await page.getByLabel(/^Offer “Open in ESA Explorer”/).uncheck();
  assert.equal(await isOffered(), false);
});

test("Share warns of an invalid input until it is mended, and of files", async (t) => {
  const page = await open(t, "utilization=7");
  await press(page, "Share");
  const warning = page.getByText("An input is not valid");
  await warning.waitFor();
  await input(page.locator(".preview"), "utilization").fill("0.7");
  await warning.waitFor({ state: "hidden" });

  const withLog = await open(t, "view=rack&topic=classes");
  await press(withLog, "Try a sample log");
  await withLog.locator(".log-summary").waitFor();
  await press(withLog, "Share");
  await shows(withLog, /cannot carry your files \(.+\)/);
});

test("after a click on a slider Page Down changes nothing, and the element's host gets it", async (t) => {
  const page = await blankPage(t);
  const listener =
    "<script>keys = []; addEventListener('keydown', (e) => e.defaultPrevented || keys.push(e.keyCode))</script>";
  const element = `<script src="${server.url}esa-explorer.js"></script><esa-explorer></esa-explorer>`;
  const frame = `<iframe src="${server.url}#embed=1" width="960" height="600"></iframe>`;
  await page.goto(server.host(listener + element + frame));
  for (const scope of [page.locator("esa-explorer"), page.frameLocator("iframe")]) {
    const slider = scope.locator('[data-part="utilization"] [type=range]');
    await slider.click();
    const clicked = await slider.inputValue();
    await page.keyboard.press("PageDown");
    assert.equal(await slider.inputValue(), clicked);

    await input(scope, "utilization").click();
    await page.keyboard.press("Tab");
    await page.keyboard.press("PageDown");
    assert.notEqual(await slider.inputValue(), clicked, "the keyboard's users keep the key");
  }
  assert.deepEqual(
    (await page.evaluate(() => keys)).filter((code) => code === 34),
    [34],
  );
});
