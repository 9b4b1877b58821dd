// Written by the test in crates/views/src/generated.rs. Do not edit.

import type { Description } from "./api";

/** The page's whole state, as in its link. */
export interface Settings {
  capacity: string;
  utilization: string;
  shape: string;
  block: string;
  open: string;
  view: "optimize" | "sensitivity" | "simulate" | "rack" | "explain" | "exercise" | "lesson";
  unit: "area" | "length" | "seconds";
  timeScale: string;
  parts: "0" | "1";
  wholeRack: "0" | "1";
  more: "0" | "1";
  guess: "0" | "1" | "revealed";
  guessed: string;
  question: "block" | "capacity" | "shape" | "utilization" | "more-open" | "larger-block" | "rules" | "wrong-open" | "map" | "check" | "cases";
  policy: "nearest-neighbor" | "random" | "closest-open" | "shortest-leg" | "shortest-cycle";
  leftPolicy: "same" | "nearest-neighbor" | "random" | "closest-open" | "shortest-leg" | "shortest-cycle";
  queue: "0" | "1";
  seed: string;
  cycles: string;
  speed: "1" | "4" | "16" | "200" | "max";
  creation: "moves" | "storing";
  topic: "auto" | "gain" | "cranes" | "classes" | "moves" | "replay";
  columns: string;
  levels: string;
  sides: string;
  lengthUnit: "m" | "ft";
  speedUnit: "m/s" | "m/min" | "ft/min";
  sizeOf: "slot" | "rack";
  sizeX: string;
  sizeY: string;
  speedX: string;
  speedY: string;
  accelerationX: string;
  accelerationY: string;
  transfer: string;
  transferUnit: "s" | "min";
  rampAs: "rate" | "distance" | "time";
  brakingX: string;
  brakingY: string;
  depotX: string;
  depotY: string;
  exitX: string;
  exitY: string;
  depth: string;
  rearTransfer: string;
  positioning: string;
  today: "nearest-neighbor" | "closest-open" | "random";
  singleStorage: "none" | "random" | "closest-open";
  method: "mhi" | "bozer-white" | "fem" | "random" | "closest-open" | "nearest-neighbor" | "esa";
  dualShare: string;
  availability: string;
  demand: string;
  known: "aisle" | "stock";
  loads: string;
  maxHeight: string;
  maxLength: string;
  maxBusy: string;
  loadDepth: string;
  aisleWidth: string;
  source: "auto" | "aisle" | "numbers";
  abc: "0" | "1";
  skew: string;
  classes: string;
  rule: "as-logged" | "nearest-neighbor" | "random" | "closest-open" | "singles-closest" | "esa" | "turnover" | "duration-of-stay";
  aisles: string;
  dwell: "depot" | "stay";
  waitLimit: string;
  fromList: "0" | "1";
  moment: string;
  figure: "all" | "chebyshev" | "commands" | "mean-trip" | "square-in-time" | "pairing" | "open-locations" | "esa" | "classes" | "dwell-point";
  figureState: string;
  task: string;
  course: string;
  graded: string;
  heading: string;
  prompt: string;
  embed: "0" | "1";
  slide: "off" | "picture" | "control" | "all";
  theme: "auto" | "light" | "dark";
  lang: string;
  hide: string;
  lock: string;
}

export type Key = keyof Settings;

export type RackEvent = "moves" | "storing" | "arrivals" | "departures" | "restore";

export type Subject = "gain" | "mixed-gain" | "mix-sweep" | "classes" | "class-sweep" | "curve-test" | "policy-ranking";

export type Place = "optimize" | "sensitivity" | "simulate" | "explain" | "exercise" | "lesson" | "gain" | "cranes" | "classes" | "moves" | "replay";

export type Topic = Exclude<Settings["topic"], "auto">;

/**
 * What the page shows and allows under its settings.
 */
