// What a release stores for its users, observed from outside: a student's work, and the teacher's choices in Share.
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { lmsWith } from "../browser/lms.js";
import { button } from "./observe.js";

const answerFields = (scope) => scope.locator(".answers input");

export const storageOf = (page) => page.evaluate(() => ({ ...localStorage }));

/** The page must not have been opened yet. */
export const restoreStorage = (page, storage) =>
  page.addInitScript((storage) => Object.assign(localStorage, storage), storage);

/** A step is a button's name, or an answer's number and its text. */
export async function work(scope, steps) {
  for (const step of steps) {
    if (typeof step === "string") await button(scope, step).click();
    else await answerFields(scope).nth(step[0]).fill(step[1]);
  }
}

/** Each answer as the student sees it. */
export async function worksheet(scope) {
  await answerFields(scope).first().waitFor();
  return answerFields(scope).evaluateAll((fields) =>
    fields.map((field) => ({
      value: field.value,
      mark: field.closest("[data-mark]").dataset.mark,
      isFinal: field.readOnly,
    })),
  );
}

/** Format 3 has a list with one task to choose, and later releases a tick-box for each. */
async function chooseTask(page, task) {
  await page.getByLabel("Course name").waitFor();
  const list = page.getByLabel("Task", { exact: true });
  if (await list.isVisible()) return list.selectOption(task);
  await page.locator(`dialog [type=checkbox][value="${task}"]`).check();
  if (task !== "area") await page.locator('dialog [type=checkbox][value="area"]').uncheck();
}

/** An LMS with the package that Share makes of this page's exercise. */
export async function lmsWithHomework(page, { task, course }) {
  await button(page, "Share").click();
  await button(page, "Homework").click();
  await chooseTask(page, task);
  await page.getByLabel("Course name").fill(course);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download a SCORM package").click(),
  ]);
  return lmsWith(unzipSync(readFileSync(await download.path())));
}

/** A step is a button's name, or a control's label and its text, its option or `true` for a tick. */
export async function chooseInShare(page, steps) {
  await button(page, "Share").click();
  await page.locator(".preview .view").waitFor();
  await page.locator("dialog details").evaluateAll((all) => all.map((fold) => fold.setAttribute("open", "")));
  for (const step of steps) {
    if (typeof step === "string") await button(page, step).click();
    else if (step[0] === "Task") await chooseTask(page, step[1]);
    else await setControl(page.locator("dialog").getByLabel(step[0], { exact: true }).first(), step[1]);
  }
  await button(page, "Close").click();
}

async function setControl(control, value) {
  if (value === true) return control.check();
  const isList = await control.evaluate((node) => node.matches("select"));
  return isList ? control.selectOption(value) : control.fill(value);
}

/** The settings in Share's link: as it opens, and then for each of these purposes. */
export async function sharedLinks(page, purposes) {
  const settings = async () => {
    await page.locator(".preview .view").waitFor();
    const link = await page.getByLabel("Link", { exact: true }).inputValue();
    return Object.fromEntries(new URLSearchParams(new URL(link).hash.slice(1)));
  };
  await button(page, "Share").click();
  const links = [await settings()];
  for (const purpose of purposes) {
    await button(page, purpose).click();
    links.push(await settings());
  }
  return links;
}
