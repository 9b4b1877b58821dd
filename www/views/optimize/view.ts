import { Form, OptimizeInputs, revealing } from "#core";
import { button, element, part, setAvailable, setHidden, setText } from "../../dom";
import { borrowing } from "../../engine";
import { articleLink } from "../../parts/article-link";
import { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { More } from "../../parts/more";
import { OpenChooser, PARAMETERS } from "../../parts/warehouse-form";
import type { Session } from "../../session";
import { fieldLabel } from "../../settings";
import type { View } from "../view";

export function optimizeView(session: Session): View {
  const { language } = session;
  const { say, render } = language;
  const controls = new Controls(session);
  const facts = new Facts(language, "row");
  const explanation = element("span");
  const article = articleLink(session);
  const introduction = part("intro", say("part-intro"), element("p.introduction", {}, explanation, " ", article));
  const rack = new FigureView(session, "racks").asMain();
  const craneLoop = rack.addCraneLoop();
  const curve = new FigureView(session, "chart", true);
  const chooser = new OpenChooser(session, controls);

  function revealAnswer(): void {
    const patch = revealing(session.settings);
    if (patch.length === 0) return;
    session.change(patch, "exact");
    curve.node.querySelector("canvas")?.focus({ preventScroll: true });
  }
  const reveal = button(say("guess-reveal"), revealAnswer, "primary");
  chooser.node.addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && target instanceof HTMLInputElement && session.restrictions.isGuessing) revealAnswer();
  });
  const rackControls = element("div.row", {}, craneLoop.button, controls.add("wholeRack").node);
  const pictureControls = element("div.row.picture-controls", {}, chooser.node, reveal, controls.reset());
  const parameters = controls.nodes(...PARAMETERS);
  const meanings = PARAMETERS.map((key) =>
    element("div", {}, element("dt", {}, fieldLabel(language, key)), element("dd", {}, say(`setting-${key}-help`))),
  );
  const more = new More(
    session,
    say("more-optimize"),
    facts.list,
    element("div.row.settings", {}, controls.presets("capacity"), ...controls.remaining("optimize")),
    element("dl.meanings", {}, ...meanings),
  );
  pictureControls.prepend(part("racks", say("part-racks"), rackControls));

  return {
    Form,
    controls,
    layout: "slide",
    headline: facts.sentence,
    pictures: [introduction, rack.node, curve.node, pictureControls],
    inputs: parameters,
    results: [more.node],
    update(form, settings) {
      const { isGuessing, hidden, views } = session.restrictions;
      setHidden(article, !views.includes("lesson"));
      setHidden(reveal, !isGuessing);
      setAvailable(reveal, Boolean(settings.open));
      const hasNumbersOrPresets = ["numbers", "presets"].some((name) => !hidden.includes(name));
      setText(more.summary, hasNumbersOrPresets ? say("more-optimize") : say("more-units"));
      more.update();
      const outcome = chooser.update(form, settings);
      borrowing(new OptimizeInputs(form), (inputs) => {
        const insteadOfBest = inputs.openInsteadOfBest();
        if (insteadOfBest !== undefined) chooser.standAt(insteadOfBest, form);
        session.announceAnswer(facts.show(inputs.answer()));
        setText(explanation, render(inputs.introduction()));
        rack.show(inputs.racks());
        curve.show(inputs.curve());
      });
      return outcome;
    },
    rest: () => craneLoop.follow(null),
  };
}
