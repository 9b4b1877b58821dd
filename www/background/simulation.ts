import { type Form, Studies } from "#full";
import type { Subject, Text } from "#types";
import { release } from "../engine";
import type { Language } from "../language";
import { faultsOf } from "../refusal";
import type { Session } from "../session";
import { fieldLabel } from "../settings";
import type { Job } from "../slices";
import type { Background } from "./background";

/** The studies of one subject, which are kept for as long as the settings that they depend on stay the same. */
export class Simulation {
  current: Studies | undefined;
  #session: Session;
  #subject: Subject;
  #label: Text;

  /** `label` stands beside the progress bar. */
  constructor(session: Session, subject: Subject, label: Text) {
    this.#session = session;
    this.#subject = subject;
    this.#label = label;
    session.ended.addEventListener("abort", () => this.#drop());
  }

  /** The studies for the present settings, finished or not. It throws the engine's refusal. */
  for(form: Form): Studies {
    this.dropUnlessFor(form);
    this.current ??= new Studies(this.#subject, form);
    return this.current;
  }

  dropUnlessFor(form: Form): void {
    if (!this.current?.isFor(form)) this.#drop();
  }

  /** Finishes the current studies. They must be those of the present settings. */
  async finish(background: Background, job: Job): Promise<void> {
    const studies = this.current;
    if (!studies || studies.isFinished()) return;
    job.progress?.(this.#label, 0);
    const input = { subject: this.#subject, settings: this.#session.settings, label: this.#label };
    const results = await background.run("simulate", input, job);
    if (studies === this.current) studies.adopt(results);
  }

  #drop(): void {
    release(this.current);
    this.current = undefined;
  }
}

/** What to tell the user of an error that has ended a simulation. One that is no refusal is reported as a bug too. */
export function failure(language: Language, error: unknown): string {
  try {
    return faultsOf(error)
      .map((fault) => language.fault(fault, fieldLabel(language, fault.field)))
      .join(" ");
  } catch {
    reportError(error);
    return language.say("broken");
  }
}
