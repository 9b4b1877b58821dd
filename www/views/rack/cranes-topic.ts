// How many cranes?
import { CranesAnswers, checkCranes, type Form } from "#full";
import { Simulations } from "../../background/simulations";
import { element, moveInto, part, setHidden, setNote, setText } from "../../dom";
import { borrowing } from "../../engine";
import type { Controls } from "../../parts/controls";
import { FigureView } from "../../parts/figure";
import { ProgressBar } from "../../parts/progress-bar";
import type { Session } from "../../session";
import type { Topic } from "./topic";

export class CranesTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  #session: Session;
  #progress: ProgressBar;
  #chart: FigureView;
  #dualShare: HTMLElement;
  #sharePlace = element("div.place");
  #note: HTMLElement;
  #steps: HTMLElement;
  #working = element("ul.working");

  constructor(session: Session, controls: Controls) {
    const { say } = session.language;
    this.#session = session;
    this.#progress = new ProgressBar(session);
    this.#chart = new FigureView(session, "chart").asMain();
    this.headline = part("answer", say("part-answer"), element("p.sentence"));
    this.#note = part("answer", say("part-answer"), element("p.note"));
    this.pictures = [this.#note, part("working", say("part-working"), this.#chart.node)];
    this.#dualShare = controls.shared("dualShare");
    this.#sharePlace.append(this.#dualShare);
    const fields = element("div.columns", {}, ...controls.nodes("demand", "availability"));
    this.inputs = [this.#sharePlace, element("p.help", {}, say("sizing-help")), fields, controls.add("method").node];
    this.#steps = element("div.stack", {}, element("h2", {}, say("working-heading")), this.#working);
    this.results = [this.#progress.node, part("working", say("part-working"), this.#steps)];
  }

  show(form: Form): void {
    moveInto(this.#sharePlace, this.#dualShare);
    checkCranes(form);
    const { reports, inHand } = this.#session.keeper.keep(Simulations).inTurn(form, ["gain"]);
    this.#progress.show(inHand);
    this.#chart.node.ariaBusy = inHand?.state === "running" ? "true" : null;
    borrowing(new CranesAnswers(form, reports.gain), (answers) => this.#show(answers));
  }

  /** The formulas are known at once. The simulated methods join them later. */
  #show(answers: CranesAnswers): void {
    const { language, restrictions } = this.#session;
    const isExercise = restrictions.hidesWorking;
    setHidden(this.#steps, isExercise);
    const sentence = isExercise ? language.say("sizing-exercise") : language.render(answers.answer());
    setText(this.headline, sentence);
    setNote(this.#note, isExercise ? "" : language.render(answers.note()));
    this.#session.announceAnswer(sentence);
    this.#chart.show(isExercise ? undefined : answers.chart());
    this.#working.replaceChildren(...answers.working().map((line) => element("li", {}, language.render(line))));
  }
}
