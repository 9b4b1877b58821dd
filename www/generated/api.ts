// Written by the test in crates/views/src/generated.rs. Do not edit.

/** The paper's four parameters. */
export interface Parameters {
  /** Storage locations, C_N: 2 to 1,000,000. */
  capacity: number;
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization: number;
  /** The rack's shorter travel time over its longer, b: 0.01 to 1. */
  shape: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block: number;
  /** The time along the whole rack, T. A link uses it where its `unit` is `seconds`. For a script it is 1 unless given, and `"area"` is the paper's unit, a rack of area 1. */
  timeScale?: number | "area";
}

/** A warehouse and an m_e. */
export interface EvaluateOptions {
  /** Storage locations, C_N: 2 to 1,000,000. */
  capacity: number;
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization: number;
  /** The rack's shorter travel time over its longer, b: 0.01 to 1. */
  shape: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block: number;
  /** Effective open locations, m_e. All of the rack's open locations means no ESA. Unless given, it is the best. */
  open: number;
  /** The time along the whole rack, T. A link uses it where its `unit` is `seconds`. For a script it is 1 unless given, and `"area"` is the paper's unit, a rack of area 1. */
  timeScale?: number | "area";
}

/** A warehouse, and an m_e that the curve must have. */
export interface CurveOptions {
  /** Storage locations, C_N: 2 to 1,000,000. */
  capacity: number;
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization: number;
  /** The rack's shorter travel time over its longer, b: 0.01 to 1. */
  shape: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block: number;
  /** Effective open locations, m_e. All of the rack's open locations means no ESA. Unless given, it is the best. */
  open?: number;
  /** The time along the whole rack, T. A link uses it where its `unit` is `seconds`. For a script it is 1 unless given, and `"area"` is the paper's unit, a rack of area 1. */
  timeScale?: number | "area";
}

/** A warehouse and a question. */
export interface SweepOptions {
  /** Storage locations, C_N: 2 to 1,000,000. */
  capacity: number;
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization: number;
  /** The rack's shorter travel time over its longer, b: 0.01 to 1. */
  shape: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block: number;
  /** Effective open locations, m_e. All of the rack's open locations means no ESA. Unless given, it is the best. */
  open?: number;
  /** The time along the whole rack, T. A link uses it where its `unit` is `seconds`. For a script it is 1 unless given, and `"area"` is the paper's unit, a rack of area 1. */
  timeScale?: number | "area";
  /** One of the Sensitivity view's questions. */
  question: "block" | "capacity" | "shape" | "utilization" | "more-open" | "larger-block" | "rules" | "wrong-open" | "map" | "check" | "cases";
}

/** A rack of real slots, and a run in it. */
export interface Simulation {
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization: number;
  /** The rack's shorter travel time over its longer, b: 0.01 to 1. */
  shape: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block: number;
  /** Effective open locations, m_e. All of the rack's open locations means no ESA. Unless given, it is the best. */
  open: number;
  /** How the crane pairs an open location with a retrieval. */
  policy: "nearest-neighbor" | "random" | "closest-open" | "shortest-leg" | "shortest-cycle";
  /** The same seed gives the same result. */
  seed: number;
  /** Cycles to measure over all replications of a run. */
  cycles: number;
  /** Slots along the aisle. */
  columns: number;
  /** Slots up the rack. */
  levels: number;
  /** Rack faces that the crane serves: 1 or 2. Where a script leaves it out, it is 1. */
  sides?: number;
}

