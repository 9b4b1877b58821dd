// The release build's side of scripts/bench, measured in Chromium. Times are in seconds.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { launchChromium, serve, watchWasmMemory } from "../tests/browser/harness.js";
import { workbook } from "../tests/browser/workbook.js";
import { measureReplay } from "./replay.js";

const QUESTIONS = [
  "block",
  "capacity",
  "shape",
  "utilization",
  "more-open",
  "larger-block",
  "rules",
  "wrong-open",
  "map",
  "check",
  "cases",
];
const DRAGGED_FIGURES = ["chebyshev", "commands", "square-in-time", "open-locations", "esa", "classes", "dwell-point"];
// Isolation gives the page a clock that ticks every 5 µs.
const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

function engine() {
  const seconds = (units, calls, call, length = 6) => {
    const rounds = Array.from({ length }, () => {
      const start = performance.now();
      for (let count = 0; count < calls; count++) call();
      return performance.now() - start;
    });
    return Math.min(...rounds) / 1000 / units;
  };
  const base = { capacity: 1500, utilization: 0.75, shape: 0.75, block: 20 };
  const aisle = {
    columns: 70,
    levels: 10,
    sides: 2,
    slotWidth: 1,
    slotHeight: 1.8,
    speedX: 3,
    speedY: 1,
    utilization: 0.75,
    block: 1,
  };
  const classes = [
    { loads: 0.2, demand: 0.8 },
    { loads: 0.3, demand: 0.15 },
    { loads: 0.5, demand: 0.05 },
  ];
  const optimum = (warehouse) => seconds(20_000, 20_000, () => esa.optimize(warehouse));
  const cycle = (columns, levels, open) => {
    const { capacity: _, ...stock } = base;
    const run = { ...stock, columns, levels, open, policy: "nearest-neighbor", cycles: 2_000_000, seed: 1 };
    return seconds(run.cycles, 1, () => esa.simulate(run));
  };
  const design = (more) => {
    const { columns: _, levels: __, ...crane } = aisle;
    const real = { ...crane, accelerationX: 0.5, accelerationY: 0.5, transfer: 6, utilization: 0.9 };
    const options = { ...real, loads: 9000, demand: 500, dualShare: 0.5, maxHeight: 24, maxLength: 150, ...more };
    return seconds(20, 20, () => esa.design(options));
  };
  return {
    design: {
      formulas: Math.max(...["mhi", "bozer-white", "fem"].map((method) => design({ method }))),
      random: design({}),
      tenfold: Math.max(
        design({ loads: 90_000 }),
        design({ loads: 90_000, demand: 5000 }),
        design({ loads: 90_000, maxLength: undefined }),
      ),
    },
    base: optimum(base),
    large: optimum({ ...base, capacity: 1_000_000, block: 10_000 }),
    esa: cycle(50, 30, 43),
    whole: cycle(50, 30, 375),
    tenfold: cycle(150, 100, esa.optimize({ ...base, capacity: 15_000 }).open),
    classes: seconds(1, 1, () => esa.optimizeAisle({ ...aisle, classes })),
    vastClasses: seconds(1, 1, () => esa.optimizeAisle({ ...aisle, columns: 700, levels: 100, classes }), 1),
  };
}

/**
 * From the event of the utilization `slider`, of the curve's `dot`, or of the handle in the article's figure of that
 * name, until layout is done and every canvas has its pixels.
 */
