// The SCORM package in an LMS that behaves as Moodle does.
import assert from "node:assert/strict";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { moodleWith } from "./moodle.js";
import * as it from "./session.js";
import { answer, answerFields, begin, GRADED_ANSWERS, PHRASE, PRACTICE_ANSWERS, setHomework } from "./teacher.js";

const { blankPage, open, press, shows } = it;
const KEPT = "Your work is kept in your course’s LMS.";
const OFFLINE = "The LMS cannot be reached";

const packages = new Map();

/** Its pass mark is 60. */
async function moodleFor(t, phrase) {
  if (!packages.has(phrase)) {
    const teacher = await open(t);
    await setHomework(teacher, phrase);
    await teacher.getByLabel("Its pass mark").fill("60");
    packages.set(phrase, unzipSync(await it.saved(teacher, "Download a SCORM package")));
  }
  const moodle = await moodleWith(packages.get(phrase), "007");
  t.after(() => moodle.close());
  return moodle;
}

const studentsPage = (t) => blankPage(t, { tolerated: /net::ERR_/ });

async function anotherTab(page) {
  const [tab] = await Promise.all([page.waitForEvent("popup"), page.evaluate(() => void window.open("about:blank"))]);
  return tab;
}

async function handIn(frame) {
  await press(frame, "Hand in my answers");
  await press(frame, "Hand in now");
}

test("a graded package reports one score at the hand-in, and shows no solution in any attempt", async (t) => {
  const [moodle, page] = [await moodleFor(t, PHRASE), await studentsPage(t)];
  let frame = await moodle.launch(page);
  await press(frame, "Practice on other numbers");
  await answer(frame, PRACTICE_ANSWERS);
  await press(frame, "Check my answers");
  await press(frame, "Graded work");
  await answer(frame, GRADED_ANSWERS.with(0, 1));
  await moodle.leave(page);
  assert.deepEqual(moodle.grade, [Number.NaN, "incomplete"]);

  frame = await moodle.launch(page);
  await handIn(frame);
  await shows(frame, KEPT);
  assert.deepEqual(moodle.grade, [75, "passed"]);
  assert.doesNotMatch(await frame.locator(".view").innerText(), /Right|The answer is|solution|75/);

  moodle.startNewAttempt();
  frame = await moodle.launch(page);
  assert.equal(await answerFields(frame).first().inputValue(), "");
  assert.ok(await answerFields(frame).first().isEditable());
});

test("work at an address that the student has edited does not reach the LMS", async (t) => {
  const [moodle, page] = [await moodleFor(t, PHRASE), await studentsPage(t)];
  const frame = await moodle.launch(page);
  await page.frames()[1].evaluate(() => location.assign("#view=exercise&task=pairing,two-classes&course=LOG+101"));
  await begin(frame, "007");
  await answer(frame, PRACTICE_ANSWERS);
  await press(frame, "Check my answers");
  await shows(frame, "Score: 100%.");
  await moodle.leave(page);
  assert.deepEqual(moodle.grade, [Number.NaN, "incomplete"]);
});

test("a preview and a review store nothing", async (t) => {
  const [moodle, page] = [await moodleFor(t, PHRASE), await studentsPage(t)];
  const before = { ...moodle.record };
  for (const mode of ["browse", "review"]) {
    const frame = await moodle.launch(page, mode);
    await shows(frame, "Nothing that you enter here is kept or graded.");
    await answer(frame, GRADED_ANSWERS);
    await handIn(frame);
    await moodle.leave(page);
    assert.deepEqual(moodle.record, before);
  }
  assert.equal(
    await answerFields(await moodle.launch(page))
      .first()
      .inputValue(),
    "",
  );
});

test("an older tab overwrites nothing, by a key or by closing", async (t) => {
  const [moodle, page] = [await moodleFor(t, ""), await studentsPage(t)];
  const older = await moodle.launch(page);
  await answer(older, [58]);
  const newer = await moodle.launch(await anotherTab(page));
  assert.equal(await answerFields(newer).first().inputValue(), "58");
  await answer(newer, PRACTICE_ANSWERS);
  await press(newer, "Check my answers");
  await shows(newer, KEPT);
  const finished = { ...moodle.record };
  assert.deepEqual(moodle.grade, [100, "passed"]);

  await answerFields(older).first().press("7");
  await shows(older, "this tab saves nothing more");
  await moodle.leave(page);
  assert.deepEqual(moodle.record, finished);
});

for (const [how, cut] of Object.entries({
  "the browser is offline": (page, _, isCut) => page.context().setOffline(isCut),
  "the network is down unknown to the browser": (_, moodle, isUnreachable) => Object.assign(moodle, { isUnreachable }),
})) {
  test(`answers that were given while ${how} arrive later, and are not called kept before`, async (t) => {
    const [moodle, page] = [await moodleFor(t, PHRASE), await studentsPage(t)];
    const frame = await moodle.launch(page);
    await shows(frame, KEPT);
    await cut(page, moodle, true);
    await answer(frame, GRADED_ANSWERS);
    assert.equal(await frame.getByText(KEPT).count(), 0);
    await handIn(frame);
    await shows(frame, OFFLINE);
    assert.deepEqual(moodle.grade, [Number.NaN, "incomplete"]);
    await cut(page, moodle, false);
    await shows(frame, KEPT);
    assert.deepEqual(moodle.grade, [100, "passed"]);
    assert.match(moodle.record["cmi.suspend_data"], /126\.67/);
  });
}

test("answers of a page that was closed offline arrive at the next visit", async (t) => {
  const [moodle, page] = [await moodleFor(t, ""), await studentsPage(t)];
  const frame = await moodle.launch(page);
  await shows(frame, KEPT);
  await page.context().setOffline(true);
  await answer(frame, PRACTICE_ANSWERS.slice(0, 2));
  await moodle.leave(page);
  await page.context().setOffline(false);
  await shows(await moodle.launch(page), KEPT);
  assert.deepEqual(moodle.grade, [50, "incomplete"]);
});
