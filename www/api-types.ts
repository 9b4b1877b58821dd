/** The paper's four parameters. */
export interface Parameters {
  /** Storage locations, C_N: 2 to 1,000,000. */
  capacity: number;
  /** The share of them that hold a load, u. It must leave one load and one open location. */
  utilization: number;
  /** The rack's shorter travel time over its longer, b: 0.01 to 1. */
  shape: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block: number;
  /** The time along the whole rack, T: 1 unless given. `"area"` is the paper's unit, a rack of area 1. */
  timeScale?: number | "area";
}

/** An effective storage area (ESA), and the expected times in it. */
export interface Outcome {
  /** Effective open locations, m_e. */
  open: number;
  /** The ESA's length in time, x_e. */
  length: number;
  /** The ESA's height in time, y_e. */
  height: number;
  /** Travel out from the depot and back. */
  esc: number;
  /** Travel between the storage and the retrieval. */
  etb: number;
  /** The dual command cycle: `esc + etb`. */
  edc: number;
  /** The cycle without an ESA. */
  edcWholeRack: number;
  /** The fraction of `edcWholeRack` that is saved. */
  saving: number;
}

export type CurvePoint = Parameters & Outcome;

export type Question =
  | "block"
  | "capacity"
  | "shape"
  | "utilization"
  | "more-open"
  | "larger-block"
  | "rules"
  | "wrong-open"
  | "map"
  | "check"
  | "cases";

/** A row of a chart's table, under the names in its CSV file. */
export type Row = Record<string, number | string>;

export interface Simulation extends Pick<Parameters, "utilization" | "shape" | "block"> {
  columns: number;
  levels: number;
  /** 1 unless given. */
  sides?: number;
  policy: "nearest-neighbor" | "random" | "closest-open" | "shortest-leg" | "shortest-cycle";
  /** Effective open locations. All of the rack's open locations means no ESA. */
  open: number;
  /** Cycles to measure over all replications. */
  cycles: number;
  seed: number;
}

/** Simulated means at T = 1, each with the half-width of its 95% interval. */
export interface Estimate {
  edc: number;
  halfWidth: number;
  esc: number;
  escHalfWidth: number;
  etb: number;
  etbHalfWidth: number;
  /** The cycles measured: those asked for, rounded up to whole blocks. */
  cycles: number;
}

/** In metres and metres a second. */
export interface SlotsAndSpeeds {
  slotWidth: number;
  slotHeight: number;
  speedX: number;
  speedY: number;
}

export interface Aisle extends SlotsAndSpeeds, Pick<Parameters, "utilization" | "block"> {
  columns: number;
  levels: number;
  sides: number;
}

export interface PlanOptions extends SlotsAndSpeeds {
  /** In m/s². */
  accelerationX?: number;
  accelerationY?: number;
  /** Seconds for one pick-up or deposit. */
  transfer?: number;
  /** Answers that overrule what is guessed about the file, such as `{ column: "Bay", depot: "the last column" }`. */
  mapping?: Record<string, string | number>;
}

export interface AislePlan {
  aisle: string;
  /** The open locations to keep in the ESA, or 0 where `note` says why there is none. */
  open: number;
  /** In the order to make them, in the file's own codes. */
  moves: { from: string; to: string }[];
  /** The time that the moves take. */
  seconds: number;
  note?: string;
}

export interface Problem {
  row: number;
  cause: string;
}

export interface Plan {
  aisles: AislePlan[];
  /** The rows that could not be used. */
  problems: Problem[];
  /** What was done with rows that are no fault. */
  notes: string[];
}

/** Each function throws an `Error` that names the field at fault, and works again on the next call. */
export interface Esa {
  /** The best ESA. */
  optimize(parameters: Parameters): Outcome;
  /** The ESA with `open` effective open locations. */
  evaluate(parameters: Parameters & { open: number }): Outcome;
  /** The points of the Optimize view's curve: every m_e up to 400 of them, and always the best and `open`. */
  curve(parameters: Parameters & { open?: number }): CurvePoint[];
  /** The table behind one of the Sensitivity view's questions. */
  sweep(parameters: Parameters & { question: Question; open?: number }): Row[];
  /** Simulates a rack of real slots. It returns when the run is done. */
  simulate(simulation: Simulation): Estimate;
  /** The best ESA of a real aisle, in seconds. `length` is along the aisle and `height` is up. */
  optimizeAisle(aisle: Aisle): Outcome;
  /** The moves that create the ESA, from a bin list as CSV, TSV or .xlsx. */
  plan(bytes: Uint8Array | ArrayBuffer, options: PlanOptions): Promise<Plan>;
}

declare global {
  interface HTMLElementEventMap {
    /** `<esa-explorer>` has a new result. */
    "esa-result": CustomEvent<Outcome>;
  }
}
