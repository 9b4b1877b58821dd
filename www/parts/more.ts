// The fold that holds all that is not on a view's first screen. It is the `more` setting.
import { element } from "../dom";
import type { Session } from "../session";

export class More {
  readonly node: HTMLDetailsElement;
  readonly summary: HTMLElement;
  #session: Session;
  #wasWanted = false;

  constructor(session: Session, title: string, ...content: Node[]) {
    this.#session = session;
    this.summary = element("summary", {}, title);
    this.node = element("details.more", {}, this.summary, element("div.stack", {}, ...content));
    this.summary.addEventListener("click", (event) => {
      event.preventDefault();
      this.node.open = !this.node.open;
      session.change([["more", this.node.open ? "1" : "0"]]);
    });
  }

  update(): void {
    const isWanted = this.#session.restrictions.unfoldsMore;
    if (isWanted !== this.#wasWanted) this.node.open = isWanted;
    this.#wasWanted = isWanted;
  }
}
