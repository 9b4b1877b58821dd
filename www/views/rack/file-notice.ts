import type { Panel } from "../../bin-list/brought-file";
import { type Notice, UserFiles } from "../../bin-list/user-files";
import { button, element, setHidden, setText } from "../../dom";
import { ProgressBar } from "../../parts/progress-bar";
import type { Session } from "../../session";

/** A file that is on its way in, and what has become of the last one, with the way back. */
export class FileNotice {
  readonly nodes: HTMLElement[];
  #session: Session;
  #panel: Panel;
  #progress: ProgressBar;
  #words = element("span", { role: "status" });
  #offers = element("span.offers");
  #notice = element("p.file-notice", { hidden: true }, this.#words, this.#offers);
  #shown: Notice | undefined;

  constructor(session: Session, panel: Panel) {
    this.#session = session;
    this.#panel = panel;
    this.#progress = new ProgressBar(session);
    this.nodes = [this.#progress.node, this.#notice];
  }

  show(): void {
    const { keeper, language } = this.#session;
    const files = keeper.keep(UserFiles);
    const notice = files.notices[this.#panel];
    this.#progress.show(files.arrival(this.#panel));
    if (notice === this.#shown) return;
    this.#shown = notice;
    const { sentences = [], isWarning = false, offers = [] } = notice ?? {};
    const hadFocus = this.#offers.matches(":focus-within");
    setHidden(this.#notice, sentences.length === 0);
    setText(this.#words, language.render({ parts: sentences, separator: " " }));
    this.#words.classList.toggle("message", isWarning);
    this.#offers.replaceChildren(...offers.map(([label, take]) => button(language.render(label), take, "link")));
    if (hadFocus) this.#offers.querySelector("button")?.focus();
  }
}
