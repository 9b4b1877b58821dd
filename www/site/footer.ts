// The page's last line: the article, the paper, the version, the licences, and an embed's way to the full page.
import { version } from "#core";
import { button, element, setHidden } from "../dom";
import type { Language } from "../language";
import { articleLink } from "../parts/article-link";
import { offerText, openDialog } from "../parts/dialog";
import { PAPER } from "../parts/paper";
import type { Session } from "../session";
import { asWholePage } from "../settings";
import { linkTo } from "./address";
import { isScormPackage } from "./baked";

export class Footer {
  readonly node: HTMLElement;
  readonly language: Language;
  #session: Session;
  #fullPage: HTMLAnchorElement;
  #article: HTMLElement;

  constructor(session: Session) {
    this.#session = session;
    this.language = session.language;
    const { say } = this.language;
    this.#fullPage = this.#link(say("open-full-page"), "");
    this.#fullPage.className = "full-page";
    const paper = this.#link(say("cite-paper", { report: PAPER.report, year: PAPER.year }), PAPER.address);
    this.#article = articleLink(session);
    const release = element("span.page-only", {}, say("version", { version: version() }));
    this.node = element("footer", {}, this.#article, paper, release, this.#licences(), this.#fullPage);
  }

  update(): void {
    const { root, settings, restrictions } = this.#session;
    // Optimize has that link in its introduction.
    setHidden(this.#article, ["optimize", "lesson"].includes(settings.view) || restrictions.isHomework);
    // In a SCORM package, work in another window would not reach the LMS.
    setHidden(this.#fullPage, isScormPackage() || restrictions.hidden.includes("fullPage"));
    if (root.classList.contains("compact"))
      this.#fullPage.href = linkTo({ ...asWholePage(settings), hide: "", lock: "" });
  }

  /** The one file holds the licences itself, and the site has them beside it. */
  #licences(): HTMLElement {
    const title = this.language.say("licences");
    const inside = document.getElementById("licences");
    if (!inside) return this.#link(title, "licences.txt");
    const text = (): HTMLElement => element("pre", { tabindex: "0", lang: "en" }, inside.textContent ?? "");
    return button(title, () => openDialog(this.#session, title, text()), "link");
  }

  /** It opens a new tab, or offers its address where the host forbids that. */
  #link(label: string, href: string): HTMLAnchorElement {
    const link = element("a", { href, target: "_blank" }, label);
    link.addEventListener("click", (event) => {
      event.preventDefault();
      const opened = window.open(link.href);
      if (opened) opened.opener = null;
      else offerText(this.#session, label, link.href);
    });
    return link;
  }
}
