import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";

const { BASE, BASE_ANSWER, input, open, press, sentence, shows } = it;

test("opens on the paper's numbers, within 1280 x 800, from the core module alone", async (t) => {
  const page = await open(t);
  assert.equal(await sentence(page), BASE_ANSWER);
  assert.deepEqual(await page.locator(".facts b").allTextContents(), [
    "43",
    "0.90",
    "0.87",
    "1.23",
    "1.18",
    "0.056",
    "1.39",
    "11.5%",
  ]);
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 800);
  assert.deepEqual(page.requested.join().match(/\w+(?=-\w+\.wasm)/g), ["core"]);
  await it.unfold(page);
  await input(page, "unit").selectOption("length");
  assert.equal(await it.fact(page, "Trip time"), "1.07");
});

test("typing redraws, and the address holds and restores the state", async (t) => {
  const page = await open(t);
  const racks = page.locator("canvas").first();
  const before = await it.pixels(racks);
  await input(page, "utilization").fill("55%");
  await input(page, "capacity").fill(" 1 500 ");
  assert.equal(await it.fact(page, "Saving"), "23.5%");
  assert.notEqual(await it.pixels(racks), before);
  await it.linkBecomes(page, "#capacity=1500&utilization=0.55&shape=0.75&block=20");
  await page.reload();
  assert.equal(await it.fact(page, "Saving"), "23.5%");
  await page.evaluate(() => location.assign("#block=1"));
  await it.shows(page, "Use 52 of the 375");
  await it.unfold(page);
  await press(page, "Nearly full");
  await it.shows(page, "Use 49 of the 70");
  await it.unfold(page);
  await press(page, "Reset");
  await it.shows(page, "Use 52 of the 375");
  await input(page, "block").fill("20");
  await it.frames(page);
  assert.equal(await it.pixels(racks), before);
});

test("hovering reads the curve, dragging chooses m_e without moving the picture, and one click returns", async (t) => {
  const page = await open(t);
  const curve = page.locator(".chart canvas");
  const box = await curve.boundingBox();
  await page.mouse.move(box.x + 20, box.y + 90);
  assert.match(await page.locator(".chart .tip").textContent(), /mₑ\)1Out.*EDC\)1\.31/);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width + 15, box.y + 90, { steps: 8 });
  await page.mouse.up();
  assert.match(await sentence(page), /^With all 375 open locations/);
  await shows(page, "the way out and back is long. The best number is 43.");
  assert.match(
    await page.locator(".racks canvas[role=img]").getAttribute("aria-label"),
    /1,125 loads and 375 open locations\./,
  );
  assert.deepEqual(await curve.boundingBox(), box);
  await it.linkBecomes(page, "open=375");
  await press(page, "Back to the best");
  assert.equal(await sentence(page), BASE_ANSWER);
});

test("a drag that ends over another panel keeps its m_e", async (t) => {
  const page = await open(t, "parts=1");
  const { x, y, width, height } = await page.locator(".chart canvas").boundingBox();
  await page.mouse.move(x + 100, y + 90);
  await page.mouse.down();
  await page.mouse.move(x + width - 2, y + height - 40, { steps: 4 });
  await page.mouse.up();
  assert.equal(await input(page, "open").inputValue(), "375");
});

test("bad input gets a message beside its field, and the last good picture stays", async (t) => {
  const page = await open(t);
  const curve = page.locator(".chart canvas");
  const picture = await curve.getAttribute("aria-label");
  const cases = [
    ...["", "-5", "NaN", "1e308", "12.5"].map((text) => ["capacity", text, /Capacity must be .* 2 to 1,000,000/]),
    ["utilization", "100%", /0\.0007 to 0\.9993/],
    ["shape", "1.5", /divided by the longer/],
    ["block", "1126", /1 to 1,125, the loads/],
    ["open", "376", /1 to 375/],
  ];
  for (const [key, text, message] of cases) {
    await input(page, key).fill(text);
    assert.match(await page.locator(`[data-part="${key}"] .message`).textContent(), message);
    assert.equal(await input(page, key).inputValue(), text);
    assert.ok(await page.getByText("Out of date").isVisible());
    assert.equal(await curve.getAttribute("aria-label"), picture);
    assert.ok(await curve.evaluate(it.isInked));
    await input(page, key).fill(String(BASE[key] ?? ""));
    assert.ok(await page.getByText("Out of date").isHidden());
  }
});

test("a mangled link is explained in every view, and shows no other warehouse's figures", async (t) => {
  for (const view of it.VIEWS) {
    const page = await open(t, `view=${view}&block=%E0%A4%A&capcity=9&theme=pink`);
    assert.match(await page.locator(".notice").textContent(), /“capcity” is not a setting.*auto, light, dark/);
    assert.match(await page.locator(".faulty .message").textContent(), /^Block size must be/);
    assert.equal(await page.locator(":is(canvas, .sentence, .facts, .tools, math):visible").count(), 0);
    await shows(page, "No result");
  }
});

