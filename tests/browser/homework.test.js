import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { hosted } from "./hosts.js";
import * as it from "./session.js";
import { answer, answerFields, begin, PRACTICE_ANSWERS } from "./teacher.js";

const { assertNear, input, open, press, shows } = it;

const exercise = (page, options) => page.evaluate((options) => esa.exercise(options), options);

test("a student's numbers are those of the recording, however the ID is written", async (t) => {
  const page = await open(t);
  const recorded = JSON.parse(readFileSync(new URL("../promises/exercises.json", import.meta.url), "utf8"));
  for (const { options, given, answers } of recorded) {
    const now = await exercise(page, { ...options, student: ` ${options.student.toLowerCase()} ` });
    assert.deepEqual(now.given, given);
    for (const [name, value] of Object.entries(answers)) assertNear(now.answers[name], value, 1e-9 * value);
  }
  const { given, answers } = await exercise(page, { task: "area", student: 4711 });
  assert.deepEqual(given, (await exercise(page, { task: "area", course: "", student: "4711" })).given);
  const { length, height, esc } = await page.evaluate((given) => esa.evaluate({ ...given, block: 1 }), given);
  assert.deepEqual(answers, { length, height, esc });
  const composed = await exercise(page, { task: "cranes", course: "LOG 1", student: "Jos\u00e9-012" });
  assert.deepEqual(await exercise(page, { task: "cranes", course: "log 1", student: "Jose\u0301-０１２" }), composed);
  await assert.rejects(exercise(page, { task: "area", student: " " }), /student must be a text/);
  await assert.rejects(exercise(page, { task: "volume", student: "a" }), /task must be one of: area,/);
});

test("an exercise is checked, hints at a slip, survives a reload, and ends with its solution", async (t) => {
  const page = await open(t, "view=exercise&task=cranes&course=LOG101");
  const { given, answers } = await exercise(page, { task: "cranes", course: "LOG101", student: "s42" });
  await press(page, "Start");
  assert.equal(await answerFields(page).count(), 0);
  await begin(page, " S42 ");
  await shows(page, new RegExp(`A rack is ${given.length}\\sm long`));
  const typed = [
    answers.mhiSingle,
    answers.mhiDual - 4 * given.transfer,
    answers.mhiLoadsPerHour / (1 + given.dualShare),
  ];
  for (const [index, value] of typed.entries()) await answerFields(page).nth(index).fill(value.toFixed(1));
  await press(page, "Check my answers");
  assert.equal(await page.getByText(/The solution|The answer is/).count(), 0);

  await page.reload();
  for (const said of ["Right answers: 1 of 8.", "Each pick-up and deposit takes time too", "count trips and not loads"])
    await shows(page, said);
  await answerFields(page).nth(1).fill(answers.mhiDual.toFixed(1));
  assert.equal(await page.locator(".verdict").textContent(), "");
  await press(page, "Finish and see the solution");
  await press(page, "Finish now");
  await shows(page, "Right answers: 2 of 8. You have finished.");
  await shows(page, new RegExp(`Cranes = ${given.demand} / .* rounded up to ${answers.bozerWhiteCranes}`));
  assert.equal(await answerFields(page).first().isEditable(), false);
  assert.equal(await page.getByRole("button", { name: "Share" }).count(), 0);

  await press(page, "Change the ID");
  await begin(page, "s43");
  assert.equal(await answerFields(page).first().inputValue(), "");
});

test("two tabs share one student's work, and a finished exercise stays finished", async (t) => {
  const first = await open(t, "view=exercise&task=area");
  await begin(first, "s1");
  const [second] = await Promise.all([
    first.waitForEvent("popup"),
    first.evaluate(() => void window.open(location.href)),
  ]);
  await answerFields(second).first().waitFor();
  const holds = (page, values) =>
    page.waitForFunction(
      (values) => String([...document.querySelectorAll(".answers input")].map(({ value }) => value)) === values,
      values,
    );
  await answerFields(first).nth(0).fill("0.5");
  await holds(second, "0.5,,");
  await answerFields(second).nth(1).fill("0.6");
  await holds(first, "0.5,0.6,");
  await press(first, "Finish and see the solution");
  await press(first, "Finish now");
  await shows(second, "You have finished.");
  assert.equal(await answerFields(second).nth(2).isEditable(), false);
});