/** A real aisle, in metres and seconds. */
export interface Aisle {
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block: number;
  /** How the crane pairs an open location with a retrieval. */
  policy?: "nearest-neighbor" | "random" | "closest-open" | "shortest-leg" | "shortest-cycle";
  /** The same seed gives the same result. */
  seed?: number;
  /** Cycles to measure over all replications of a run. */
  cycles?: number;
  /** Slots along the aisle. */
  columns: number;
  /** Slots up the rack. */
  levels: number;
  /** Rack faces that the crane serves: 1 or 2. Where a script leaves it out, it is 1. */
  sides?: number;
  /** Driving speed, in m/s. */
  speedX: number;
  /** Lifting speed, in m/s. */
  speedY: number;
  /** Driving acceleration, in m/s². */
  accelerationX?: number;
  /** Lifting acceleration, in m/s². */
  accelerationY?: number;
  /** Seconds for one pick-up or deposit. */
  transfer?: number;
  /** Driving deceleration, in m/s². Unless given, it is the acceleration. */
  brakingX?: number;
  /** Lifting deceleration, in m/s². Unless given, it is the acceleration. */
  brakingY?: number;
  /** Where loads come in: metres along the aisle from the rack's front. It may lie outside the rack. */
  depotX?: number;
  /** Where loads come in: metres above the rack's foot. */
  depotY?: number;
  /** Where loads go out. Unless given, it is `depotX`. */
  exitX?: number;
  /** Where loads go out. Unless given, it is `depotY`. */
  exitY?: number;
  /** 1, or 2 for double-deep lanes. Those have no blocks: a script must give a `block` of 1, and a link's is ignored. */
  depth?: number;
  /** Seconds for one pick-up or deposit at the rear of a lane. Unless given, it is `transfer`. */
  rearTransfer?: number;
  /** Seconds that are added to every leg, for the slow approach and the controls. They are no travel. */
  positioning?: number;
  /** From one column to the next, in metres. */
  slotWidth: number;
  /** From one level to the next, in metres. */
  slotHeight: number;
  /** Up to five demand classes, the fastest first: each one's share of the loads, and of the retrievals. */
  classes?: DemandClass[];
}

/** A real aisle, and a run in it. */
export interface AisleSimulation {
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block?: number;
  /** How the crane pairs an open location with a retrieval. */
  policy?: "nearest-neighbor" | "random" | "closest-open" | "shortest-leg" | "shortest-cycle";
  /** The same seed gives the same result. */
  seed?: number;
  /** Cycles to measure over all replications of a run. */
  cycles?: number;
  /** Slots along the aisle. */
  columns: number;
  /** Slots up the rack. */
  levels: number;
  /** Rack faces that the crane serves: 1 or 2. Where a script leaves it out, it is 1. */
  sides?: number;
  /** Driving speed, in m/s. */
  speedX: number;
  /** Lifting speed, in m/s. */
  speedY: number;
  /** Driving acceleration, in m/s². */
  accelerationX?: number;
  /** Lifting acceleration, in m/s². */
  accelerationY?: number;
  /** Seconds for one pick-up or deposit. */
  transfer?: number;
  /** Driving deceleration, in m/s². Unless given, it is the acceleration. */
  brakingX?: number;
  /** Lifting deceleration, in m/s². Unless given, it is the acceleration. */
  brakingY?: number;
  /** Where loads come in: metres along the aisle from the rack's front. It may lie outside the rack. */
  depotX?: number;
  /** Where loads come in: metres above the rack's foot. */
  depotY?: number;
  /** Where loads go out. Unless given, it is `depotX`. */
  exitX?: number;
  /** Where loads go out. Unless given, it is `depotY`. */
  exitY?: number;
  /** 1, or 2 for double-deep lanes. Those have no blocks: a script must give a `block` of 1, and a link's is ignored. */
  depth?: number;
  /** Seconds for one pick-up or deposit at the rear of a lane. Unless given, it is `transfer`. */
  rearTransfer?: number;
  /** Seconds that are added to every leg, for the slow approach and the controls. They are no travel. */
  positioning?: number;
  /** The share of cycles that are dual commands: 0 to 1. */
  dualShare?: number;
  /** From one column to the next, in metres. */
  slotWidth: number;
  /** From one level to the next, in metres. */
  slotHeight: number;
  /** Up to five demand classes, the fastest first: each one's share of the loads, and of the retrievals. */
  classes?: DemandClass[];
  /** Effective open locations: one number, or one for each class. Unless given, all are in use. */
  open?: number | number[];
  /** Where nearest-neighbor and the ESA put a load that has no retrieval to pair with: anywhere, unless given. */
  singleStorage?: "random" | "closest-open";
}

