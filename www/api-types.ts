// The npm package's types. Those of Rust's values and options are generated.
import type {
  Aisle,
  AisleEstimate,
  AisleOptimum,
  AisleSimulation,
  CurveOptions,
  DemandClass,
  DesignOptions,
  Designs,
  DispatcherOptions,
  Estimate,
  EvaluateOptions,
  ExerciseOptions,
  Outcome,
  Parameters,
  Plan,
  PlanOptions,
  RackLocation,
  Replay,
  ReplayOptions,
  Simulation,
  SuggestOptions,
  SweepOptions,
  Throughput,
  ThroughputOptions,
} from "./generated/api.js";

export type * from "./generated/api.js";

export type CurvePoint = Parameters & Outcome;

/** A row of a chart's table, under the names in its CSV file. */
export type Row = Record<string, number | string>;

/** docs/teaching.md names the numbers of each task. */
export interface Exercise {
  given: Record<string, number>;
  answers: Record<string, number>;
}

/** A place is its driving and its lifting time from the depot, in seconds. */
export interface PairingExercise {
  given: Record<"open" | "retrievals", [x: number, y: number][]>;
  answers: Record<"firstCome" | "nearestNeighbor", number>;
}

export interface Notes {
  /** What the figures leave out, and why they may mislead. Each is one or more whole sentences. */
  notes: string[];
}

/** In metres and metres a second. */
export type SlotsAndSpeeds = Pick<PlanOptions, "slotWidth" | "slotHeight" | "speedX" | "speedY">;

/** Each function throws an `Error` that names the field at fault, and works again on the next call. */
export interface Esa {
  /** The best ESA. */
  optimize(parameters: Parameters): Outcome;
  /** The ESA with `open` effective open locations. */
  evaluate(parameters: EvaluateOptions): Outcome;
  /** The points of the Optimize view's curve: every m_e, or about 400 spread over a larger range, with the best and `open`. */
  curve(parameters: CurveOptions): CurvePoint[];
  /** The table behind one of the Sensitivity view's questions. */
  sweep(parameters: SweepOptions): Row[];
  /** Simulates a rack of real slots. It returns when the run is done. */
  simulate(simulation: Simulation): Estimate;
  /** The best ESA of a real aisle, in seconds. `length` is along the aisle and `height` is up. */
  optimizeAisle(aisle: Aisle): AisleOptimum & Notes;
  /** Simulates a real aisle, in seconds. It returns when the run is done. */
  simulateAisle(simulation: AisleSimulation): AisleEstimate & Notes;
  /** Loads an hour, and the cranes that a demand needs. */
  throughput(options: ThroughputOptions): Throughput & Notes;
  /** The fewest aisles that hold a stock and meet a demand in a hall, and the next two designs. */
  design(options: DesignOptions): Designs & Notes;
  /** The classes that shorten the way out and back most, for a demand that falls off as a power of the share of loads. */
  suggestClasses(options: SuggestOptions): DemandClass[];
  /** A student's own numbers for a task, and its answers. They are the same in every release. */
  exercise(options: ExerciseOptions & { task: "pairing" }): PairingExercise;
  exercise(options: ExerciseOptions): Exercise;
  /** The moves that create the ESA, from a bin list as text or a workbook. */
  plan(bytes: Uint8Array | ArrayBuffer, options: PlanOptions): Promise<Plan>;
  /** What one rule would have done with the traffic of a movement log, as text or a workbook. */
  replay(bytes: Uint8Array | ArrayBuffer, options: ReplayOptions): Promise<Replay>;
  /** A storage rule for one aisle, which starts empty. */
  createDispatcher(options: DispatcherOptions): Promise<Dispatcher>;
}

/**
 * Says where each load goes. Tell it every storage and retrieval, in the order of time, which is in seconds.
 * An impossible event throws an `Error` with a `code`, and changes nothing.
 */
export interface Dispatcher {
  /** Where a load of `item` should go. The location is not reserved: call `stored` before you ask for the next load. */
  choose(item: string, time: number, nextRetrieval?: RackLocation): RackLocation;
  /** A load has been put at `location`, which need not be the one that `choose` gave. */
  stored(item: string, location: RackLocation, time: number): void;
  /** The load at `location` has been taken out. */
  retrieved(location: RackLocation, time: number): void;
  /** Takes an open location out of use for good. */
  block(location: RackLocation): void;
}

declare global {
  interface HTMLElementEventMap {
    /** `<esa-explorer>` has a new result. */
    "esa-result": CustomEvent<Outcome>;
  }
}
