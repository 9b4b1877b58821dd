// Today's build against the recording of every release. It may add fields, inputs and columns, and change nothing.
import assert from "node:assert/strict";
import { accessSync, constants, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { withElements } from "../browser/hosts.js";
import { assertNear, blankPage, open, server } from "../browser/session.js";
import { assertSameError } from "./errors.js";
import * as observe from "./observe.js";
import * as stored from "./stored.js";

function assertHolds(now, then, where) {
  if (typeof then === "number") {
    assert.ok(
      typeof now === "number" && Math.abs(now - then) <= 1e-9 * Math.abs(then),
      `${where}: ${now}, was ${then}`,
    );
  } else if (typeof then === "object" && then !== null) {
    if (Array.isArray(then)) assert.equal(now?.length, then.length, `${where}: length`);
    for (const [key, value] of Object.entries(then)) assertHolds(now?.[key], value, `${where}.${key}`);
  } else {
    assert.equal(now, then, `${where}: ${now}, was ${then}`);
  }
}

/** The draws may change, so each mean need only lie within the two intervals. */
function assertSameSimulation(now, then, where) {
  for (const [mean, width] of Object.entries({ edc: "halfWidth", esc: "escHalfWidth", etb: "etbHalfWidth" })) {
    assertNear(now[mean], then[mean], now[width] + then[width]);
    assert.ok(now[width] < 3 * then[width], `${where}: ${width}`);
  }
  assert.equal(now.cycles, then.cycles, where);
}

/** As `assertHolds` where the model answers. Simulated times may differ by 1%, and a search's flat optimum by more. */
function assertSameAisle(now, then, where, { method }) {
  const isSimulated = then.simulated ?? !["mhi", "bozer-white", "fem", "random"].includes(method);
  if (!isSimulated) return assertHolds(now, then, where);
  const times = [
    "edc",
    "edcWholeRack",
    "cycle",
    "cycleWholeRack",
    "travel",
    "single",
    "dual",
    "loadsPerHour",
    "travelPerLoad",
  ];
  for (const [key, value] of Object.entries(then)) {
    assert.equal(typeof now[key], typeof value, `${where}.${key}`);
    if (times.includes(key)) assertNear(now[key], value, 0.01 * value);
  }
  assert.deepEqual([now.cranes, now.openByClass?.length], [then.cranes, then.openByClass?.length], where);
}

/** The route and the words may improve. The same loads must move. */
function assertSamePlan(now, then, where) {
  const outline = ({ aisles, problems, notes, log }) => ({
    log: then.log && Object.keys(then.log).map((key) => typeof log[key]),
    aisles: aisles.map(({ aisle, open, openByClass, moves, seconds }) => ({
      aisle,
      open,
      openByClass,
      loads: moves.map((move) => move.from).sort(),
      targets: new Set(moves.map((move) => String(move.to))).size,
      timed: seconds > 0,
    })),
    badRows: problems.map(({ row }) => row),
    hasNotes: Array.isArray(notes),
  });
  assert.deepEqual(outline(now), outline(then), where);
}

/** It trusted poor forecasts, and now places loads as the ESA does until its forecasts have proved good. */
const CORRECTED_POLICY = "duration-of-stay";

/** The words may improve, and a description may say more. */
function assertSameReplay(now, { notes, problems, description, ...figures }, where, { policy }) {
  const typesOf = (result) => Object.keys(figures).map((key) => typeof result[key]);
  if (policy === CORRECTED_POLICY) assert.deepEqual([now.loads, typesOf(now)], [figures.loads, typesOf(figures)]);
  else assertHolds(now, figures, where);
  assertHolds(now.description.mapping, description.mapping, where);
  const rowsOf = (problems) => problems.map(({ row }) => row);
  assert.deepEqual([rowsOf(now.problems), Array.isArray(now.notes)], [rowsOf(problems), true], where);
}

async function openWithStorage(t, link, storage) {
  const page = await blankPage(t);
  await stored.restoreStorage(page, storage);
  await page.goto(`${server.url}#${link}`);
  return page;
}

/** A panel may be added under a name that a link already hides. */
const withSets = ({ hidden, locked, ...rest }) => ({
  ...rest,
  hidden: [...new Set(hidden)].sort(),
  locked: [...new Set(locked)].sort(),
});

/** Where nobody had named today's rule, the replay took it for nearest-neighbor. That guess was wrong, and it now asks. */
function withoutGuessedRule(seen) {
  const isGuessed = seen.inputs.rule === "nearest-neighbor";
  return isGuessed ? { ...seen, inputs: { ...seen.inputs, rule: "as-logged" } } : seen;
}

const COMPARISONS = {
  simulate: assertSameSimulation,
  plan: assertSamePlan,
  replay: assertSameReplay,
  optimizeAisle: (now, then, where) => assertSameAisle(now, { simulated: false, ...then }, where, {}),
  simulateAisle: assertSameAisle,
  throughput: assertSameAisle,
};

const releases = join(import.meta.dirname, "releases");
const alreadyListed = new Set();

/** A release's recording, without the entries that another one has word for word. */
function newEntries(file) {
  const isNew = (entry) => !alreadyListed.has(entry) && alreadyListed.add(entry);
  const lists = Object.entries(JSON.parse(readFileSync(join(releases, file), "utf8")));
  return Object.fromEntries(
    lists.map(([name, list]) => [name, list.filter((entry) => isNew(name + JSON.stringify(entry)))]),
  );
}

for (const file of readdirSync(releases)) {
  const release = newEntries(file);
  const name = `release ${file.replace(".json", "")}`;

  test(`${name}: every function gives the same answers and errors`, async (t) => {
    const page = await open(t);
    for (const [index, { seen, ...asked }] of release.calls.entries()) {
      const [now, where] = [await observe.call(page, asked), `call ${index}, ${asked.name}`];
      assertSameError(now, seen, where);
      const compare = COMPARISONS[asked.name] ?? assertHolds;
      if (!seen.error) compare(now.answer, seen.answer, where, asked.options);
    }
  });

  test(`${name}: every link opens as it did`, async (t) => {
    for (const { link, seen } of release.links) {
      const page = await open(t, link);
      assertHolds(withSets(await observe.opening(page)), withSets(withoutGuessedRule(seen)), `#${link}`);
      await page.close();
    }
  });

  test(`${name}: the element takes the same attributes and sends the same event`, async (t) => {
    const page = await withElements(t, "");
    for (const { attributes, seen } of release.elements) {
      assertHolds(
        withSets(await observe.element(page, attributes)),
        withSets(withoutGuessedRule(seen)),
        JSON.stringify(attributes),
      );
    }
  });

  test(`${name}: every exported file begins with the same columns`, async (t) => {
    for (const { seen, ...asked } of release.exports) {
      const page = await open(t, asked.link);
      const { columns } = await observe.exported(page, asked);
      assert.deepEqual(columns.slice(0, seen.columns.length), seen.columns, asked.link);
      await page.close();
    }
    for (const { seen, ...asked } of release.pictureExports ?? []) {
      const files = await observe.pictureExports(await open(t, asked.link), asked);
      for (const columns of seen) {
        const beginsSo = (file) => columns.every((column, index) => file[index] === column);
        assert.ok(files.some(beginsSo), `${asked.link}: ${columns}`);
      }
    }
  });

  for (const { paste, seen } of release.savedAnswers ?? []) {
    test(`${name}: saved answers settle their list, and give the same plan`, async (t) => {
      const page = await open(t, "view=rack");
      assert.deepEqual(await observe.planWithSavedAnswers(page, paste, seen.answers), seen.loads);
    });
  }

  for (const { seen, ...asked } of release.dispatchers ?? []) {
    test(`${name}: a dispatcher (${asked.options.policy ?? "full"}) gives the same locations and errors`, async (t) => {
      for (const [index, now] of (await observe.dispatching(await open(t), asked)).entries()) {
        assertSameError(now, seen[index], `event ${index}`);
        if (asked.options.policy === CORRECTED_POLICY)
          assert.deepEqual(Object.keys(now.answer ?? {}), Object.keys(seen[index].answer ?? {}), `event ${index}`);
        else assertHolds(now.answer, seen[index].answer, `event ${index}`);
      }
    });
  }

  for (const { link, task, seen } of release.workInBrowser ?? []) {
    test(`${name}: a student's work on “${task}” opens from the browser's storage`, async (t) => {
      assert.deepEqual(await stored.worksheet(await openWithStorage(t, link, seen.storage)), seen.worksheet);
    });
  }

  for (const { seen, ...homework } of release.workInLms ?? []) {
    test(`${name}: a student's work on “${homework.task}” resumes from an LMS, with its score`, async (t) => {
      const page = await open(t);
      const lms = await stored.lmsWithHomework(page, homework);
      t.after(() => lms.close());
      const { suspend_data, lesson_status, score } = seen;
      const core = { student_id: homework.student, entry: "resume", lesson_status };
      const { frame, leave } = await lms.launch(page, { core, suspend_data });
      assert.deepEqual(await stored.worksheet(frame), seen.worksheet);
      const reported = (await leave()).core;
      assert.deepEqual([reported.lesson_status, reported.score.raw], [lesson_status, score]);
    });
  }

  for (const { purposes, seen } of release.shareChoices ?? []) {
    test(`${name}: the choices that Share remembered give the same links`, async (t) => {
      assertHolds(await stored.sharedLinks(await openWithStorage(t, "", seen.storage), purposes), seen.links, "links");
    });
  }

  test(`${name}: the npm package has the same exports, and the commands are there`, async () => {
    const exported = Object.keys(await import("../../package/index.js"));
    assert.deepEqual(
      release.npmExports.filter((key) => !exported.includes(key)),
      [],
    );
    for (const command of release.commands)
      accessSync(new URL(`../../scripts/${command}`, import.meta.url), constants.X_OK);
  });
}
