import assert from "node:assert/strict";
import { test } from "node:test";
import { withElements } from "./hosts.js";
import * as it from "./session.js";

const { BASE_ANSWER, fact, input, press, sentence, shows } = it;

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
  await shows(b, "Use 21 of");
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

test("a moved element keeps its run", async (t) => {
  const page = await withElements(t, '<esa-explorer view="simulate" more></esa-explorer><p>Host</p>');
  await press(page, "One trip");
  await page.locator("esa-explorer").evaluate((node) => document.body.append(node));
  await press(page, "One trip");
  assert.equal(await fact(page, "Trips"), "2");
});

for (const [name, move] of Object.entries({
  "moved at once": (node) => document.body.append(node),
  "put back later": async (node) => {
    node.remove();
    await new Promise((later) => setTimeout(later, 50));
    document.body.append(node);
  },
  "adopted by another document": (node) => document.querySelector("iframe").contentDocument.body.append(node),
})) {
  test(`an element that is ${name} keeps its bin list, its answers and its styles`, async (t) => {
    const page = await withElements(
      t,
      '<esa-explorer view="rack" topic="moves"></esa-explorer><iframe width="1100" height="700"></iframe>',
    );
    await press(page, "Try the sample");
    await page.getByText("How the list was read").click();
    await page.getByLabel("The depot is at", { exact: true }).selectOption("the last column");
    await shows(page, /^A-[LR]-1\d-\d\d$/);
    await page.getByLabel("Aisle", { exact: true }).first().selectOption("B");
    await shows(page, /^B-[LR]-/);
    const look = async (scope) => [
      await sentence(scope),
      await scope.getByLabel("The depot is at", { exact: true }).inputValue(),
      await scope.locator(".inputs").evaluate((node) => getComputedStyle(node).backgroundColor),
    ];
    const before = await look(page);
    await page.locator("esa-explorer").evaluate(move);
    const scope = name.startsWith("adopted") ? page.frameLocator("iframe") : page;
    await shows(scope, /^B-[LR]-/);
    assert.deepEqual(await look(scope), before);
    await it.frames(page);
    assert.ok(await scope.locator("[data-topic=moves] .racks canvas").evaluate(it.isInked));
  });
}

async function deck(t, options) {
  const slides = '<section><esa-explorer hide="racks,numbers" more></esa-explorer></section><section>Next</section>';
  const page = await withElements(t, `<div class="reveal"><div class="slides">${slides}</div></div>`, options);
  await page.addStyleTag({ path: new URL("../../node_modules/reveal.js/dist/reveal.css", import.meta.url).pathname });
  await page.addScriptTag({ path: new URL("../../node_modules/reveal.js/dist/reveal.js", import.meta.url).pathname });
  await page.evaluate(() => Reveal.initialize({ transition: "none", scrollActivationWidth: null }));
  await shows(page, BASE_ANSWER);
  return page;
}
const slideState = (page) => page.evaluate(() => [Reveal.getIndices().h, Reveal.isPaused()]);

test("in a reveal.js slide, controls keep the keys that they use, and the deck gets the rest", async (t) => {
  const page = await deck(t);
  await input(page, "utilization").fill("");
  // To the deck, a full stop is "pause" and a space is "next".
  await input(page, "utilization").pressSequentially("0.55 ");
  await shows(page, "travels 23.5% less");
  await page.getByLabel("Block size slider").press("ArrowRight");
  assert.equal(await input(page, "block").inputValue(), "21");
  await input(page, "unit").press("ArrowDown");
  assert.equal(await input(page, "unit").inputValue(), "length");
  await input(page, "parts").press(" ");
  assert.ok(await input(page, "parts").isChecked());
  for (const key of ["End", " "]) await page.locator(".chart canvas").press(key);
  assert.equal(await input(page, "open").inputValue(), "675");
  await page.getByRole("button", { name: "Reset" }).press(" ");
  await shows(page, BASE_ANSWER);
  assert.deepEqual(await slideState(page), [0, false]);
  await page.keyboard.press("PageDown");
  assert.deepEqual(await slideState(page), [1, false]);

  await page.keyboard.press("PageUp");
  await page.getByLabel("Block size slider").click();
  await page.keyboard.press("PageDown");
  assert.deepEqual(await slideState(page), [1, false], "after a click, the clicker still turns the slide");
});

test("in a reveal.js slide, a finger that drags the curve does not turn the page", async (t) => {
  const page = await deck(t, { hasTouch: true });
  const { x, y, width } = await page.locator(".chart canvas").boundingBox();
  await it.swipe(page, [x + 0.9 * width, y + 80], [x + 0.2 * width, y + 80]);
  assert.notEqual(await sentence(page), BASE_ANSWER);
  assert.deepEqual(await slideState(page), [0, false]);
});

test("an element has a width in a flex row and in a centring container, and shrinks with them", async (t) => {
  const layouts = [
    "display: flex",
    "display: grid; place-items: center",
    "display: flex; flex-flow: column; align-items: center",
  ];
  const page = await withElements(
    t,
    layouts.map((style) => `<div style="${style}"><esa-explorer></esa-explorer></div>`).join(""),
  );
  await shows(page.locator("esa-explorer").last(), "Use 43 of");
  const widths = () => page.locator("esa-explorer").evaluateAll((nodes) => nodes.map((node) => node.offsetWidth));
  assert.deepEqual(await widths(), [960, 960, 960]);
  await page.setViewportSize({ width: 400, height: 800 });
  const room = await page.evaluate(() => document.body.offsetWidth);
  assert.deepEqual(await widths(), [room, room, room]);
});

test("a listener that comes late in the page still hears the first result", async (t) => {
  const page = await it.blankPage(t);
  // The parser waits at this script until the element shows its answer.
  await page.route("**/slow.js", async (route) => {
    await shows(page, "Use 43 of");
    await route.fulfill({ body: "" });
  });
  const host = `<script src="${it.server.url}esa-explorer.js"></script><esa-explorer></esa-explorer><script src="slow.js"></script>
    <script>window.results = []; addEventListener("esa-result", (event) => results.push(event.detail.open))</script>`;
  await page.goto(it.server.host(host));
  assert.deepEqual(await page.evaluate(() => results), [43]);
});

test("after an attribute has changed, Reset goes back to the attributes and not to what was typed", async (t) => {
  const page = await withElements(t, '<esa-explorer capacity="900" lock="shape"></esa-explorer>');
  const values = () => Promise.all(["capacity", "block"].map((key) => input(page, key).inputValue()));
  await input(page, "capacity").fill("2000");
  await page.locator("esa-explorer").evaluate((node) => node.setAttribute("block", "5"));
  assert.deepEqual(await values(), ["2000", "5"]);
  await press(page, "Reset");
  assert.deepEqual(await values(), ["900", "5"]);
});
