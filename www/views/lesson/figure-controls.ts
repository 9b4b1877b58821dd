// The sliders and buttons under one of the article's figures.
import type { Control } from "#types";
import { element, labelled, setAttribute, setAvailable, setText } from "../../dom";
import type { Language } from "../../language";

type Buttons = Extract<Control, { kind: "buttons" }>;
type Slider = Extract<Control, { kind: "slider" }>;

export class FigureControls {
  readonly node = element("div.figure-controls");
  #language: Language;
  #choose: (state: number[]) => void;
  #controls: Control[] = [];

  constructor(language: Language, choose: (state: number[]) => void) {
    this.#language = language;
    this.#choose = choose;
  }

  /** Nodes are kept, so that a drag and the keyboard's focus go on. A figure's controls never change their kind. */
  show(controls: Control[]): void {
    this.#controls = controls;
    for (const spare of [...this.node.children].slice(controls.length)) spare.remove();
    for (const [index, control] of controls.entries()) {
      const node = this.node.children[index] ?? this.node.appendChild(this.#newControl(index));
      if (control.kind === "slider") this.#showSlider(node, control);
      else this.#showButtons(node, control, index);
    }
  }

  focus(): void {
    this.node.querySelector<HTMLElement>("button, input")?.focus({ preventScroll: true });
  }

  #newControl(index: number): HTMLElement {
    if (this.#controls[index]?.kind === "buttons") return element("div.row", { role: "group" });
    const slider = element("input", { type: "range", min: "0" });
    slider.addEventListener("input", () => {
      const state = (this.#controls[index] as Slider).stops[slider.valueAsNumber];
      if (state) this.#choose(state);
    });
    return labelled("", slider);
  }

  #showSlider(field: Element, { label, stops, current }: Slider): void {
    const [caption, slider] = field.children as unknown as [HTMLElement, HTMLInputElement];
    const words = this.#language.render(label);
    setText(caption, words);
    setAttribute(slider, "max", String(stops.length - 1));
    setAttribute(slider, "aria-valuetext", words);
    if (slider.valueAsNumber !== current) slider.valueAsNumber = current;
  }

  #showButtons(group: Element, { label, offers }: Buttons, controlIndex: number): void {
    const { render } = this.#language;
    setAttribute(group, "aria-label", render(label));
    for (const spare of [...group.children].slice(offers.length)) spare.remove();
    for (const [index, { label, pressed, chosen }] of offers.entries()) {
      const button = (group.children[index] ?? group.appendChild(this.#newButton(controlIndex, index))) as HTMLElement;
      setText(button, render(label));
      setAvailable(button, pressed !== null);
      button.classList.toggle("chip", chosen !== null);
      button.ariaPressed = chosen === null ? null : String(chosen);
    }
  }

  #newButton(controlIndex: number, index: number): HTMLElement {
    const button = element("button", { type: "button" });
    button.addEventListener("click", () => {
      const state = (this.#controls[controlIndex] as Buttons).offers[index]?.pressed;
      if (state) this.#choose(state);
    });
    return button;
  }
}
