import type { Form } from "#core";
import type { Outcome, Settings } from "#types";
import type { Controls } from "../parts/controls";

/** The lists stand in the order in which a narrow screen shows them, and Tab visits them. */
export interface View {
  /** The `Form` class of the wasm module that the view works with. */
  readonly Form: typeof Form;
  readonly controls: Controls;
  /** A slide fills its frame, with its inputs under the pictures. A sidebar has them at the side, and a column has none. */
  readonly layout: "slide" | "sidebar" | "column";
  /** Chooses what the view answers. */
  readonly choice?: HTMLElement;
  readonly headline: HTMLElement;
  /** The first screen. The one with the class `main` stays in sight on a phone. */
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  /** Shows the results for `form`, or throws the engine's refusal and leaves the last ones. An exercise has no outcome. */
  update(form: Form, settings: Settings): Outcome | undefined;
  /** Drops any work in hand: the view is out of date, out of sight or gone. */
  rest?(): void;
}