async function drag(what) {
  const slider = document.querySelector('[data-part="utilization"] [type="range"]');
  const figure = document.querySelector(`[data-figure="${what}"]`);
  const curve = (figure ?? document).querySelector(figure ? "canvas" : ".chart canvas");
  const handle = figure?.querySelector(".spot") ?? curve;
  const point = (type, share) => {
    const { left, top, width } = curve.getBoundingClientRect();
    const place = { clientX: left + share * width, clientY: top + 90 };
    handle.dispatchEvent(new PointerEvent(type, { ...place, pointerId: 1, pointerType: "mouse", buttons: 1 }));
  };
  const handleShare = (handle.getBoundingClientRect().x - curve.getBoundingClientRect().x) / curve.offsetWidth;
  if (what === "dot") point("pointerdown", 0.5);
  const [issued, times] = [[], []];
  for (let step = 0; step < 220; step++) {
    // A real drag delivers its events at the start of a frame.
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    const percent = 35 + Math.abs((step % 110) - 55);
    if (what === "dot") point("pointermove", percent / 100);
    // These strides are so long that each of them changes the figure.
    else if (figure) point("pointermove", handleShare - 0.025 * (step % 4));
    else {
      slider.value = percent;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
    document.body.getBoundingClientRect();
    issued.push(performance.now() - start);
    for (const canvas of (figure ?? document).querySelectorAll("canvas"))
      canvas.getContext("2d").getImageData(0, 0, 1, 1);
    times.push(performance.now() - start);
  }
  const percentile = (all, share) => all.slice(20).sort((a, b) => a - b)[200 * share - 1] / 1000;
  return { p95: percentile(times, 0.95), median: percentile(times, 0.5), beforePixels: percentile(issued, 0.95) };
}

/** From an input that needs a search by simulation, until Your rack has its answer. */
async function searchOnThePage() {
  const [field, times] = [document.querySelector('[name="transfer"]'), []];
  for (const transfer of [5, 6, 7]) {
    const start = performance.now();
    field.value = transfer;
    field.dispatchEvent(new Event("input"));
    while (document.querySelector(".sentence[aria-busy]")) await new Promise(requestAnimationFrame);
    times.push(performance.now() - start);
  }
  return Math.min(...times) / 1000;
}

/** Ten aisles of 20 levels, three quarters full. */
function binList(count) {
  const bin = (_, index) => {
    const [aisle, side, level, column] = [
      index % 10,
      Math.floor(index / 10) % 2,
      Math.floor(index / 20) % 20,
      Math.floor(index / 400),
    ];
    const full = Math.imul(index, 0x9e3779b1) >>> 30 > 0;
    return [`A${aisle}-${"LR"[side]}-${column + 1}-${level + 1}`, full ? `P${index}` : "", full ? 12 : 0];
  };
  return [["Location", "Item", "Qty"], ...Array.from({ length: count }, bin)];
}

/** The fastest of three plans, each in a new worker. */
function planning(page, file) {
  return page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const times = [];
    for (let round = 0; round < 3; round++) {
      const start = performance.now();
      await esa.plan(bytes, { slotWidth: 1, slotHeight: 1.8, speedX: 3, speedY: 1 });
      times.push(performance.now() - start);
    }
    return Math.min(...times) / 1000;
  }, file.toString("base64"));
}

/** What the modules grow to in one plan. With no workers, they are where the page can see them. */
async function planningMemory(page, file) {
  await page.evaluate(() => {
    const original = WebAssembly.instantiate;
    window.Worker = undefined;
    window.memories = [];
    WebAssembly.instantiate = (...args) => original(...args).then((made) => memories.push(made.exports.memory) && made);
  });
  await planning(page, file);
  return page.evaluate(() => memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0));
}

/** The fastest of three small plans with so many copies of a log, and whether that was refused. */
async function readingALog([bins, log, copies]) {
  const bytes = (text) => new TextEncoder().encode(text);
  const options = { slotWidth: 1, slotHeight: 1.8, speedX: 3, speedY: 1, log: bytes(`${log}\n`.repeat(copies)) };
  const times = [];
  let isRefused;
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    isRefused = await esa.plan(bytes(bins), options).then(
      () => false,
      ({ message }) => /limit|more than/.test(message) || Promise.reject(message),
    );
    times.push(performance.now() - start);
  }
  return { seconds: Math.min(...times) / 1000, isRefused };
}

function movementLog(count) {
  const moment = (index) => new Date(Date.UTC(2026, 0, 5) + 47_000 * index).toISOString().slice(0, 19);
  const row = (_, index) =>
    `${moment(index)},SKU-${Math.floor(140 * ((index * 0.618) % 1) ** 3)},${index % 2 ? "out" : "in"}`;
  return Buffer.from(["time,item,direction", ...Array.from({ length: count }, row)].join("\n"));
}

/** The longest time that a timer on the page's thread waits, from choosing a log until its answer is on show. */
async function longestStall(page, file) {
  await page.locator(".view:not(:has([aria-busy], .task:not([hidden])))").waitFor();
  const [picker] = await Promise.all([page.waitForEvent("filechooser"), page.locator(".log .chooses").first().click()]);
  await page.evaluate(() => {
    let last = performance.now();
    window.longest = 0;
    setInterval(() => {
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    });
  });
  await picker.setFiles(file);
  await page.locator(".log-summary").waitFor();
  await page.waitForTimeout(200);
  return (await page.evaluate(() => longest)) / 1000;
}

async function changeInputs(count) {
  const sliders = document.querySelectorAll('.inputs [type="range"]');
  for (let step = 0; step < count; step++) {
    const slider = sliders[step % 3];
    slider.value = Math.round(slider.max * (0.4 + (0.6 * (step % 97)) / 97));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    if (step % 10 === 0) await new Promise((next) => setTimeout(next));
  }
}

