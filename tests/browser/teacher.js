// What a teacher does in Share, and a student on a worksheet.
import { strFromU8, unzipSync } from "fflate";
import { input, press, saved } from "./session.js";

export const PHRASE = "blue crane at noon";
export const answerFields = (scope) => scope.locator(".answers input");

export async function begin(scope, student) {
  await input(scope, "student").fill(student);
  await press(scope, "Start");
}

export async function answer(scope, answers) {
  for (const [index, value] of answers.entries()) await answerFields(scope).nth(index).fill(String(value));
}

/** Sets pairing and two classes for the course LOG 101, and gives the link's settings. */
export async function setHomework(page, phrase) {
  await press(page, "Share");
  await press(page, "Homework");
  for (const task of ["Pairing three trips", "Two storage classes"]) await page.getByLabel(task).check();
  await page.getByLabel("The size of the ESA").uncheck();
  await page.getByLabel("Course name").fill("LOG 101");
  if (phrase) {
    await page.getByLabel("It counts toward a grade").check();
    await page.getByLabel("Your secret phrase").fill(phrase);
  }
  return new URL(await page.getByLabel("Link", { exact: true }).inputValue()).hash.slice(1);
}

/** The right answers of the student 007 to that homework, which crates/views pins too. */
export const GRADED_ANSWERS = [66, 67, 31.51, 126.67, 73.4];
export const PRACTICE_ANSWERS = [58, 61, 11.2, 37.33, 18.4];

/** Each sheet's rows by its name. A text cell is a string, and a blank one is left out. */
export async function savedWorkbook(page, name) {
  await page.locator(".workbook .saves[aria-disabled=false]").waitFor({ timeout: 60_000 });
  const files = unzipSync(await saved(page, name));
  const cells = (row) =>
    [...row.matchAll(/<t [^>]*>(.*?)<\/t>|<v>(.*?)<\/v>/g)].map(([, text, number]) => text ?? Number(number));
  const names = [...strFromU8(files["xl/workbook.xml"]).matchAll(/<sheet name="(.*?)"/g)].map(([, name]) => name);
  const rows = (index) =>
    strFromU8(files[`xl/worksheets/sheet${index + 1}.xml`])
      .split("<row ")
      .slice(1)
      .map(cells);
  return Object.fromEntries(names.map((name, index) => [name, rows(index)]));
}
