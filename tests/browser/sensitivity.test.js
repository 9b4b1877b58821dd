import assert from "node:assert/strict";
import { test } from "node:test";
import * as it from "./session.js";

const { BASE, input, open, press, sentence } = it;
const rowsOf = (csv, separator = ",") =>
  String(csv)
    .trim()
    .split("\r\n")
    .map((line) => line.split(separator));

test("every question has its own reading, which follows the inputs and is in the link", async (t) => {
  const page = await open(t, "view=sensitivity");
  const questions = await input(page, "question")
    .locator("option")
    .evaluateAll((all) => all.map(({ value }) => value));
  const readings = new Set();
  for (const question of questions) {
    await input(page, "question").selectOption(question);
    assert.equal(await input(page, "open").isVisible(), question === "wrong-open", question);
    assert.equal(await input(page, "shape").isVisible(), question !== "check", question);
    const reading = await sentence(page);
    readings.add(reading);
    if (question === "check") continue;
    for (const key of ["utilization", "shape"]) await input(page, key).fill("0.4");
    assert.notEqual(await sentence(page), reading, question);
    await press(page, "Reset");
  }
  assert.equal(readings.size, 11);
  await it.linkBecomes(page, "view=sensitivity&question=cases");
});

test("clicking a point, or Enter on one, moves the inputs there", async (t) => {
  const page = await open(t, "view=sensitivity&question=map");
  const canvas = page.locator("canvas");
  await canvas.click({ position: { x: 60, y: 30 } });
  assert.deepEqual(
    [await input(page, "utilization").inputValue(), await input(page, "shape").inputValue()],
    ["0.05", "1"],
  );
  await input(page, "question").selectOption("block");
  for (const key of ["ArrowRight", "ArrowRight", "Enter"]) await canvas.press(key);
  assert.equal(await input(page, "block").inputValue(), "22");
});

test("the check shows the two claims that fail", async (t) => {
  const page = await open(t, "view=sensitivity&question=check");
  assert.deepEqual(await page.locator(".disputed td:first-child").allTextContents(), ["Observation 4", "Section 7"]);
  assert.match(await page.locator("tr", { hasText: "840 cases" }).textContent(), /14\.5%14\.498%agrees/);
});

test("the table, the CSV and the API hold the same numbers", async (t) => {
  for (const [link, name, more, count] of [
    ["", "curve", {}, 375],
    ["view=sensitivity&question=shape", "sweep", { question: "shape" }, 76],
    ["view=sensitivity&question=cases", "sweep", { question: "cases" }, 840],
  ]) {
    const page = await open(t, link);
    const chart = page.locator(".chart");
    const records = await page.evaluate(
      ([name, options]) => esa[name](options),
      [name, { ...BASE, timeScale: "area", ...more }],
    );
    const [keys, ...rows] = rowsOf(await it.savedAs(page, "CSV", chart));
    await it.chooseInMenu(chart, "Show the table");
    assert.deepEqual([records.length, rows.length, await chart.locator("tbody tr").count()], [count, count, count]);
    for (const [index, row] of rows.entries()) {
      for (const [column, key] of keys.entries()) it.assertNear(Number(row[column]), records[index][key], 1e-10);
    }
  }
});

test("a CSV follows the locale's decimal mark", async (t) => {
  const page = await open(t, "view=sensitivity", { locale: "de-DE" });
  assert.deepEqual(rowsOf(await it.savedAs(page, "CSV"), ";")[1].slice(0, 4), ["1500", "0,75", "0,75", "1"]);
});

test("charts save as slides, light even from a dark page", async (t) => {
  const page = await open(t, "view=sensitivity&capacity=2000&theme=dark");
  const [png, svg] = [await it.savedAs(page, "PNG"), String(await it.savedAs(page, "SVG"))];
  assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [1920, 1080]);
  for (const text of ["The best ESA against block size", "Whole rack", "Capacity 2,000, utilization 0.75"]) {
    assert.ok(svg.includes(text), text);
  }
  // Both must open as images, with a white corner and ink where the title, the panels and the parameters are.
  for (const [type, file] of [
    ["png", png],
    ["svg+xml", Buffer.from(svg)],
  ]) {
    const inked = await page.evaluate(
      async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const context = new OffscreenCanvas(960, 540).getContext("2d");
        context.drawImage(image, 0, 0, 960, 540);
        const bands = [
          [0, 8],
          [18, 20],
          [150, 200],
          [512, 20],
        ];
        return bands.map(([top, height]) =>
          context.getImageData(0, top, 960, height).data.some((value) => value < 160),
        );
      },
      `data:image/${type};base64,${file.toString("base64")}`,
    );
    assert.deepEqual(inked, [false, true, true, true]);
  }
});
