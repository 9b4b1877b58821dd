// The page's title, its tabs and its buttons, in one language.
import { button, element, setAttribute, setHidden } from "../dom";
import type { Language } from "../language";
import { openDialog } from "../parts/dialog";
import type { Session } from "../session";
import { optionLabels } from "../settings";
import { loadFailure } from "../support";
import { languagePicker } from "./language-choice";

export class Header {
  readonly node: HTMLElement;
  readonly language: Language;
  readonly picker: HTMLElement;
  #session: Session;
  #share: HTMLElement;
  #tabs: Map<string, HTMLElement>;

  constructor(session: Session, offlineFile: string | undefined) {
    [this.#session, this.language] = [session, session.language];
    const { say } = this.language;
    const tab = (name: string, label: string): HTMLElement =>
      button(label, () => session.change([["view", name]]), name === "explain" ? "link" : "tab");
    // Optimize's introduction and the footer lead to the article.
    const views = optionLabels(this.language, "view").filter(([name]) => name !== "lesson");
    this.#tabs = new Map(views.map(([name, label]) => [name, tab(name, label)]));
    const styled = (style: string): HTMLElement[] => [...this.#tabs.values()].filter((tab) => tab.className === style);
    this.#share = button(say("share"), () => share(session, offlineFile));
    this.picker = languagePicker(session);
    this.node = element(
      "header",
      {},
      element("h1", { lang: "en" }, "ESA Explorer"),
      element("nav", { "aria-label": say("views") }, ...styled("tab")),
      element("div.row", {}, ...styled("link"), this.picker, this.#share),
    );
  }

  update(): void {
    const { settings, restrictions } = this.#session;
    setHidden(this.#share, restrictions.isHomework);
    for (const [name, tab] of this.#tabs) {
      setAttribute(tab, "aria-current", name === settings.view ? "page" : "false");
      setHidden(tab, !restrictions.views.some((view) => view === name));
    }
    setHidden(this.picker, restrictions.fixed.includes("lang"));
  }
}

function share(session: Session, offlineFile: string | undefined): void {
  const { say, render } = session.language;
  import("../share/share").then(
    ({ openShare }) => session.root.querySelector("dialog[open]") ?? openShare(session, offlineFile),
    (error: unknown) => openDialog(session, say("share"), element("p", {}, render(loadFailure(error)))),
  );
}
