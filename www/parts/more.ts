// The fold that holds all that is not on a view's first screen. It is the `more` setting.
import type { Settings } from "#types";
import { element } from "../dom";
import type { Session } from "../session";
import { names } from "../settings";

export class More {
  readonly node: HTMLDetailsElement;
  readonly summary: HTMLElement;
  #wasWanted = false;

  constructor(session: Session, title: string, ...content: Node[]) {
    this.summary = element("summary", {}, title);
    this.node = element("details.more", {}, this.summary, element("div.stack", {}, ...content));
    this.summary.addEventListener("click", (event) => {
      event.preventDefault();
      this.node.open = !this.node.open;
      session.change([["more", this.node.open ? "1" : "0"]]);
    });
  }

  /** It also opens if a teacher has hidden all the panels of the `firstScreen`. */
  update(settings: Settings, ...firstScreen: string[]): void {
    const isWanted = settings.more === "1" || firstScreen.every((name) => names(settings.hide).includes(name));
    if (isWanted !== this.#wasWanted) this.node.open = isWanted;
    this.#wasWanted = isWanted;
  }
}
