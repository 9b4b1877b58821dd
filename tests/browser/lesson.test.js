import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { open, press, settled, shows } from "./session.js";

const lesson = readFileSync(new URL("../../docs/lesson.md", import.meta.url), "utf8");

/** For `evaluate`: the words that a reader sees without scrolling, those in the pictures too. */
function firstScreen(view) {
  const nodes = [...view.querySelectorAll(".sentence, .facts :is(b, small), .working li, canvas[role=img]")];
  const inSight = nodes.filter((node) => node.checkVisibility() && node.getBoundingClientRect().bottom <= innerHeight);
  return inSight.map((node) => node.ariaLabel ?? node.textContent).join(" ");
}

test("each of the lesson's links shows the answers that the lesson gives, without scrolling", async (t) => {
  const steps = [...lesson.matchAll(/^- `#(.+?)`(.*(?:\n {2}.*)*)/gm)];
  assert.equal(steps.length, 21);
  for (const [, link, prose] of steps) {
    const page = await open(t, link);
    await settled(page);
    const shown = ` ${(await page.locator(".view").evaluate(firstScreen)).replace(/\s+/g, " ")} `;
    const answers = [...prose.matchAll(/\*\*(.+?)\*\*/g)].map(([, answer]) => answer);
    assert.ok(answers.length > 0);
    for (const answer of answers) assert.match(shown, new RegExp(` ${answer.replaceAll(".", "\\.")}[.,:;]? `), link);
    await page.close();
  }
});

test("in exercise 5 a student can watch the answer go from too early to clear", async (t) => {
  const page = await open(t, lesson.match(/`#(view=simulate.*?)`/)[1]);
  await press(page, "Play");
  await shows(page, /After \d\d? trips, it is too early to tell/);
  await press(page, "Skip to the answer");
  await shows(page, /has travelled 1[12]\.\d% less/);
});
