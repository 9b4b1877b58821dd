// How many cranes? The user knows the aisle, or else the stock and gets a design.
import { CranesAnswers, checkCranes, type Form } from "#full";
import { Simulations } from "../../background/simulations";
import { element, moveInto, part, setHidden, setNote, setText } from "../../dom";
import { borrowing } from "../../engine";
import type { Controls } from "../../parts/controls";
import { FigureView } from "../../parts/figure";
import { ProgressBar } from "../../parts/progress-bar";
import type { Session } from "../../session";
import { DesignSection } from "./design-section";
import { listItems } from "./printed-sheet";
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
  #design: DesignSection;
  #working = element("ul.working");

  constructor(session: Session, controls: Controls) {
    const { say } = session.language;
    this.#session = session;
    this.#progress = new ProgressBar(session);
    this.#chart = new FigureView(session, "chart").asMain();
    this.headline = part("answer", say("part-answer"), element("p.sentence"));
    this.#note = part("answer", say("part-answer"), element("p.note"));
    this.#design = new DesignSection(session, this.headline, this.#note);
    const pictures = [this.#chart.node, ...this.#design.pictures];
    this.pictures = [this.#note, ...pictures.map((picture) => part("working", say("part-working"), picture))];
    this.#dualShare = controls.shared("dualShare");
    this.#sharePlace.append(this.#dualShare);
    const fields = [
      ...controls.nodes("loads", "demand", "maxHeight"),
      controls.optional("maxLength"),
      ...controls.nodes("availability", "maxBusy"),
      controls.optional("loadDepth"),
      controls.optional("aisleWidth"),
    ];
    this.inputs = [
      controls.add("known").node,
      element("div.columns", {}, ...fields),
      this.#sharePlace,
      element("p.help", {}, say("sizing-help")),
      controls.add("method").node,
    ];
    this.#steps = element("div.stack", {}, element("h2", {}, say("working-heading")), this.#working);
    this.results = [
      this.#progress.node,
      ...[this.#steps, this.#design.results].map((result) => part("working", say("part-working"), result)),
    ];
  }

  show(form: Form): void {
    moveInto(this.#sharePlace, this.#dualShare);
    const { settings, restrictions } = this.#session;
    const designs = settings.known === "stock";
    this.#design.setShown(designs && !restrictions.hidesWorking);
    setHidden(this.#steps, designs || restrictions.hidesWorking);
    if (designs) {
      this.#chart.node.ariaBusy = null;
      this.#chart.show(undefined);
      this.#progress.show(this.#design.show(form));
      return;
    }
    checkCranes(form);
    const { reports, inHand } = this.#session.keeper.keep(Simulations).inTurn(form, ["gain"]);
    this.#progress.show(inHand);
    this.#chart.node.ariaBusy = inHand?.state === "running" ? "true" : null;
    borrowing(new CranesAnswers(form, reports.gain), (answers) => this.#show(answers));
  }

  showNoResult(): void {
    this.#design.forget();
  }

  /** The formulas are known at once. The simulated methods join them later. */
  #show(answers: CranesAnswers): void {
    const { language, restrictions } = this.#session;
    const isExercise = restrictions.hidesWorking;
    const sentence = isExercise ? language.say("sizing-exercise") : language.render(answers.answer());
    setText(this.headline, sentence);
    setNote(this.#note, isExercise ? "" : language.render(answers.note()));
    this.#session.announceAnswer(sentence);
    this.#chart.show(isExercise ? undefined : answers.chart());
    this.#working.replaceChildren(...listItems(language, answers.working()));
  }
}
