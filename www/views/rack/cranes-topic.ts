// How many cranes?
import { CranesInputs, type Form, type Studies } from "#full";
import type { Text } from "#types";
import type { Simulation } from "../../background/simulation";
import { element, moveInto, part, setHidden, setText } from "../../dom";
import { borrowing } from "../../engine";
import type { Controls } from "../../parts/controls";
import { FigureView } from "../../parts/figure";
import type { Session } from "../../session";
import { names, offeredTopics } from "../../settings";
import type { Topic } from "./topic";

export class CranesTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  #session: Session;
  #gain: Simulation;
  #chart: FigureView;
  #dualShare: HTMLElement;
  #sharePlace = element("div.place");
  #note: HTMLElement;
  #steps: HTMLElement;
  #working = element("ul.working");

  constructor(session: Session, controls: Controls, gain: Simulation) {
    const { say } = session.language;
    this.#session = session;
    this.#gain = gain;
    this.#chart = new FigureView(session, "chart").asMain();
    this.headline = part("answer", say("part-answer"), element("p.sentence"));
    this.#note = part("answer", say("part-answer"), element("p.note"));
    this.pictures = [this.#note, part("working", say("part-working"), this.#chart.node)];
    this.#dualShare = controls.shared("dualShare");
    this.#sharePlace.append(this.#dualShare);
    const fields = element("div.columns", {}, ...controls.nodes("demand", "availability"));
    this.inputs = [this.#sharePlace, element("p.help", {}, say("sizing-help")), fields, controls.add("method").node];
    this.#steps = element("div.stack", {}, element("h2", {}, say("working-heading")), this.#working);
    this.results = [part("working", say("part-working"), this.#steps)];
  }

  start(form: Form): Simulation[] {
    moveInto(this.#sharePlace, this.#dualShare);
    // A fault of the workload is listed with those of the aisle.
    new CranesInputs(form).free();
    return [this.#gain];
  }

  show(form: Form): void {
    borrowing(new CranesInputs(form), (inputs) => this.#show(inputs, this.#gain.for(form)));
  }

  /** The formulas are known at once. The simulated methods join them later. */
  #show(inputs: CranesInputs, gain: Studies): void {
    const { language, settings } = this.#session;
    const hidden = names(settings.hide);
    // A snippet of this question alone hides `answer` to be rid of the aisle's gain, and must keep its working.
    const isExercise =
      hidden.includes("working") || (hidden.includes("answer") && offeredTopics(settings).includes("gain"));
    setHidden(this.#steps, isExercise);
    const sentence = isExercise ? language.say("sizing-exercise") : language.render(inputs.answer(gain));
    setText(this.headline, sentence);
    const note = isExercise ? "" : language.render(inputs.note(gain));
    setText(this.#note, note);
    setHidden(this.#note, note === "");
    this.#session.announceAnswer(sentence);
    this.#chart.node.ariaBusy = gain.isFinished() ? null : "true";
    this.#chart.show(isExercise ? undefined : inputs.chart(gain));
    this.#working.replaceChildren(...inputs.working(gain).map((line) => element("li", {}, language.render(line))));
  }

  stop(reason: Text): void {
    setText(this.headline, this.#session.language.render(reason));
  }
}
