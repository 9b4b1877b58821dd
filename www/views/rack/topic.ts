import type { Form } from "#full";
import type { Settings, Text } from "#types";
import type { Simulation } from "../../background/simulation";

/** One of Your rack's questions. Its lists go into those of the view. */
export interface Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  /** Its own, which stand above the aisle's. */
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  /** Whether its figures are for dual commands alone, whatever share of them was entered under another question. */
  readonly assumesDualCommands?: true;
  /** Gives the simulations that the answer needs, or throws the engine's refusal. */
  start(form: Form, settings: Settings): Simulation[];
  /** Shows what is known so far: at the start, and after each simulation. */
  show?(form: Form): void;
  /** The simulations have ended early. No figure of other inputs may be left standing. */
  stop?(reason: Text): void;
  /** Drops any work of its own. */
  rest?(): void;
}
