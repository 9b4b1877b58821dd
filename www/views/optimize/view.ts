import { Inputs, optimizeAnswer, optimizeCurve, optimizeOpen, optimizeRacks } from "#core";
import { button, element, setAvailable, setHidden } from "../../dom";
import { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { OpenChooser, warehouseForm } from "../../parts/warehouse-form";
import type { Session } from "../../session";
import type { View } from "../view";

export function optimizeView(session: Session): View {
  const { language } = session;
  const { say } = language;
  const controls = new Controls(session);
  const facts = new Facts(language, "row");
  const racks = new FigureView(session, "racks");
  const curve = new FigureView(session, "chart", true);
  const chooser = new OpenChooser(session, controls);
  const parts = controls.add("parts").node;
  const reveal = button(
    say("guess-reveal"),
    () => {
      if (!session.settings.open) return;
      session.change(
        [
          ["guess", "revealed"],
          ["guessed", session.settings.open],
        ],
        "exact",
      );
      curve.node.querySelector("canvas")?.focus({ preventScroll: true });
    },
    "primary",
  );
  const choices = element("div.row", {}, chooser.node, parts, reveal);
  const introduction = element("p.introduction", {}, say("introduction"));
  return {
    Inputs,
    controls,
    headline: facts.sentence,
    mainPicture: curve.node,
    lead: [introduction, curve.node, choices, racks.node],
    inputs: [introduction, ...warehouseForm(controls)],
    results: [facts.list, racks.node, curve.node, choices],
    update(inputs, settings) {
      const guessing = settings.guess === "1";
      setHidden(reveal, !guessing);
      setAvailable(reveal, Boolean(settings.open));
      setHidden(parts, guessing);
      const outcome = chooser.update(inputs, settings.open, guessing ? optimizeOpen(inputs) : undefined);
      session.announce(facts.show(optimizeAnswer(inputs)));
      racks.show(optimizeRacks(inputs));
      curve.show(optimizeCurve(inputs));
      return outcome;
    },
  };
}
