// The Simulate view's long runs.
import { Form, longRunFigure } from "#full";
import type { Subject } from "#types";
import { Background } from "../../background/background";
import { failure, Simulation } from "../../background/simulation";
import { button, element, part, setText } from "../../dom";
import { borrowing } from "../../engine";
import { FigureView } from "../../parts/figure";
import { Task } from "../../parts/task";
import type { Session } from "../../session";
import { message } from "../../text";

interface LongRun {
  simulation: Simulation;
  figure: FigureView;
}

export class LongRuns {
  readonly node: HTMLElement;
  #session: Session;
  #background: Background;
  #message = element("p.message");
  #runs: LongRun[] = [];
  #inHand: LongRun | undefined;
  #task: Task;

  constructor(session: Session, cycles: HTMLElement) {
    this.#session = session;
    this.#background = new Background(session.ended);
    const { say } = session.language;
    const starters = [
      this.#starter(say("test-curve"), "curve-test"),
      this.#starter(say("rank-policies"), "policy-ranking"),
    ];
    this.#task = new Task(session.language, () => {
      this.#say(say("run-cancelled"));
      starters[0]?.focus();
    });
    const section = element(
      "div.section",
      {},
      element("h2", {}, say("long-runs")),
      element("div.row", {}, ...starters, cycles),
      element("p.help", {}, say("policies-help")),
      this.#task.node,
      this.#message,
      ...this.#runs.map(({ figure }) => figure.node),
    );
    this.node = part("studies", say("long-runs"), section);
  }

  stop(): void {
    this.#task.cancel();
  }

  /** Shows the results in the unit of `form`, and drops each run that it no longer describes. */
  adopt(form: Form): void {
    setText(this.#message, "");
    for (const run of this.#runs) {
      run.simulation.dropUnlessFor(form);
      show(run, form);
    }
    if (!this.#inHand?.simulation.current) this.stop();
  }

  #starter(label: string, subject: Subject): HTMLButtonElement {
    const run = {
      simulation: new Simulation(this.#session, subject, message("simulating")),
      figure: new FigureView(this.#session, "chart"),
    };
    this.#runs.push(run);
    return button(
      label,
      () => void this.#start(run).catch((error: unknown) => this.#say(failure(this.#session.language, error))),
    );
  }

  async #start(run: LongRun): Promise<void> {
    const { simulation, figure } = run;
    setText(this.#message, "");
    this.#withForm((form) => simulation.for(form));
    this.#inHand = run;
    await this.#task.run(async (job) => {
      await simulation.finish(this.#background, job);
      this.#withForm((form) => show(run, form));
      this.#session.announce(figure.reading.textContent ?? "");
      if (window.top === window) figure.node.scrollIntoView({ block: "nearest" });
    });
  }

  #withForm(use: (form: Form) => unknown): void {
    borrowing(new Form(this.#session.settings, this.#session.language), use);
  }

  #say(text: string): void {
    setText(this.#message, text);
    this.#session.announce(text);
  }
}

function show({ simulation: { current }, figure }: LongRun, form: Form): void {
  figure.show(current?.isFinished() ? longRunFigure(current, form) : undefined);
}
