// What does my aisle gain?
import { aisleNote, type Gain, type Inputs } from "#full";
import type { Settings, Text } from "#types";
import { element, part, setText } from "../../dom";
import type { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { More } from "../../parts/more";
import type { Session } from "../../session";
import { message } from "../../text";
import { addDepotHandle } from "./depot-handle";
import type { Stage, Topic } from "./topic";
import type { WorkCache } from "./work-cache";

export class GainTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  #session: Session;
  #gain: WorkCache<Gain>;
  #facts: Facts;
  #note: HTMLElement;
  #drawing: FigureView;
  #curve: FigureView;
  #practices: FigureView;
  #more: More;

  /** `carry` is the button that shows the aisle in the other views. */
  constructor(session: Session, controls: Controls, gain: WorkCache<Gain>, carry: HTMLElement) {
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

  start(inputs: Inputs, settings: Settings): Stage[] {
    const gain = this.#gain.for(inputs);
    setText(this.#note, this.#session.language.render(aisleNote(inputs)));
    this.#more.update(settings, "racks");
    return [[gain, message("simulating-crane")]];
  }

  /** What is not yet known keeps its last figures, marked as busy. */
  show(inputs: Inputs): void {
    const gain = this.#gain.for(inputs);
    const isFinished = gain.isFinished();
    this.#facts.markBusy(!isFinished);
    for (const { node } of [this.#curve, this.#practices]) node.ariaBusy = isFinished ? null : "true";
    this.#drawing.show(gain.drawing(inputs));
    const curve = gain.curve(inputs);
    if (curve) this.#curve.show(curve);
    if (isFinished) {
      this.#session.announceAnswer(this.#facts.show(gain.answer(inputs)));
      this.#practices.show(gain.practices(inputs));
    } else if (this.#facts.list.children.length === 0) {
      setText(this.headline, this.#session.language.say("simulating-crane"));
    }
  }

  stop(reason: Text): void {
    this.#facts.show({ sentence: reason, facts: [] });
    for (const figure of [this.#curve, this.#practices]) figure.show(undefined);
  }
}