/** A real aisle, and what is asked of its cranes. */
export interface ThroughputOptions {
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization?: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block?: number;
  /** How the crane pairs an open location with a retrieval. */
  policy?: "nearest-neighbor" | "random" | "closest-open" | "shortest-leg" | "shortest-cycle";
  /** The same seed gives the same result. */
  seed?: number;
  /** Cycles to measure over all replications of a run. */
  cycles?: number;
  /** Slots along the aisle. */
  columns: number;
  /** Slots up the rack. */
  levels: number;
  /** Rack faces that the crane serves: 1 or 2. Where a script leaves it out, it is 1. */
  sides?: number;
  /** Driving speed, in m/s. */
  speedX: number;
  /** Lifting speed, in m/s. */
  speedY: number;
  /** Driving acceleration, in m/s². */
  accelerationX?: number;
  /** Lifting acceleration, in m/s². */
  accelerationY?: number;
  /** Seconds for one pick-up or deposit. */
  transfer?: number;
  /** Driving deceleration, in m/s². Unless given, it is the acceleration. */
  brakingX?: number;
  /** Lifting deceleration, in m/s². Unless given, it is the acceleration. */
  brakingY?: number;
  /** Where loads come in: metres along the aisle from the rack's front. It may lie outside the rack. */
  depotX?: number;
  /** Where loads come in: metres above the rack's foot. */
  depotY?: number;
  /** Where loads go out. Unless given, it is `depotX`. */
  exitX?: number;
  /** Where loads go out. Unless given, it is `depotY`. */
  exitY?: number;
  /** 1, or 2 for double-deep lanes. Those have no blocks: a script must give a `block` of 1, and a link's is ignored. */
  depth?: number;
  /** Seconds for one pick-up or deposit at the rear of a lane. Unless given, it is `transfer`. */
  rearTransfer?: number;
  /** Seconds that are added to every leg, for the slow approach and the controls. They are no travel. */
  positioning?: number;
  /** How the single and the dual command are timed. Where `design` is given none, it is `random`. */
  method: "mhi" | "bozer-white" | "fem" | "random" | "closest-open" | "nearest-neighbor" | "esa";
  /** The share of cycles that are dual commands: 0 to 1. */
  dualShare: number;
  /** The share of the time in which a crane can work. Unless given, it is 1. */
  availability?: number;
  /** Loads an hour, in and out together. */
  demand?: number;
  /** From one column to the next, in metres. */
  slotWidth: number;
  /** From one level to the next, in metres. */
  slotHeight: number;
  /** Up to five demand classes, the fastest first: each one's share of the loads, and of the retrievals. */
  classes?: DemandClass[];
  /** Effective open locations: one number, or one for each class. Unless given, all are in use. */
  open?: number | number[];
}

/** An aisle without its size, and the stock, the demand and the hall. */
export interface DesignOptions {
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization?: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block?: number;
  /** How the crane pairs an open location with a retrieval. */
  policy?: "nearest-neighbor" | "random" | "closest-open" | "shortest-leg" | "shortest-cycle";
  /** The same seed gives the same result. */
  seed?: number;
  /** Cycles to measure over all replications of a run. */
  cycles?: number;
  /** Rack faces that the crane serves: 1 or 2. Where a script leaves it out, it is 1. */
  sides?: number;
  /** Driving speed, in m/s. */
  speedX: number;
  /** Lifting speed, in m/s. */
  speedY: number;
  /** Driving acceleration, in m/s². */
  accelerationX?: number;
  /** Lifting acceleration, in m/s². */
  accelerationY?: number;
  /** Seconds for one pick-up or deposit. */
  transfer?: number;
  /** Driving deceleration, in m/s². Unless given, it is the acceleration. */
  brakingX?: number;
  /** Lifting deceleration, in m/s². Unless given, it is the acceleration. */
  brakingY?: number;
  /** Where loads come in: metres along the aisle from the rack's front. It may lie outside the rack. */
  depotX?: number;
  /** Where loads come in: metres above the rack's foot. */
  depotY?: number;
  /** Where loads go out. Unless given, it is `depotX`. */
  exitX?: number;
  /** Where loads go out. Unless given, it is `depotY`. */
  exitY?: number;
  /** 1, or 2 for double-deep lanes. Those have no blocks: a script must give a `block` of 1, and a link's is ignored. */
  depth?: number;
  /** Seconds for one pick-up or deposit at the rear of a lane. Unless given, it is `transfer`. */
  rearTransfer?: number;
  /** Seconds that are added to every leg, for the slow approach and the controls. They are no travel. */
  positioning?: number;
  /** How the single and the dual command are timed. Where `design` is given none, it is `random`. */
  method?: "mhi" | "bozer-white" | "fem" | "random" | "closest-open" | "nearest-neighbor" | "esa";
  /** The share of cycles that are dual commands: 0 to 1. */
  dualShare: number;
  /** The share of the time in which a crane can work. Unless given, it is 1. */
  availability?: number;
  /** Loads an hour, in and out together. */
  demand?: number;
  /** The most loads in stock, in all the aisles of a design together. */
  loads: number;
  /** The room for a design's racks: their height, in metres. */
  maxHeight: number;
  /** The room for a design's racks: their length, in metres. Unless given, it has no limit. */
  maxLength?: number;
  /** The share of its time in service in which a design's crane may be busy. Unless given, it is 0.85. */
  maxBusy?: number;
  /** From one column to the next, in metres. */
  slotWidth: number;
  /** From one level to the next, in metres. */
  slotHeight: number;
  /** Up to five demand classes, the fastest first: each one's share of the loads, and of the retrievals. */
  classes?: DemandClass[];
}

