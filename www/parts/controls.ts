// A view's inputs, with their presets.
import { presets } from "#core";
import type { Fault, Key, Patch, Settings } from "#types";
import { button, element, part, setHidden } from "../dom";
import type { Session } from "../session";
import { aisleKeys, defaults, faultSentence, fixedKeys, heldKeys, names } from "../settings";
import { Control } from "./control";

export class Controls {
  /** Doubts about allowed values, which the view keeps up to date. */
  hints: Fault[] = [];
  #session: Session;
  #controls = new Map<Key, Control>();
  #ownInputs = new Map<Key, (message: string) => void>();
  #presets: [HTMLElement, Patch][] = [];

  constructor(session: Session) {
    this.#session = session;
  }

  /** `choose` replaces the plain change of the setting. */
  add(key: Key, choose?: (value: string) => void): Control {
    const control = new Control(this.#session, key, choose);
    this.#controls.set(key, control);
    return control;
  }

  /** The one control of a setting that several places show in turn. */
  shared(key: Key): HTMLElement {
    return (this.#controls.get(key) ?? this.add(key)).node;
  }

  nodes(...keys: Key[]): HTMLElement[] {
    return keys.map((key) => this.add(key).node);
  }

  /** For an input that the view builds itself. `showFault` gets its message, which is empty while it is valid. */
  addOwn(key: Key, showFault: (message: string) => void): void {
    this.#ownInputs.set(key, showFault);
  }

  /** The presets that set `key`. */
  presets(key: Key, ...after: HTMLElement[]): HTMLElement {
    const { say, render } = this.#session.language;
    const fitting = presets().filter(([, patch]) => patch.some(([set]) => set === key));
    this.#presets = fitting.map(([label, patch]) => [
      button(render(label), () => this.#session.change(patch), "chip"),
      patch,
    ]);
    const chips = this.#presets.map(([node]) => node);
    const group = element("div.presets", { role: "group", "aria-label": say("presets") }, ...chips, ...after);
    return part("presets", say("presets"), group);
  }

  /** A button that resets this view's inputs, and `other`, which has no field of its own. */
  reset(other: Key): HTMLElement {
    const { say } = this.#session.language;
    const reset = button(say("reset"), () => this.#session.change(this.#start(other), "exact"), "chip quiet");
    return part("presets", say("presets"), reset);
  }

  #start(other: Key): Patch {
    const { settings, given } = this.#session;
    const fixed = fixedKeys(settings);
    // In a teacher's exercise, the starting point is the teacher's too.
    const isExercise = fixed.length > 0 || names(settings.hide).some((name) => name === "answer" || name === "working");
    const start = isExercise ? { ...given } : defaults();
    const keys = new Set<Key>([...this.#controls.keys(), "open", other]);
    keys.delete("question");
    if (settings.view === "optimize" && (given.guess !== "0" || settings.guess !== "0")) {
      keys.add("guess").add("guessed");
      // A student who cannot change the number cannot guess again.
      if (!fixed.includes("open")) Object.assign(start, { guess: "1", guessed: "", open: "" });
    }
    return [...keys].map((key) => [key, start[key]]);
  }

  /** Half a preset would mislead, so one that would change a fixed input is not shown. */
  #allows(patch: Patch): boolean {
    const { settings } = this.#session;
    return patch.every(([key, text]) => settings[key] === text || !heldKeys(settings).includes(key));
  }

  /** Gives the messages shown, and those that found no field to stand beside. */
  show(settings: Settings, faults: Fault[]): { said: string[]; withoutField: string[] } {
    const locked = [...names(settings.lock), ...aisleKeys(settings)];
    const about = (key: string, list: Fault[]): Fault | undefined => list.find((fault) => fault.field === key);
    const said = [...this.#controls].map(([key, control]) =>
      control.show(settings[key], locked.includes(key), about(key, faults), about(key, this.hints)),
    );
    for (const [node, patch] of this.#presets) setHidden(node, !this.#allows(patch));
    const timeScale = this.#controls.get("timeScale");
    if (timeScale) setHidden(timeScale.node, settings.unit !== "seconds");
    const { language } = this.#session;
    const sentence = (fault: Fault): string => faultSentence(language, fault);
    for (const [key, showFault] of this.#ownInputs) {
      const message = faults
        .filter((fault) => fault.field === key)
        .map(sentence)
        .join(" ");
      showFault(message);
      said.push(message);
    }
    const hasField = ({ field }: Fault): boolean =>
      this.#controls.has(field as Key) || this.#ownInputs.has(field as Key);
    return { said: said.filter(Boolean), withoutField: faults.filter((fault) => !hasField(fault)).map(sentence) };
  }
}
