// A view's parts in their places.

import { element, setText } from "../dom";
import type { Session } from "../session";
import type { View } from "./view";

export class Frame {
  readonly node: HTMLElement;
  readonly view: View;
  #session: Session;
  #mark = element("p.outdated");

  constructor(session: Session, name: string, view: View) {
    this.#session = session;
    this.view = view;
    view.choice?.classList.add("choice");
    const headline = element("div.headline", {}, view.headline, this.#mark);
    const pictures = element("div.pictures", {}, ...view.pictures);
    const inputs = view.inputs.length > 0 ? [element("div.inputs", {}, ...view.inputs)] : [];
    this.node = element(
      `div.view.${name}.${view.layout}`,
      {},
      ...(view.choice ? [view.choice] : []),
      element("div.lead", {}, headline, pictures, ...inputs),
      element("div.results", {}, ...view.results),
    );
    this.forget();

    // On a phone the main picture sticks just under the headline.
    const resizes = new ResizeObserver(([entry]) =>
      pictures.style.setProperty("--headline-height", `${entry?.borderBoxSize[0]?.blockSize}px`),
    );
    resizes.observe(headline);
    session.ended.addEventListener("abort", () => resizes.disconnect());
  }

  /** Hides the results until there are new ones: they belong to another link, or to an earlier visit. */
  forget(): void {
    this.node.classList.add("blank");
  }

  /** Results that are not `fresh` are marked, and cannot be exported. */
  mark(fresh: boolean): void {
    const { classList } = this.node;
    const { say } = this.#session.language;
    classList.toggle("stale", !fresh);
    classList.toggle("blank", !fresh && classList.contains("blank"));
    if (!fresh) setText(this.#mark, classList.contains("blank") ? say("no-result") : say("outdated"));
  }
}
