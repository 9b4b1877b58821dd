// The simulations behind the views. Each subject's reports are kept for as long as its plans stay the same.
import { type Form, studyPlans } from "#full";
import type { Subject, Text } from "#types";
import { type Computation, type Computed, resultOf } from "../computed";
import type { Keeper } from "../keeper";
import { isAboutInputs } from "../refusal";
import { message } from "../text";
import { Background } from "./background";

/** They stand beside the progress bar. */
const LABELS: Record<Subject, Text> = {
  gain: message("simulating-crane"),
  "mixed-gain": message("simulating-crane"),
  "mix-sweep": message("simulating-mixes"),
  classes: message("simulating-classes"),
  "class-sweep": message("simulating-sweep"),
  "curve-test": message("simulating"),
  "policy-ranking": message("simulating"),
};

export interface Simulated {
  reports: Partial<Record<Subject, Uint8Array | undefined>>;
  /** The simulation that is running or was cancelled. Those after it wait. */
  inHand: Computed<Uint8Array> | undefined;
}

export class Simulations {
  /** Its input is a `designPlan`. */
  readonly design: Computation<Uint8Array, Uint8Array>;
  #keeper: Keeper;
  #background: Background;
  #bySubject = new Map<Subject, Computation<Uint8Array, Uint8Array>>();

  constructor(keeper: Keeper) {
    this.#keeper = keeper;
    this.#background = new Background(keeper.ended);
    this.design = keeper.computation((plan: Uint8Array, job) => this.#background.run("design", plan, job));
  }

  /** Its inputs are the subject's `studyPlans`. */
  of(subject: Subject): Computation<Uint8Array, Uint8Array> {
    const label = LABELS[subject];
    const computation =
      this.#bySubject.get(subject) ??
      this.#keeper.computation((plans: Uint8Array, job) => {
        job.progress?.(label, 0);
        return this.#background.run("simulate", { plans, label }, job);
      });
    this.#bySubject.set(subject, computation);
    return computation;
  }

  /**
   * Runs the subjects one after the other, so that an answer never waits for a picture. It throws the refusal of one
   * that is `needed`. An `optional` one is left out where the rack is too large for it.
   */
  inTurn(form: Form, needed: Subject[], optional: Subject[] = []): Simulated {
    const simulated: Simulated = { reports: {}, inHand: undefined };
    for (const subject of needed) this.#add(simulated, subject, form);
    for (const subject of optional) {
      try {
        this.#add(simulated, subject, form);
      } catch (error) {
        if (!isAboutInputs(error)) throw error;
      }
    }
    return simulated;
  }

  #add(simulated: Simulated, subject: Subject, form: Form): void {
    const plans = studyPlans(subject, form);
    if (simulated.inHand) {
      simulated.reports[subject] = this.of(subject).ifDoneFor(plans);
      return;
    }
    const computed = this.of(subject).for(plans);
    if (computed.state === "failed") throw computed.error;
    simulated.reports[subject] = resultOf(computed);
    if (computed.state !== "done") simulated.inHand = computed;
  }
}
