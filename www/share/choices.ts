// What the teacher has chosen in Share, which the browser remembers.
import type { Key, Settings } from "#types";
import { recall, remember } from "../course/storage";
import { field, names } from "../settings";

export const PURPOSES = ["page", "slide", "homework"] as const;
export type Purpose = (typeof PURPOSES)[number];

/** The view and its numbers are not remembered: they are those of the page that is shared. */
const FOR_ALL_PURPOSES: Key[] = ["theme", "lang", "task", "course", "guess"];
const FOR_EACH_PURPOSE: Key[] = ["hide", "lock"];
/** A slide and a page show the same view, so they share these. Homework has its own. */
const TEACHERS_WORDS: Key[] = ["heading", "prompt"];
const REMEMBERED = [...FOR_ALL_PURPOSES, ...FOR_EACH_PURPOSE, ...TEACHERS_WORDS];

/** A lecture hall needs the picture and the sliders. */
const HIDDEN_ON_A_SLIDE = "numbers,presets,tools";

/** A student guesses by setting `open`, so that input must be neither locked nor hidden. */
export const asksForAGuess = ({ view, guess }: Settings): boolean => view === "optimize" && guess !== "0";

export function withGuessFree(settings: Settings): Settings {
  const withoutOpen = (list: string): string => String(names(list).filter((name) => name !== "open"));
  if (!asksForAGuess(settings)) return settings;
  return { ...settings, hide: withoutOpen(settings.hide), lock: withoutOpen(settings.lock) };
}

export class Choices {
  #page: Settings;
  /** By each setting's key, which for those of one purpose follows its name and a colon. */
  #chosen: Record<string, unknown>;

  /** `page` has the settings of the page that is shared. */
  constructor(page: Settings) {
    this.#page = page;
    this.#chosen = { ...(recall("share") as object) };
  }

  get purpose(): Purpose {
    return PURPOSES.find((name) => name === this.#chosen.purpose) ?? "page";
  }

  set purpose(purpose: Purpose) {
    this.#keep({ ...this.#chosen, purpose });
  }

  set(changes: Partial<Settings>): void {
    const kept = Object.entries(changes).filter(([key]) => REMEMBERED.includes(key as Key));
    this.#keep({ ...this.#chosen, ...Object.fromEntries(kept.map(([key, text]) => [this.#nameOf(key as Key), text])) });
  }

  forget(): void {
    this.#keep({ purpose: this.purpose });
  }

  appliedTo(settings: Settings): Settings {
    const isHomework = this.purpose === "homework";
    const ownView = this.#page.view === "exercise" ? "optimize" : this.#page.view;
    const applied: Record<string, string> = {
      ...settings,
      view: isHomework ? "exercise" : settings.view === "exercise" ? ownView : settings.view,
      hide: this.#page.hide || (this.purpose === "slide" ? HIDDEN_ON_A_SLIDE : ""),
      lock: this.#page.lock,
    };
    const fitsThePagesWords = isHomework === (this.#page.view === "exercise");
    for (const key of TEACHERS_WORDS) applied[key] = fitsThePagesWords ? this.#page[key] : "";
    for (const key of REMEMBERED) {
      const text = this.#chosen[this.#nameOf(key)];
      const { options } = field(key);
      if (typeof text === "string" && (options.length === 0 || options.includes(text))) applied[key] = text;
    }
    // Only an exercise has a task, and only it has no use for a guess.
    const unused: Key[] = isHomework ? ["guess"] : ["task", "course"];
    for (const key of unused) applied[key] = field(key).default;
    return applied as unknown as Settings;
  }

  #nameOf(key: Key): string {
    const isOwn = FOR_EACH_PURPOSE.includes(key) || (TEACHERS_WORDS.includes(key) && this.purpose === "homework");
    return isOwn ? `${this.purpose}:${key}` : key;
  }

  #keep(chosen: Record<string, unknown>): void {
    this.#chosen = chosen;
    remember("share", chosen);
  }
}
