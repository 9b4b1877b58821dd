// The article's figures and questions. lesson.test.js has the exercises that follow them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { dist } from "./harness.js";
import { blankPage, frames, input, isInked, linkBecomes, open, PHONE, press, server, shows, swipe } from "./session.js";

const figure = (page, name) => page.locator(`.live-figure[data-figure="${name}"]`);
const reading = async (figure) => (await figure.locator(".reading").textContent()).replace(/\s/g, " ");
const picture = (figure) => figure.locator("canvas[role=img]");
async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test("Optimize leads to the article, and loads none of it before that", async (t) => {
  const page = await open(t);
  await shows(page, "automated storage and retrieval system (AS/RS)");
  for (const url of page.requested.filter((url) => url.startsWith("http"))) {
    const body = await (await fetch(url)).text();
    assert.doesNotMatch(body, /Check yourself|lesson-drag-load =/, url);
  }
  await press(page, "Read the article");
  await shows(page, "How long does a crane take?");
  assert.equal(await page.locator(".live-figure").count(), 9);
  await page.goBack();
  await shows(page, "Use 43 of the 375");
});

test("a figure follows the mouse and the arrow keys, and a reload keeps it and the reader's place", async (t) => {
  const page = await open(t, "view=lesson");
  const square = figure(page, "square-in-time");
  const handle = square.locator(".spot");
  await handle.hover();
  const [x, y] = await centre(handle);
  await page.mouse.down();
  await page.mouse.move(x - 60, y - 15, { steps: 3 });
  await page.mouse.up();
  assert.doesNotMatch(await reading(square), /24\.5 s/);
  for (let count = 0; count < 12 && !/square in time/.test(await reading(square)); count++)
    await page.keyboard.press("ArrowLeft");
  assert.match(await reading(square), /This rack is square in time\. Its mean trip takes 16 s/);
  assert.match(await picture(square).getAttribute("aria-label"), /12.s long, 12.s high/);

  await linkBecomes(page, "square-in-time:12");
  const place = await page.evaluate(() => scrollY);
  await page.reload();
  await page.waitForFunction((place) => Math.abs(scrollY - place) < 5, place);
  assert.match(await reading(square), /square in time/);
  await press(square, "Open as a slide");
  assert.equal(await page.locator(".live-figure:visible").count(), 1);
  await linkBecomes(page, "figure=square-in-time");
  await page.goBack();
  await page.waitForFunction((place) => Math.abs(scrollY - place) < 5, place);
});

test("on a small phone each figure fits with its controls, and a finger drags without scrolling", async (t) => {
  const page = await open(t, "view=lesson", { ...PHONE, viewport: { width: 375, height: 553 } });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  for (const one of await page.locator(".live-figure").all()) {
    const [plot, controls] = [
      await one.locator(".plot").boundingBox(),
      await one.locator(".under-figure").boundingBox(),
    ];
    assert.ok(controls.y + controls.height - plot.y <= 553, await one.getAttribute("data-figure"));
  }
  const first = figure(page, "chebyshev");
  await first.scrollIntoViewIfNeeded();
  await frames(page);
  const [x, y] = await centre(first.locator(".spot"));
  const place = await page.evaluate(() => scrollY);
  await swipe(page, [x, y], [x - 50, y - 60]);
  assert.match(await reading(first), /as long as the lifting/);
  assert.equal(await page.evaluate(() => scrollY), place);
});

test("the pairing game can be played by keyboard alone", async (t) => {
  const page = await open(t, "view=lesson&figure=pairing");
  const game = figure(page, "pairing");
  await game.locator(".spot").first().focus();
  for (let presses = 0; presses < 10; presses++) await page.keyboard.press("Enter");
  assert.match(await reading(game), /This is your route/);
  assert.equal(await game.locator(".figure-controls :focus").count(), 1);
  await press(game, "Nearest neighbor");
  assert.match(await reading(game), /The trips take 83 s/);
});

test("the ESA's figure asks for a guess before it names the best", async (t) => {
  const page = await open(t, "view=lesson&figure=esa");
  const esa = figure(page, "esa");
  assert.doesNotMatch(`${await esa.textContent()} ${await picture(esa).getAttribute("aria-label")}`, /\b43\b/);
  await press(esa, "That is my guess");
  await press(esa, "Show the answer");
  assert.match(await reading(esa), /With 43 open.*11\.5% shorter.*You guessed 375/);
});

