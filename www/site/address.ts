// The page's address holds its settings, and its history the views that were visited.
import type { Settings } from "#types";
import { type Pairs, toLink, topicOf } from "../settings";

/** The address waits for a pause: changing it slows a drag, and Safari throws after 100 changes in 10 seconds. */
const WRITE_MS = 120;

export const readAddress = (): Pairs => [...new URLSearchParams(location.hash.slice(1))];

export const linkTo = (settings: Settings, page = location.href): string => `${page.split("#")[0]}#${toLink(settings)}`;

const placeOf = (settings: Settings): string => (settings.view === "rack" ? topicOf(settings) : settings.view);

function write(how: "pushState" | "replaceState", settings: Settings): void {
  try {
    history[how](null, "", linkTo(settings));
  } catch {
    // Some hosts forbid it. Share still gives the link.
  }
}

export class Address {
  #settings: Settings | undefined;
  #timer: number | undefined;

  /** `edited` is called when the user edits the address, or goes back or forward. */
  constructor(edited: () => void) {
    addEventListener("hashchange", () => {
      clearTimeout(this.#timer);
      edited();
    });
  }

  /** Another view gets an entry in the history, except in an embed: a frame shares its history with its host. */
  follow(settings: Settings, shouldWrite: boolean): void {
    const before = this.#settings;
    this.#settings = settings;
    if (!shouldWrite) return;
    clearTimeout(this.#timer);
    const ownsHistory = window.top === window && settings.embed !== "1";
    if (ownsHistory && before && placeOf(before) !== placeOf(settings)) {
      write("replaceState", before);
      write("pushState", settings);
    } else {
      this.#timer = setTimeout(() => write("replaceState", settings), WRITE_MS);
    }
  }
}
