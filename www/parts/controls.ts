// A view's inputs, with their presets.
import { presets } from "#core";
import type { Fault, Key, Patch, Settings } from "#types";
import { button, element, part, setAvailable, setHidden } from "../dom";
import type { Session } from "../session";
import { aisleKeys, defaults, fieldLabel, fixedKeys, heldKeys, names } from "../settings";
import { Control } from "./control";

export class Controls {
  /** Doubts about allowed values, which the view keeps up to date. */
  hints: Fault[] = [];
  #session: Session;
  #controls = new Map<Key, Control>();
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

  nodes(...keys: Key[]): HTMLElement[] {
    return keys.map((key) => this.add(key).node);
  }

  /** The presets that set `key`, and a reset of this view's inputs. */
  presets(key: Key): HTMLElement {
    const session = this.#session;
    const { say, render } = session.language;
    const fitting = presets().filter(([, patch]) => patch.some(([set]) => set === key));
    this.#presets = fitting.map(([label, patch]) => [
      button(render(label), () => this.#allows(patch) && session.change(patch), "chip"),
      patch,
    ]);
    const choices = this.#presets.map(([node]) => node);
    const start = (): Patch => {
      // Around a teacher's fixed inputs, the starting point is the teacher's too.
      const from = fixedKeys(session.settings).length > 0 ? session.given : defaults();
      const keys: Key[] = [...this.#controls.keys(), "open", key === "capacity" ? "source" : "classes"];
      const patch: Patch = keys.filter((key) => key !== "question").map((key) => [key, from[key]]);
      const isQuiz =
        session.settings.view === "optimize" && [session.given, session.settings].some(({ guess }) => guess !== "0");
      return isQuiz ? [...patch, ["guess", "1"], ["guessed", ""], ["open", ""]] : patch;
    };
    const reset = button(say("reset"), () => session.change(start(), "exact"), "chip quiet");
    return part(
      "presets",
      say("presets"),
      element("div.presets", { role: "group", "aria-label": say("presets") }, ...choices, reset),
    );
  }

  /** Half a preset would mislead, so one that would change a fixed input is not available. */
  #allows(patch: Patch): boolean {
    const { settings } = this.#session;
    return patch.every(([key, text]) => settings[key] === text || !heldKeys(settings).includes(key));
  }

  /** Gives the messages shown, and those that found no field to stand beside. */
  show(settings: Settings, faults: Fault[]): { said: string[]; homeless: string[] } {
    const locked = [...names(settings.lock), ...aisleKeys(settings)];
    const about = (key: string, list: Fault[]): Fault | undefined => list.find((fault) => fault.field === key);
    const said = [...this.#controls].map(([key, control]) =>
      control.show(settings[key], locked.includes(key), about(key, faults), about(key, this.hints)),
    );
    for (const [node, patch] of this.#presets) setAvailable(node, this.#allows(patch));
    const timeScale = this.#controls.get("timeScale");
    if (timeScale) setHidden(timeScale.node, settings.unit !== "seconds");
    const homeless = faults.filter((fault) => !this.#controls.has(fault.field as Key));
    const { language } = this.#session;
    return {
      said: said.filter(Boolean),
      homeless: homeless.map((fault) => language.fault(fault, fieldLabel(language, fault.field))),
    };
  }
}
