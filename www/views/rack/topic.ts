import type { Form } from "#full";

/** One of Your rack's questions. Its lists go into those of the view. */
export interface Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  /** Its own, which stand above the aisle's. */
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  /** Whether its figures are for dual commands alone, whatever share of them was entered under another question. */
  readonly assumesDualCommands?: true;
  /** Shows what is known for `form` so far, or throws the engine's refusal. */
  show(form: Form): void;
  /** For a form that is at fault. A result of files cannot stay, because those may change meanwhile. */
  showNoResult?(): void;
  /** Takes the files that are dropped while it is on show. Those on other questions are bin lists. */
  receive?(files: File[]): void;
}
