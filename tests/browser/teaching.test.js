import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";

const { input, open, press, sentence, shows } = it;

/** The visible text, and what the visible pictures and fields tell a screen reader. */
const everythingSaid = (page) =>
  page.locator(".view").evaluate((view) => {
    const nodes = [...view.querySelectorAll("canvas, input")].filter((node) => node.checkVisibility());
    return view.innerText + nodes.map((node) => `${node.ariaLabel} ${node.placeholder} ${node.ariaValueText}`);
  });

test("the worked example loads on demand, follows the inputs, is in the link and prints", async (t) => {
  const page = await open(t);
  assert.doesNotMatch(page.requested.join(), /full-/);
  await press(page, "How it works");
  await shows(page, "Equation 12");
  const results = () => page.locator(".worked:last-child mn").allTextContents();
  assert.deepEqual(await results(), ["0.7787", "0.8991", "0.8660", "1.177", "0.05613", "1.233", "11.5%"]);
  await input(page, "utilization").fill("0.55");
  await shows(page, "Equation 11");
  assert.equal((await results()).at(-1), "23.5%");
  await it.linkBecomes(page, "view=explain");

  const [above, below] = await page
    .locator("mfrac")
    .first()
    .locator("> *")
    .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().top));
  assert.ok(above < below, "the browser lays the fraction out");
  const heightOf = async (selector) => (await page.locator(selector).first().boundingBox()).height;
  assert.ok((await heightOf(".radical")) > (await heightOf(".radical mfrac")), "the radical covers its fraction");
  await shows(page, "Equation 8");
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator(":is(input, select, button):visible").count(), 0);
  const displays = await page
    .locator(".esa.page, .stage, .view")
    .evaluateAll((boxes) => boxes.map((box) => getComputedStyle(box).display));
  assert.deepEqual(displays, ["block", "block", "block"], "only plain blocks keep the footer below page breaks");
  const pictures = await page.locator(".steps canvas:visible").all();
  assert.equal(new Set(await Promise.all(pictures.map(it.pixels))).size, 6);
});

test("Share's guess link keeps the answer back until the student has guessed", async (t) => {
  const teacher = await open(t, "open=7");
  await press(teacher, "Share");
  await teacher.getByLabel("Hide the answer until the student has guessed").check();
  const link = new URL(await teacher.getByLabel("Link", { exact: true }).inputValue()).hash.slice(1);

  const page = await open(t, link);
  const assertKeptBack = async () => assert.doesNotMatch(await everythingSaid(page), /\b43\b|11\.5|best/);
  await assertKeptBack();
  assert.deepEqual(await page.locator("header button:visible").allTextContents(), ["Optimize", "EN", "Share"]);
  assert.ok(await page.getByRole("button", { name: "Show the answer" }).isDisabled());

  const { x, y, width } = await page.locator(".chart canvas").boundingBox();
  await page.mouse.move(x + 100, y + 90);
  await page.mouse.down();
  await page.mouse.move(x + width, y + 90, { steps: 4 });
  await page.mouse.up();
  assert.equal(await sentence(page), "You guess that the crane should use 375 of the 375 open locations.");
  await assertKeptBack();
  await press(page, "Show the answer");
  const verdict = "You guessed 375. The best is 43, and your trips would be 13.0% longer.";
  assert.equal(await sentence(page), verdict);

  await page.locator(".chart canvas").click({ position: { x: 100, y: 90 } });
  assert.notEqual(await input(page, "open").inputValue(), "375");
  assert.equal(await sentence(page), verdict);
  await press(page, "Reset");
  assert.match(await sentence(page), /^How many of the 375/);
  await assertKeptBack();
});

test("a hidden answer is given away by no number, label or placeholder", async (t) => {
  for (const view of ["optimize", "sensitivity"]) {
    const page = await open(t, `view=${view}&hide=answer&more=1`);
    assert.doesNotMatch(await everythingSaid(page), /\b43\b|11\.5|best:/, view);
  }
  for (const [link, secret] of [
    ["view=rack&block=1", /10\.[27]%/],
    ["view=rack&demand=1200", /6 cranes|rounded up/],
    ["view=simulate&more=1", /11\.5%/],
  ]) {
    const page = await open(t, `${link}&hide=answer`);
    await it.settled(page);
    assert.doesNotMatch(await everythingSaid(page), secret, link);
  }
});

test("a sizing exercise keeps its inputs when its working is hidden", async (t) => {
  const page = await open(t, "view=rack&demand=1200&hide=working");
  await it.settled(page);
  assert.match(await sentence(page), /^How many cranes does this demand need/);
  assert.doesNotMatch(await everythingSaid(page), /6 cranes|rounded up|205\.7/);
  for (const key of ["demand", "dualShare", "method", "speedX"]) assert.ok(await input(page, key).isVisible(), key);
  await press(page, "Reset");
  assert.equal(await input(page, "demand").inputValue(), "1200");
});

test("a line break between the hidden names hides the same as a comma", async (t) => {
  const page = await open(t, "hide=presets%0Aanswer&more=1");
  assert.doesNotMatch(await everythingSaid(page), /\b43\b|11\.5|best:/);
});
