// The Simulate view's long runs.
import { curveTestFigure, type Figure, Form, policyRankingFigure, studyPlans } from "#full";
import type { Subject } from "#types";
import { Simulations } from "../../background/simulations";
import { type Computed, resultOf } from "../../computed";
import { button, element, part, setText } from "../../dom";
import { borrowing } from "../../engine";
import { FigureView } from "../../parts/figure";
import { ProgressBar } from "../../parts/progress-bar";
import { faultsOf } from "../../refusal";
import type { Session } from "../../session";
import { faultSentence } from "../../settings";

export class LongRuns {
  readonly node: HTMLElement;
  #runs: LongRun[];

  constructor(session: Session, cycles: HTMLElement) {
    const { say } = session.language;
    this.#runs = [
      new LongRun(session, say("test-curve"), "curve-test", curveTestFigure),
      new LongRun(session, say("rank-policies"), "policy-ranking", policyRankingFigure),
    ];
    const section = element(
      "div.section",
      {},
      element("h2", {}, say("long-runs")),
      element("div.row", {}, ...this.#runs.map(({ starter }) => starter), cycles),
      element("p.help", {}, say("policies-help")),
      ...this.#runs.flatMap(({ nodes }) => nodes),
    );
    this.node = part("studies", say("long-runs"), section);
  }

  show(form: Form): void {
    for (const run of this.#runs) run.show(form);
  }
}

type Draw = (form: Form, reports: Uint8Array) => Figure;

class LongRun {
  readonly starter: HTMLButtonElement;
  readonly nodes: HTMLElement[];
  #session: Session;
  #subject: Subject;
  #draw: Draw;
  #progress: ProgressBar;
  #refusal = element("p.message");
  #figure: FigureView;
  #wasRunning = false;

  constructor(session: Session, label: string, subject: Subject, draw: Draw) {
    this.#session = session;
    this.#subject = subject;
    this.#draw = draw;
    this.#progress = new ProgressBar(session);
    this.#figure = new FigureView(session, "chart");
    this.#figure.node.classList.add("long-run");
    this.starter = button(label, () => this.#start());
    this.nodes = [this.#progress.node, this.#refusal, this.#figure.node];
  }

  show(form: Form): void {
    const { keeper, language } = this.#session;
    const computed = keeper.keep(Simulations).of(this.#subject).ifStartedFor(studyPlans(this.#subject, form));
    const reports = resultOf(computed);
    const faults = computed?.state === "failed" ? faultsOf(computed.error) : [];
    this.#progress.show(computed);
    this.#figure.show(reports && this.#draw(form, reports));
    setText(this.#refusal, faults.map((fault) => faultSentence(language, fault)).join(" "));
    if (this.#wasRunning) this.#tellEnd(computed);
    this.#wasRunning = computed?.state === "running";
  }

  #start(): void {
    const { settings, language, keeper } = this.#session;
    try {
      const plans = borrowing(new Form(settings, language), (form) => studyPlans(this.#subject, form));
      keeper.keep(Simulations).of(this.#subject).start(plans);
      keeper.redraw();
    } catch (error) {
      // The faults stand beside their fields already.
      faultsOf(error);
    }
  }

  #tellEnd(computed: Computed<Uint8Array> | undefined): void {
    if (computed?.state === "failed") this.#session.announce(this.#refusal.textContent ?? "");
    if (computed?.state !== "done") return;
    this.#session.announce(this.#figure.reading.textContent ?? "");
    if (window.top === window) this.#figure.node.scrollIntoView({ block: "nearest" });
  }
}