/** A real aisle, and the skew of its demand. */
export interface SuggestOptions {
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization?: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block?: number;
  /** Slots along the aisle. */
  columns: number;
  /** Slots up the rack. */
  levels: number;
  /** Rack faces that the crane serves: 1 or 2. Where a script leaves it out, it is 1. */
  sides?: number;
  /** Driving speed, in m/s. */
  speedX: number;
  /** Lifting speed, in m/s. */
  speedY: number;
  /** Driving acceleration, in m/s². */
  accelerationX?: number;
  /** Lifting acceleration, in m/s². */
  accelerationY?: number;
  /** Seconds for one pick-up or deposit. */
  transfer?: number;
  /** Driving deceleration, in m/s². Unless given, it is the acceleration. */
  brakingX?: number;
  /** Lifting deceleration, in m/s². Unless given, it is the acceleration. */
  brakingY?: number;
  /** Where loads come in: metres along the aisle from the rack's front. It may lie outside the rack. */
  depotX?: number;
  /** Where loads come in: metres above the rack's foot. */
  depotY?: number;
  /** Where loads go out. Unless given, it is `depotX`. */
  exitX?: number;
  /** Where loads go out. Unless given, it is `depotY`. */
  exitY?: number;
  /** 1, or 2 for double-deep lanes. Those have no blocks: a script must give a `block` of 1, and a link's is ignored. */
  depth?: number;
  /** Seconds for one pick-up or deposit at the rear of a lane. Unless given, it is `transfer`. */
  rearTransfer?: number;
  /** Seconds that are added to every leg, for the slow approach and the controls. They are no travel. */
  positioning?: number;
  /** The share of the retrievals that the fastest 20% of the loads make: 0.2 to 0.99. */
  skew: number;
  /** From one column to the next, in metres. */
  slotWidth: number;
  /** From one level to the next, in metres. */
  slotHeight: number;
  /** How many classes: 2 to 5. */
  count: number;
}

/** What a bin list does not say about its aisles. */
export interface PlanOptions {
  /** Driving speed, in m/s. */
  speedX: number;
  /** Lifting speed, in m/s. */
  speedY: number;
  /** Driving acceleration, in m/s². */
  accelerationX?: number;
  /** Lifting acceleration, in m/s². */
  accelerationY?: number;
  /** Seconds for one pick-up or deposit. */
  transfer?: number;
  /** Driving deceleration, in m/s². Unless given, it is the acceleration. */
  brakingX?: number;
  /** Lifting deceleration, in m/s². Unless given, it is the acceleration. */
  brakingY?: number;
  /** Where loads come in: metres along the aisle from the rack's front. It may lie outside the rack. */
  depotX?: number;
  /** Where loads come in: metres above the rack's foot. */
  depotY?: number;
  /** Where loads go out. Unless given, it is `depotX`. */
  exitX?: number;
  /** Where loads go out. Unless given, it is `depotY`. */
  exitY?: number;
  /** Seconds for one pick-up or deposit at the rear of a lane. Unless given, it is `transfer`. */
  rearTransfer?: number;
  /** Seconds that are added to every leg, for the slow approach and the controls. They are no travel. */
  positioning?: number;
  /** From one column to the next, in metres. */
  slotWidth: number;
  /** From one level to the next, in metres. */
  slotHeight: number;
  /** Answers that overrule what is guessed about the file, such as `{ column: "Bay", depot: "the last column" }`. */
  mapping?: Record<string, string | number>;
  /** How earlier exports were read, as `plan` gave it or the page saved it. `mapping` overrules it. */
  description?: Partial<Description>;
  /** Up to five demand classes, the fastest first: each one's share of the loads, and of the retrievals. */
  classes?: DemandClass[];
  /** A movement log. It gives each item's class, and the plan then builds the zones. */
  log?: Uint8Array | ArrayBuffer;
  /** A second file, with the stock. It is joined to the bins by their codes. */
  stock?: Uint8Array | ArrayBuffer;
}