test("each section's question has one right answer, and explains all of them", async (t) => {
  const page = await open(t, "view=lesson");
  const questions = await page.locator(".quiz").all();
  assert.equal(questions.length, 10);
  for (const question of questions) {
    assert.equal(await question.locator(".right").count(), 1);
    for (const said of await question.locator("p").allTextContents()) assert.match(said, /^(Right|Not quite)\. .{20}/);
  }
  await questions[0].getByText(/^14\ss$/).click();
  await shows(questions[0], "Not quite.");
  await questions[0].getByText(/^8\ss$/).click();
  await shows(questions[0], "Right.");
  assert.equal(await questions[0].locator("[open]").count(), 1);
});

test("a figure out of sight is not drawn, except for paper", async (t) => {
  const page = await open(t, "view=lesson", { colorScheme: "dark" });
  const last = picture(figure(page, "dwell-point"));
  assert.equal(await last.evaluate(isInked), false);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await last.evaluate(isInked), true);
  assert.match(await reading(figure(page, "mean-trip")), /Trip 1,000/);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  assert.match(await reading(figure(page, "mean-trip")), /no trip yet/);

  await page.getByRole("heading", { name: "Sources" }).scrollIntoViewIfNeeded();
  await frames(page);
  const framesAskedFor = await page.evaluate(async () => {
    let count = 0;
    window.requestAnimationFrame = () => ++count;
    await new Promise((done) => setTimeout(done, 200));
    return count;
  });
  assert.equal(framesAskedFor, 0);
});

test("under reduced motion the cranes stand still until Play", async (t) => {
  const page = await open(t, "view=lesson", { reducedMotion: "reduce" });
  assert.deepEqual(await page.locator(".pause").allTextContents(), ["Play", "Play"]);
});

test("the one file has the article, with its figures in the reader's language", async (t) => {
  const page = await blankPage(t);
  await page.goto(`${pathToFileURL(join(dist, "esa-explorer.html"))}#view=lesson&lang=de`);
  await shows(page, "Der Lehrtext ist englisch.");
  assert.equal(await figure(page, "chebyshev").getAttribute("lang"), "de");
  assert.match(await reading(figure(page, "chebyshev")), /6,5 s/);
});

test("the element shows one figure, or the article with its exercises in a dialog", async (t) => {
  const page = await blankPage(t);
  const tags =
    '<esa-explorer view="lesson" figure="classes"></esa-explorer><esa-explorer view="lesson"></esa-explorer>';
  await page.goto(server.host(`<script src="${server.url}esa-explorer.js"></script>${tags}`));
  const [alone, whole] = [page.locator("esa-explorer").first(), page.locator("esa-explorer").last()];
  await shows(alone, "Class A has 20% of the loads");
  assert.equal(await alone.locator(".live-figure").count(), 1);
  await whole.getByText("Use the best number").click();
  await shows(whole.getByRole("dialog"), "Use 43 of the 375");

  await press(whole, "Close");
  await whole.getByText("Practise first on another rack").click();
  await input(whole, "student").fill("s42");
  await press(whole, "Start");
  await shows(whole, "What you enter here is not kept");
});

test("without scripts, lesson.html still has its prose", async (t) => {
  const page = await blankPage(t, { javaScriptEnabled: false });
  await page.goto(`${server.url}lesson.html`);
  assert.ok(await page.getByRole("heading", { name: "The best shape for a rack" }).isVisible());
});

test("the page, the npm package and the citation have the crate's version", async (t) => {
  const read = (file) => readFileSync(join(dist, "..", file), "utf8");
  const [, version] = read("Cargo.toml").match(/^version = "(.*)"/m);
  assert.equal(JSON.parse(read("package.json")).version, version);
  assert.ok(read("CITATION.cff").includes(`\nversion: ${version}\n`));
  await shows(await open(t), `Version ${version}`);
});

test("lesson.html stays the article when its address only adds a language", async (t) => {
  const page = await blankPage(t);
  await page.goto(`${server.url}lesson.html#lang=de`);
  await shows(page, "Der Lehrtext ist englisch.");
});

test("Share gives the article unplayed, and a figure alone as it was set up", async (t) => {
  const page = await open(t, "view=lesson&figureState=esa:43,100,1,375");
  await press(page, "Share");
  const link = () => page.getByLabel("Link", { exact: true }).inputValue();
  assert.doesNotMatch(await link(), /figureState/);
  await page.getByRole("combobox", { name: "Figure" }).selectOption("esa");
  assert.match(await link(), /figure=esa&figureState=esa:43,100,1,375/);
});
