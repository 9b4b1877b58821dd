// The depot in the aisle's drawing, to be dragged or moved with the arrow keys.
import { depotAt, depotMoved, Form } from "#full";
import type { Patch } from "#types";
import { element, setHidden } from "../../dom";
import { borrowing } from "../../engine";
import type { FigureView } from "../../parts/figure";
import type { Session } from "../../session";

const STEPS: Record<string, [columns: number, levels: number]> = {
  ArrowRight: [1, 0],
  ArrowLeft: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function addDepotHandle(session: Session, drawing: FigureView): void {
  const label = session.language.say("move-depot");
  const handle = element("button.depot", { type: "button", "aria-label": label, hidden: true });
  const hint = element("p.reading", { "aria-hidden": "true" }, label);
  drawing.reading.after(hint);
  const move = (to: (form: Form) => Patch): void =>
    session.change(borrowing(new Form(session.settings, session.language), to));
  let face = { left: 0, top: 0, right: 1, bottom: 1 };

  drawing.overlay(handle, (figure, [width, height], zoom) => {
    const [left = 0, top = 0, right = 1, bottom = 1, x, y] = figure
      .rackPlace(width, height)
      .map((place) => zoom * place);
    face = { left, top, right, bottom };
    handle.style.translate = `${x}px ${y}px`;
    const isFixed = (["depotX", "depotY"] as const).every((key) => session.restrictions.fixed.includes(key));
    for (const node of [handle, hint]) setHidden(node, isFixed);
  });
  handle.addEventListener("pointerdown", (event) => handle.setPointerCapture(event.pointerId));
  handle.addEventListener("pointermove", (event) => {
    const canvas = drawing.node.querySelector("canvas")?.getBoundingClientRect();
    if (!canvas || !handle.hasPointerCapture(event.pointerId)) return;
    const along = (event.clientX - canvas.left - face.left) / (face.right - face.left);
    const up = (face.bottom - (event.clientY - canvas.top)) / (face.bottom - face.top);
    move((form) => depotAt(form, along, up));
  });
  handle.addEventListener("keydown", (event) => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    move((form) => depotMoved(form, ...step));
  });
}