/** The aisles, and the rule that a log is replayed under. */
export interface ReplayOptions {
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization?: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block?: number;
  /** The same seed gives the same result. */
  seed?: number;
  /** Slots along the aisle. */
  columns?: number;
  /** Slots up the rack. */
  levels?: number;
  /** Rack faces that the crane serves: 1 or 2. Where a script leaves it out, it is 1. */
  sides?: number;
  /** Driving speed, in m/s. */
  speedX: number;
  /** Lifting speed, in m/s. */
  speedY: number;
  /** Driving acceleration, in m/s². */
  accelerationX?: number;
  /** Lifting acceleration, in m/s². */
  accelerationY?: number;
  /** Seconds for one pick-up or deposit. */
  transfer?: number;
  /** Driving deceleration, in m/s². Unless given, it is the acceleration. */
  brakingX?: number;
  /** Lifting deceleration, in m/s². Unless given, it is the acceleration. */
  brakingY?: number;
  /** Where loads come in: metres along the aisle from the rack's front. It may lie outside the rack. */
  depotX?: number;
  /** Where loads come in: metres above the rack's foot. */
  depotY?: number;
  /** Where loads go out. Unless given, it is `depotX`. */
  exitX?: number;
  /** Where loads go out. Unless given, it is `depotY`. */
  exitY?: number;
  /** 1, or 2 for double-deep lanes. Those have no blocks: a script must give a `block` of 1, and a link's is ignored. */
  depth?: number;
  /** Seconds for one pick-up or deposit at the rear of a lane. Unless given, it is `transfer`. */
  rearTransfer?: number;
  /** Seconds that are added to every leg, for the slow approach and the controls. They are no travel. */
  positioning?: number;
  /** Where a crane waits after a single storage: at the depot, unless given. */
  dwell?: "depot" | "stay";
  /** From one column to the next, in metres. */
  slotWidth: number;
  /** From one level to the next, in metres. */
  slotHeight: number;
  /** Answers that overrule what is guessed about the file, such as `{ column: "Bay", depot: "the last column" }`. */
  mapping?: Record<string, string | number>;
  /** How earlier exports were read, as `plan` gave it or the page saved it. `mapping` overrules it. */
  description?: Partial<Description>;
  /** Where nearest-neighbor and the ESA put a load that has no retrieval to pair with: anywhere, unless given. */
  singleStorage?: "random" | "closest-open";
  /** Where loads are stored: by nearest-neighbor, unless given. `as-logged` is for a replay of a log that names its bins. */
  policy?: "random" | "closest-open" | "nearest-neighbor" | "esa" | "turnover" | "duration-of-stay" | "as-logged";
  /** The open locations to keep in the ESA. Unless given, the model's best at `utilization` and a block size of 1. */
  open?: number;
  /** Equal aisles, each with its crane: 1 unless given. A bin list, or a log that names cranes, overrules it. */
  cranes?: number;
  /** A bin list, for the aisles and their opening stock. `columns` and `levels` may then be left out. */
  bins?: Uint8Array | ArrayBuffer;
  /** A second file, with the stock. It is joined to the bins by their codes. */
  stock?: Uint8Array | ArrayBuffer;
}

