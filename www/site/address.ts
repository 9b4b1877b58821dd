// The page's address holds its settings, and its history the views that were visited.
import type { Patch, Settings } from "#types";
import { type Pairs, toLink, topicOf } from "../settings";
import { bakedLink } from "./baked";

/** The address waits for a pause: changing it slows a drag, and Safari throws after 100 changes in 10 seconds. */
const WRITE_MS = 120;

export const readAddress = (): Pairs => [...new URLSearchParams(location.hash.slice(1) || bakedLink())];

export const linkTo = (settings: Settings, page = location.href): string => `${page.split("#")[0]}#${toLink(settings)}`;

/** The view, and in Your rack its question. */
function placeOf(settings: Settings): Patch {
  const place: Patch = [["view", settings.view]];
  return settings.view === "rack" ? [...place, ["topic", topicOf(settings)]] : place;
}

/** What the page keeps with an entry of the history that it wrote. */
interface Entry {
  /** The same for all entries that came from one link. */
  visit: number;
  place: Patch;
}

interface Listener {
  /** The user has edited the address, or has returned to another link. */
  opened(): void;
  /** The user has gone back or forward between the views of one link. The inputs stay as they are. */
  moved(place: Patch): void;
}

export class Address {
  #visit = Math.random();
  #settings: Settings | undefined;
  #timer: number | undefined;

  constructor(listener: Listener) {
    addEventListener("hashchange", () => {
      clearTimeout(this.#timer);
      const entry: Entry | null = history.state;
      this.#settings = undefined;
      if (entry?.visit === this.#visit) {
        listener.moved(entry.place);
      } else {
        this.#visit = Math.random();
        listener.opened();
      }
    });
  }

  /** Another view gets an entry in the history, except in an embed: a frame shares its history with its host. */
  follow(settings: Settings, shouldWrite: boolean): void {
    const before = this.#settings;
    this.#settings = settings;
    if (!shouldWrite) return;
    clearTimeout(this.#timer);
    const ownsHistory = window.top === window && settings.embed !== "1";
    if (ownsHistory && before && String(placeOf(before)) !== String(placeOf(settings))) {
      this.#write("replaceState", before);
      this.#write("pushState", settings);
    } else {
      this.#timer = setTimeout(() => this.#write("replaceState", settings), WRITE_MS);
    }
  }

  #write(how: "pushState" | "replaceState", settings: Settings): void {
    const entry: Entry = { visit: this.#visit, place: placeOf(settings) };
    try {
      history[how](entry, "", linkTo(settings));
    } catch {
      // Some hosts forbid it. Share still gives the link.
    }
  }
}
