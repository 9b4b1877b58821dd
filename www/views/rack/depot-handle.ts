// The depot in the aisle's drawing, to be dragged or moved with the arrow keys.
import { depotAt, depotMoved, Form } from "#full";
import type { Patch } from "#types";
import { element, setHidden } from "../../dom";
import { borrowing } from "../../engine";
import type { FigureView } from "../../parts/figure";
import { makeMovable, RackFace } from "../../parts/rack-handle";
import type { Session } from "../../session";

export function addDepotHandle(session: Session, drawing: FigureView): void {
  const label = session.language.say("move-depot");
  const handle = element("button.depot", { type: "button", "aria-label": label, hidden: true });
  const hint = element("p.reading", { "aria-hidden": "true" }, label);
  drawing.reading.after(hint);
  const move = (to: (form: Form) => Patch): void =>
    session.change(borrowing(new Form(session.settings, session.language), to));
  let face: RackFace | undefined;

  drawing.overlay(handle, (figure, size, zoom) => {
    face = new RackFace(figure, size, zoom);
    handle.style.translate = `${face.depot[0]}px ${face.depot[1]}px`;
    const isFixed = (["depotX", "depotY"] as const).every((key) => session.restrictions.fixed.includes(key));
    for (const node of [handle, hint]) setHidden(node, isFixed);
  });
  makeMovable(handle, {
    drag(pointer) {
      const shares = face?.sharesAt(pointer);
      if (shares) move((form) => depotAt(form, ...shares));
    },
    step: (direction) => move((form) => depotMoved(form, ...direction)),
  });
}
