// The page's address holds its settings as a link. Each entry of its history holds their two layers, and its view.
import type { Patch, Settings } from "#types";
import type { Explorer } from "../explorer";
import { type State, toLink } from "../settings";
import { addressedLink } from "./baked";

/** The address waits for a pause: changing it slows a drag, and Safari throws after 100 changes in 10 seconds. */
const WRITE_MS = 120;

export const linkTo = (settings: Settings, page = location.href): string => `${page.split("#")[0]}#${toLink(settings)}`;

/** What the page keeps with an entry of the history that it wrote. The browser keeps it through a reload. */
interface Entry {
  /** The same for all entries that came from one link. */
  visit: number;
  /** The view, with Your rack's question or the article's figure. */
  place: Patch;
  state: State;
}

/** There is none for an address that the user has opened or edited. */
const presentEntry = (): Entry | undefined => (history.state?.state ? history.state : undefined);

export class Address {
  #explorer: Explorer;
  #visit = 0;
  #shown: { entry: Entry; settings: Settings } | undefined;
  #timer: number | undefined;

  constructor(explorer: Explorer) {
    this.#explorer = explorer;
    addEventListener("hashchange", () => {
      clearTimeout(this.#timer);
      this.#shown = undefined;
      // It was about the page that the user has left.
      for (const dialog of explorer.root.querySelectorAll("dialog")) dialog.close();
      const entry = presentEntry();
      // Between the views of one link, the inputs stay as they are.
      if (entry?.visit === this.#visit) explorer.change(entry.place, "exact");
      else this.open();
    });
    addEventListener("beforeunload", () => this.#timer && this.#shown && write("replaceState", this.#shown));
  }

  /** Gives the explorer what the address stands for. */
  open(): void {
    const entry = presentEntry();
    const link = new URLSearchParams(addressedLink());
    this.#visit = entry?.visit ?? Math.random();
    this.#explorer.load(entry?.state ?? { given: [...link], typed: [] });
  }

  /** Another view gets an entry in the history, except in an embed: a frame shares its history with its host. */
  follow(shouldWrite: boolean): void {
    const { settings, restrictions, state } = this.#explorer;
    const place: Patch = [["view", settings.view]];
    if (settings.view === "rack") place.push(["topic", restrictions.topic]);
    if (settings.view === "lesson") place.push(["figure", settings.figure]);
    const before = this.#shown;
    const now = { entry: { visit: this.#visit, place, state }, settings };
    this.#shown = now;
    if (!shouldWrite) return;
    clearTimeout(this.#timer);
    const ownsHistory = window.top === window && settings.embed !== "1";
    if (ownsHistory && before && String(before.entry.place) !== String(place)) {
      write("replaceState", before);
      write("pushState", now);
    } else {
      this.#timer = setTimeout(() => write("replaceState", now), WRITE_MS);
    }
  }
}

function write(how: "pushState" | "replaceState", { entry, settings }: { entry: Entry; settings: Settings }): void {
  try {
    history[how](entry, "", linkTo(settings));
  } catch {
    // Some hosts forbid it. Share still gives the link.
  }
}
