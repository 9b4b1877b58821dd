// What an explorer keeps for its views. A view is built anew for each language, and its work must outlive that.
import type { Belongings } from "./bin-list/brought-file";
import { Computation } from "./computed";
import type { Job } from "./slices";

/** What an element takes along when it is moved, and its explorer is made anew. */
export interface Movable {
  belongings?: Belongings;
}

export class Keeper {
  readonly movable: Movable;
  /** Aborted when the explorer is removed. */
  readonly ended: AbortSignal;
  /** Draws the view again, for a change that is no change of the settings. */
  readonly redraw: () => void;
  #kept = new Map<unknown, unknown>();
  #computations: Pick<Computation<unknown, unknown>, "isWanted" | "rest">[] = [];

  constructor(ended: AbortSignal, redraw: () => void, movable: Movable) {
    this.movable = movable;
    this.ended = ended;
    this.redraw = redraw;
    ended.addEventListener("abort", () => this.whileDrawing(() => {}));
  }

  /** The explorer's one object of this class. */
  keep<Kept>(Class: new (keeper: Keeper) => Kept): Kept {
    if (!this.#kept.has(Class)) this.#kept.set(Class, new Class(this));
    return this.#kept.get(Class) as Kept;
  }

  computation<Inputs, Result>(compute: (inputs: Inputs, job: Job) => Promise<Result>): Computation<Inputs, Result> {
    const computation = new Computation(compute, this.redraw);
    this.#computations.push(computation);
    return computation;
  }

  /** Work that `draw` does not ask about is out of sight or out of date, and is stopped. */
  whileDrawing<Result>(draw: () => Result): Result {
    for (const computation of this.#computations) computation.isWanted = false;
    try {
      return draw();
    } finally {
      for (const computation of this.#computations.filter(({ isWanted }) => !isWanted)) computation.rest();
    }
  }
}
