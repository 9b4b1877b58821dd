// What a release promises, observed from outside. record.js stores these observations, and the test repeats them.
import { readFileSync } from "node:fs";
import { workbook } from "../browser/workbook.js";

/** The answer of `esa[name]`, or its error. The first file is `{text, encoding}` or `{sheets}`, and the others text. */
export function call(page, { name, options, file }) {
  const bytes = file && [...(file.sheets ? workbook(file.sheets) : Buffer.from(file.text, file.encoding))];
  return page.evaluate(
    async ([name, options, bytes]) => {
      for (const key of ["stock", "log", "bins"].filter((key) => options?.[key]))
        options[key] = new TextEncoder().encode(options[key]);
      try {
        return { answer: await (bytes ? esa[name](Uint8Array.from(bytes), options) : esa[name](options)) };
      } catch (error) {
        return { error: error.message };
      }
    },
    [name, options, bytes],
  );
}

/** What a new dispatcher gives for each event, which is a method's name and its arguments. */
export function dispatching(page, { options, events }) {
  return page.evaluate(
    async ([options, events]) => {
      const dispatcher = await esa.createDispatcher(options);
      return events.map(([method, ...values]) => {
        try {
          return { answer: dispatcher[method](...values) ?? null };
        } catch (error) {
          return { error: error.message, code: error.code };
        }
      });
    },
    [options, events],
  );
}

/** How a link or an element opened: its view, its inputs, and what is locked and hidden. */
export async function opening(scope) {
  await scope.locator(".view:not(:has([aria-busy]))").waitFor();
  return scope.locator(".esa").evaluate((root) => {
    const all = (selector) => [...root.querySelectorAll(selector)];
    const named = all(".view [name]").map((input) => [
      input.name,
      input.type === "checkbox" ? String(Number(input.checked)) : input.value,
    ]);
    return {
      view: root.querySelector(".view").classList[1],
      embedded: root.classList.contains("compact"),
      theme: root.style.colorScheme,
      complains: all(".notice:not([hidden]), .faulty").length > 0,
      inputs: Object.fromEntries(named),
      locked: all(".view [name]:disabled").map((input) => input.name),
      hidden: all(".concealed").map((part) => part.dataset.part),
    };
  });
}

/** Adds an element with these attributes, and gives its first event and how it opened. */
export async function element(page, attributes) {
  const event = await page.evaluate((attributes) => {
    const node = document.createElement("esa-explorer");
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    document.body.replaceChildren(node);
    // An exercise has no result to report.
    if (attributes.view === "exercise") return null;
    return new Promise((heard, failed) => {
      setTimeout(() => failed(new Error(`No esa-result for ${JSON.stringify(attributes)}`)), 20_000);
      const report = ({ detail, bubbles, composed, target }) =>
        heard({ detail, bubbles, composed, target: target.localName });
      addEventListener("esa-result", report, { once: true });
    });
  }, attributes);
  return { event, ...(await opening(page)) };
}

/** A button's words are no promise. These have changed since a recording was made. */
const RENAMED = {
  "Rank the five policies": "Rank the policies",
  "One cycle": "One trip",
  CSV: "Save as CSV",
  "Choose saved answers": "Load last time’s settings",
  "Leave out the log": "Remove the log",
};

export const button = (scope, name) =>
  scope.getByRole("button", { name: RENAMED[name] ?? name, exact: true, includeHidden: true });

const idle = (page) => page.locator(".view:not(:has([aria-busy], .task:not([hidden])))").waitFor({ timeout: 60_000 });

/** A later release may fold a control away, and that breaks no promise. */
const unfold = (page) => page.locator("details").evaluateAll((all) => all.map((fold) => fold.setAttribute("open", "")));

/** A later release may also move a control to another of its view's questions. This opens the one that has it. */
async function reach(control) {
  await control.waitFor({ state: "attached" });
  await control.evaluate((node) => {
    const topic = node.closest("[data-topic]")?.dataset.topic;
    document.querySelector(`[data-opens="${topic}"]`)?.click();
  });
  await unfold(control.page());
  return control;
}

async function prepare(page, { presses = [], chooses = {}, paste }) {
  await page.locator(".view").waitFor();
  await unfold(page);
  if (paste) await (await reach(page.locator("textarea").first())).fill(paste);
  for (const [key, answer] of Object.entries(chooses))
    await page.locator(`select[data-key="${key}"]`).selectOption(answer);
  for (const name of presses) await (await reach(button(page, name).first())).click();
}

async function savedBy(page, saver) {
  // An open menu may lie over another, so the button is pressed without the mouse.
  await saver.waitFor();
  const [download] = await Promise.all([page.waitForEvent("download"), saver.dispatchEvent("click")]);
  return readFileSync(await download.path(), "utf8");
}

const columnsOf = (csv) => csv.split("\r\n")[0].split(",");

/** The columns of the file that a page saves after `presses`, from the `save` button inside `scope`. */
export async function exported(page, { scope = "body", save = "CSV", ...steps }) {
  await prepare(page, steps);
  await unfold(page);
  const saver = button(page.locator(scope), save).and(page.locator(":visible")).first();
  return { columns: columnsOf(await savedBy(page, saver)) };
}

/** The columns of each picture's CSV file. */
export async function pictureExports(page, steps) {
  await prepare(page, steps);
  const files = [];
  const tabs = await page.locator("[data-opens]").all();
  for (const tab of tabs.length > 0 ? tabs : [undefined]) {
    await tab?.click();
    await idle(page);
    await unfold(page);
    for (const saver of await button(page, "CSV").and(page.locator(":visible")).elementHandles()) {
      const [download] = await Promise.all([page.waitForEvent("download"), saver.dispatchEvent("click")]);
      files.push(columnsOf(readFileSync(await download.path(), "utf8")));
    }
  }
  return files;
}

/** The loads that the plan moves. Their order may improve. */
async function movedLoads(page) {
  const [, ...rows] = (await savedBy(page, button(page, "Save the move list"))).trim().split("\r\n");
  return rows.map((row) => row.split(",")[2]).sort();
}

/** Answers a list's questions, and gives the file of those answers with the plan that they lead to. */
export async function answering(page, steps) {
  await prepare(page, steps);
  const loads = await movedLoads(page);
  return { answers: await savedBy(page, button(page, "Save the answers for the next export")), loads };
}

/** The plan for a list whose questions a file of saved answers must settle. */
export async function planWithSavedAnswers(page, paste, answers) {
  const file = { name: "esa-answers.json", mimeType: "application/json", buffer: Buffer.from(answers) };
  await page.locator("[type=file]").setInputFiles(file);
  await page.getByText(file.name).first().waitFor();
  await prepare(page, { paste });
  return movedLoads(page);
}