export type Restrictions = {
/**
 * The panels and the inputs that a teacher has hidden.
 */
hidden: Array<string>,
/**
 * The inputs that a teacher has locked.
 */
locked: Array<string>,
/**
 * The inputs that the user cannot change: locked, hidden, or decided by the user's aisle.
 */
fixed: Key[],
/**
 * Those of them that are greyed out, rather than hidden.
 */
disabled: Key[],
/**
 * The inputs that would do nothing in the place on show.
 */
unused: Key[],
/**
 * The views that the page leads to.
 */
views: Settings["view"][],
/**
 * Your rack's questions that are on offer, and the one on show.
 */
topics: Topic[], topic: Topic,
/**
 * Share gives the key, so homework has none.
 */
isHomework: boolean,
/**
 * Whether the student has yet to guess Optimize's answer.
 */
isGuessing: boolean,
/**
 * Whether the student guesses, or has guessed, by setting `open`.
 */
asksForAGuess: boolean, hidesAnswer: boolean,
/**
 * Whether the number of cranes is left to the student.
 */
hidesWorking: boolean,
/**
 * Whether the details under the first screen are open.
 */
unfoldsMore: boolean,
/**
 * Whether the user may take their aisle to the other views.
 */
canCarry: boolean,
/**
 * Whether the view is a slide that has its answer and its picture, and at most one input.
 */
isBareSlide: boolean,
/**
 * That input.
 */
slideInput: Key | null, };

/**
 * A message, a number or a user's own words. On the page, www/language.ts turns it into a string.
 */
export type Text = string | { value: number, places: number, percent: boolean, } | { id: string, values: Array<[string, Text]>, } | { parts: Array<Text>, separator: string, };

/**
 * What is known of a setting, whatever its type.
 */
export type Field = { key: Key, default: string,
/**
 * The values of a choice.
 */
options: Array<string>,
/**
 * The paper's symbol; `_` starts a subscript.
 */
symbol: string, unit: Unit | null, slider: Slider | null,
/**
 * Where the page shows it as an input.
 */
places: Place[], };

/**
 * Where a slider stops.
 */
export type Slider = "RoundCounts" | "Hundredths" | "FromResult";

export type Typed = {
/**
 * The setting's text, which means the same in every language.
 */
setting: string,
/**
 * How it was read, unless that is plain.
 */
note: Text, };

/**
 * What a setting measures. Other settings say in which unit.
 */
export type Unit = "Size" | "Length" | "Speed" | "Acceleration" | "Time";

/**
 * What is wrong with a field, or doubtful about it.
 */
export type Fault = { field: string,
/**
 * It lacks the argument `field`: the field's label, or for a script its key.
 */
rule: Text, };

export type Hint = { doubt: Fault,
/**
 * A button's label, and the settings under which the number, as it stands, is a usual one.
 */
cure: [label: Text, patch: [Key, string][]] | null, };

export type DesignReport = { verdict: Text,
/**
 * What a reader must know before trusting it.
 */
note: Text,
/**
 * A column for each design, with the header first.
 */
figures: Array<Array<Text>>,
/**
 * Of the smallest design.
 */
working: Array<Text>, assumptions: Array<Text>, };

/**
 * One sentence, and the figures behind it.
 */
export type Answer = { sentence: Text, facts: Array<Fact>, };

export type Fact = { label: Text, value: Text,
/**
 * The paper's symbol, or the method behind the value.
 */
note: Text, };

export type Step = { heading: Text, words: Text, equations: Array<Equation>, };

/**
 * Each of its two lines is a chain of equal things.
 */
export type Equation = {
/**
 * Where the paper has it.
 */
source: Text, inSymbols: Array<Math>, inNumbers: Array<Math>, };

/**
 * An element with either its text or its children.
 */
export type Math = { tag: string, text: Text, children: Array<Math>, };

export type Handles = {
/**
 * What to do next.
 */
hint: Text,
/**
 * The rack's columns and levels.
 */
size: [number, number], spots: Array<Spot>,
/**
 * At most two.
 */
controls: Array<Control>, };

/**
 * A place on the rack to drag or to press.
 */
export type Spot = {
/**
 * For those who cannot see it.
 */
label: Text,
/**
 * In slots from the depot.
 */
at: [number, number],
/**
 * Without one, the spot is dragged.
 */
pressed: Array<number> | null, };

export type Control = { "kind": "buttons", label: Text, offers: Array<Offer>, } | { "kind": "slider", label: Text, stops: Array<Array<number>>, current: number, };

/**
 * One button.
 */
export type Offer = { label: Text,
/**
 * Without one, the button can do nothing now.
 */
pressed: Array<number> | null,
/**
 * Given for one of several alternatives.
 */
chosen: boolean | null, };

