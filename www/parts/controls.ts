// A view's inputs. Each shows one setting, with its help, its slider and what is wrong with it.
import { canonical, presets } from "#core";
import type { Fault, Field, Pairs } from "#types";
import { button, element, newId, part, select, setAttribute, setAvailable, setHidden, setText } from "../dom";
import type { Session } from "../session";
import { defaults, field, fixedKeys, names, type Settings } from "../settings";

export class Control {
  readonly node: HTMLElement;
  readonly field: Field;
  readonly input: HTMLInputElement | HTMLSelectElement;
  #label = element("span");
  #message = element("p.message", { id: newId() });
  #slider: HTMLInputElement | undefined;
  #stops: number[] | Uint32Array;

  constructor(session: Session, key: string, choose: ((value: string) => void) | undefined, sliding: boolean) {
    this.field = field(key);
    const { label, symbol, help, options, stops } = this.field;
    const [id, helpId] = [newId(), newId()];
    const isSwitch = options[0]?.[0] === "0";
    const set = choose ?? ((value: string) => session.change([[key, value]], options.length ? undefined : "exact"));
    const input = createInput(this.field, isSwitch);
    input.id = id;
    input.name = key;
    input.setAttribute("aria-describedby", `${this.#message.id} ${helpId}`);
    input.addEventListener(options.length ? "change" : "input", () => {
      set(isSwitch && "checked" in input ? String(Number(input.checked)) : input.value);
    });
    this.input = input;
    this.#stops = stops;
    this.#label.append(label);

    const [letter = "", subscript = ""] = symbol.split("_");
    const mark = symbol ? [" ", element("var", { "aria-hidden": "true" }, letter, element("sub", {}, subscript))] : [];
    const kind = isSwitch ? "switch" : sliding ? "sliding" : "plain";
    this.node = element(`div.field.${kind}`, {}, element("label", { for: id }, this.#label, ...mark), input);
    if (sliding) {
      const slider = element("input", { type: "range", min: "0", "aria-label": `${label} slider` });
      slider.addEventListener("input", () => session.change([[key, String(this.#stops[slider.valueAsNumber])]]));
      this.#slider = slider;
      this.node.append(slider);
    }
    this.node.append(element("p.help", { id: helpId }, help), this.#message);
    part(key, label, this.node).dataset.input = "";
  }

  relabel(label: string): void {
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
    setAttribute(this.#slider, "aria-valuetext", String(value));
    if (this.#slider.value !== nearest) this.#slider.value = nearest;
  }

  /** Gives the message, if there is one. A field at fault is never locked, or it could not be mended. */
  show(text: string, locked: boolean, fault: Fault | undefined, hint: Fault | undefined): string {
    const { input } = this;
    if (input.type === "checkbox") input.checked = text === "1";
    else if (input.value !== text) input.value = text;
    for (const control of [input, this.#slider]) control?.toggleAttribute("disabled", locked && !fault);
    if (this.field.stops.length > 0) this.slide(Number(canonical(this.field.key, text) || Number.NaN));
    setAttribute(input, "aria-invalid", String(fault !== undefined));
    const message = [fault, hint].flatMap((said) => (said ? [`${this.field.label} ${said.rule}`] : [])).join(" ");
    setText(this.#message, message);
    this.node.classList.toggle("faulty", fault !== undefined);
    return message;
  }
}

/** `type=number` would refuse or erase `0,75`, so numbers are typed as text. */
function createInput({ options, default: initial }: Field, isSwitch: boolean): HTMLInputElement | HTMLSelectElement {
  if (isSwitch) return element("input", { type: "checkbox" });
  if (options.length > 0) return select(options, initial);
  return element("input", { type: "text", inputmode: "decimal", autocomplete: "off", spellcheck: "false" });
}

export class Controls {
  /** Doubts about allowed values, which the view keeps up to date. */
  hints: Fault[] = [];
  #session: Session;
  #controls = new Map<string, Control>();
  #presets: [HTMLElement, Pairs][] = [];

  constructor(session: Session) {
    this.#session = session;
  }

  /** `choose` replaces the plain change of the setting. */
  add(key: string, choose?: (value: string) => void): Control {
    const control = new Control(this.#session, key, choose, field(key).stops.length > 0 || key === "open");
    this.#controls.set(key, control);
    return control;
  }

  nodes(...keys: string[]): HTMLElement[] {
    return keys.map((key) => this.add(key).node);
  }

  /** The presets that set `key`, and a reset of this view's inputs. */
  presets(key: string): HTMLElement {
    const session = this.#session;
    const fitting = presets().filter(([, patch]) => patch.some(([set]) => set === key));
    this.#presets = fitting.map(([label, patch]) => [
      button(label, () => this.#allows(patch) && session.change(patch), "chip"),
      patch,
    ]);
    const choices = this.#presets.map(([node]) => node);
    const keys = (): string[] => [...this.#controls.keys(), "open"].filter((name) => name !== "question");
    // Around a teacher's fixed inputs, the starting point is the teacher's too.
    const start = (): Pairs =>
      defaults(keys()).map(([name, text]) => [
        name,
        fixedKeys(session.settings).length > 0 ? (session.given[name] ?? text) : text,
      ]);
    const reset = button("Reset", () => session.change(start(), "exact"), "chip quiet");
    return part(
      "presets",
      "Presets",
      element("div.presets", { role: "group", "aria-label": "Presets" }, ...choices, reset),
    );
  }

  /** Half a preset would mislead, so one that would change a fixed input is not available. */
  #allows(patch: Pairs): boolean {
    const { settings } = this.#session;
    return patch.every(([key, text]) => settings[key] === text || !fixedKeys(settings).includes(key));
  }

  /** Gives the messages shown, and those that found no field to stand beside. */
  show(settings: Settings, faults: Fault[]): { said: string[]; homeless: string[] } {
    const locked = names(settings.lock);
    const about = (key: string, list: Fault[]): Fault | undefined => list.find((fault) => fault.field === key);
    const said = [...this.#controls].map(([key, control]) =>
      control.show(settings[key] ?? "", locked.includes(key), about(key, faults), about(key, this.hints)),
    );
    for (const [node, patch] of this.#presets) setAvailable(node, this.#allows(patch));
    const timeScale = this.#controls.get("timeScale");
    if (timeScale) setHidden(timeScale.node, settings.unit !== "seconds");
    const homeless = faults.filter((fault) => !this.#controls.has(fault.field));
    return {
      said: said.filter(Boolean),
      homeless: homeless.map((fault) => `${field(fault.field).label} ${fault.rule}`),
    };
  }
}