test("answers are read from the tool inside an embed that may store nothing, and in the page's language", async (t) => {
  const link = `${it.server.url}#view=exercise&task=best-open&embed=1&lang=de`;
  const frame = (
    await hosted(t, `<iframe sandbox="allow-scripts" width="1100" height="1200" src="${link}"></iframe>`)
  ).frameLocator("iframe");
  await input(frame, "student").fill("Jörg");
  await input(frame, "student").press("Enter");
  await shows(frame, "darf hier nichts speichern");
  await frame.getByText("Das Werkzeug öffnen").click();
  const numbers = (await frame.locator(".statement").textContent()).match(/\d[\d.]*(,\d+)?/g);
  for (const [index, key] of ["capacity", "utilization", "shape", "block"].entries())
    await input(frame, key).fill(numbers[index].replace(/\.$/, ""));
  const [best, , saving] = (await frame.locator(".inner-tool .sentence").textContent()).match(/\d[\d.]*(,\d+)?/g);
  await answerFields(frame).nth(0).fill(best);
  await answerFields(frame).nth(1).fill(`${saving} %`);
  await press(frame, "Antworten prüfen");
  await shows(frame, "Richtige Antworten: 2 von 2. Sie haben abgeschlossen.");
});

test("a course's name in another letter case finds the same work", async (t) => {
  const page = await open(t, "view=exercise&course=LOG+101");
  await begin(page, "s1");
  await answerFields(page).first().fill("0.5");
  for (const [course, found, typed] of [
    ["log+101", "0.5", "0.6"],
    ["LOG+101", "0.6", "0.7"],
  ]) {
    await page.goto(`${it.server.url}#view=exercise&course=${course}`);
    await page.reload();
    assert.equal(await answerFields(page).first().inputValue(), found);
    await answerFields(page).first().fill(typed);
  }
});

test("work in Share's preview is no student's", async (t) => {
  const page = await open(t);
  await press(page, "Share");
  await press(page, "Homework");
  await begin(page, "s1");
  await answerFields(page).first().fill("0.5");
  await shows(page, "This is a preview.");
  assert.doesNotMatch(await page.evaluate(() => Object.keys(localStorage).join()), /work|student/);
});

test("an ID that is half typed outlasts a reload, and a double click starts the exercise", async (t) => {
  const page = await open(t, "view=exercise");
  await input(page, "student").fill("s1");
  await page.reload();
  await page.getByRole("button", { name: "Start" }).dblclick();
  assert.equal(await answerFields(page).count(), 3);
});

test("several tasks have one score, however the link lists them, and their solutions have pictures", async (t) => {
  const page = await open(t, "view=exercise&task=two-classes,+pairing,pairing&course=LOG+101");
  const { given, answers } = await exercise(page, { task: "pairing", course: "LOG 101", student: "007" });
  assert.deepEqual([given.open[0], given.retrievals.length, answers.firstCome], [[10, 8], 3, 58]);
  await begin(page, "007");
  await shows(page, /The open places are A\s\(10,\s8\)/);
  await answer(page, PRACTICE_ANSWERS.slice(0, 3));
  await press(page, "Finish and see the solution");
  await shows(page, "Answers that are blank or no number: 2.");
  await press(page, "Finish now");
  await shows(page, "Right answers: 3 of 5. Score: 67%. Each task counts alike. You have finished.");
  await it.frames(page);
  const pictures = await page.locator(".worksheet canvas").all();
  assert.deepEqual(await Promise.all(pictures.map((canvas) => canvas.evaluate(it.isInked))), [true, true, true]);
});