/**
 * What the page shows around a picture's canvas.
 */
export type Caption = { title: Text, reading: Text, alternative: Text,
/**
 * Each key's label, mark and CSS colour, and for each of `charts` whether it has that key.
 */
legend: Array<[Text, Mark, string, Array<boolean>]>, panels: number,
/**
 * The charts' names, if a narrow picture must choose one.
 */
charts: Array<Text>, rows: number, current: number | null, disputed: Array<number>, pickable: boolean,
/**
 * If a crane repeats a trip: the seconds of one loop, and the share of it at which a still picture stands.
 */
loop: [number, number] | null, };

export type Mark = "line" | "dashes" | "dot" | "box" | "frame";

export type SheetText = {
/**
 * The workbook's visible worksheets.
 */
names: Array<string>,
/**
 * The one that was read.
 */
name: string, text: string, };

/**
 * What the import screen shows of one file.
 */
export type Screen = { fields: Array<ScreenField>,
/**
 * Each key whose answer was saved in other letters, with that spelling.
 */
olderKeys: Array<[string, string]>, previews: Array<Preview>,
/**
 * The first of them.
 */
problems: Array<RowProblem>, problemCount: number, leftOut: Array<Text>, notes: Array<Text>, refusal: Text | null,
/**
 * Whether a bin list is refused because it is a movement log.
 */
isALog: boolean,
/**
 * Until it has, the refusal rests on guesses that the user has not seen.
 */
hasItsRoles: boolean, isSettled: boolean,
/**
 * Of all the request's files.
 */
description: Description, };

/**
 * About all files, as a script or a saved file spells them. Each pair is a key and its answer.
 */
export type Answers = { set: Array<[string, string]>,
/**
 * What was guessed about an earlier export. It serves only where this one leaves doubt.
 */
remembered: Array<[string, string]>, };

/**
 * Who would be asked. A script cannot be, so some doubts are only notes beside its result.
 */
export type Audience = "page" | "script";

export type ScreenPart = "questions" | "file" | "values" | "details";

/**
 * One part of a sample code, as a control. Each answer is the whole code with all its marks.
 */
export type CodePart = { text: string,
/**
 * What other codes have there.
 */
values: Text, options: Array<[string, Text]>,
/**
 * The index of its mark among the options, once it has one.
 */
chosen: number | null, };

export type Preview = { isStock: boolean, columns: Array<ColumnRole>, rows: Array<PreviewRow>, };

export type PreviewRow = { number: number, cells: Array<string>, reading: Text, };

export type ColumnRole = { name: Text, options: Array<RoleOption>, chosen: number, isDoubtful: boolean, };

export type RoleOption = { label: Text,
/**
 * The answers that give the column this role, in their order. A key with no answer goes back to being guessed.
 */
changes: Array<[string, string | null]>, };

export type ScreenField = { key: string, label: Text,
/**
 * Each answer with its label. Empty for a number that is typed.
 */
options: Array<[string, Text]>,
/**
 * `None` for a question that has nothing preselected.
 */
value: string | null, question: Text | null, isSet: boolean, part: ScreenPart,
/**
 * For a sample code. Its `options` then hold only the answer that such codes are no bins.
 */
codeParts: Array<CodePart>, };

export type RowProblem = { row: number, cause: Text,
/**
 * Whether the row is the stock list's.
 */
inStock: boolean, };

export type FileRole = "bins" | "stock" | "log" | "students";

/**
 * How much is wanted of the bins that a log names.
 */
export type LogBins = "nothing" | "codes" | "positions" | "positionsOnTwoSides" | "positionsIfPlain";

/**
 * What to read. Without `bins`, only the log is read.
 */
export type ImportRequest = { bins?: number | null, stock?: number | null, log?: number | null, answers: Answers, audience: Audience,
/**
 * For the page. A script's replay decides for itself.
 */
logBins?: LogBins | null,
/**
 * The aisle whose gain is wanted. A name that the list does not have means its first.
 */
aisle?: string | null, };

/**
 * What an import has just done, or what it needs before it can go on.
 */
export type ImportStep = { "kind": "working", label: Text, share: number, } | { "kind": "needsFile", role: FileRole, } | { "kind": "needsSheet", role: FileRole, name: string | null, } | { "kind": "done" };

