// What does my aisle gain?
import { type Form, GainAnswers, hasSingles } from "#full";
import { type Simulated, Simulations } from "../../background/simulations";
import { element, moveInto, part, setText } from "../../dom";
import { borrowing } from "../../engine";
import type { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { More } from "../../parts/more";
import { ProgressBar } from "../../parts/progress-bar";
import type { Session } from "../../session";
import { message } from "../../text";
import { addDepotHandle } from "./depot-handle";
import type { Topic } from "./topic";

export class GainTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  #session: Session;
  #progress: ProgressBar;
  #dualShare: HTMLElement;
  #sharePlace = element("div.place");
  #facts: Facts;
  #note: HTMLElement;
  #drawing: FigureView;
  #curve: FigureView;
  #practices: FigureView;
  #againstMix: FigureView;
  #more: More;

  /** `carry` is the button that shows the aisle in the other views. */
  constructor(session: Session, controls: Controls, carry: HTMLElement) {
    const { say } = session.language;
    this.#session = session;
    this.#progress = new ProgressBar(session);
    this.#dualShare = controls.shared("dualShare");
    this.#againstMix = new FigureView(session, "chart");
    this.#facts = new Facts(session.language, "grid");
    this.#facts.list.classList.add("with-boundary");
    this.#note = part("answer", say("part-answer"), element("p.note"));
    this.#drawing = new FigureView(session, "racks").asMain();
    addDepotHandle(session, this.#drawing);
    this.#curve = new FigureView(session, "chart");
    this.#practices = new FigureView(session, "chart");
    this.#practices.node.classList.add("bars");
    const practices = part("practices", say("part-practices"), element("div", {}, this.#practices.node));
    this.#more = new More(session, say("more-gain"), this.#curve.node, practices);

    this.headline = this.#facts.sentence;
    this.pictures = [this.#note, this.#drawing.node];
    const today = element("div.stack", {}, this.#sharePlace, ...controls.nodes("singleStorage", "today"));
    this.inputs = [part("practices", say("part-practices"), today)];
    this.results = [
      this.#progress.node,
      this.#facts.list,
      part("carry", say("part-carry"), element("div.row.page-only", {}, carry)),
      this.#more.node,
      part("practices", say("part-practices"), element("div", {}, this.#againstMix.node)),
    ];
  }

  show(form: Form): void {
    moveInto(this.#sharePlace, this.#dualShare);
    this.#more.update();
    const isMixed = hasSingles(form);
    const showsSweep = isMixed || this.#more.node.open;
    const simulated = this.#session.keeper
      .keep(Simulations)
      .inTurn(form, isMixed ? ["mixed-gain", "gain"] : ["gain"], showsSweep ? ["mix-sweep"] : []);
    borrowing(new GainAnswers(form, simulated.reports.gain), (answers) => this.#show(answers, simulated, isMixed));
  }

  #show(answers: GainAnswers, { reports, inHand }: Simulated, isMixed: boolean): void {
    const isAwaited = inHand?.state === "running";
    const mixed = reports["mixed-gain"];
    const sweep = reports["mix-sweep"];
    const answer = isMixed ? mixed && answers.mixedAnswer(mixed) : answers.answer();
    if (answer) this.#session.announceAnswer(this.#facts.show(answer));
    else this.#facts.showOnly(isAwaited ? message("simulating-crane") : message("gain-cancelled"), isAwaited);
    this.#progress.show(inHand);
    setText(this.#note, this.#session.language.render(answers.note()));
    this.#drawing.show(answers.drawing());
    this.#curve.show(answers.curve(), isAwaited);
    this.#practices.show(answers.practices(), isAwaited);
    this.#againstMix.show(sweep && answers.againstMix(sweep), isAwaited);
  }
}
