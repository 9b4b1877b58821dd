import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { dist, serve } from "./harness.js";
import { course, hosted, withElements } from "./hosts.js";
import * as it from "./session.js";
import { workbook } from "./workbook.js";

const { BASE_ANSWER, blankPage, input, open, press, server, shows } = it;
const MARKUP = `"><img src=x onerror="window.hacked=1">`;
const FULL_AISLE = {
  name: "bins.xlsx",
  mimeType: "application/zip",
  buffer: workbook({
    Bins: [
      ["bay", "level", "full"],
      [1, 1, 1],
      [2, 1, 1],
    ],
  }),
};

const sandboxed = (src, allowed = "allow-scripts") =>
  `<iframe sandbox="${allowed}" width="1200" height="780" src="${src}"></iframe>`;

test("the one file is small, and does everything from file:// with no network", async (t) => {
  const file = join(dist, "esa-explorer.html");
  assert.ok(statSync(file).size <= 3e6);
  const page = await blankPage(t, { offline: true });
  await page.goto(`${pathToFileURL(file)}#view=simulate&more=1`);
  await press(page, "One trip");
  await shows(page, "After 1 trip");
  await press(page, "Your rack");
  await page.locator("[type=file]").setInputFiles(FULL_AISLE);
  await shows(page, "This aisle is full");
  assert.equal(page.requested.filter((address) => !address.startsWith("blob:")).length, 1);
});

test("in a sandboxed frame it simulates, and offers text for what is blocked", async (t) => {
  const frame = sandboxed(`${server.url}esa-explorer.html`);
  const page = (await hosted(t, frame, { tolerated: /Download is disallowed|permissions policy/i })).frameLocator(
    "iframe",
  );
  await input(page, "block").fill("1");
  await it.chooseInMenu(page.locator(".chart"), "Save as CSV");
  assert.match(await page.locator("dialog textarea").inputValue(), /^capacity,utilization.*\n1500,0\.75,0\.75,1,/);
  await press(page, "Close");
  await it.chooseInMenu(page, "Save as PNG");
  await page.locator("dialog img").waitFor();
  await press(page, "Close");
  await press(page, "Share");
  await press(page, "Copy the link");
  await shows(page, "The clipboard is blocked here");
  await press(page, "Close");
  await press(page, "Simulate");
  await it.unfold(page);
  await press(page, "Test the model’s curve");
  await shows(page, "Simulation and model differ most");
});

test("Share builds an embed that works in a frame from another origin", async (t) => {
  const builder = await open(t, "block=1");
  await it.openShareDetails(builder);
  await builder.getByLabel("The racks").uncheck();
  await builder.locator("fieldset").getByLabel("Capacity").selectOption("lock");
  await builder.locator("fieldset").getByLabel("Shape").selectOption("hide");
  await builder.getByLabel("Theme").selectOption("dark");
  assert.ok(await builder.locator(".preview .racks").isHidden());

  const page = (await hosted(t, await builder.getByLabel("Iframe snippet").inputValue())).frameLocator("iframe");
  await shows(page, "Use 52 of the 375");
  assert.ok(await input(page, "capacity").isDisabled());
  for (const gone of [".racks", "nav", '[name="shape"]']) assert.ok(await page.locator(gone).isHidden(), gone);
  assert.equal(await page.locator(".esa").evaluate((root) => root.style.colorScheme), "dark");
  await it.unfold(page);
  assert.deepEqual(await page.locator(".presets button:visible").allTextContents(), ["Paper’s example", "Half empty"]);
  await input(page, "block").fill("5");
  await press(page, "Reset");
  assert.deepEqual(
    [await input(page, "capacity").inputValue(), await input(page, "block").inputValue()],
    ["1500", "1"],
  );
  assert.equal(
    await page.getByRole("link", { name: "Open in ESA Explorer" }).getAttribute("href"),
    `${server.url}#capacity=1500&utilization=0.75&shape=0.75&block=1&more=1&theme=dark`,
  );
});

test("the snippets in Share and in the docs fit their frames without scroll bars", async (t) => {
  const documented = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
  const snippets = documented.replaceAll("SITE/", server.url).match(/<iframe.*?<\/iframe>/gs);
  for (const view of ["optimize", "sensitivity", "simulate", "rack"]) {
    const builder = await open(t, `view=${view}`);
    await press(builder, "Share");
    await builder.locator(".preview canvas:visible").first().waitFor();
    await it.frames(builder);
    snippets.push(await builder.getByLabel("Iframe snippet").inputValue());
  }
  for (const snippet of snippets) {
    const root = (await hosted(t, snippet)).frameLocator("iframe").locator(".esa:has(canvas:visible)");
    assert.equal(await root.evaluate((node) => node.offsetHeight - innerHeight), 0, snippet);
  }
});

