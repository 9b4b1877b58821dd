// Graded homework, from setting it to the marks.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { handInCode } from "./hand-in.js";
import * as it from "./session.js";
import {
  answer,
  answerFields,
  begin,
  GRADED_ANSWERS,
  PHRASE,
  PRACTICE_ANSWERS,
  savedWorkbook,
  setHomework,
} from "./teacher.js";
import { workbook } from "./workbook.js";

const { open, press, shows } = it;
const HASH = "07fb30b936a371ba";
const LINK = `view=exercise&task=pairing,two-classes&course=LOG+101&graded=${HASH}`;

const file = (name, contents) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });
const shareLink = (page) => page.getByLabel("Link", { exact: true });

function codeOf(student, answers, more) {
  const tasks = { pairing: answers.slice(0, 2), "two-classes": answers.slice(2) };
  return handInCode({ hash: HASH, course: "LOG 101", student, tasks, ...more });
}

async function openTeachers(t, dialog) {
  const page = await open(t);
  await press(page, "Share");
  await press(page, "Homework");
  await press(page, dialog);
  return page;
}

test("Share gives no link without a phrase, stores only its hash, and fits one screen", async (t) => {
  const page = await open(t);
  assert.ok((await setHomework(page, PHRASE)).endsWith(LINK));
  assert.ok(await page.locator("dialog").evaluate((dialog) => dialog.scrollHeight <= dialog.clientHeight));
  assert.doesNotMatch(
    await page.evaluate(() => JSON.stringify([localStorage, sessionStorage, location.hash])),
    /crane/,
  );

  await page.reload();
  await press(page, "Share");
  await shows(page, "The link has the phrase that you chose earlier.");
  assert.ok((await shareLink(page).inputValue()).endsWith(LINK));
  await press(page, "Get the answer key");
  await page.getByLabel("Class list").fill("007");
  const phrase = page.locator(".workbook").getByLabel("Your secret phrase");
  await phrase.fill(HASH);
  await shows(page, "This is not the phrase of this assignment.");
  assert.equal(await page.locator(".workbook .saves").getAttribute("aria-disabled"), "true");
  await phrase.fill(PHRASE.toUpperCase());
  const key = await savedWorkbook(page, "Download the key");
  assert.deepEqual(key.pairing[1].slice(-2), GRADED_ANSWERS.slice(0, 2));
  await page.keyboard.press("Escape");

  // Another assignment must not inherit a phrase that has been given out.
  await page.getByLabel("Cycle times and cranes").check();
  await shows(page, "Type a secret phrase");
  await page.getByLabel("Your secret phrase").fill("short");
  await shows(page, "Use at least 8 letters");
  assert.equal(await shareLink(page).isVisible(), false);
  await press(page, "A page in an LMS");
  assert.doesNotMatch(await shareLink(page).inputValue(), /graded|task/);
});

test("graded work shows no mark, has practice on other numbers, and opens with the phrase", async (t) => {
  const page = await open(t, LINK);
  await begin(page, "007");
  await answer(page, GRADED_ANSWERS.with(0, 1));
  await answerFields(page).first().press("Enter");
  await press(page, "Make my hand-in");
  await page.reload();
  await shows(page, "One step is left");
  await page.locator("details:visible").evaluateAll((folds) => folds.map((fold) => fold.setAttribute("open", "")));
  assert.doesNotMatch(
    await page.locator(".view.exercise").textContent(),
    /Right|right answers|The answer is|Score|Trip 1|\b66\b/,
  );

  await press(page, "Practice on other numbers");
  await answer(page, PRACTICE_ANSWERS);
  await press(page, "Check my answers");
  await shows(page, "Right answers: 5 of 5. Score: 100%.");
  await press(page, "Graded work");
  assert.equal(await answerFields(page).first().inputValue(), "1");

  // What is typed after the last hand-in gets no marks.
  await press(page, "Change my answers, and hand in again");
  await answer(page, GRADED_ANSWERS);
  await shows(page, "Your teacher sees your changes only once you make a new hand-in");
  await page.getByLabel("The phrase that your teacher gave out").fill(HASH);
  await press(page, "Open the solution");
  await shows(page, "This is not the phrase");
  await page.getByLabel("The phrase that your teacher gave out").fill(PHRASE);
  await press(page, "Open the solution");
  for (const said of ["Right answers: 4 of 5. Score: 75%.", "The answer is 66.", "Trip 1 stores at"])
    await shows(page, said);
  assert.equal(await page.getByRole("button", { name: /hand.in/ }).count(), 0);
});

test("an edited link gives other numbers, a refusal, or no Share", async (t) => {
  const statement = async (link) => {
    const page = await open(t, link);
    await begin(page, "007");
    return page.locator(".statement").first().textContent();
  };
  assert.notEqual(await statement(LINK), await statement(LINK.replace(/&graded.*/, "")));
  await shows(await open(t, LINK.slice(0, -3)), "This link to graded homework is damaged or cut off.");
  const elsewhere = await open(t, `task=pairing&graded=${HASH}`);
  assert.equal(await elsewhere.getByRole("button", { name: "Share" }).count(), 0);
});

