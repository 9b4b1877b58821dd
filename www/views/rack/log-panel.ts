// A movement log, and the classes and the mix of commands that it gives.
import { demandCurve, sampleLog } from "#full";
import type { LogReport, Patch, Text } from "#types";
import type { Background } from "../../background/background";
import { importOf } from "../../bin-list/import";
import { button, element, setHidden, setText, table } from "../../dom";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { Task } from "../../parts/task";
import { reasonOf } from "../../refusal";
import type { BroughtFile, BroughtLog, Session } from "../../session";
import { message } from "../../text";
import { FindingsView } from "./findings";
import { LISTS } from "./intake";
import { QuestionView } from "./question";

export class LogPanel {
  /** The ways to bring a log, and its questions. */
  readonly node: HTMLElement;
  /** What the log shows, and how it was read. */
  readonly results: HTMLElement;
  #session: Session;
  #background: Background;
  #tell: (log: BroughtLog | undefined) => void;
  /** What the log on show would set. */
  #settings: Patch = [];

  #task: Task;
  #status = element("p.status");
  #drop: HTMLElement;
  #question: QuestionView;
  #preview = element("div");
  #findings: FindingsView;
  #facts: Facts;
  #curve: FigureView;
  #summary: HTMLElement;
  #result: HTMLElement;

  /** `tell` is given the log whenever it has been read without a question, and otherwise nothing. */
  constructor(session: Session, background: Background, tell: (log: BroughtLog | undefined) => void) {
    this.#session = session;
    this.#background = background;
    this.#tell = tell;
    const { language } = session;
    const { say } = language;
    const answer = (key: string, value: string): void => {
      session.list.log?.answers.set(key, value);
      this.#read();
    };
    this.#task = new Task(language, () => this.#bring(undefined));
    this.#question = new QuestionView(language, answer);
    this.#findings = new FindingsView(language, say("how-log-read"), answer);
    this.#facts = new Facts(language, "grid");
    this.#curve = new FigureView(session, "chart");
    this.#drop = button(say("drop-log"), () => this.#bring(undefined), "link");
    const use = button(say("use-log"), () => session.change(this.#settings), "primary");
    this.#summary = element("div.row.log-summary", {}, this.#facts.sentence, use);
    this.#result = element("div.stack", {}, element("h2", {}, say("log-heading")), this.#facts.list, this.#curve.node);

    const picker = element("input", { type: "file", accept: LISTS });
    picker.addEventListener("change", () => {
      for (const file of picker.files ?? []) this.#bring({ name: file.name, contents: file });
      picker.value = "";
    });
    const sample = (): void => this.#bring({ name: say("the-sample"), contents: new Blob([sampleLog()]) });
    this.node = element(
      "div.stack.log",
      {},
      element(
        "div.row",
        {},
        button(say("choose-log"), () => picker.click(), "chooses"),
        button(say("try-sample-log"), sample),
        this.#status,
        this.#drop,
      ),
      element("p.help", {}, say("log-help")),
      this.#task.node,
      this.#question.node,
      this.#preview,
      this.#summary,
    );
    this.results = element("div.stack", {}, this.#result, this.#findings.node);
    session.ended.addEventListener("abort", () => this.#task.cancel());
    this.#bring(session.list.log);
  }

  #bring(file: BroughtFile | undefined): void {
    this.#task.cancel();
    this.#session.list.log = file && { answers: new Map(), ...file };
    this.#show(undefined, undefined);
    this.#report("", false);
    this.#read();
  }

  #read(): void {
    const brought = this.#session.list.log;
    setHidden(this.#drop, !brought);
    if (!brought) return;
    const { name, answers } = brought;
    const refuse = (reason: Text): void => this.#report(message("list-refused", { name, reason }), true);
    this.#task
      .run(async (job) => {
        job.progress?.(message("opening"), 0);
        const input = importOf({ log: brought.contents, logAnswers: answers });
        const { report, demand } = await this.#background.run("readLog", input, job);
        const { findings } = report;
        this.#show(report, demand);
        if (findings.refusal) refuse(findings.refusal);
        else this.#report(findings.settled ? name : message("log-asks", { name }), !findings.settled);
      })
      .catch((error: unknown) => {
        this.#show(undefined, undefined);
        refuse(reasonOf(error));
      });
  }

  #show(report: LogReport | undefined, demand: Uint8Array | undefined): void {
    const { language, list } = this.#session;
    const { findings, answer, settings = [] } = report ?? {};
    this.#settings = settings;
    this.#tell(answer && list.log ? { ...list.log, answers: new Map(list.log.answers) } : undefined);
    this.#question.show(findings?.choices.find(({ question }) => question));
    this.#findings.show(findings);
    const rows = (answer ? [] : (findings?.preview ?? [])).map((row) => row.map((cell) => language.render(cell)));
    this.#preview.replaceChildren(...(rows.length > 0 ? [table(language.say("log-heading"), rows)] : []));
    setHidden(this.#preview, rows.length === 0);
    for (const node of [this.#summary, this.#result]) setHidden(node, !answer);
    this.#curve.show(demand && demandCurve(demand, language));
    if (answer) this.#facts.show(answer);
  }

  #report(status: Text, needsAttention: boolean): void {
    const text = this.#session.language.render(status);
    setText(this.#status, text);
    this.#status.classList.toggle("message", needsAttention);
    if (text) this.#session.announce(needsAttention ? text : String(this.#facts.sentence.textContent));
  }
}
