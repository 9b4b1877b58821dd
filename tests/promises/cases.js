// What record.js asks of a release. Each recording holds its own questions, so this list may grow with the product.

import { madeUpTraffic } from "../browser/traffic.js";

const BASE = { capacity: 1500, utilization: 0.75, shape: 0.75, block: 20 };
const SMALL = { capacity: 40, utilization: 0.6, shape: 0.5, block: 3 };
const CRANE = { slotWidth: 1, slotHeight: 1.8, speedX: 3, speedY: 1 };
const AISLE = { columns: 70, levels: 10, sides: 2, ...CRANE, utilization: 0.75, block: 1 };
const RUN = { columns: 50, levels: 30, utilization: 0.75, shape: 0.75, block: 20, open: 43, cycles: 40_000, seed: 7 };
const POLICIES = ["nearest-neighbor", "random", "closest-open", "shortest-leg", "shortest-cycle"];
const QUESTIONS = "block capacity shape utilization more-open larger-block rules wrong-open map check cases".split(" ");

/** One side of an aisle of 24 columns and 3 levels, in which every third bin is open. */
function rows(header, row) {
  const bin = (_, index) => {
    const [column, level] = [Math.floor(index / 3) + 1, (index % 3) + 1];
    return row(String(column).padStart(2, "0"), level, (column + level) % 3 > 0);
  };
  return [header, ...Array.from({ length: 72 }, bin).filter(Boolean)];
}
const text = (table, separator = ",") => table.map((row) => row.join(separator)).join("\n");
const HEADER = ["location", "aisle", "side", "column", "level", "occupied"];
const PLAIN = rows(HEADER, (column, level, full) => [`A-${column}-${level}`, "A", "L", column, level, Number(full)]);
const listed = (header, row, separator) => ({ text: text(rows(header, row), separator) });
const WORDS = listed(["Location", "Status"], (c, l, full) => [
  `A-${c}-${l}`,
  full ? "full" : c === "02" ? "QC" : "empty",
]);
const FOREIGN = listed(["Fach", "Hoehe", "Ware"], (c, l, full) => [c, l, full ? "bolts" : ""], ";");
const STOCK = listed(["bin"], (c, l, full) => full && [`A-${c}-${l}`]);
const GLUED = listed(["bin", "qty"], (c, l, full) => [`A${c}${l}`, full ? 12 : 0]);
const ZONES = listed(["zone", "aisle", "bay", "level", "free", "Hold"], (c, l, full) => [
  c < 13 ? "N" : "S",
  1,
  c,
  l,
  full ? "no" : "yes",
  "",
]);
const LATIN = { ...listed(["bin", "full"], (c, l, full) => [`Ä-${c}-${l}`, Number(full)]), encoding: "latin1" };
const BAD_ROW = `${text(PLAIN)}\nA-x-1,A,L,x,1,1`;
const UNKNOWN_WORDS = listed(["Fach", "Zustand"], (c, l, full) => [`A-${c}-${l}`, full ? "pelne" : "puste"]);
const itemAt = (column, level) => (column > 20 ? "fast1" : `slow${column}${level}`);
const ITEMS = listed(["bin", "item"], (c, l, full) => [`A-${c}-${l}`, full ? itemAt(c, l) : ""]);
const CLASSED = listed(["bin", "full", "abc"], (c, l, full) => [
  `A-${c}-${l}`,
  Number(full),
  full ? (c > 20 ? "A" : "C") : "",
]);
const BINS_ALONE = listed(["bin"], (c, l) => [`A-${c}-${l}`]);
const LANES = listed(["bin", "column", "level", "depth", "occupied"], (c, l, full) =>
  l < 3 ? [`K${c}-${l}`, c, 1, l, Number(l === 2 ? c % 4 > 0 : full && c % 4 > 0)] : false,
);
const LOG = text([
  ["time", "item", "direction"],
  ...Array.from({ length: 120 }, (_, move) => [
    1.8e9 + 300 * move - 240 * (move % 2),
    move % 8 < 6 ? "fast1" : `slow0${Math.ceil(move / 16)}1`,
    move % 2 ? "out" : "in",
  ]),
]);

const TRAFFIC = madeUpTraffic({ rows: 150, items: 6, stock: 20 });
const FOREIGN_LOG = TRAFFIC.replace("time,item,direction", "time,towar,direction")
  .replaceAll(",in", ",przyjecie")
  .replaceAll(",out", ",wydanie");
const FOREIGN_LOG_ANSWERS = { "log.item": "towar", "log.direction=przyjecie": "in", "log.direction=wydanie": "out" };
const TRAFFIC_BINS = listed(["bin", "item"], (c, l) => [`A-${c}-${l}`, c < 4 ? `SKU-${l}` : ""]);
const MARKED = listed(["bin", "full", "Extra"], (c, l, full) => [`A-${c}-${l}`, Number(full), c % 7 ? "" : "!"]);

