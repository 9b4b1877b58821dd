// The inputs that the Optimize, Sensitivity and Simulate views share.
import type { Form } from "#core";
import type { Key, Outcome, Settings } from "#types";
import { button, element, setAttribute, setAvailable, setHidden } from "../dom";
import type { Session } from "../session";
import type { Control } from "./control";
import type { Controls } from "./controls";

export const PARAMETERS: Key[] = ["capacity", "utilization", "shape", "block"];

export function warehouseForm(controls: Controls): HTMLElement[] {
  return [...controls.nodes(...PARAMETERS, "unit", "timeScale"), controls.presets("capacity", controls.reset())];
}

/** The choice of another m_e, and the way back to the best. */
export class OpenChooser {
  readonly node: HTMLElement;
  #session: Session;
  #control: Control;
  #back: HTMLButtonElement;

  constructor(session: Session, controls: Controls) {
    this.#session = session;
    this.#control = controls.add("open");
    this.#back = button(session.language.say("back-to-best"), () => session.change([["open", ""]]), "link");
    this.node = this.#control.node;
    this.node.classList.add("chooser");
    this.node.querySelector(".help")?.before(element("span.back", {}, this.#back));
  }

  /** Call it first: it throws the warehouse's faults, and keeps the way back open if it does. */
  update(form: Form, settings: Settings): Outcome {
    const { hidesAnswer, isGuessing } = this.#session.restrictions;
    const keepsBestBack = hidesAnswer || isGuessing;
    setAvailable(this.#back, Boolean(settings.open));
    for (const node of this.node.querySelectorAll(".back, .help")) setHidden(node, keepsBestBack);
    const outcome = form.outcome();
    this.#control.slide(outcome.open, form.openStops());
    const best = this.#session.language.say("best-open", { open: String(outcome.open) });
    setAttribute(this.#control.input, "placeholder", settings.open || keepsBestBack ? "" : best);
    return outcome;
  }

  /** Puts the slider at another m_e than the best, which it must not give away. */
  standAt(open: number, form: Form): void {
    this.#control.slide(open, form.openStops());
  }
}
