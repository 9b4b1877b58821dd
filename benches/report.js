// Runs the three sides one after the other, and prints the table of docs/speed.md.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { measureInBrowser } from "./browser.js";
import { writeTraffic } from "./replay.js";

const run = (command, ...args) => JSON.parse(execFileSync(command, args, { stdio: ["ignore", "pipe", "inherit"] }));
const python = run(process.argv[2], "benches/baselines.py");
const native = run("cargo", "bench", "--quiet", "--bench", "native");
const traffic = writeTraffic();
const plainReplay = run(process.argv[2], "benches/replay_baseline.py", traffic);
const wasm = await measureInBrowser(traffic);

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");
const time = (seconds) => {
  const [scale, unit] = seconds >= 1e-3 ? [1e3, "ms"] : seconds >= 1e-6 ? [1e6, "µs"] : [1e9, "ns"];
  return `${figure(seconds * scale)} ${unit}`;
};
const ratio = (slow, fast) => `${figure(slow / fast)}× (${time(slow)} / ${time(fast)})`;
const inRatio = (name, slow, fast) => [name, ratio(slow, fast)];
const ofAFrame = (name, { p95, median, beforePixels }) => [
  name,
  `${time(p95)} (median ${time(median)}; ${time(beforePixels)} before rasterising)`,
];
const megabytes = (bytes) => `${figure(bytes / 1e6)} MB`;
const [slowest, slowestTime] = Object.entries(wasm.questions).sort((a, b) => b[1].p95 - a[1].p95)[0];
const [slowestFigure, slowestFigureTime] = Object.entries(wasm.figures).sort((a, b) => b[1].p95 - a[1].p95)[0];
const { growth, replay } = wasm;
const slowestReplay = ({ dealing, ...policies }) =>
  dealing + Math.max(...Object.values(policies).map(({ seconds }) => seconds));

function againstPlainReplay([policy, plain]) {
  const ours = replay.whole[policy];
  assert.ok(Math.abs(ours.travelPerLoad / plain.travelPerLoad - 1) < 0.01, `${policy}: the two replays differ`);
  return inRatio(`Replay by ${policy}: Numba (d) over ours`, plain.seconds, ours.seconds);
}

const rows = [
  inRatio("Optimum: SciPy (a) over ours", python.scipy, wasm.base),
  inRatio("Optimum: NumPy (b) over ours", python.numpy, wasm.base),
  inRatio("Optimum: 1,000,000 slots and block 10,000 over the base example", wasm.large, wasm.base),
  inRatio("wasm over native: base optimum", wasm.base, native.base),
  inRatio("wasm over native: large optimum", wasm.large, native.large),
  inRatio("wasm over native: cycle with the ESA", wasm.esa, native.esa),
  inRatio("wasm over native: cycle on the whole rack", wasm.whole, native.whole),
  ...Object.entries(wasm.optimize).map(([name, times]) => ofAFrame(`Optimize: drag the ${name}`, times)),
  ofAFrame(`Slowest Sensitivity picture (${slowest})`, slowestTime),
  ofAFrame(`The article: slowest drag (${slowestFigure})`, slowestFigureTime),
  inRatio("Cycle with the ESA: Numba (c) over ours", python.esa, wasm.esa),
  inRatio("Cycle on the whole rack: Numba (c) over ours", python.whole, wasm.whole),
  inRatio("Cycle with the ESA: 15,000 slots over 1,500", wasm.tenfold, wasm.esa),
  ["Your rack: search with ramps, 1,400 slots", time(wasm.search)],
  ["Design for 9,000 loads, slowest formula", time(wasm.design.formulas)],
  inRatio("Design by random storage: 90,000 loads over 9,000", wasm.design.tenfold, wasm.design.random),
  ["Optimum with three classes, 1,400 slots", time(wasm.classes)],
  ["Optimum with three classes, 140,000 slots", time(wasm.vastClasses)],
  ["Plan from 200,000 rows of CSV", time(wasm.csv.seconds)],
  ["Plan from 200,000 rows of .xlsx", time(wasm.xlsx.seconds)],
  inRatio("Plan: time for 200,000 rows over 100,000", wasm.csv.seconds, wasm.halfCsv.seconds),
  [
    "Plan: memory for 200,000 rows over 100,000",
    `${figure(wasm.csv.bytes / wasm.halfCsv.bytes)}× (${megabytes(wasm.csv.bytes)} / ${megabytes(wasm.halfCsv.bytes)})`,
  ],
  ["Plan with a log of 200,000 rows", time(wasm.log.seconds)],
  ["Refusal of a log of 2,000,000 rows", time(wasm.hugeLog.seconds)],
  [
    "Longest stall while a log of 200,000 rows is read",
    `${time(wasm.stall)} (${time(wasm.stallWithoutWorker)} without a worker)`,
  ],
  ...Object.entries(plainReplay).map(againstPlainReplay),
  ["Replay of 400,000 rows, slowest policy", time(slowestReplay(replay.whole))],
  inRatio("Replay: time for 400,000 rows over 200,000", slowestReplay(replay.whole), slowestReplay(replay.half)),
  ["First load, gzipped", `${figure(wasm.firstLoad / 1000)} KB`],
  [
    "Growth over 10,000 input changes",
    `wasm ${growth.wasm} B, DOM ${growth.nodes} nodes, JS heap ${figure(growth.heap / 1000)} KB`,
  ],
];
assert.deepEqual([wasm.log.isRefused, wasm.hugeLog.isRefused], [false, true], "only the larger log is past the limit");

console.log(`${cpus().length} cores of ${cpus()[0].model}, Chromium ${wasm.version}\n`);
console.log("| Measure | Result |\n|---|---|");
for (const [name, result] of rows) console.log(`| ${name} | ${result} |`);
