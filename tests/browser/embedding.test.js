import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { dist, serve, watchWasmMemory } from "./harness.js";
import * as it from "./session.js";
import { workbook } from "./workbook.js";

const { BASE_ANSWER, blankPage, input, open, press, sentence, server, shows } = it;
const MARKUP = `"><img src=x onerror="window.hacked=1">`;
const course = await serve();
after(() => course.close());

async function hosted(t, html, options) {
  const page = await blankPage(t, options);
  await watchWasmMemory(page);
  await page.goto(course.host(html));
  return page;
}
const withElements = (t, html) => hosted(t, `<script src="${server.url}esa-explorer.js"></script>${html}`);

test("the one file is small, and does everything from file:// with no network", async (t) => {
  const file = join(dist, "esa-explorer.html");
  assert.ok(statSync(file).size <= 2e6);
  const page = await blankPage(t, { offline: true });
  await page.goto(`${pathToFileURL(file)}#view=simulate`);
  await press(page, "One cycle");
  await shows(page, "After 1 cycle");
  await press(page, "Your rack");
  const buffer = workbook({
    Bins: [
      ["bay", "level", "full"],
      [1, 1, 1],
      [2, 1, 1],
    ],
  });
  await page.locator("[type=file]").setInputFiles({ name: "bins.xlsx", mimeType: "application/zip", buffer });
  await shows(page, "This aisle is full");
  assert.equal(page.requested.length, 1);
});

test("in a sandboxed frame it simulates, and offers text for what is blocked", async (t) => {
  const frame = `<iframe sandbox="allow-scripts" width="1200" height="780" src="${server.url}esa-explorer.html"></iframe>`;
  const page = (await hosted(t, frame, { tolerated: /Download is disallowed|permissions policy/i })).frameLocator(
    "iframe",
  );
  await input(page, "block").fill("1");
  await press(page.locator(".chart"), "CSV");
  assert.match(await page.locator("dialog textarea").inputValue(), /^capacity,utilization.*\n1500,0\.75,0\.75,1,/);
  await press(page, "Close");
  await press(page, "PNG");
  await page.locator("dialog img").waitFor();
  await press(page, "Close");
  await press(page, "Share");
  await press(page, "Copy the link");
  await shows(page, "The clipboard is blocked here");
  await press(page, "Close");
  await press(page, "Simulate");
  await press(page, "Test the model’s curve");
  await shows(page, "differ by at most");
});

test("Share builds an embed that works in a frame from another origin", async (t) => {
  const builder = await open(t, "block=1");
  await press(builder, "Share");
  assert.ok(
    (
      await it.saved(builder, "Download ESA Explorer as one file", {
        getByRole: (_, { name }) => builder.getByText(name),
      })
    ).length > 1e5,
  );
  await builder.getByLabel("The racks").uncheck();
  await builder.locator("fieldset").getByLabel("Capacity").selectOption("lock");
  await builder.locator("fieldset").getByLabel("Rack shape").selectOption("hide");
  await builder.getByLabel("Theme").selectOption("dark");
  assert.ok(await builder.locator(".preview .racks").isHidden());

  const page = (await hosted(t, await builder.getByLabel("Iframe snippet").inputValue())).frameLocator("iframe");
  await shows(page, "Keep 52 of the 375");
  assert.ok(await input(page, "capacity").isDisabled());
  for (const gone of [".racks", "nav", '[name="shape"]']) assert.ok(await page.locator(gone).isHidden(), gone);
  assert.equal(await page.locator(".esa").evaluate((root) => root.style.colorScheme), "dark");
  assert.ok(await page.getByRole("button", { name: "Long and low" }).isDisabled());
  await input(page, "block").fill("5");
  await press(page, "Reset");
  assert.deepEqual(
    [await input(page, "capacity").inputValue(), await input(page, "block").inputValue()],
    ["1500", "1"],
  );
  assert.equal(
    await page.getByRole("link").getAttribute("href"),
    `${server.url}#capacity=1500&utilization=0.75&shape=0.75&block=1&theme=dark`,
  );
});

test("an embed fits its frame without scroll bars", async (t) => {
  for (const view of ["optimize", "sensitivity", "simulate", "rack"]) {
    for (const [width, height] of [
      [900, 700],
      [640, 560],
      [360, 740],
    ]) {
      const page = await open(t, `embed=1&view=${view}`, { viewport: { width, height } });
      await page.waitForFunction(() => document.documentElement.style.overflow === "hidden");
      const box = await page.locator(".esa").boundingBox();
      it.assertNear(box.height, height, 1.5);
      it.assertNear(box.width, width, 1.5);
    }
  }
});

test("two elements are independent, report results, and leave the host alone", async (t) => {
  const page = await withElements(
    t,
    `<style>* { letter-spacing: 9px; color: red } p { display: none }</style><button class="primary">Host</button>
     <script>window.results = []; addEventListener("esa-result", (e) => results.push(e.target.id + e.detail.open))</script>
     <esa-explorer id="a" capacity="1500" utilization="0.75"></esa-explorer><esa-explorer id="b" block="1"></esa-explorer>`,
  );
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  await input(b, "block").fill("100");
  assert.equal(await sentence(a), BASE_ANSWER);
  await a.evaluate((node) => node.setAttribute("block", "30"));
  await b.evaluate((node) => document.body.prepend(node));
  await shows(b, "Keep 21 of");
  assert.deepEqual(await page.evaluate(() => results), ["a43", "b52", "b21", "a39", "b21"]);
  const style = (locator, name) => locator.evaluate((node, name) => getComputedStyle(node)[name], name);
  assert.equal(await style(a.locator(".sentence"), "letterSpacing"), "normal");
  assert.equal(await style(page.getByText("Host"), "borderRadius"), "0px");
  assert.equal(new URL(page.url()).hash, "");
});

test("removing an element frees what it held, even while it plays", async (t) => {
  const page = await withElements(t, "");
  const comeAndGo = (times) =>
    page.evaluate(async (times) => {
      for (let count = 0; count < times; count++) {
        const node = document.createElement("esa-explorer");
        node.setAttribute("capacity", "50000");
        node.setAttribute("view", ["simulate", "optimize", "rack"][count % 3]);
        await new Promise((shown) => document.body.appendChild(node).addEventListener("esa-result", shown));
        node.shadowRoot.querySelector(".transport button")?.click();
        node.remove();
      }
      return wasmMemory.buffer.byteLength;
    }, times);
  assert.equal(await comeAndGo(6), await comeAndGo(45));
  const framesAsked = await page.evaluate(async () => {
    let asked = 0;
    window.requestAnimationFrame = () => asked++;
    await new Promise((later) => setTimeout(later, 200));
    return asked;
  });
  assert.equal(framesAsked, 0);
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
