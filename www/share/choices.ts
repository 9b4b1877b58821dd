// What the teacher has chosen in Share. The browser remembers it for the lesson that was shared, and for no other.
import type { Key, Settings } from "#types";
import { field, toLink } from "../settings";
import { betweenVisits } from "../storage";

export const PURPOSES = ["page", "slide", "homework"] as const;
export type Purpose = (typeof PURPOSES)[number];

/** The view and its numbers are not remembered: they are those of the page that is shared. */
const FOR_ALL_PURPOSES: Key[] = ["theme", "lang", "task", "course", "graded", "guess"];
const FOR_EACH_PURPOSE: Key[] = ["hide", "lock", "slide"];
/** A slide and a page show the same view, so they share these. Homework has its own. */
const TEACHERS_WORDS: Key[] = ["heading", "prompt"];
const REMEMBERED = [...FOR_ALL_PURPOSES, ...FOR_EACH_PURPOSE, ...TEACHERS_WORDS];

const MOST_LESSONS = 50;

/** By each setting's key, which for those of one purpose follows its name and a colon. */
type Chosen = Record<string, unknown>;

/** Each lesson's link with its choices, the latest first. */
function rememberedLessons(): [link: string, chosen: Chosen][] {
  const lessons = betweenVisits.recall("share-by-lesson");
  return Array.isArray(lessons) ? lessons.filter(Array.isArray).map(([link, chosen]) => [link, { ...chosen }]) : [];
}

export class Choices {
  #page: Settings;
  /** The link that was opened, with the view that is shared. What was typed makes no other lesson. */
  #lesson: string;
  #chosen: Chosen;

  /** `page` has the settings of the page that is shared, and `given` those of its link. */
  constructor(page: Settings, given: Settings) {
    this.#page = page;
    this.#lesson = toLink({ ...given, view: page.view });
    const remembered = new Map(rememberedLessons()).get(this.#lesson);
    this.#chosen = remembered ?? {};
    if (!remembered) this.#takeOverFormat3();
    // What the teacher has changed on the page itself, such as its language, overrules what is remembered.
    for (const key of FOR_ALL_PURPOSES) if (page[key] !== given[key]) delete this.#chosen[key];
  }

  /** Format 3 has one set of choices for all pages. It goes to the first that is no lesson of its own. */
  #takeOverFormat3(): void {
    const old = betweenVisits.recall("share");
    if (!old || REMEMBERED.some((key) => this.#page[key] !== field(key).default)) return;
    // Its slides left out these panels, unless the teacher had chosen others.
    this.#keep({ "slide:hide": "numbers,presets,tools", ...old });
    betweenVisits.remember("share", null);
  }

  get purpose(): Purpose {
    return PURPOSES.find((name) => name === this.#chosen.purpose) ?? "page";
  }

  set purpose(purpose: Purpose) {
    this.#keep({ ...this.#chosen, purpose });
  }

  /** For a SCORM package, as it was typed. It is no part of a link. */
  get passMark(): string {
    return String(this.#chosen.passMark ?? "");
  }

  set passMark(passMark: string) {
    this.#keep({ ...this.#chosen, passMark });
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
      slide: this.purpose === "slide" ? this.#usualSlide() : "off",
      hide: this.#page.hide,
      lock: this.#page.lock,
    };
    const fitsThePagesWords = isHomework === (this.#page.view === "exercise");
    for (const key of TEACHERS_WORDS) applied[key] = fitsThePagesWords ? this.#page[key] : "";
    for (const key of REMEMBERED) {
      const text = this.#chosen[this.#nameOf(key)];
      const { options } = field(key);
      if (typeof text === "string" && (options.length === 0 || text.split(",").every((name) => options.includes(name))))
        applied[key] = text;
    }
    // Only an exercise has a task, and only it has no use for a guess.
    const unused: Key[] = isHomework ? ["guess"] : ["task", "course", "graded"];
    for (const key of unused) applied[key] = field(key).default;
    return applied as unknown as Settings;
  }

  /** A lecture hall needs the picture and one control. A teacher who has chosen single panels gets just those. */
  #usualSlide(): Settings["slide"] {
    return "slide:hide" in this.#chosen ? "all" : "control";
  }

  #nameOf(key: Key): string {
    const isOwn = FOR_EACH_PURPOSE.includes(key) || (TEACHERS_WORDS.includes(key) && this.purpose === "homework");
    return isOwn ? `${this.purpose}:${key}` : key;
  }

  #keep(chosen: Chosen): void {
    this.#chosen = chosen;
    const others = rememberedLessons().filter(([link]) => link !== this.#lesson);
    betweenVisits.remember("share-by-lesson", [[this.#lesson, chosen], ...others].slice(0, MOST_LESSONS));
  }
}
