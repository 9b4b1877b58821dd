// Does the ESA still help with ABC classes?
import { ClassesAnswers, classTable, Form, suggestedTable } from "#full";
import { type Simulated, Simulations } from "../../background/simulations";
import { button, element, part } from "../../dom";
import { borrowing } from "../../engine";
import type { Control } from "../../parts/control";
import type { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { More } from "../../parts/more";
import { ProgressBar } from "../../parts/progress-bar";
import type { Session } from "../../session";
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
  #progress: ProgressBar;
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
  constructor(session: Session, controls: Controls, watch: HTMLElement, log: LogPanel) {
    const { language } = session;
    const { say } = language;
    this.#session = session;
    this.#log = log;
    this.#progress = new ProgressBar(session);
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
    this.pictures = [this.#zones.node];
    this.inputs = [
      element("p.help", {}, say("classes-help"), " ", say("all-trips-dual")),
      this.#skew.node,
      this.#table.node,
      element("div.row", {}, suggest),
    ];
    this.results = [
      this.#progress.node,
      this.#facts.list,
      element("div.row.page-only", {}, watch),
      element("h2", {}, say("log-heading")),
      this.#logPlace,
      log.summary,
      this.#screenPlace,
      log.results,
      this.#more.node,
    ];
  }

  receive(files: File[]): void {
    this.#log.receive(files);
    // A file that is dropped elsewhere must not be answered out of sight.
    this.#logPlace.scrollIntoView({ block: "center" });
  }

  show(form: Form): void {
    const { settings, keeper } = this.#session;
    this.#log.showIn(this.#logPlace);
    this.#log.showScreenIn(this.#screenPlace);
    this.#skew.node.classList.toggle("overruled", settings.classes !== "");
    this.#table.show(classTable(form) ?? "");
    this.#more.update();
    const simulated = keeper.keep(Simulations).inTurn(form, ["classes", "gain"], ["class-sweep"]);
    borrowing(new ClassesAnswers(form, simulated.reports.classes), (answers) => this.#show(answers, simulated));
  }

  /** Until there is a report, the answer is the quick model's, and says so. */
  #show(answers: ClassesAnswers, { reports, inHand }: Simulated): void {
    const isAwaited = inHand?.state === "running";
    const sweep = reports["class-sweep"];
    const sentence = this.#facts.show(answers.answer(reports.gain));
    if (reports.classes) this.#session.announceAnswer(sentence);
    else if (isAwaited) this.headline.ariaBusy = "true";
    this.#progress.show(inHand);
    this.#zones.show(answers.zones());
    this.#practices.show(reports.gain && answers.practices(reports.gain), isAwaited);
    this.#atLarge.show(sweep && answers.sweep(sweep), isAwaited);
  }
}
