// The places on a figure's rack that the reader drags or presses.
import type { Handles, Spot } from "#types";
import { element, setAttribute } from "../../dom";
import type { Language } from "../../language";
import type { FigureView } from "../../parts/figure";
import type { Point } from "../../parts/pointer";
import { makeMovable, RackFace } from "../../parts/rack-handle";

export interface SpotActions {
  press(state: number[]): void;
  /** `place` is in slots from the depot. */
  drag(spot: number, place: Point): void;
  step(spot: number, direction: Point): void;
}

export class Spots {
  #node = element("div.spots");
  #language: Language;
  #actions: SpotActions;
  #spots: Spot[] = [];
  #slots: Point = [1, 1];
  #face: RackFace | undefined;

  constructor(language: Language, picture: FigureView, actions: SpotActions) {
    this.#language = language;
    this.#actions = actions;
    picture.overlay(this.#node, (figure, size, zoom) => {
      this.#face = new RackFace(figure, size, zoom);
      this.#place(this.#face);
    });
  }

  /** Buttons are kept, so that a drag and the keyboard's focus go on. Says whether the focus had to be given up. */
  show({ spots, size }: Handles): boolean {
    this.#spots = spots;
    this.#slots = size;
    const spare = [...this.#node.children].slice(spots.length);
    const losesFocus = spare.some((button) => button.matches(":focus"));
    for (const button of spare) button.remove();
    for (const [index, { label, pressed }] of spots.entries()) {
      const button = this.#node.children[index] ?? this.#node.appendChild(this.#newButton(index));
      setAttribute(button, "aria-label", this.#language.render(label));
      button.classList.toggle("dragged", !pressed);
    }
    return losesFocus;
  }

  #newButton(index: number): HTMLElement {
    const button = element("button.spot", { type: "button" });
    const isDragged = (): boolean => this.#spots[index]?.pressed === null;
    button.addEventListener("click", () => {
      const state = this.#spots[index]?.pressed;
      if (state) this.#actions.press(state);
    });
    makeMovable(button, {
      drag: (pointer) => {
        const [along, up] = this.#face?.sharesAt(pointer) ?? [0, 0];
        if (isDragged()) this.#actions.drag(index, [along * this.#slots[0], up * this.#slots[1]]);
      },
      step: (direction) => isDragged() && this.#actions.step(index, direction),
    });
    return button;
  }

  #place(face: RackFace): void {
    const [columns, levels] = this.#slots;
    const slotWidth = face.pixelsAt([1 / columns, 0])[0] - face.pixelsAt([0, 0])[0];
    this.#node.style.setProperty("--slot", `${slotWidth}px`);
    for (const [index, { at }] of this.#spots.entries()) {
      const [x, y] = face.pixelsAt([at[0] / columns, at[1] / levels]);
      (this.#node.children[index] as HTMLElement).style.translate = `${x}px ${y}px`;
    }
  }
}