const TWO_CLASSES = [
  { loads: 0.2, demand: 0.8 },
  { loads: 0.8, demand: 0.2 },
];
const RAMPS = { accelerationX: 0.5, accelerationY: 0.6, brakingX: 0.8, brakingY: 1 };
const STATIONS = { depotX: -2, depotY: 3.6, exitX: 10, exitY: 5.4 };
const METHODS = ["mhi", "bozer-white", "fem", "random", "closest-open", "nearest-neighbor", "esa"];
const aisles = (...all) => all.map((more) => ({ ...AISLE, ...more }));

const calls = (name, ...all) => all.map((options) => ({ name, options }));
const plan = (file, mapping, more) => ({
  name: "plan",
  file,
  options: { ...CRANE, ...more, ...(mapping && { mapping }) },
});

const SMALL_AISLE = { columns: 12, levels: 3, sides: 2, ...CRANE };
const STORAGE_POLICIES = ["random", "closest-open", "nearest-neighbor", "esa", "turnover", "duration-of-stay"];
const replay = (log, more) => ({ name: "replay", file: { text: log }, options: { ...SMALL_AISLE, ...more } });

export const CALLS = [
  ...calls(
    "optimize",
    BASE,
    { ...BASE, timeScale: "area" },
    { ...BASE, timeScale: 20 },
    { ...BASE, capacity: "1,500", utilization: "75%", shape: "0,75" },
    { capacity: 2, utilization: 0.5, shape: 0.01, block: 1 },
    { capacity: 1e6, utilization: 0.5, shape: 1, block: 1e4 },
    null,
    {},
    ...[{ capcity: 1 }, { capacity: 1.5 }, { utilization: 75 }, { shape: 2 }, { block: 1126 }, { timeScale: 0 }].map(
      (bad) => ({ ...BASE, ...bad }),
    ),
  ),
  ...calls("evaluate", { ...BASE, open: 100 }, { ...SMALL, open: 1, timeScale: "area" }, BASE, { ...BASE, open: 376 }),
  ...calls("curve", SMALL, { ...BASE, capacity: 5000, open: 1001, timeScale: 2 }),
  ...calls("sweep", ...[...QUESTIONS, "why"].map((question) => ({ ...BASE, question })), {
    ...SMALL,
    question: "wrong-open",
    open: 2,
  }),
  ...calls(
    "simulate",
    ...[...POLICIES, "best"].map((policy) => ({ ...RUN, policy })),
    ...[{ sides: 2, open: 750 }, { cycles: 0 }, { seed: -1 }, { columns: 5000, levels: 500 }].map((more) => ({
      ...RUN,
      policy: POLICIES[0],
      ...more,
    })),
  ),
  ...calls(
    "optimizeAisle",
    ...aisles({}, { columns: 10, levels: 30, block: 5 }, { speedY: 0 }, { speedY: 1000 }, { sides: 3 }),
    ...aisles({ depotX: 35, depotY: 9, transfer: 6 }, { ...RAMPS, ...STATIONS, cycles: 200_000, seed: 3 }),
    ...aisles({ classes: TWO_CLASSES }, { depth: 2, block: 2 }, { depotY: 19 }),
  ),
  ...calls(
    "simulateAisle",
    ...aisles({}, { ...RAMPS, ...STATIONS, open: 60, transfer: 6, policy: "closest-open", cycles: 200_000, seed: 3 }),
    ...aisles({ depth: 2, open: 240, transfer: 6, rearTransfer: 9 }, { classes: TWO_CLASSES, open: [8, 32] }),
    ...aisles({ block: undefined, sides: undefined }, { open: 351 }, { classes: TWO_CLASSES, depth: 2 }),
  ),
  ...calls(
    "throughput",
    ...aisles(...METHODS.map((method) => ({ method, dualShare: 0.4, availability: 0.9, demand: 500, transfer: 6 }))),
    ...aisles({ ...RAMPS, method: "fem", dualShare: 1, utilization: undefined, block: undefined }),
    ...aisles({ method: "esa", dualShare: 0, open: 100, policy: "random" }, { method: "mhi", dualShare: 2 }),
    ...aisles({ method: "mhi", dualShare: "20%", demand: "1,200" }, { method: "mhi", dualShare: 1, depth: 2 }),
  ),
  ...calls("suggestClasses", ...aisles({ skew: 0.8, count: 3 }, { skew: 0.6, count: 2 }, { skew: 0.8, count: 6 })),
  plan({ text: text(PLAIN) }),
  plan({ text: text(PLAIN, "\t"), encoding: "utf16le" }, undefined, {
    accelerationX: 0.5,
    accelerationY: 0.5,
    transfer: 6,
  }),
  plan({ text: text(PLAIN) }, { depot: "the last column", firstColumn: 0, firstLevel: 1 }),
  plan({ text: BAD_ROW }),
  plan({ sheets: { Cover: [["Printed"]], Bins: PLAIN } }, { sheet: "Bins" }),
  plan(WORDS, { "Status=QC": "blocked", location: "Location", aisle: "code part 1", side: "none" }),
  plan(FOREIGN, { column: "Fach", level: "Hoehe", occupancy: "Ware", meaning: "an item", blocked: "none" }),
  plan(STOCK, { occupancy: "only occupied bins are listed", columns: 24, levels: 3 }),
  plan(GLUED, { levelDigits: 1, meaning: "a quantity" }),
  plan(ZONES, { area: "none", meaning: "yes = empty", blocked: "Hold" }),
  plan(LATIN, { encoding: "windows-1252" }),
  plan(BINS_ALONE, undefined, { stock: STOCK.text }),
  plan(ITEMS, undefined, { log: LOG }),
  plan(CLASSED, undefined, { classes: TWO_CLASSES }),
  plan(LANES, { front: "1" }, { ...RAMPS, depotX: 24, exitX: 20, transfer: 6, rearTransfer: 9 }),
  plan(WORDS),
  plan(LATIN),
  plan({ text: "" }),
  plan({ text: text(PLAIN) }, undefined, { speedX: 0 }),
  plan(MARKED),
  plan(MARKED, { "column:Extra": "any entry blocks" }),
  plan(MARKED, { unknownColumns: "do not matter" }),
  ...STORAGE_POLICIES.map((policy) => replay(TRAFFIC, { policy })),
  replay(TRAFFIC, { ...RAMPS, transfer: 6, positioning: 2, cranes: 2, dwell: "stay", seed: 3 }),
  replay(TRAFFIC, { policy: "esa", singleStorage: "closest-open", open: 4 }),
  replay(TRAFFIC, { columns: undefined, levels: undefined, bins: TRAFFIC_BINS.text }),
  replay(FOREIGN_LOG),
  replay(TRAFFIC, { columns: 2 }),
  replay(TRAFFIC, { policy: "best" }),
  ...calls("createDispatcher", { ...SMALL_AISLE, depth: 2 }, { ...SMALL_AISLE, cranes: 2 }),
  ...calls("simulateAisle", ...aisles({ dualShare: 0.5, singleStorage: "closest-open", positioning: 2 })),
];