export type ListReport = { screen: Screen, aisles: Array<string>,
/**
 * The index of the aisle on show.
 */
aisle: number,
/**
 * Whether there is a log that is not used, because it has a question or is refused.
 */
logWaits: boolean,
/**
 * Once no question is open.
 */
plan: PlanReport | null, };

export type PlanReport = { answer: Answer,
/**
 * With their header.
 */
firstMoves: Array<Array<Text>>,
/**
 * Names the list's columns that the moves take no account of.
 */
unusedColumns: Text, };

export type LogReport = { screen: Screen,
/**
 * The log's span and size, and a table of the items that are wanted most.
 */
overview: [Text, Array<Array<Text>>] | null,
/**
 * Once no question is open.
 */
answer: Answer | null,
/**
 * The settings that take over the log's classes and its mix.
 */
settings: [Key, string][], };

export type Export = "moves" | "ranking" | "problems";

export type ReplayReport = { answer: Answer,
/**
 * Under the chart: the assumption that matters most, and why the figures may mislead.
 */
note: Text,
/**
 * Whether the log names its bins, so that nobody need say how they store today.
 */
hasBins: boolean,
/**
 * What else the rules show.
 */
findings: Array<Text>,
/**
 * Each rule's, with their header.
 */
figures: Array<Array<Text>>,
/**
 * What each rule does.
 */
rules: Array<Text>,
/**
 * The inputs, and what was assumed.
 */
assumptions: Array<Text>, aisles: Array<string>,
/**
 * The index of the aisle on show.
 */
aisle: number, };

/**
 * An assignment has its tasks in this order, and stored work rests on that. So a new task goes at the end.
 */
export type Task = "area" | "best-open" | "cranes" | "break-even" | "pairing" | "two-classes";

/**
 * What a graded link holds in place of the teacher's phrase. The numbers are drawn from it, but only the phrase opens
 * a key, marks or a solution.
 */
export type PhraseHash = string;

export type Assignment = {
/**
 * One or more, in the order of `Task::ALL`.
 */
tasks: Array<Task>, course: string,
/**
 * Practice has none.
 */
graded: PhraseHash | null, };

/**
 * A task as the student reads it.
 */
export type TaskSheet = { title: Text, statement: Text, help: Array<Text>, asked: Array<Asked>, needsTool: boolean, };

export type Asked = { label: Text, tolerance: Text, };

export type Marks = {
/**
 * For the answers of all the tasks, in a row.
 */
each: Array<Marked>,
/**
 * How many of them get credit.
 */
right: number, };

export type Marked = { getsCredit: boolean,
/**
 * It never gives the answer away.
 */
remark: Text,
/**
 * For after the work is finished. A right answer has none.
 */
solution: Text, };

export type Solution = {
/**
 * Each with its heading, or none, and its lines.
 */
parts: Array<[Text, Array<Text>]>,
/**
 * With these the tool shows it.
 */
settings: [Key, string][] | null, };

/**
 * A hand-in's code, and what the teacher will read from it.
 */
export type Receipt = { code: string,
/**
 * Each with its label. An answer is as a link would hold it.
 */
entries: Array<[Text, Text]>, };

export type Student = { id: string, name: string, };

export type ClassReport = { fields: Array<ScreenField>,
/**
 * With their labels as the first row.
 */
firstRows: Array<Array<Text>>,
/**
 * How many students it has, or why it has none.
 */
summary: Text,
/**
 * There are none while the list is refused, or a question about it is open.
 */
students: Array<Student>, };

/**
 * A file, an entry of a zip archive, or pasted text.
 */
export type BroughtCodes = { file: string,
/**
 * `None` if it was too large or could not be opened.
 */
codes: Array<string> | null, };

export type MarkingRequest = { brought: Array<BroughtCodes>, phrase: string,
/**
 * The one to mark, if the hand-ins with that phrase are for several.
 */
assignment: Assignment | null,
/**
 * It is empty if the teacher has brought no class list.
 */
students: Array<Student>, };

export type MarkingReport = { verdict: Text, findings: Array<Text>,
/**
 * All that the phrase opens, each with its label.
 */
assignments: Array<[Assignment, Text]>, chosen: number, hasMarks: boolean, };