test("an invalid link or a change of view never leaves earlier figures, and stale ones cannot be saved", async (t) => {
  const page = await open(t);
  const visible = (selector) => page.locator(`:is(${selector}):visible`).count();
  await page.evaluate(() => location.assign("#capacity=5000&utilization=0.9&open=600"));
  await shows(page, "No result");
  assert.equal(await visible("canvas, .sentence, .facts, .tools"), 0);
  await input(page, "open").fill("60");
  assert.equal(await visible(".tools"), 2);
  await press(page, "Sensitivity");
  await input(page, "capacity").fill("x");
  assert.deepEqual([await visible("canvas"), await visible(".tools summary")], [1, 0]);
  await press(page, "Optimize");
  assert.equal(await visible("canvas, .sentence, .facts"), 0);
});

test("the canvas is sharp at pixel ratio 2 and after a resize, and a finger can drag on it", async (t) => {
  const page = await open(t, "", it.PHONE);
  const curve = page.locator(".chart canvas");
  for (const width of [700, 360]) {
    await page.setViewportSize({ width, height: 740 });
    await it.frames(page);
    assert.equal(await curve.evaluate((canvas) => canvas.width), 2 * (await curve.boundingBox()).width);
  }
  await curve.tap({ position: { x: 45, y: 90 } });
  assert.match(await sentence(page), /^With 1 of the 375/);
});

test("a wasm that cannot load is reported", async (t) => {
  for (const [module, link] of [
    ["core", ""],
    ["full", "view=simulate"],
  ]) {
    const page = await it.blankPage(t, { tolerated: /Failed to load/ });
    await page.route(`**/${module}-*.wasm`, (route) => route.abort());
    await page.goto(`${it.server.url}#${link}`);
    await it.shows(page, "could not load one of its files. Check the connection");
  }
});

test("after an unforeseen error the page says so, and the next input draws again", async (t) => {
  const page = await open(t, "", { tolerated: /on purpose/, reducedMotion: "reduce" });
  const curve = page.locator(".chart canvas");
  const picture = await it.pixels(curve);
  // One error while the view is updated, and one from inside the engine's drawing.
  for (const [type, method] of [
    ["Element", "querySelectorAll"],
    ["CanvasRenderingContext2D", "clearRect"],
  ]) {
    await page.evaluate(
      ([type, method]) => {
        const { prototype } = window[type];
        const original = prototype[method];
        prototype[method] = () => {
          prototype[method] = original;
          throw new Error("broken on purpose");
        };
        const block = document.getElementsByName("block")[0];
        block.value = "1";
        block.dispatchEvent(new Event("input"));
      },
      [type, method],
    );
    await shows(page, "failed to show this result");
    await it.linkBecomes(page, "block=1");
    await input(page, "block").fill("20");
    assert.ok(await page.locator(".notice").isHidden());
    await it.frames(page);
    assert.ok((await it.pixels(curve)) === picture);
    await page.waitForFunction(() => location.hash.endsWith("block=20"));
  }
});

test("the API gives plain objects, names the field at fault, and carries on", async (t) => {
  const page = await open(t);
  const call = (name, options) => page.evaluate(([name, options]) => esa[name](options), [name, options]);
  for (const [name, options, message] of [
    ["optimize", { ...BASE, capcity: 1 }, /Error: capcity is not an option/],
    ["optimize", { ...BASE, capacity: 1500.5 }, /Error: capacity must be/],
    ["optimize", { ...BASE, shape: Number.NaN }, /Error: shape must be/],
    ["optimize", { ...BASE, block: null }, /Error: block must be/],
    ["optimize", { ...BASE, timeScale: -1 }, /Error: timeScale must be/],
    ["optimize", null, /Error: options are missing/],
    ["evaluate", BASE, /Error: open must be/],
    ["sweep", { ...BASE, question: "why" }, /Error: question must be one of/],
  ]) {
    await assert.rejects(call(name, options), message);
  }
  const best = await call("optimize", BASE);
  assert.deepEqual(Object.keys(best), ["open", "length", "height", "esc", "etb", "edc", "edcWholeRack", "saving"]);
  assert.deepEqual(await call("evaluate", { ...BASE, open: 43 }), best);
  assert.deepEqual(await call("optimize", { ...BASE, capacity: "1,500", utilization: "75%" }), best);
  it.assertNear((await call("optimize", { ...BASE, timeScale: 0.75 ** -0.5 })).edc, 1.2333, 5e-6);
});