/** A real aisle, and the rule that places its loads. */
export interface DispatcherOptions {
  /** The share of locations that hold a load, u. It must leave one load and one open location. */
  utilization?: number;
  /** Retrievals that may be served in any order, n: 1 to 10,000, and no more than the loads. */
  block?: number;
  /** The same seed gives the same result. */
  seed?: number;
  /** Slots along the aisle. */
  columns: number;
  /** Slots up the rack. */
  levels: number;
  /** Rack faces that the crane serves: 1 or 2. Where a script leaves it out, it is 1. */
  sides?: number;
  /** Driving speed, in m/s. */
  speedX: number;
  /** Lifting speed, in m/s. */
  speedY: number;
  /** Driving acceleration, in m/s². */
  accelerationX?: number;
  /** Lifting acceleration, in m/s². */
  accelerationY?: number;
  /** Seconds for one pick-up or deposit. */
  transfer?: number;
  /** Driving deceleration, in m/s². Unless given, it is the acceleration. */
  brakingX?: number;
  /** Lifting deceleration, in m/s². Unless given, it is the acceleration. */
  brakingY?: number;
  /** Where loads come in: metres along the aisle from the rack's front. It may lie outside the rack. */
  depotX?: number;
  /** Where loads come in: metres above the rack's foot. */
  depotY?: number;
  /** Where loads go out. Unless given, it is `depotX`. */
  exitX?: number;
  /** Where loads go out. Unless given, it is `depotY`. */
  exitY?: number;
  /** 1, or 2 for double-deep lanes. Those have no blocks: a script must give a `block` of 1, and a link's is ignored. */
  depth?: number;
  /** Seconds for one pick-up or deposit at the rear of a lane. Unless given, it is `transfer`. */
  rearTransfer?: number;
  /** Seconds that are added to every leg, for the slow approach and the controls. They are no travel. */
  positioning?: number;
  /** From one column to the next, in metres. */
  slotWidth: number;
  /** From one level to the next, in metres. */
  slotHeight: number;
  /** Where nearest-neighbor and the ESA put a load that has no retrieval to pair with: anywhere, unless given. */
  singleStorage?: "random" | "closest-open";
  /** Where loads are stored: by nearest-neighbor, unless given. `as-logged` is for a replay of a log that names its bins. */
  policy?: "random" | "closest-open" | "nearest-neighbor" | "esa" | "turnover" | "duration-of-stay" | "as-logged";
  /** The open locations to keep in the ESA. Unless given, the model's best at `utilization` and a block size of 1. */
  open?: number;
}

/** A task, and whose it is. */
export interface ExerciseOptions {
  /** What the student is to work out. A link may name several tasks, with commas between them. */
  task: "area" | "best-open" | "cranes" | "break-even" | "pairing" | "two-classes";
  /** The course's name. Another name gives each student other numbers. Its letter case does not count. */
  course?: string;
  /** The student's ID. Spaces around it and its letter case do not count. */
  student: string | number;
}

export type Question = "block" | "capacity" | "shape" | "utilization" | "more-open" | "larger-block" | "rules" | "wrong-open" | "map" | "check" | "cases";

/**
 * An effective storage area and the expected times in it, all in the warehouse's time scale.
 */
export type Outcome = {
/**
 * Effective open locations, m_e.
 */
open: number,
/**
 * The ESA's length, x_e.
 */
length: number,
/**
 * The ESA's height, y_e.
 */
height: number,
/**
 * Travel out from the depot and back to it, ESC (equation 6).
 */
esc: number,
/**
 * Travel between the storage and the retrieval, ETB (equation 7).
 */
etb: number,
/**
 * The dual command cycle, EDC = ESC + ETB (equation 1).
 */
edc: number,
/**
 * The cycle without an ESA, EDC^NN.
 */
edcWholeRack: number,
/**
 * (EDC^NN − EDC) / EDC^NN. Negative when the ESA is too tight.
 */
saving: number, };

/**
 * Mean times from a simulation. Each half-width gives a 95% confidence interval around its mean.
 */
export type Estimate = {
/**
 * The dual command cycle.
 */
edc: number,
/**
 * The half-width for `edc`.
 */
halfWidth: number,
/**
 * The legs out from the depot and back to it.
 */
esc: number,
/**
 * The half-width for `esc`.
 */
escHalfWidth: number,
/**
 * The leg between the storage and the retrieval.
 */
etb: number,
/**
 * The half-width for `etb`.
 */
etbHalfWidth: number,
/**
 * The cycles measured: those asked for, rounded up to whole blocks in each replication.
 */
cycles: number, };

