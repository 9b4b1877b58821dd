// How far the reader has come. The article arrives too late for the browser to find that place after a reload or Back.
import type { Session } from "../../session";
import { inThisTab } from "../../storage";

const KEY = "reading-place";

export class ReadingPlace {
  #session: Session;
  #isReading = false;

  constructor(session: Session, article: HTMLElement) {
    this.#session = session;
    const remember = (): void => {
      // A page that gets shorter scrolls too, when the article has just left it.
      if (this.#isReading && article.offsetParent) inThisTab.remember(KEY, scrollY);
    };
    addEventListener("scroll", remember, { signal: session.ended, passive: true });
  }

  return(): void {
    // An element's page is its host's.
    if (this.#isReading || !this.#session.root.classList.contains("page")) return;
    const top = Number(inThisTab.recall(KEY));
    requestAnimationFrame(() => top > 0 && scrollTo({ top }));
    this.#isReading = true;
  }

  leave(): void {
    this.#isReading = false;
  }
}
