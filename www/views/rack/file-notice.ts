import type { FileRole } from "#types";
import type { Offered } from "../../bin-list/arrival";
import type { Panel } from "../../bin-list/brought-file";
import { type Notice, UserFiles } from "../../bin-list/user-files";
import { button, element, setHidden, setText } from "../../dom";
import { ProgressBar } from "../../parts/progress-bar";
import type { Session } from "../../session";
import { message } from "../../text";

/** A file that is on its way in, and what has become of the last ones, with the way back. */
export class FileNotice {
  readonly nodes: HTMLElement[];
  #session: Session;
  #panel: Panel;
  #progress: ProgressBar;
  #change: NoticeLine;
  #refusal: NoticeLine;

  constructor(session: Session, panel: Panel) {
    this.#session = session;
    this.#panel = panel;
    this.#progress = new ProgressBar(session);
    this.#change = new NoticeLine(session, element("span"));
    this.#refusal = new NoticeLine(session, element("span.message"));
    this.nodes = [this.#progress.node, this.#refusal.node, this.#change.node];
  }

  show(): void {
    const files = this.#session.keeper.keep(UserFiles);
    this.#progress.show(files.arrival(this.#panel));
    this.#change.show(files.notices[this.#panel]);
    this.#refusal.show(files.refusals[this.#panel]);
  }

  /** A button that removes a file. It goes with that file, so the focus moves on to the way back. */
  removing(role: FileRole, label: string): HTMLElement {
    const remove = (): void => {
      this.#session.keeper.keep(UserFiles).remove(role);
      this.#change.focus();
    };
    return button(label, remove, "link");
  }
}

class NoticeLine {
  readonly node: HTMLElement;
  #session: Session;
  #words: HTMLElement;
  #offers = element("span.offers");
  #shown: Notice | undefined;

  constructor(session: Session, words: HTMLElement) {
    this.#session = session;
    this.#words = words;
    words.role = "status";
    this.node = element("p.file-notice", { hidden: true }, words, this.#offers);
  }

  show(notice: Notice | undefined): void {
    if (notice === this.#shown) return;
    this.#shown = notice;
    const { render } = this.#session.language;
    const { sentences = [], offers = [], log } = notice ?? {};
    const all = [...(log ? this.#offerToReplay(log) : []), ...offers];
    const hadFocus = this.#offers.matches(":focus-within");
    setHidden(this.node, sentences.length === 0);
    setText(this.#words, render({ parts: sentences, separator: " " }));
    this.#offers.replaceChildren(...all.map(([label, take]) => button(render(label), take, "link")));
    if (hadFocus) this.focus();
  }

  #offerToReplay(log: Offered): Notice["offers"] {
    const { keeper, restrictions } = this.#session;
    const replay = (): void => {
      const files = keeper.keep(UserFiles);
      files.takeBack("list");
      files.bring("log", { log });
      this.#session.change([["topic", "replay"]]);
    };
    return restrictions.fixed.includes("topic") ? [] : [[message("replay-this-log"), replay]];
  }

  focus(): void {
    this.#offers.querySelector("button")?.focus();
  }
}
