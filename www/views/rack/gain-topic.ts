// What does my aisle gain?
import { type Form, GainInputs, type Studies } from "#full";
import type { Settings, Text } from "#types";
import { Simulation } from "../../background/simulation";
import { element, moveInto, part, setHidden, setText } from "../../dom";
import { borrowing } from "../../engine";
import type { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { More } from "../../parts/more";
import { faultsOf } from "../../refusal";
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
  #gain: Simulation;
  #mixed: Simulation;
  #sweep: Simulation;
  #showsSweep = false;
  #dualShare: HTMLElement;
  #sharePlace = element("div.place");
  #singles = element("div");
  #facts: Facts;
  #note: HTMLElement;
  #drawing: FigureView;
  #curve: FigureView;
  #practices: FigureView;
  #againstMix: FigureView;
  #more: More;

  /** `carry` is the button that shows the aisle in the other views. */
  constructor(session: Session, controls: Controls, gain: Simulation, carry: HTMLElement) {
    const { say } = session.language;
    this.#session = session;
    this.#gain = gain;
    this.#mixed = new Simulation(session, "mixed-gain", message("simulating-crane"));
    this.#sweep = new Simulation(session, "mix-sweep", message("simulating-mixes"));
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
    this.#singles.append(controls.add("singleStorage").node);
    const today = element("div.stack", {}, this.#sharePlace, this.#singles, controls.add("today").node);
    this.inputs = [part("practices", say("part-practices"), today)];
    this.results = [
      this.#facts.list,
      part("carry", say("part-carry"), element("div.row.page-only", {}, carry)),
      this.#more.node,
      part("practices", say("part-practices"), element("div", {}, this.#againstMix.node)),
    ];
  }

  start(form: Form, settings: Settings): Simulation[] {
    moveInto(this.#sharePlace, this.#dualShare);
    this.#more.update(settings, "racks");
    const hasSingles = borrowing(new GainInputs(form), (inputs) => inputs.hasSingles());
    setHidden(this.#singles, !hasSingles);
    const simulations = hasSingles ? [this.#mixed, this.#gain] : [this.#gain];
    for (const simulation of simulations) simulation.for(form);
    this.#sweep.dropUnlessFor(form);
    this.#showsSweep = hasSingles || this.#more.node.open;
    try {
      if (this.#showsSweep) this.#sweep.for(form);
    } catch (error) {
      // A rack that is too large to simulate goes without that picture.
      faultsOf(error);
    }
    return this.#showsSweep ? [...simulations, this.#sweep] : simulations;
  }

  show(form: Form): void {
    borrowing(new GainInputs(form), (inputs) =>
      this.#show(inputs, this.#gain.for(form), inputs.hasSingles() ? this.#mixed.for(form) : undefined),
    );
  }

  /** What is not yet known keeps its last figures, marked as busy. */
  #show(inputs: GainInputs, gain: Studies, mixed: Studies | undefined): void {
    const { say, render } = this.#session.language;
    const answer = mixed ? inputs.mixedAnswer(mixed) : inputs.answer(gain);
    setText(this.#note, render(inputs.note()));
    this.#facts.markBusy(!answer);
    for (const { node } of [this.#curve, this.#practices]) node.ariaBusy = gain.isFinished() ? null : "true";
    this.#drawing.show(inputs.drawing(gain));
    const curve = inputs.curve(gain);
    if (curve) this.#curve.show(curve);
    if (gain.isFinished()) this.#practices.show(inputs.practices(gain));
    const sweep = this.#showsSweep ? this.#sweep.current : undefined;
    this.#againstMix.show(sweep && inputs.againstMix(sweep));
    if (answer) {
      this.#session.announceAnswer(this.#facts.show(answer));
    } else if (this.#facts.list.children.length === 0) {
      setText(this.headline, say("simulating-crane"));
    }
  }

  stop(reason: Text): void {
    const isAnswered = this.#gain.current?.isFinished() && this.#sweep.current?.isFinished() === false;
    if (isAnswered) return;
    this.#facts.show({ sentence: reason, facts: [] });
    for (const figure of [this.#curve, this.#practices]) figure.show(undefined);
  }
}
