import type { Text } from "#types";
import { button, element, newId, setText } from "../dom";
import type { Language } from "../language";
import type { Job } from "../slices";

/** One piece of long work at a time, with its progress bar. Starting another cancels it. */
export class Task {
  readonly node: HTMLElement;
  #label = element("span", { id: newId() });
  #bar = element("progress", { "aria-labelledby": this.#label.id });
  #language: Language;
  #running: AbortController | undefined;

  /** `cancelled` is called when the user cancels. */
  constructor(language: Language, cancelled: () => void) {
    this.#language = language;
    const cancel = button(language.say("cancel"), () => {
      this.cancel();
      cancelled();
    });
    this.node = element("div.task.progress", { hidden: true }, this.#label, this.#bar, cancel);
  }

  /** `work` must let its job's pauses throw: that is how a stale result is never shown. */
  async run(work: (job: Job) => Promise<void>): Promise<void> {
    this.#running?.abort();
    const running = new AbortController();
    this.#running = running;
    const progress = (label: Text, share: number): void => {
      if (running.signal.aborted) return;
      this.node.hidden = false;
      setText(this.#label, this.#language.render(label));
      this.#bar.value = share;
    };
    try {
      await work({ signal: running.signal, progress });
    } catch (error) {
      if (!running.signal.aborted) throw error;
    } finally {
      if (this.#running === running) this.cancel();
    }
  }

  get isRunning(): boolean {
    return this.#running?.signal.aborted === false;
  }

  cancel(): void {
    this.#running?.abort();
    this.node.hidden = true;
  }
}