test("students' files, codes and an LMS's zip come to one workbook of marks", async (t) => {
  const student = await open(t, LINK);
  await begin(student, "007");
  await answer(student, [1, "=1+1"]);
  await press(student, "Make my hand-in");
  await shows(student.locator(".receipt"), "=1+1 · This is not a number.");
  const first = await it.saved(student, "Save the file");
  await press(student, "Change my answers, and hand in again");
  // The zone's side is wrong, and the last answer follows from it.
  await answer(student, [66, "=1+1", 47.5, 126.67, 91.2]);
  await press(student, "Make my hand-in");
  const second = await student.getByLabel("The same as a code").inputValue();

  const ids = Array.from({ length: 120 }, (_, index) => `0${1000 + index}`);
  const folders = ids.map((id) => [
    `Student ${id}_assignsubmission_file/work.txt`,
    strToU8(codeOf(id, [1, 2, 3, 4, 5])),
  ]);
  const zip = zipSync({
    ...Object.fromEntries(folders.slice(2)),
    "a/onlinetext.html": strToU8(`<p>${second}</p>`),
    "b/own.zip": zipSync({ "work.docx": zipSync({ "word/document.xml": folders[0][1] }) }),
    "c/cut.txt": folders[1][1].slice(0, 60),
    "d/old.txt": strToU8(codeOf("01001", [], { hash: "0".repeat(16) })),
    "__MACOSX/a/._onlinetext.html": strToU8("x"),
  });

  const page = await openTeachers(t, "Mark the hand-ins");
  for (const _ of ["once", "again"])
    await page.getByLabel("Choose the hand-ins").setInputFiles([file("all.zip", zip), file("first.txt", first)]);
  await shows(page, "Hand-ins found: 122. Type your phrase");
  await page.locator(".workbook").getByLabel("Your secret phrase").fill(PHRASE);
  const list = workbook({ Class: [["Name", "ID"], ["Bond", "007"], ...ids.map((id) => ["Doe", id])] });
  await page.getByLabel("Choose the list’s file").setInputFiles(file("class.xlsx", list));
  await shows(page, "No marks yet");
  await page.getByLabel("IDs", { exact: true }).selectOption("2");
  for (const said of [
    "Students marked: 120,",
    "Missing (1): 01001",
    "the last counts (1): 007",
    "not marked (1): d/old.txt",
    "no hand-in (1): c/cut.txt",
  ])
    await shows(page, said);
  const sheets = await savedWorkbook(page, "Download the marks");
  assert.deepEqual(Object.keys(sheets), ["marks", "problems", "pairing", "two-classes", "about"]);
  assert.deepEqual(sheets.marks[1].slice(0, 6), ["007", "Bond", 58, 50, 67, 1]);
  assert.deepEqual(sheets.pairing[1].slice(0, 8), [
    "007",
    "Bond",
    "66",
    66,
    "Right.",
    "=1+1",
    67,
    "This is not a number.",
  ]);
});

test("a key can be made from the link that the students got, and says what it is for", async (t) => {
  const page = await openTeachers(t, "Get the answer key");
  await page.getByLabel("Class list").fill("007");
  const link = page.getByLabel("For another assignment, paste the link");
  await link.fill(`https://example.org/#${LINK.slice(0, -3)}`);
  await shows(page, "This is not a whole link to homework.");
  await link.fill(`https://example.org/#${LINK}`);
  await shows(page, /This key is for .*LOG 101/);
  await page.locator(".workbook").getByLabel("Your secret phrase").fill(PHRASE);
  const key = await savedWorkbook(page, "Download the key");
  assert.deepEqual(key.pairing[1].slice(-2), GRADED_ANSWERS.slice(0, 2));
});

test("5,000 hand-ins are marked with progress, and Cancel loses nothing", async (t) => {
  const tasks = { cranes: Array(8).fill(1), "break-even": [80] };
  const entry = (_, index) => [`${index}.txt`, strToU8(codeOf(`s${index}`, [], { tasks }))];
  const zip = zipSync(Object.fromEntries(Array.from({ length: 5000 }, entry)));
  const page = await openTeachers(t, "Mark the hand-ins");
  await page.getByLabel("Choose the hand-ins").setInputFiles(file("all.zip", zip));
  await shows(page, "Hand-ins found: 5,000.");
  await page.locator(".workbook").evaluate((dialog) => {
    const cancel = () =>
      dialog.querySelector(".progress.task")?.textContent.includes("Marking") &&
      dialog.querySelector(".progress button").click();
    window.canceller = new MutationObserver(cancel);
    canceller.observe(dialog, { subtree: true, attributes: true });
  });
  await page.locator(".workbook").getByLabel("Your secret phrase").fill(PHRASE);
  await shows(page, "This was cancelled.");
  await page.evaluate(() => canceller.disconnect());
  await press(page, "Go on");
  const sheets = await savedWorkbook(page, "Download the marks");
  assert.deepEqual([sheets.marks.length, sheets.cranes[5000].length], [5001, 33]);
});

test("a class list is asked about, keeps its answers when pasted again, and gives IDs as text", async (t) => {
  const page = await openTeachers(t, "Get the answer key");
  const list = "Ada Lovelace 007\nBob =1+1";
  await page.getByLabel("Class list").fill(list);
  await page.getByLabel("IDs", { exact: true }).selectOption({ label: "Column 1, last word: 007, =1+1" });
  await page.getByLabel("First student", { exact: true }).selectOption("1");
  await page.getByLabel("Class list").fill("0012\n0013\n0014");
  await shows(page, "Students: 3, from “0012” to “0014”.");
  await page.getByLabel("Class list").fill(list);
  await page.keyboard.press("Escape");
  await press(page, "Get the answer key");
  await shows(page, "Students: 2, from “007” to “=1+1”.");
  const { area } = await savedWorkbook(page, "Download the key");
  const { answers } = await page.evaluate(() => esa.exercise({ task: "area", student: "007" }));
  assert.deepEqual([area[1][0], area[1][1], area[1].at(-1), area[2][0]], ["007", "Ada Lovelace", answers.esc, "=1+1"]);
});
