import { ExplainInputs, Form } from "#full";
import { element, part } from "../../dom";
import { borrowing } from "../../engine";
import type { Language } from "../../language";
import { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { PAPER } from "../../parts/paper";
import { OpenChooser, warehouseForm } from "../../parts/warehouse-form";
import type { Session } from "../../session";
import type { View } from "../view";
import { equationNode } from "./equation";

export function explainView(session: Session): View {
  const { language } = session;
  const { say, render } = language;
  const controls = new Controls(session);
  const facts = new Facts(language, "row");
  const chooser = new OpenChooser(session, controls);
  const trip = new FigureView(session, "racks").asMain();
  const introduction = part("intro", say("part-intro"), element("p.prose", {}, say("explain-trip")));
  const list = element("ol.steps");
  const steps: { text: HTMLElement; figure: FigureView; lines: HTMLElement }[] = [];

  function addStep(): (typeof steps)[number] {
    const step = {
      text: element("div.stack"),
      figure: new FigureView(session, "racks"),
      lines: element("div.equations"),
    };
    list.append(element("li", {}, step.text, step.figure.node, step.lines));
    steps.push(step);
    return step;
  }

  function show(inputs: ExplainInputs): void {
    session.announceAnswer(facts.show(inputs.answer()));
    trip.show(inputs.trip());
    for (const [index, { heading, words, equations }] of inputs.steps().entries()) {
      const { text, figure, lines } = steps[index] ?? addStep();
      text.replaceChildren(element("h2", {}, render(heading)), element("p", {}, render(words)));
      lines.replaceChildren(...equations.map((equation) => equationNode(language, equation)));
      figure.show(inputs.picture(index));
    }
  }

  return {
    Form,
    controls,
    layout: "sidebar",
    headline: facts.sentence,
    pictures: [trip.node, introduction],
    inputs: [...warehouseForm(controls), chooser.node, ...controls.remaining("explain")],
    results: [part("steps", say("part-steps"), list), smallPrint(language)],
    update(form, settings) {
      const outcome = chooser.update(form, settings);
      borrowing(new ExplainInputs(form), show);
      return outcome;
    },
  };
}

function smallPrint({ say }: Language): HTMLElement {
  const assumptions = [
    say("assume-one-crane"),
    say("assume-dual"),
    say("assume-speeds"),
    say("assume-pairing"),
    say("assume-surface"),
  ];
  return element(
    "div.section.page-only",
    {},
    element("h2", {}, say("about-assumptions")),
    element("ul", {}, ...assumptions.map((text) => element("li", {}, text))),
    element("h2", {}, say("about-source")),
    element(
      "p",
      {},
      say("about-authors"),
      " ",
      element("cite", {}, PAPER.title),
      `, ${PAPER.report}, ${PAPER.year}, `,
      element("a", { href: PAPER.address, target: "_blank" }, PAPER.address),
    ),
    element("p", {}, say("about-privacy")),
  );
}
