import { Form, sensitivityFigure } from "#core";
import { element, part, setHidden } from "../../dom";
import { Controls } from "../../parts/controls";
import { FigureView } from "../../parts/figure";
import { OpenChooser, warehouseForm } from "../../parts/warehouse-form";
import type { Session } from "../../session";
import type { View } from "../view";

export function sensitivityView(session: Session): View {
  const { say } = session.language;
  const controls = new Controls(session);
  const figure = new FigureView(session, "chart").asMain();
  const chooser = new OpenChooser(session, controls);
  const hint = element("p.help", {}, say("click-a-point"));
  const headline = part("answer", say("part-answer"), figure.reading);
  headline.className = "sentence";
  return {
    Form,
    controls,
    layout: "sidebar",
    choice: element("div.row", {}, ...controls.nodes("question"), hint),
    headline,
    pictures: [figure.node, chooser.node],
    inputs: [...warehouseForm(controls), ...controls.remaining("sensitivity")],
    results: [],
    update(form, settings) {
      setHidden(hint, settings.question === "check");
      const outcome = chooser.update(form, settings);
      figure.show(sensitivityFigure(form));
      session.announceAnswer(headline.textContent ?? "");
      return outcome;
    },
  };
}