/** Calls whose `description` is saved. The recording has the same call with that in place of its `mapping`. */
export const DESCRIBED_CALLS = [
  plan(WORDS, { "Status=QC": "blocked", depot: "the last column" }),
  plan(FOREIGN, { column: "Fach", level: "Hoehe", occupancy: "Ware", meaning: "an item" }),
  plan(MARKED, { "column:Extra": "any entry blocks" }),
  plan(BINS_ALONE, { "stock.location": "bin" }, { stock: STOCK.text }),
  replay(FOREIGN_LOG, { mapping: FOREIGN_LOG_ANSWERS }),
];

const at = (column, level, side = 0) => ({ column, level, side });
const EVENTS = [
  ["choose", "a", 0],
  ["stored", "a", at(0, 0), 10],
  ["stored", "b", at(5, 1), 20],
  ["block", at(1, 0)],
  ["choose", "b", 30, at(5, 1)],
  ["retrieved", at(5, 1), 40],
  ["choose", "a", 50],
  ["stored", "a", at(99, 0), 60],
  ["stored", "a", at(1, 0), 60],
  ["stored", "a", at(0, 0), 60],
  ["retrieved", at(5, 1), 60],
  ["choose", "a", 5],
  ["choose", 7, 60],
  ["block", { column: 1.5 }],
];

export const DISPATCHERS = [
  ...STORAGE_POLICIES.map((policy) => ({ options: { ...SMALL_AISLE, sides: 1, policy }, events: EVENTS })),
  {
    options: { columns: 2, levels: 1, utilization: 0.5, ...CRANE },
    events: [
      ["stored", "a", at(0, 0), 0],
      ["stored", "a", at(1, 0), 0],
      ["choose", "a", 0],
    ],
  },
];

const FINISH = ["Finish and see the solution", "Finish now"];

/** Each is worked in the browser, and again in an LMS. `stored.js` says what a step is. */
export const HOMEWORK = [
  { task: "area", course: "Lager Ü 1", student: "S-017", steps: [[0, "0.5"], "Check my answers", [1, "0.625"]] },
  { task: "cranes", course: "", student: "josé", steps: [[0, "61.5"], [3, "4"], ...FINISH] },
];

