import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { dist } from "./harness.js";
import { withElements } from "./hosts.js";
import * as it from "./session.js";

const { input, open, press, sentence, shows } = it;
const TAGS = readdirSync(new URL("../../www/locales", import.meta.url)).map((file) => file.replace(".ftl", ""));

/** A message of that language, if it has no arguments. */
const words = (tag, id) =>
  readFileSync(new URL(`../../www/locales/${tag}.ftl`, import.meta.url), "utf8").match(
    new RegExp(`^${id} = (.*)`, "m"),
  )[1];

test("the page stays English, offers the browser's language, and loads it only then", async (t) => {
  const page = await open(t, "", { locale: "de-AT" });
  assert.equal(await sentence(page), it.BASE_ANSWER);
  assert.doesNotMatch(page.requested.join(), /\.txt/);
  await press(page, words("de", "language-offer"));
  await shows(page, /11,5\s%/);
  assert.equal(await page.locator("html").getAttribute("lang"), "de");
  assert.equal(await input(page, "utilization").inputValue(), "0,75");
  await it.linkBecomes(page, "utilization=0.75&shape=0.75&block=20&lang=de");
  assert.ok(await page.locator(".offer").isHidden());
  await page.locator(".tools > summary").first().click();
  assert.match(String(await it.saved(page, words("de", "save-as").replace("{ $format }", "CSV"))), /rack;loads;open/);
  await assert.rejects(
    page.evaluate(() => esa.optimize({})),
    /capacity must be/,
  );
});

test("the picker says who translated, and a change of language keeps the input and the bin list", async (t) => {
  const page = await open(t, "view=rack&columns=60&topic=moves");
  await press(page, "Try the sample");
  await shows(page, "The first moves");
  await press(page, "Language EN");
  await shows(page, "no native speaker has checked them");
  await press(page, "中文");
  await shows(page, words("zh", "first-moves"));
  assert.equal(await input(page, "columns").inputValue(), "60");
  await press(page, words("zh", "share"));
  await page.getByText(words("zh", "share-details")).click();
  await page.getByRole("dialog").getByLabel(words("zh", "setting-lang")).selectOption("fr");
  await page.waitForFunction(() => document.querySelector("dialog .copies textarea").value.includes("lang=fr"));
});

test("a language that does not arrive leaves the page in English, says so, and can be tried again", async (t) => {
  const page = await it.blankPage(t, { tolerated: /Failed to load/ });
  await page.route("**/*.txt", (route) => route.fulfill({ status: 404 }));
  await page.goto(`${it.server.url}#lang=fr`);
  await shows(page, it.BASE_ANSWER);
  await shows(page, "could not load one of its files");
  await page.unroute("**/*.txt");
  await press(page, "Language EN");
  await press(page, "Français");
  await shows(page, words("fr", "share"));
});

test("in Chinese no view has an English word, on the page or in a picture", async (t) => {
  const allowed =
    /ESA\sExplorer|ERIM Report ERS-2009-004-LIS|http:\S+|PNG|SVG|CSV|TSV|ES[AC]|ETB|EDC|ABC|MHI|FEM|Bozer|White|Hausman|Schwarz|Graves|Han|McGinnis|Shieh|Yugang Yu|René|\bde\b|Koster|Open Location Management in Automated Warehousing Systems|min|max/g;
  const questions = ["block", "more-open", "rules", "map", "check", "cases"].map(
    (name) => `view=sensitivity&question=${name}`,
  );
  for (const link of [
    "parts=1",
    "capacity=x",
    "view=simulate",
    "view=explain",
    ...["gain", "cranes", "classes", "moves", "replay"].map((topic) => `view=rack&topic=${topic}&demand=9&depotY=2`),
    "view=rack&known=stock&loads=4200&maxHeight=18&demand=400",
    ...["area", "best-open", "cranes", "break-even", "pairing,two-classes"].map((task) => `view=exercise&task=${task}`),
    ...questions,
  ]) {
    const page = await open(t, `${link}&lang=zh&more=1`);
    if (link.includes("exercise")) {
      await input(page, "student").fill("42");
      for (const id of ["start-exercise", "hand-in", "hand-in-now"]) await press(page, words("zh", id));
    }
    await it.settled(page);
    const said = await page.evaluate(() => [
      document.body.innerText,
      ...[...document.querySelectorAll("[aria-label]")].map((node) => node.ariaLabel),
    ]);
    for (const save of await page.locator(".tools:visible button:not([hidden])", { hasText: "SVG" }).all()) {
      const [download] = await Promise.all([page.waitForEvent("download"), save.dispatchEvent("click")]);
      said.push(readFileSync(await download.path(), "utf8").replace(/<[^>]*>/g, " "));
    }
    assert.equal(
      said
        .join(" ")
        .replace(allowed, "")
        .match(/[a-z]{3,}/gi),
      null,
      link,
    );
    await page.close();
  }
});

test("in every language, every view fits a phone's width", async (t) => {
  for (const lang of TAGS) {
    const page = await open(t, `lang=${lang}`, it.PHONE);
    for (const view of it.VIEWS) {
      await page.goto(`${it.server.url}#view=${view}&lang=${lang}&demand=9`);
      await page.locator(`.view.${view}`).waitFor();
      await it.frames(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, `${lang} ${view}`);
    }
    await page.close();
  }
});

test("in no language is a choice or a placeholder cut off", async (t) => {
  const cutOff = (fields) =>
    fields.flatMap((field) => {
      const pen = Object.assign(document.createElement("canvas").getContext("2d"), {
        font: getComputedStyle(field).font,
      });
      const texts = field.options ? [...field.options].map((option) => option.text) : [field.placeholder];
      return texts.filter((text) => pen.measureText(text).width > field.clientWidth - (field.options ? 24 : 16));
    });
  const found = [];
  for (const lang of TAGS) {
    for (const view of [
      "rack",
      "rack&topic=cranes",
      "rack&known=stock&loads=4200&maxHeight=18&demand=600",
      "simulate&more=1",
    ]) {
      const page = await open(t, `view=${view}&lang=${lang}`);
      found.push(...(await page.locator(".view :is(select, input[placeholder]):visible").evaluateAll(cutOff)));
      await page.close();
    }
  }
  assert.deepEqual(found, []);
});

test("the one file has every language, and each element has its own", async (t) => {
  const page = await it.blankPage(t);
  for (const lang of TAGS) {
    await page.goto(`${pathToFileURL(join(dist, "esa-explorer.html"))}#lang=${lang}`);
    await shows(page, words(lang, "intro-crane"));
  }
  const host = await withElements(
    t,
    '<esa-explorer lang="es-MX"></esa-explorer><esa-explorer lang="nl"></esa-explorer>',
  );
  await shows(host, words("es", "setting-capacity-plain"));
  await shows(host, it.BASE_ANSWER);
  assert.equal(await host.locator("html").getAttribute("lang"), "en");
});
