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
const atLeast = (name, target, slow, fast) => [name, `≥ ${figure(target)}×`, ratio(slow, fast), slow / fast >= target];
const atMost = (name, target, slow, fast) => [name, `≤ ${target}×`, ratio(slow, fast), slow / fast <= target];
const within = (name, target, { p95, median, beforePixels }) => [
  name,
  `≤ ${time(target)}`,
  `${time(p95)} (median ${time(median)}; ${time(beforePixels)} before rasterising)`,
  p95 <= target,
];
const [slowest, slowestTime] = Object.entries(wasm.questions).sort((a, b) => b[1].p95 - a[1].p95)[0];
const { growth, replay } = wasm;
const slowestReplay = ({ dealing, ...policies }) =>
  dealing + Math.max(...Object.values(policies).map(({ seconds }) => seconds));

function againstPlainReplay([policy, plain]) {
  const ours = replay.whole[policy];
  assert.ok(Math.abs(ours.travelPerLoad / plain.travelPerLoad - 1) < 0.01, `${policy}: the two replays differ`);
  return atLeast(`Replay by ${policy}: Numba (d) over ours`, 10, plain.seconds, ours.seconds);
}

const rows = [
  atLeast("Optimum: SciPy (a) over ours", 2000, python.scipy, wasm.base),
  atLeast("Optimum: NumPy (b) over ours", 20, python.numpy, wasm.base),
  atMost("Optimum: 1,000,000 slots and block 10,000 over the base example", 5, wasm.large, wasm.base),
  atMost("wasm over native: base optimum", 1.5, wasm.base, native.base),
  atMost("wasm over native: large optimum", 1.5, wasm.large, native.large),
  atMost("wasm over native: cycle with the ESA", 1.5, wasm.esa, native.esa),
  atMost("wasm over native: cycle on the whole rack", 1.5, wasm.whole, native.whole),
  ...Object.entries(wasm.optimize).map(([name, times]) => within(`Optimize: drag the ${name}`, 0.016, times)),
  within(`Slowest Sensitivity picture (${slowest})`, 0.016, slowestTime),
  atLeast("Cycle with the ESA: Numba (c) over ours", 4, python.esa, wasm.esa),
  atLeast("Cycle on the whole rack: Numba (c) over ours", 10, python.whole, wasm.whole),
  atMost("Cycle with the ESA: 15,000 slots over 1,500", 3, wasm.tenfold, wasm.esa),
  ["Your rack: search by simulation, 1,400 slots", "≤ 2 s", time(wasm.search), wasm.search <= 2],
  ["Optimum with three classes, 1,400 slots", "≤ 3 s", time(wasm.classes), wasm.classes <= 3],
  ["Plan from 200,000 rows of CSV", "≤ 2 s", time(wasm.csv.seconds), wasm.csv.seconds <= 2],
  ["Plan from 200,000 rows of .xlsx", "≤ 2 s", time(wasm.xlsx.seconds), wasm.xlsx.seconds <= 2],
  atMost("Plan: time for 200,000 rows over 100,000", 2.5, wasm.csv.seconds, wasm.halfCsv.seconds),
  [
    "Plan: memory for 200,000 rows over 100,000",
    "≤ 2.5×",
    `${figure(wasm.csv.bytes / wasm.halfCsv.bytes)}× (${figure(wasm.csv.bytes / 1e6)} MB / ${figure(wasm.halfCsv.bytes / 1e6)} MB)`,
    wasm.csv.bytes <= 2.5 * wasm.halfCsv.bytes,
  ],
  ["Plan with a log of 200,000 rows", "≤ 2 s", time(wasm.log.seconds), !wasm.log.isRefused && wasm.log.seconds <= 2],
  [
    "Refusal of a log of 2,000,000 rows",
    "≤ 2 s",
    time(wasm.hugeLog.seconds),
    wasm.hugeLog.isRefused && wasm.hugeLog.seconds <= 2,
  ],
  [
    "Longest stall while a log of 200,000 rows is read",
    "< 100 ms",
    `${time(wasm.stall)} (${time(wasm.stallWithoutWorker)} without a worker)`,
    wasm.stall < 0.1,
  ],
  ...Object.entries(plainReplay).map(againstPlainReplay),
  [
    "Replay of 400,000 rows, slowest policy",
    "≤ 1 s",
    time(slowestReplay(replay.whole)),
    slowestReplay(replay.whole) <= 1,
  ],
  atMost("Replay: time for 400,000 rows over 200,000", 2.5, slowestReplay(replay.whole), slowestReplay(replay.half)),
  ["First load, gzipped", "≤ 350 KB", `${figure(wasm.firstLoad / 1000)} KB`, wasm.firstLoad <= 350_000],
  [
    "Growth over 10,000 input changes",
    "none",
    `wasm ${growth.wasm} B, DOM ${growth.nodes} nodes, JS heap ${figure(growth.heap / 1000)} KB`,
    // The JS heap also holds compiled code, which grows a little as the engine optimises.
    growth.wasm === 0 && growth.nodes <= 0 && growth.heap < 100_000,
  ],
];

console.log(`${cpus().length} cores of ${cpus()[0].model}, Chromium ${wasm.version}\n`);
console.log("| Measure | Target | Result | Met |\n|---|---|---|---|");
for (const [name, target, result, met] of rows)
  console.log(`| ${name} | ${target} | ${result} | ${met ? "yes" : "**no**"} |`);
