// One setting's input, with its help, its slider and what is wrong with it.
import { canonical, readTyped, sliderStops } from "#core";
import type { Fault, Field, Hint, Key, Patch, Typed } from "#types";
import { button, element, newId, part, select, setAttribute, setHidden, setText } from "../dom";
import type { Language } from "../language";
import type { Session } from "../session";
import { faultSentence, field, fieldLabel, optionLabels } from "../settings";

export class Control {
  readonly node: HTMLElement;
  readonly field: Field;
  readonly input: HTMLInputElement | HTMLSelectElement;
  #language: Language;
  #label = element("span");
  #message = element("p.message", { id: newId() });
  /** It does what a hint suggests. */
  #cure: HTMLElement | undefined;
  #curingPatch: Patch = [];
  #slider: HTMLInputElement | undefined;
  #stops: Float64Array | Uint32Array;
  /** What the field's text was read as. The text stays as it was typed for as long as the setting is that. */
  #typed: Typed | undefined;

  constructor(session: Session, key: Key, choose?: (value: string) => void) {
    const { language } = session;
    this.#language = language;
    this.field = field(key);
    const { symbol, options, slider: sliding } = this.field;
    const label = fieldLabel(language, key);
    const help = language.has(`setting-${key}-help`) ? language.say(`setting-${key}-help`) : "";
    const id = newId();
    const helpId = newId();
    const isSwitch = options[0] === "0";
    const set = choose ?? ((value: string) => session.change([[key, value]], options.length ? undefined : "exact"));
    const input = createInput(language, this.field, isSwitch);
    input.id = id;
    input.name = key;
    input.setAttribute("aria-describedby", `${this.#message.id} ${helpId}`);
    input.addEventListener(options.length ? "change" : "input", () => {
      this.#typed = options.length ? undefined : readTyped(key, input.value, language.decimalMark, session.settings);
      const text = isSwitch && "checked" in input ? String(Number(input.checked)) : input.value;
      const unchanged = this.#typed?.setting === session.settings[key];
      // A further zero may change the note alone.
      if (unchanged) session.refresh();
      else set(this.#typed?.setting ?? text);
    });
    this.input = input;
    this.#stops = sliderStops(key);
    // Plain words come first, and the paper's term and symbol after them.
    const plain = language.has(`setting-${key}-plain`) ? language.say(`setting-${key}-plain`) : "";
    this.#label.append(plain || label);
    const [letter = "", subscript = ""] = symbol.split("_");
    const term = plain ? [" ", element("span.term", {}, `(${label})`)] : [];
    const mark = symbol ? [" ", element("var", { "aria-hidden": "true" }, letter, element("sub", {}, subscript))] : [];
    const kind = isSwitch ? "switch" : sliding ? "sliding" : "plain";
    this.node = element(`div.field.${kind}`, {}, element("label", { for: id }, this.#label, ...term, ...mark), input);
    if (sliding) {
      const slider = element("input", { type: "range", min: "0", "aria-label": language.say("slider", { label }) });
      slider.addEventListener("input", () => {
        const text = String(this.#stops[slider.valueAsNumber]);
        if (choose) choose(text);
        else session.change([[key, text]]);
      });
      this.#slider = slider;
      this.node.append(slider);
    }
    this.node.append(element("p.help", { id: helpId }, help), this.#message);
    if (this.field.unit) {
      const cure = (): void => {
        session.change(this.#curingPatch);
        // The button has gone.
        input.focus();
      };
      this.#cure = button("", cure, "link cure");
      this.#cure.hidden = true;
      this.node.append(this.#cure);
    }
    part(key, label, this.node).dataset.input = "";
  }

  relabel(label: string): void {
    // What was typed was read in the old label's unit.
    if (label !== this.#label.textContent) this.#typed = undefined;
    setText(this.#label, label);
  }

  /** Puts the slider at the stop nearest `value`, or leaves it if that is no number. */
  slide(value: number, stops = this.#stops): void {
    this.#stops = stops;
    if (!this.#slider || Number.isNaN(value)) return;
    const above = stops.findIndex((stop) => stop >= value);
    const nearerBelow = above > 0 && value - (stops[above - 1] ?? 0) < (stops[above] ?? 0) - value;
    const nearest = String(above < 0 ? stops.length - 1 : above - Number(nearerBelow));
    setAttribute(this.#slider, "max", String(stops.length - 1));
    setAttribute(this.#slider, "aria-valuetext", this.#language.typed(String(value)));
    if (this.#slider.value !== nearest) this.#slider.value = nearest;
  }

  /** Gives the message, if there is one. A field at fault is never locked, or it could not be mended. */
  show(text: string, locked: boolean, fault: Fault | undefined, hint: Hint | undefined): string {
    const { input } = this;
    if (input.type === "checkbox") input.checked = text === "1";
    else if (this.#typed?.setting !== text) this.#write(text);
    for (const control of [input, this.#slider]) control?.toggleAttribute("disabled", locked && !fault);
    if (this.#slider && this.field.slider !== "FromResult")
      this.slide(Number(canonical(this.field.key, text) || Number.NaN));
    setAttribute(input, "aria-invalid", String(fault !== undefined));
    const remarks = [fault, hint?.doubt].map((said) => said && faultSentence(this.#language, said));
    const message = [this.#language.render(this.#typed?.note ?? ""), ...remarks].filter(Boolean).join(" ");
    setText(this.#message, message);
    this.#showCure(hint?.cure);
    this.node.classList.toggle("faulty", fault !== undefined);
    if (fault) this.node.closest("details")?.toggleAttribute("open", true);
    return message;
  }

  #showCure(cure: Hint["cure"] | undefined): void {
    if (!this.#cure) return;
    const [label = "", patch = []] = cure ?? [];
    this.#curingPatch = patch;
    setText(this.#cure, this.#language.render(label));
    setHidden(this.#cure, !cure);
  }

  /** A link's `1,200` is 1.2 in every language, so the field shows the number and not the link's text. */
  #write(text: string): void {
    this.#typed = undefined;
    const written = this.#language.typed(canonical(this.field.key, text));
    if (this.input.value !== written) this.input.value = written;
  }
}

/** `type=number` would refuse or erase `0,75`, so numbers are typed as text. */
function createInput(
  language: Language,
  { key, options, default: initial }: Field,
  isSwitch: boolean,
): HTMLInputElement | HTMLSelectElement {
  if (isSwitch) return element("input", { type: "checkbox" });
  if (options.length > 0) return select(optionLabels(language, key), initial);
  return element("input", { type: "text", inputmode: "decimal", autocomplete: "off", spellcheck: "false" });
}