/** What a teacher chooses in Share, which the browser remembers. */
export const SHARE_CHOICES = [
  {
    steps: [
      ["Your title (optional)", "Week 3"],
      ["Lock all inputs", true],
      ["Theme", "dark"],
      "Homework",
      ["Task", "cranes"],
      ["Course name", "LOG 101"],
      ["Your question (optional)", "Show your working."],
      "A slide",
      ["Hide the answer until the student has guessed", true],
    ],
    purposes: ["A page in an LMS", "Homework", "A slide"],
  },
];

/** Besides the links in the docs: every setting, away from its default. */
export const LINKS = [
  "",
  "capacity=900&utilization=0.6&shape=0.5&block=5&open=30&unit=seconds&timeScale=33&parts=1&theme=dark",
  "unit=length&theme=light&lock=capacity,shape&hide=answer,numbers,racks,chart,presets,tools,block",
  ...QUESTIONS.map((question) => `view=sensitivity&question=${question}`),
  "view=sensitivity",
  "view=simulate",
  ...POLICIES.map((policy) => `view=simulate&policy=${policy}`),
  ...[1, 4, 16, 200].map((speed) => `view=simulate&speed=${speed}`),
  "view=simulate&seed=9&cycles=5000&queue=1&creation=storing&hide=events,studies",
  "view=rack",
  "view=rack&columns=48&levels=12&sides=1&lengthUnit=ft&speedUnit=ft%2Fmin&sizeOf=rack&sizeX=240&sizeY=60&speedX=300&speedY=60&transfer=18&hide=carry,bins",
  "view=rack&speedUnit=m%2Fmin&speedX=210&speedY=60&accelerationX=0.5&accelerationY=0.6",
  "view=explain&hide=steps",
  "guess=1",
  "guess=revealed&open=150",
  ...["de", "es", "fr", "zh", "de-CH"].map((lang) => `lang=${lang}&shape=0.625`),
  "source=aisle&columns=40&unit=seconds&embed=1",
  "source=numbers&capacity=1400&shape=0.771429&timeScale=23.3333",
  "view=simulate&source=aisle&abc=1&block=1",
  "view=rack&block=1&rampAs=time&accelerationX=6&brakingX=4&brakingY=2&depotX=-2&depotY=3.6&exitX=10&exitY=5.4",
  "view=rack&block=1&depth=2&transferUnit=min&transfer=0.1&rearTransfer=0.15&today=closest-open",
  "view=rack&block=1&demand=2400&dualShare=0.4&availability=0.9&method=fem&today=random&speedY=1.125",
  "view=rack&block=1&abc=1&skew=0.6&classes=20:80,80:20&lock=classes,skew",
  "view=rack&hide=answer,numbers,racks,chart,presets,carry,practices,zones,bins",
  "view=rack&hide=cranes,columns&lock=levels",
  "view=rack&block=1&dualShare=0.5&singleStorage=closest-open&positioning=2&more=1",
  "view=rack&topic=replay&rule=closest-open&aisles=2&dwell=stay&waitLimit=5&fromList=1&moment=0.5",
  "view=rack&topic=gain&dualShare=0.4",
  "view=exercise&task=break-even&course=LOG+101&heading=Week+3&prompt=Why%3F",
  "wholeRack=1&more=1&guess=revealed&guessed=150",
];

/** Lists that ask questions, and the buttons that answer them. The answers are saved, and must load ever after. */
export const ANSWERED_LISTS = [
  { paste: UNKNOWN_WORDS.text, chooses: { location: "Fach", "Zustand=pelne": "occupied", "Zustand=puste": "open" } },
];

/** Pages on which every picture's CSV file is recorded. */
export const PICTURE_EXPORTS = [
  { link: "view=explain" },
  { link: "view=rack&block=1&demand=400&abc=1", presses: ["Try a sample log", "Try the sample"] },
];

export const EXPORTS = [
  { link: "", scope: ".racks" },
  { link: "", scope: ".chart" },
  ...QUESTIONS.map((question) => ({ link: `view=sensitivity&question=${question}` })),
  { link: "view=simulate", presses: ["One trip"], scope: ".chart" },
  { link: "view=simulate&cycles=2000", presses: ["Test the model’s curve"], scope: '[data-part="studies"]' },
  { link: "view=simulate&cycles=2000", presses: ["Rank the policies"], scope: '[data-part="studies"]' },
  { link: "view=rack", scope: ".racks" },
  ...["Save the move list", "Save the ranked bins", "Save them all"].map((save) => ({
    link: "view=rack",
    paste: BAD_ROW,
    save,
  })),
];