async function memoryGrowth(page) {
  const devtools = await page.context().newCDPSession(page);
  const held = async () => {
    await devtools.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }] = [
      await devtools.send("Runtime.getHeapUsage"),
      await devtools.send("Memory.getDOMCounters"),
    ];
    return { wasm: await page.evaluate(() => wasmMemory.buffer.byteLength), heap: usedSize, nodes };
  };
  await page.evaluate(changeInputs, 2000);
  const before = await held();
  await page.evaluate(changeInputs, 10_000);
  return Object.fromEntries(Object.entries(await held()).map(([key, after]) => [key, after - before[key]]));
}

export async function measureInBrowser(trafficFile) {
  const [server, browser] = [await serve(ISOLATED), await launchChromium()];
  const bodies = [];
  const on = async (link, measure, viewport = { width: 1280, height: 800 }) => {
    const page = await browser.newPage({ viewport });
    if (bodies.length === 0) page.on("response", (response) => bodies.push(response.body()));
    await watchWasmMemory(page);
    await page.goto(`${server.url}#${link}`);
    await page.waitForFunction(() => window.esa);
    return measure(page).finally(() => page.close());
  };
  const result = {
    ...(await on("", (page) => page.evaluate(engine))),
    version: browser.version(),
    optimize: {},
    questions: {},
    figures: {},
  };
  result.firstLoad = (await Promise.all(bodies)).reduce((bytes, body) => bytes + gzipSync(body).length, 0);
  // A rack of 4,000 slots is the one that is drawn with the most squares.
  for (const [name, link, viewport] of [
    ["1,500 slots", "capacity=1500"],
    ["4,000 slots", "capacity=4000"],
    ["1,000,000 slots", "capacity=1000000"],
    ["1,500 slots at 1920 × 1080", "capacity=1500", { width: 1920, height: 1080 }],
  ]) {
    for (const what of ["dot", "slider"])
      result.optimize[`${what}, ${name}`] = await on(link, (page) => page.evaluate(drag, what), viewport);
  }
  for (const capacity of [1500, 1_000_000]) {
    for (const question of QUESTIONS) {
      const link = `capacity=${capacity}&view=sensitivity&question=${question}`;
      result.questions[`${question} at ${capacity}`] = await on(link, (page) => page.evaluate(drag));
    }
  }
  for (const name of DRAGGED_FIGURES) {
    result.figures[name] = await on("view=lesson&figureState=esa:375,100", async (page) => {
      // Only a real press lets the handle capture the pointer.
      await page.locator(`[data-figure="${name}"]`).scrollIntoViewIfNeeded();
      await page.locator(`[data-figure="${name}"] .spot`).first().hover();
      await page.mouse.down();
      const times = await page.evaluate(drag, name);
      await page.waitForFunction((name) => new RegExp(`${name}:(?!375,100$)`).test(location.hash), name);
      return times;
    });
  }
  for (const [name, file] of Object.entries({
    csv: () => Buffer.from(binList(200_000).join("\n")),
    halfCsv: () => Buffer.from(binList(100_000).join("\n")),
    xlsx: () => workbook({ Bins: binList(200_000) }),
  })) {
    const seconds = await on("", (page) => planning(page, file()));
    result[name] = { seconds, bytes: await on("", (page) => planningMemory(page, file())) };
  }
  for (const [name, rows] of Object.entries({ log: 200_000, hugeLog: 2_000_000 })) {
    const bins = Buffer.from(binList(12_000).join("\n"));
    result[name] = await on("", (page) =>
      page.evaluate(readingALog, [bins.toString(), movementLog(200_000).toString(), rows / 200_000]),
    );
  }
  // A file that is given by its path does not pass through the page's thread.
  const log = process.env.BENCH_LOG ?? join(import.meta.dirname, "../target/bench-log.csv");
  if (!process.env.BENCH_LOG) writeFileSync(log, movementLog(200_000));
  result.stall = await on("view=rack&topic=classes", (page) => longestStall(page, log));
  result.stallWithoutWorker = await on("", async (page) => {
    await page.evaluate(() => Object.assign(window, { Worker: undefined }).location.assign("#view=rack&topic=classes"));
    await page.locator(".log").waitFor();
    return longestStall(page, log);
  });
  result.search = await on("view=rack&accelerationX=0.5&accelerationY=0.5", (page) =>
    page
      .locator(".view")
      .waitFor()
      .then(() => page.evaluate(searchOnThePage)),
  );
  result.replay = await on("", (page) => measureReplay(page, trafficFile));
  result.growth = await on("", memoryGrowth);
  await browser.close();
  server.close();
  return result;
}
