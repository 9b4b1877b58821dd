import { type Computed, inHand } from "../computed";
import { button, element, newId, setHidden, setText } from "../dom";
import type { Session } from "../session";

/** Long work's progress with its Cancel button, and after a cancellation the way to go on. */
export class ProgressBar {
  readonly node: HTMLElement;
  #session: Session;
  #label = element("span", { id: newId() });
  #bar = element("progress", { "aria-labelledby": this.#label.id });
  /** One button cancels and goes on, so the keyboard's focus stays on it. */
  #button: HTMLButtonElement;
  #shown: ReturnType<typeof inHand>;
  #listener = (): void => this.#draw();

  constructor(session: Session) {
    this.#session = session;
    this.#button = button("", () => this.#press());
    this.node = element("div.progress", { hidden: true }, this.#label, this.#bar, this.#button);
  }

  show(computed: Computed<unknown> | undefined): void {
    this.#shown?.listeners.delete(this.#listener);
    this.#shown = inHand(computed);
    this.#shown?.listeners.add(this.#listener);
    this.#draw();
  }

  #press(): void {
    const shown = this.#shown;
    if (shown?.state === "running") {
      shown.cancel();
      this.#session.announce(this.#session.language.say("cancelled"));
    } else {
      shown?.goOn();
    }
    // The bar was hidden for a moment.
    this.#button.focus({ preventScroll: true });
  }

  #draw(): void {
    const { say, render } = this.#session.language;
    const shown = this.#shown?.isOver ? undefined : this.#shown;
    const progress = shown?.state === "running" ? shown.progress : undefined;
    setHidden(this.node, !progress && shown?.state !== "cancelled");
    setHidden(this.#bar, !progress);
    this.node.classList.toggle("task", progress !== undefined);
    if (this.node.hidden) return;
    this.#bar.value = progress?.share ?? 0;
    setText(this.#label, progress ? render(progress.label) : say("cancelled"));
    setText(this.#button, progress ? say("cancel") : say("go-on"));
  }
}
