import type { Inputs } from "#full";
import type { Settings, Text } from "#types";

/** A simulation that is advanced in slices, and what to call it meanwhile. */
export type Stage = [work: { advance(): number; isFinished(): boolean }, label: Text];

/** One of Your rack's questions. Its lists go into those of the view. */
export interface Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  /** Its own, which stand above the aisle's. */
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  /** Gives the simulations that the answer needs, or throws the engine's refusal. */
  start(inputs: Inputs, settings: Settings): Stage[];
  /** Shows what is known so far: at the start, and after each simulation. */
  show?(inputs: Inputs): void;
  /** The simulations have ended early. No figure of other inputs may be left standing. */
  stop?(reason: Text): void;
  /** Drops any work of its own. */
  rest?(): void;
}
