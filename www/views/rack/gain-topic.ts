// What does my aisle gain?
import { type Form, GainInputs, type Studies } from "#full";
import type { Settings, Text } from "#types";
import type { Simulation } from "../../background/simulation";
import { element, part, setText } from "../../dom";
import { borrowing } from "../../engine";
import type { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { More } from "../../parts/more";
import type { Session } from "../../session";
import { addDepotHandle } from "./depot-handle";
import type { Topic } from "./topic";

export class GainTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  #session: Session;
  #gain: Simulation;
  #facts: Facts;
  #note: HTMLElement;
  #drawing: FigureView;
  #curve: FigureView;
  #practices: FigureView;
  #more: More;

  /** `carry` is the button that shows the aisle in the other views. */
  constructor(session: Session, controls: Controls, gain: Simulation, carry: HTMLElement) {
    const { say } = session.language;
    this.#session = session;
    this.#gain = gain;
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
    this.inputs = [part("practices", say("part-practices"), element("div", {}, controls.add("today").node))];
    this.results = [
      this.#facts.list,
      part("carry", say("part-carry"), element("div.row.page-only", {}, carry)),
      this.#more.node,
    ];
  }

  start(form: Form, settings: Settings): Simulation[] {
    this.#gain.for(form);
    this.#more.update(settings, "racks");
    return [this.#gain];
  }

  show(form: Form): void {
    borrowing(new GainInputs(form), (inputs) => this.#show(inputs, this.#gain.for(form)));
  }

  /** What is not yet known keeps its last figures, marked as busy. */
  #show(inputs: GainInputs, gain: Studies): void {
    const { say, render } = this.#session.language;
    const answer = inputs.answer(gain);
    setText(this.#note, render(inputs.note()));
    this.#facts.markBusy(!answer);
    for (const { node } of [this.#curve, this.#practices]) node.ariaBusy = answer ? null : "true";
    this.#drawing.show(inputs.drawing(gain));
    const curve = inputs.curve(gain);
    if (curve) this.#curve.show(curve);
    if (answer) {
      this.#session.announceAnswer(this.#facts.show(answer));
      this.#practices.show(inputs.practices(gain));
    } else if (this.#facts.list.children.length === 0) {
      setText(this.headline, say("simulating-crane"));
    }
  }

  stop(reason: Text): void {
    this.#facts.show({ sentence: reason, facts: [] });
    for (const figure of [this.#curve, this.#practices]) figure.show(undefined);
  }
}
