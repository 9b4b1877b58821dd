// A view's inputs, with their presets.
import { presets } from "#core";
import type { Fault, Hint, Key, Patch, Place, Settings } from "#types";
import { button, element, part, setHidden } from "../dom";
import type { Session } from "../session";
import { allFields, faultSentence } from "../settings";
import { Control } from "./control";

export class Controls {
  /** Doubts about allowed values, which the view keeps up to date. */
  hints: Hint[] = [];
  /** Inputs whose values a file gives instead. The view keeps these up to date too. */
  overruled: Key[] = [];
  #session: Session;
  #controls = new Map<Key, Control>();
  #ownInputs = new Map<Key, (message: string) => void>();
  #presets: [HTMLElement, Patch][] = [];
  #presetGroup: HTMLElement | undefined;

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

  relabel(key: Key, label: string): void {
    this.#controls.get(key)?.relabel(label);
  }

  /** For a number that may be left blank. */
  optional(key: Key): HTMLElement {
    const { node, input } = this.add(key);
    input.setAttribute("placeholder", this.#session.language.say("optional"));
    return node;
  }

  nodes(...keys: Key[]): HTMLElement[] {
    return keys.map((key) => this.add(key).node);
  }

  /** The inputs that are declared for `place`, and that the view has not put anywhere yet. */
  remaining(place: Place): HTMLElement[] {
    const keys = [...allFields().values()].filter(({ places }) => places.includes(place)).map(({ key }) => key);
    return this.nodes(...keys.filter((key) => !this.#has(key)));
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
    this.#presetGroup = group;
    return part("presets", say("presets"), group);
  }

  reset(): HTMLElement {
    const { say } = this.#session.language;
    const reset = button(say("reset"), () => this.#session.reset(), "chip quiet");
    return part("presets", say("presets"), reset);
  }

  #has(key: Key): boolean {
    return this.#controls.has(key) || this.#ownInputs.has(key);
  }

  /** Half a preset would mislead, so one that would change a fixed input is not shown. */
  #showPresets(): void {
    const { settings, restrictions } = this.#session;
    const isRefused = ([key, text]: Patch[number]): boolean =>
      settings[key] !== text && restrictions.fixed.includes(key);
    const doesNothing = this.#presets.every(([, patch]) => patch.every(([key]) => restrictions.unused.includes(key)));
    for (const [node, patch] of this.#presets) setHidden(node, patch.some(isRefused));
    if (this.#presetGroup) setHidden(this.#presetGroup, doesNothing);
  }

  /** Gives the messages shown, and those that found no field to stand beside. */
  show(settings: Settings, faults: Fault[]): { said: string[]; withoutField: string[] } {
    const { disabled, unused } = this.#session.restrictions;
    const said = [...this.#controls].map(([key, control]) => {
      const fault = faults.find(({ field }) => field === key);
      // A field at fault always shows, or it could not be mended.
      const isShown = fault !== undefined || !(unused.includes(key) || this.overruled.includes(key));
      setHidden(control.node, !isShown);
      const hint = isShown ? this.hints.find(({ doubt }) => doubt.field === key) : undefined;
      return control.show(settings[key], disabled.includes(key), fault, hint);
    });
    this.#showPresets();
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
    const withoutField = faults.filter(({ field }) => !this.#has(field as Key)).map(sentence);
    return { said: said.filter(Boolean), withoutField };
  }
}
