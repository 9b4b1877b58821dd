// Records a release's promises: `node tests/promises/record.js CHECKOUT > tests/promises/releases/COMMIT.json`, where
// CHECKOUT holds that release after its scripts/build. A recording is never changed, except to correct a wrong result.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium, serve } from "../browser/harness.js";
import * as cases from "./cases.js";
import * as observe from "./observe.js";
import * as stored from "./stored.js";

const checkout = resolve(process.argv[2]);
const [server, browser] = [await serve({}, join(checkout, "dist")), await launchChromium()];

function documentedLinks() {
  const pages = readdirSync(join(checkout, "docs")).filter((name) => name.endsWith(".md"));
  const docs = pages.map((name) => readFileSync(join(checkout, "docs", name), "utf8")).join("\n");
  return [...docs.matchAll(/#(\w+=[^`"\s]+)/g)].map(([, link]) => link.replaceAll("&amp;", "&"));
}

async function each(questions, address, look) {
  const recorded = [];
  for (const asked of questions) {
    const page = await browser.newPage();
    await page.goto(address(asked));
    await page.waitForFunction(() => window.esa);
    recorded.push({ ...asked, seen: await look(page, asked) });
    await page.close();
  }
  return recorded;
}

/** Of a long table, some rows are kept, with their places. */
function thinned({ answer, error }) {
  if (!Array.isArray(answer)) return { answer, error };
  const step = answer.length > 30 ? Math.ceil(answer.length / 8) : 1;
  const kept = [...answer.entries()].filter(([row]) => row % step === 0 || row === answer.length - 1);
  return { answer: { length: answer.length, ...Object.fromEntries(kept) } };
}

/** The same calls, each with the description that it gave in place of its `mapping`. */
async function withSavedDescriptions(calls) {
  const called = await each(calls, linked, observe.call);
  return called.map(({ seen, options: { mapping, ...options }, ...asked }) => ({
    ...asked,
    options: { ...options, description: seen.answer.description },
  }));
}

async function workInBrowser(page, { student, steps }) {
  await page.locator("[name=student]").fill(student);
  await stored.work(page, ["Start", ...steps]);
  return { worksheet: await stored.worksheet(page), storage: await stored.storageOf(page) };
}

async function workInLms(page, homework) {
  const lms = await stored.lmsWithHomework(page, homework);
  const { frame, leave } = await lms.launch(page, { core: { student_id: homework.student } });
  await stored.work(frame, homework.steps);
  const worksheet = await stored.worksheet(frame);
  const { core, suspend_data } = await leave();
  lms.close();
  return { worksheet, suspend_data, lesson_status: core.lesson_status, score: core.score.raw };
}

async function rememberedByShare(page, { steps, purposes }) {
  await stored.chooseInShare(page, steps);
  const storage = await stored.storageOf(page);
  await page.reload();
  return { storage, links: await stored.sharedLinks(page, purposes) };
}

const links = [...documentedLinks(), ...cases.LINKS];
const kebab = (key) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
const attributesOf = (link) =>
  Object.fromEntries([...new URLSearchParams(link)].map(([key, text]) => [kebab(key), text]));
const linked = ({ link = "" }) => `${server.url}#${link}`;
const host = server.host(`<script src="${server.url}esa-explorer.js"></script>`);

const calls = [...cases.CALLS, ...(await withSavedDescriptions(cases.DESCRIBED_CALLS))];
const homework = cases.HOMEWORK.map((asked) => ({
  link: String(new URLSearchParams({ view: "exercise", task: asked.task, course: asked.course })),
  ...asked,
}));

const release = {
  calls: await each(calls, linked, (page, asked) => observe.call(page, asked).then(thinned)),
  links: await each(
    links.map((link) => ({ link })),
    linked,
    observe.opening,
  ),
  elements: await each(
    [...links.map(attributesOf), { parts: "" }].map((attributes) => ({ attributes })),
    () => host,
    (page, { attributes }) => observe.element(page, attributes),
  ),
  exports: await each(cases.EXPORTS, linked, observe.exported),
  pictureExports: await each(cases.PICTURE_EXPORTS, linked, observe.pictureExports),
  savedAnswers: await each(cases.ANSWERED_LISTS, () => linked({ link: "view=rack" }), observe.answering),
  dispatchers: await each(cases.DISPATCHERS, linked, observe.dispatching),
  workInBrowser: await each(homework, linked, workInBrowser),
  workInLms: await each(cases.HOMEWORK, linked, workInLms),
  shareChoices: await each(cases.SHARE_CHOICES, linked, rememberedByShare),
  npmExports: Object.keys(await import(pathToFileURL(join(checkout, "package/index.js")))),
  commands: ["bench", "build", "serve", "test"].filter((name) => readdirSync(join(checkout, "scripts")).includes(name)),
};
await browser.close();
server.close();

const lines = (list) => list.map((entry) => JSON.stringify(entry)).join(",\n");
console.log(
  `{\n${Object.entries(release)
    .map(([name, list]) => `"${name}": [\n${lines(list)}\n]`)
    .join(",\n")}\n}`,
);