test("the site works in a sandboxed frame on a host with no CORS header, and from disk", async (t) => {
  const onDisk = await blankPage(t);
  await onDisk.goto(pathToFileURL(join(dist, "index.html")).href);
  for (const page of [(await hosted(t, sandboxed(server.url))).frameLocator("iframe"), onDisk]) {
    await shows(page, BASE_ANSWER);
    await press(page, "Your rack");
    await page.locator("[type=file]").setInputFiles(FULL_AISLE);
    await shows(page, "This aisle is full");
  }
});

test("where a sandboxed frame gets no further file, the page names the cure, and Share's snippet works", async (t) => {
  const builder = await open(t, "block=1");
  await it.openShareDetails(builder);
  await builder.getByLabel("Use the one-file page").check();
  const snippet = (await builder.getByLabel("Iframe snippet").inputValue()).replace(" ", ' sandbox="allow-scripts" ');
  // Such a frame sends no login cookie with its own requests, so Jupyter's server refuses them.
  for (const [refused, frame, text] of [
    ["**/*.js", sandboxed(server.url), /sandboxed frame.*Use esa-explorer\.html/],
    ["**/*.{js,wasm}", snippet, "Use 52 of the 375"],
  ]) {
    const page = await blankPage(t, { tolerated: /Failed to load/ });
    await page.route(refused, (route) => route.fulfill({ status: 403 }));
    await page.goto(course.host(frame));
    await shows(page.frameLocator("iframe"), text);
  }
});

test("a frame that blocks scripts, as Canvas's file preview does, says what to do", async (t) => {
  const html = sandboxed(`${server.url}esa-explorer.html`, "allow-same-origin");
  const page = await hosted(t, html, { tolerated: /Blocked script execution/ });
  const shown = await page.frameLocator("iframe").locator("main").innerText();
  assert.match(shown, /scripts are blocked here.*download it and open it/s);
  assert.doesNotMatch(shown, /Loading/);
});

test("a host's policy that forbids WebAssembly is named", async (t) => {
  const strict = await serve({ "content-security-policy": "script-src 'self' 'unsafe-inline'" });
  t.after(() => strict.close());
  const page = await blankPage(t);
  await page.goto(strict.url);
  await shows(page, "add wasm-unsafe-eval");
});

test("a browser that gets the paper's example wrong shows no result, and says why", async (t) => {
  const element = course.host(`<script src="${server.url}esa-explorer.js"></script><esa-explorer></esa-explorer>`);
  const page = await blankPage(t, { tolerated: /The paper's example gave/ });
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (module, imports) => {
      const { exports } = await instantiate(module, imports);
      const optimizeNumbers = (capacity, ...others) => exports.optimizeNumbers(2 * capacity, ...others);
      return { instance: { exports: { ...exports, optimizeNumbers } }, module };
    };
  });
  for (const address of [server.url, `${server.url}esa-explorer.html`, element]) {
    await page.goto(address);
    assert.match(await page.getByRole("alert").textContent(), /computes the paper’s example wrongly/);
    assert.deepEqual([await page.locator(".view").count(), await page.evaluate(() => window.esa)], [0, undefined]);
  }
});

test("a browser that lacks one of our needs is told so in a sentence", async (t) => {
  const element = course.host(`<script src="${server.url}esa-explorer.js"></script><esa-explorer></esa-explorer>`);
  for (const lack of [
    "WebAssembly.validate = () => false",
    "CSS.supports = () => false",
    "delete Document.prototype.adoptedStyleSheets",
  ]) {
    const page = await blankPage(t);
    await page.addInitScript(lack);
    for (const address of [server.url, `${server.url}esa-explorer.html`, element]) {
      await page.goto(address);
      assert.match(
        await page.getByRole("alert").textContent(),
        /^This browser is too old .* Safari 16\.4, .* or later\.$/,
      );
    }
  }
});

test("markup in links and attributes stays text", async (t) => {
  const pairs = [...["capacity", "view", "hide", "lock", "open", MARKUP].map((key) => [key, MARKUP])];
  const linked = await open(t, new URLSearchParams(pairs));
  await press(linked, "Share");
  const embedding = await hosted(t, await linked.getByLabel("Iframe snippet").inputValue());
  const element = await withElements(t, `<esa-explorer capacity='${MARKUP}' view='${MARKUP}'></esa-explorer>`);
  for (const scope of [linked, embedding.frameLocator("iframe"), element]) {
    assert.equal(await input(scope, "capacity").first().inputValue(), MARKUP);
    assert.equal(await scope.locator("img").count(), 0);
  }
});
