// The prose of docs/lesson.md on the page: its places for figures, and its links to exercises.
import html from "#lesson";
import { element } from "../../dom";
import { openDialog } from "../../parts/dialog";
import type { Session } from "../../session";
import { styledShadow } from "../../styling";
import type { FigureName } from "./live-figure";

export class Article {
  readonly node = element("article", { lang: "en" });
  /** Where each figure belongs. */
  readonly places = new Map<FigureName, HTMLElement>();

  constructor(session: Session) {
    // This markup is the project's own, made by the build. No user's text is in it.
    this.node.innerHTML = html;
    for (const place of this.node.querySelectorAll<HTMLElement>("[data-figure]")) {
      this.places.set(place.dataset.figure as FigureName, place);
      place.removeAttribute("data-figure");
    }
    const { tag, say } = session.language;
    if (tag !== "en") this.node.querySelector("h1")?.after(element("p.help", { lang: tag }, say("lesson-in-english")));
    for (const link of this.node.querySelectorAll("a")) {
      link.target = "_blank";
      if (link.getAttribute("href")?.startsWith("#")) linkToExercise(session, link);
    }
    this.node.querySelector("h2")?.before(this.#contents(session));
  }

  /** The address holds the settings, so these are no links to anchors. */
  #contents({ language }: Session): HTMLElement {
    const entries = [...this.node.querySelectorAll("h2")].map((heading) => {
      const entry = element("button.link", { type: "button" }, heading.textContent ?? "");
      heading.tabIndex = -1;
      entry.addEventListener("click", () => {
        heading.scrollIntoView();
        heading.focus();
      });
      return element("li", {}, entry);
    });
    const title = element("summary", { lang: language.tag }, language.say("lesson-contents"));
    return element("details.contents", {}, title, element("ul", {}, ...entries));
  }
}

/** A whole page opens the exercise in a new tab. An embed may have no page of its own, and opens it in a dialog. */
function linkToExercise(session: Session, link: HTMLAnchorElement): void {
  const given = new URLSearchParams(link.hash.slice(1));
  if (session.language.tag !== "en") {
    given.set("lang", session.language.tag);
    link.hash = String(given);
  }
  link.pathname = link.pathname.replace(/lesson(\.html)?$/, "index.html");
  link.addEventListener("click", (event) => {
    if (!session.root.classList.contains("compact")) return;
    event.preventDefault();
    const frame = element("div.inner-tool");
    const explorer = session.createInner();
    const dialog = openDialog(session, link.textContent ?? "", frame);
    dialog.classList.add("wide");
    dialog.addEventListener("close", () => explorer.end());
    styledShadow(frame).append(explorer.root);
    explorer.load({ given: [...given, ["theme", session.settings.theme]], typed: [] });
  });
}
