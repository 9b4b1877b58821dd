import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { blankPage, open, press, server, settled, shows } from "./session.js";

const lesson = readFileSync(new URL("../../docs/lesson.md", import.meta.url), "utf8");
/** Each link, and the bold answers in the passage that is quoted under it. */
const steps = [...lesson.matchAll(/^(?:> )?- `#(.+?)`.*((?:\n(?:> )? {2}>.*)+)/gm)].map(([, link, passage]) => ({
  link,
  passage,
  answers: [...passage.matchAll(/\*\*(.+?)\*\*/g)].map(([, answer]) => answer),
}));
const asWord = (answer) => new RegExp(` ${answer.replaceAll(".", "\\.")}[.,:;]? `);

/** For `evaluate`: the words that a reader sees without scrolling, those in the pictures too. */
function firstScreen(view) {
  const nodes = [...view.querySelectorAll(".sentence, .facts :is(b, small), .working li, canvas[role=img]")];
  const inSight = nodes.filter((node) => node.checkVisibility() && node.getBoundingClientRect().bottom <= innerHeight);
  return inSight.map((node) => node.ariaLabel ?? node.textContent).join(" ");
}

test("each of the lesson's links shows the answers that the lesson gives, without scrolling", async (t) => {
  const answered = steps.filter(({ answers }) => answers.length > 0);
  assert.equal(answered.length, 22);
  for (const { link, answers } of answered) {
    const page = await open(t, link);
    await settled(page);
    const shown = ` ${(await page.locator(".view").evaluate(firstScreen)).replace(/\s+/g, " ")} `;
    for (const answer of answers) assert.match(shown, asWord(answer), link);
    await page.close();
  }
});

test("every figure of the key is bold, and so is tested, unless it only repeats the question", () => {
  const questions = lesson.replace(/^(?:> )? {2}>.*/gm, "");
  const figuresIn = (text) => text.match(/\d+(\.\d+)?%?/g) ?? [];
  for (const { link, passage } of steps) {
    // crates/views/src/views/tests/simulate.rs runs the race to check these two.
    const plain = passage.replace(/\*\*.+?\*\*|clear after \d+ trips|\d+ seconds/g, "");
    const untested = figuresIn(plain).filter((figure) => !figuresIn(questions).includes(figure));
    assert.deepEqual(untested, [], link);
  }
});

test("the students' copy has every exercise, links that open the tool, and no answer", async (t) => {
  const page = await blankPage(t);
  await page.goto(`${server.url}lesson.html`);
  await page.locator(".view").waitFor();
  assert.equal(await page.getByRole("heading", { level: 3, name: /^\d\. / }).count(), 9);
  const whole = await (await fetch(page.url())).text();
  const source = ` ${whole.slice(whole.indexOf(">Nine exercises<")).replace(/<script.*|<.*?>|\s+/gs, " ")} `;
  const answers = steps.flatMap((step) => step.answers);
  // The number of open locations is part of the first question.
  assert.deepEqual(
    answers.filter((answer) => asWord(answer).test(source)),
    ["375"],
  );

  const links = await page
    .locator("article a[href*='index.html#']")
    .evaluateAll((nodes) => nodes.map((node) => node.hash.slice(1)));
  const isTeachers = (link) => link.includes("guess=revealed") || link.includes("demand=125");
  assert.deepEqual(
    links,
    steps.map((step) => step.link).filter((link) => !isTeachers(link)),
  );
  const [tool] = await Promise.all([page.waitForEvent("popup"), page.getByText("Fill it to 92%").click()]);
  await shows(tool, "too small to be worth it");
});

test("in exercise 5 a student can watch the answer go from too early to clear", async (t) => {
  const page = await open(t, lesson.match(/`#(view=simulate.*?)`/)[1]);
  await press(page, "Play");
  await shows(page, /After \d\d? trips, it is too early to tell/);
  await press(page, "Skip to the answer");
  await shows(page, /has travelled 1[12]\.\d% less/);
});