/**
 * A class of loads that are equally likely to be wanted.
 */
export type DemandClass = {
/**
 * Its share of the loads.
 */
loads: number,
/**
 * Its share of the retrievals.
 */
demand: number, };

/**
 * An aisle's best ESA, in seconds.
 */
export type AisleOptimum = {
/**
 * Effective open locations, m_e.
 */
open: number,
/**
 * The ESA's extent along the aisle, at full speed.
 */
length: number,
/**
 * The ESA's extent upward, at full speed.
 */
height: number,
/**
 * Travel from the depot, and back to it by the exit.
 */
esc: number,
/**
 * Travel between slots, with that of any relocation.
 */
etb: number,
/**
 * All travel of a dual command.
 */
edc: number,
/**
 * The same on the whole rack, with the same classes.
 */
edcWholeRack: number,
/**
 * The share of travel that is saved.
 */
saving: number,
/**
 * A dual command with its transfers and positioning.
 */
cycle: number,
/**
 * The same on the whole rack.
 */
cycleWholeRack: number,
/**
 * Each class's part of `open`. Without classes it is just `open`.
 */
openByClass: Array<number>,
/**
 * Whether these figures are from simulation, and not from the model.
 */
simulated: boolean,
/**
 * False if the rack, with or without the ESA, takes years to forget its first layout. The figures then lie midway
 * between a rack that began packed and one that began scattered.
 */
settled: boolean, };

/**
 * The means of a simulated cycle, in seconds. Unless the run has single commands, every cycle is a dual command.
 */
export type AisleEstimate = {
/**
 * Without transfers and positioning.
 */
travel: number,
/**
 * Half of the 95% interval of `travel`.
 */
halfWidth: number,
/**
 * Loads moved aside in a cycle, in double-deep lanes.
 */
relocations: number,
/**
 * With transfers and positioning.
 */
cycle: number,
/**
 * All travel over all loads moved, in and out.
 */
travelPerLoad: number,
/**
 * False for a rack that takes years to forget its first layout. The interval then covers both a rack that began
 * packed and one that began scattered. More `cycles` allow a longer warm-up.
 */
settled: boolean, };

/**
 * What one crane does.
 */
export type Throughput = {
/**
 * A single command with its two transfers and its positioning, in seconds.
 */
single: number,
/**
 * A dual command with its four.
 */
dual: number,
/**
 * In and out together.
 */
loadsPerHour: number,
/**
 * The cranes that the demand needs, if one was given.
 */
cranes?: number,
/**
 * The share of its time in service in which each of those cranes works.
 */
busyShare?: number, };

/**
 * Equal aisles, each with its crane.
 */
export type Design = {
/**
 * There are as many cranes.
 */
aisles: number,
/**
 * Slots along each aisle.
 */
columns: number,
/**
 * Slots up each rack.
 */
levels: number,
/**
 * Of all the aisles together.
 */
locations: number,
/**
 * The rack's length, in metres.
 */
length: number,
/**
 * The rack's height, in metres.
 */
height: number,
/**
 * A single command with its transfers and positioning, in seconds.
 */
single: number,
/**
 * The same for a dual command.
 */
dual: number,
/**
 * What one crane can move, in and out together.
 */
loadsPerHour: number,
/**
 * The share of its time in service in which each crane works.
 */
busy: number, };

/**
 * What keeps the smallest design from being smaller.
 */
export type Bottleneck = "stock" | "demand" | "hall";

/**
 * The designs with the fewest aisles.
 */
export type Designs = {
/**
 * One for each of the three smallest numbers of aisles that have a design, the smallest first.
 */
designs: Array<Design>,
/**
 * Why the first has no fewer aisles or columns.
 */
decidedBy: Bottleneck, };

export type Plan = { aisles: Array<AislePlan>,
/**
 * The rows that could not be used.
 */
problems: Array<Problem>,
/**
 * What was done with rows that are no fault.
 */
notes: Array<string>,
/**
 * If a movement log was given.
 */
log?: LogSummary,
/**
 * How the files were read. Give it to `plan` with the next exports.
 */
description: Description, };

/**
 * How a warehouse's exports are read. The page saves and loads it as JSON, and `plan` gives and takes it.
 */
