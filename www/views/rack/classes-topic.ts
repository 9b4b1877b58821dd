// Does the ESA still help with ABC classes?
import { ClassesInputs, classTable, Form, sampleLog, suggestedTable } from "#full";
import type { Settings, Text } from "#types";
import { Simulation } from "../../background/simulation";
import { button, element, part } from "../../dom";
import { borrowing } from "../../engine";
import type { Control } from "../../parts/control";
import type { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { More } from "../../parts/more";
import { faultsOf } from "../../refusal";
import type { Session } from "../../session";
import { message } from "../../text";
import { ClassTable } from "./class-table";
import type { LogPanel } from "./log-panel";
import type { Topic } from "./topic";

export class ClassesTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  readonly assumesDualCommands = true;
  #session: Session;
  #withoutClasses: Simulation;
  #gain: Simulation;
  #sweep: Simulation;
  #log: LogPanel;
  #logPlace = element("div");
  #screenPlace = element("div.place");
  #skew: Control;
  #table: ClassTable;
  #facts: Facts;
  #zones: FigureView;
  #practices: FigureView;
  #atLarge: FigureView;
  #more: More;

  /** `watch` is the button that shows the classes in Simulate, and `log` takes a movement log. */
  constructor(session: Session, controls: Controls, withoutClasses: Simulation, watch: HTMLElement, log: LogPanel) {
    const { language } = session;
    const { say } = language;
    this.#session = session;
    this.#withoutClasses = withoutClasses;
    this.#log = log;
    this.#gain = new Simulation(session, "classes", message("simulating-classes"));
    this.#sweep = new Simulation(session, "class-sweep", message("simulating-sweep"));
    this.#skew = controls.add("skew", (skew) =>
      session.change([
        ["skew", skew],
        ["classes", ""],
      ]),
    );
    this.#table = new ClassTable(session);
    controls.addOwn("classes", (fault) => this.#table.showFault(fault));
    this.#facts = new Facts(language, "grid");
    this.#zones = new FigureView(session, "racks").asMain();
    this.#practices = new FigureView(session, "chart");
    this.#practices.node.classList.add("bars");
    this.#atLarge = new FigureView(session, "chart");
    const practices = part("practices", say("part-practices"), element("div", {}, this.#practices.node));
    this.#more = new More(session, say("more-classes"), practices, this.#atLarge.node);
    const suggest = button(say("suggest-classes"), () =>
      session.change(borrowing(new Form(session.settings, language), suggestedTable)),
    );

    this.headline = this.#facts.sentence;
    this.pictures = [this.#logPlace, log.summary, this.#screenPlace, this.#zones.node];
    this.inputs = [
      element("p.help", {}, say("classes-help"), " ", say("all-trips-dual")),
      this.#skew.node,
      this.#table.node,
      element("div.row", {}, suggest),
    ];
    this.results = [this.#facts.list, log.results, element("div.row.page-only", {}, watch), this.#more.node];
  }

  start(form: Form, settings: Settings): Simulation[] {
    this.#log.showIn(this.#logPlace, sampleLog);
    this.#log.showScreenIn(this.#screenPlace);
    this.#skew.node.classList.toggle("overruled", settings.classes !== "");
    this.#table.show(classTable(form) ?? "");
    this.#more.update(settings, "racks");
    const simulations = [this.#gain, this.#withoutClasses];
    for (const simulation of simulations) simulation.for(form);
    try {
      this.#sweep.for(form);
      simulations.push(this.#sweep);
    } catch (error) {
      // A rack that is too large for so many runs goes without that picture.
      faultsOf(error);
    }
    return simulations;
  }

  show(form: Form): void {
    const gain = this.#gain.for(form);
    const sweep = this.#sweep.current;
    borrowing(new ClassesInputs(form), (inputs) => {
      const sentence = this.#facts.show(inputs.answer(gain));
      if (gain.isFinished()) this.#session.announceAnswer(sentence);
      this.#facts.markBusy(!gain.isFinished());
      this.#zones.show(inputs.zones(gain));
      this.#practices.show(inputs.practices(this.#withoutClasses.for(form), gain));
      this.#atLarge.show(sweep && inputs.sweep(sweep));
    });
  }

  stop(reason: Text): void {
    if (!this.#gain.current?.isFinished()) this.#facts.show({ sentence: reason, facts: [] });
  }
}
