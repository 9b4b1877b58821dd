// Does the ESA still help with ABC classes?
import { ClassGain, ClassSweep, classTable, type Gain, Inputs, suggestedTable } from "#full";
import type { Settings, Text } from "#types";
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
import type { Stage, Topic } from "./topic";
import { WorkCache } from "./work-cache";

export class ClassesTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  #session: Session;
  #withoutClasses: WorkCache<Gain>;
  #gain: WorkCache<ClassGain>;
  #sweep: WorkCache<ClassSweep>;
  #skew: Control;
  #table: ClassTable;
  #facts: Facts;
  #zones: FigureView;
  #practices: FigureView;
  #atLarge: FigureView;
  #more: More;

  /** `watch` is the button that shows the classes in Simulate, and `log` takes a movement log. */
  constructor(
    session: Session,
    controls: Controls,
    withoutClasses: WorkCache<Gain>,
    watch: HTMLElement,
    log: LogPanel,
  ) {
    const { language } = session;
    const { say } = language;
    this.#session = session;
    this.#withoutClasses = withoutClasses;
    this.#gain = new WorkCache(ClassGain, session.ended);
    this.#sweep = new WorkCache(ClassSweep, session.ended);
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
      session.change(borrowing(new Inputs(session.settings, language), suggestedTable)),
    );

    this.headline = this.#facts.sentence;
    this.pictures = [log.node, this.#zones.node];
    this.inputs = [
      element("p.help", {}, say("classes-help")),
      this.#skew.node,
      this.#table.node,
      element("div.row", {}, suggest),
    ];
    this.results = [this.#facts.list, log.results, element("div.row.page-only", {}, watch), this.#more.node];
  }

  start(inputs: Inputs, settings: Settings): Stage[] {
    this.#skew.node.classList.toggle("overruled", settings.classes !== "");
    this.#table.show(classTable(inputs) ?? "");
    this.#more.update(settings, "racks");
    const stages: Stage[] = [
      [this.#gain.for(inputs), message("simulating-classes")],
      [this.#withoutClasses.for(inputs), message("simulating-crane")],
    ];
    try {
      stages.push([this.#sweep.for(inputs), message("simulating-sweep")]);
    } catch (error) {
      // A rack that is too large for so many runs goes without that picture.
      faultsOf(error);
    }
    return stages;
  }

  show(inputs: Inputs): void {
    const gain = this.#gain.for(inputs);
    const withoutClasses = this.#withoutClasses.for(inputs);
    const sentence = this.#facts.show(gain.answer());
    if (gain.isFinished()) this.#session.announceAnswer(sentence);
    this.#facts.markBusy(!gain.isFinished());
    this.#zones.show(gain.zones(inputs));
    this.#practices.show(withoutClasses.isFinished() ? gain.practices(withoutClasses, inputs) : undefined);
    this.#atLarge.show(this.#sweep.current?.picture(inputs));
  }

  stop(reason: Text): void {
    if (!this.#gain.current?.isFinished()) this.#facts.show({ sentence: reason, facts: [] });
  }
}