export type Description = { format: "esa-explorer answers", version: number,
/**
 * What the user has set. It overrules any guess.
 */
mapping: Record<string, string | number>,
/**
 * What was guessed. Formats and the meanings of words settle what a later export leaves in doubt. A header
 * and a sheet have their words here, by which they are found again.
 */
guessed: Record<string, string>, };

export type Problem = { row: number, cause: string,
/**
 * Set for a row of the stock list or of the log.
 */
file?: "stock" | "log", };

export type AislePlan = { aisle: string,
/**
 * The open locations to keep in the ESA, or 0 where `note` says why there is none.
 */
open: number,
/**
 * In the order to make them, in the file's own codes.
 */
moves: Array<NamedMove>,
/**
 * The time that the moves take.
 */
seconds: number,
/**
 * How much longer they would take in the order of the nearest load first.
 */
secondsSaved: number,
/**
 * Each class's part of `open`, if the plan builds zones.
 */
openByClass?: Array<number>, note?: string, };

export type NamedMove = { from: string, to: string,
/**
 * No row names the target: it is taken to exist and to be open. Check it before the move is made.
 */
assumed?: true,
/**
 * The load's class, if the plan builds zones.
 */
class?: string,
/**
 * With zones, the seconds that it takes off a cycle's way out and back. One that only makes room adds some.
 */
gain?: number, };

/**
 * What a movement log has shown.
 */
export type LogSummary = { rows: number,
/**
 * The rows that are a storage or a retrieval, with a time and an item.
 */
rowsUsed: number,
/**
 * The share of the retrievals that the fastest 20% of the loads make.
 */
skew: number,
/**
 * None where the demand is too even for them.
 */
classes: Array<DemandClass>,
/**
 * The share of cycles that are dual commands, or null if the log cannot show it.
 */
dualShare: number | null, };

/**
 * What the cranes did after the first third of the log's time. Times are in seconds.
 */
export type ReplayResult = {
/**
 * All travel over all loads moved, in and out. Transfers and positioning are no travel.
 */
travelPerLoad: number,
/**
 * The share of cycles that were dual commands.
 */
dualShare: number,
/**
 * From a retrieval's time in the log until its load is delivered. It is 0 if no retrieval was measured.
 */
meanWait: number,
/**
 * The wait that 95% of the retrievals do not exceed.
 */
wait95: number,
/**
 * For each crane, the share of the time in which it worked.
 */
busyShare: Array<number>,
/**
 * The hours that all cranes together work for one week of the log.
 */
craneHoursPerWeek: number,
/**
 * The loads that these figures count, in and out.
 */
loads: number,
/**
 * Where the log names its bins, the storages into a full bin and the retrievals from an empty one. They show that
 * rows are missing, and are left out.
 */
gaps: number, };

export type Replay = {
/**
 * The cranes' names, in the order of `busyShare`.
 */
cranes: Array<string>,
/**
 * The rows that could not be used.
 */
problems: Array<Problem>,
/**
 * What was done with rows that are no fault, and why the figures may mislead.
 */
notes: Array<string>,
/**
 * How the files were read. Give it to `replay` with the next exports.
 */
description: Description,
/**
 * All travel over all loads moved, in and out. Transfers and positioning are no travel.
 */
travelPerLoad: number,
/**
 * The share of cycles that were dual commands.
 */
dualShare: number,
/**
 * From a retrieval's time in the log until its load is delivered. It is 0 if no retrieval was measured.
 */
meanWait: number,
/**
 * The wait that 95% of the retrievals do not exceed.
 */
wait95: number,
/**
 * For each crane, the share of the time in which it worked.
 */
busyShare: Array<number>,
/**
 * The hours that all cranes together work for one week of the log.
 */
craneHoursPerWeek: number,
/**
 * The loads that these figures count, in and out.
 */
loads: number,
/**
 * Where the log names its bins, the storages into a full bin and the retrievals from an empty one. They show that
 * rows are missing, and are left out.
 */
gaps: number, };

/**
 * A storage location. All three count from 0, at the rack's lower front corner.
 */
export type RackLocation = {
/**
 * Along the aisle.
 */
column: number,
/**
 * Up the rack.
 */
level: number,
/**
 * Which of the aisle's faces.
 */
side: number, };
