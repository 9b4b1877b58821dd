// A button over a picture of a rack, which is dragged or moved with the arrow keys.
import type { Figure } from "#core";
import type { Point } from "./pointer";

const STEPS: Record<string, Point> = { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** Where a picture has its rack, in CSS pixels from the picture's upper left corner. */
export class RackFace {
  readonly depot: Point;
  #origin: Point;
  #size: Point;

  constructor(figure: Figure, [width, height]: Point, zoom: number) {
    const places = figure.rackPlace(width, height).map((place) => zoom * place);
    const [left = 0, top = 0, right = 1, bottom = 1, x = 0, y = 0] = places;
    this.depot = [x, y];
    this.#origin = [left, bottom];
    this.#size = [right - left, top - bottom];
  }

  /** `shares` are fractions of the rack's length and height. */
  pixelsAt([along, up]: Point): Point {
    return [this.#origin[0] + along * this.#size[0], this.#origin[1] + up * this.#size[1]];
  }

  sharesAt([x, y]: Point): Point {
    return [(x - this.#origin[0]) / this.#size[0], (y - this.#origin[1]) / this.#size[1]];
  }
}

export interface Moves {
  /** `pointer` is in CSS pixels from the picture's upper left corner. */
  drag(pointer: Point): void;
  step(direction: Point): void;
}

export function makeMovable(handle: HTMLElement, moves: Moves): void {
  handle.addEventListener("pointerdown", (event) => handle.setPointerCapture(event.pointerId));
  handle.addEventListener("pointermove", (event) => {
    if (!handle.hasPointerCapture(event.pointerId)) return;
    const canvas = handle.closest(".plot")?.querySelector("canvas");
    if (!canvas) return;
    // A slide deck scales its slides.
    const { left, top, width } = canvas.getBoundingClientRect();
    const scale = width / canvas.offsetWidth;
    moves.drag([(event.clientX - left) / scale, (event.clientY - top) / scale]);
  });
  handle.addEventListener("keydown", (event) => {
    const direction = STEPS[event.key];
    if (!direction) return;
    event.preventDefault();
    moves.step(direction);
  });
}
