// Reading and picking a figure's rows by mouse, touch and keyboard.

export interface Rows {
  count(): number;
  /** Where the keyboard starts. */
  current(): number;
  at(start: Point, pointer: Point): number | undefined;
  /** `where` is given for a pointer, and left out for the keyboard. */
  point(row: number | undefined, where?: Point): void;
  pick(row: number): void;
}

export type Point = [x: number, y: number];

const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 20,
  PageDown: -20,
  End: Number.POSITIVE_INFINITY,
  Home: Number.NEGATIVE_INFINITY,
};

/** With `dragging`, rows are picked all along a drag; otherwise by a click. */
export function followPointer(canvas: HTMLCanvasElement, rows: Rows, dragging: boolean): void {
  let start: Point | undefined;
  let keyed: number | undefined;
  const follow = (event: MouseEvent, picking: boolean): void => {
    const where: Point = [event.offsetX, event.offsetY];
    const row = rows.at(start ?? where, where);
    if (picking && row !== undefined) rows.pick(row);
    // A tip would cover the curve that is being dragged along. A pick can renumber the rows.
    if (picking && dragging) rows.point(undefined);
    else rows.point(picking ? rows.at(start ?? where, where) : row, where);
  };
  const leave = (): void => {
    [start, keyed] = [undefined, undefined];
    rows.point(undefined);
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (!dragging || event.button !== 0) return;
    start = [event.offsetX, event.offsetY];
    canvas.setPointerCapture(event.pointerId);
    // A finger may be about to scroll.
    follow(event, event.pointerType !== "touch");
  });
  canvas.addEventListener("pointermove", (event) => {
    const sideways =
      start !== undefined &&
      event.buttons > 0 &&
      (event.pointerType !== "touch" || Math.abs(event.offsetX - start[0]) > 8);
    follow(event, sideways);
  });
  // A drag ends in a click too, which must stay in the panel where the drag began.
  canvas.addEventListener("click", (event) => {
    follow(event, true);
    start = undefined;
  });
  for (const type of ["pointerleave", "pointercancel", "blur"]) canvas.addEventListener(type, leave);

  canvas.addEventListener("keydown", (event) => {
    const step = KEY_STEPS[event.key];
    if (step !== undefined && rows.count() > 0) {
      keyed = Math.max(0, Math.min(rows.count() - 1, (keyed ?? rows.current()) + step));
      rows.point(keyed);
    } else if (keyed !== undefined && ["Enter", " ", "Escape"].includes(event.key)) {
      if (event.key !== "Escape") rows.pick(keyed);
      leave();
    } else return;
    event.preventDefault();
  });
}
