// A movement log, and the classes and the mix of commands that it gives.
import { type MovementLog, sampleLog } from "#full";
import type { Findings, Text } from "#types";
import { ListFile } from "../../bin-list/list-file";
import { readLog } from "../../bin-list/log";
import { button, element, setHidden, setText, table } from "../../dom";
import { release } from "../../engine";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { Task } from "../../parts/task";
import { reasonOf } from "../../refusal";
import type { BroughtFile, Session } from "../../session";
import { message } from "../../text";
import { FindingsView, PROBLEMS_SHOWN } from "./findings";
import { bytesOf, LISTS } from "./intake";
import { QuestionView } from "./question";

export class LogPanel {
  /** The ways to bring a log, and its questions. */
  readonly node: HTMLElement;
  /** What the log shows, and how it was read. */
  readonly results: HTMLElement;
  #session: Session;
  #lend: (log: MovementLog | undefined) => void;
  #file: ListFile | undefined;
  #log: MovementLog | undefined;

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

  /** `lend` is given each log that has been read, and nothing before that log is freed. */
  constructor(session: Session, lend: (log: MovementLog | undefined) => void) {
    [this.#session, this.#lend] = [session, lend];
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
    const use = button(say("use-log"), () => session.change(this.#log?.settings() ?? []), "primary");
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
    session.ended.addEventListener("abort", () => {
      this.#task.cancel();
      release(this.#log);
    });
    this.#bring(session.list.log);
  }

  #bring(file: BroughtFile | undefined): void {
    this.#task.cancel();
    this.#file = undefined;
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
        const file = this.#file ?? new ListFile(await bytesOf(brought));
        const { log, findings } = await readLog(file, answers, job, PROBLEMS_SHOWN);
        this.#file = file;
        this.#show(log, findings);
        if (findings.refusal) refuse(findings.refusal);
        else this.#report(findings.settled ? name : message("log-asks", { name }), !findings.settled);
      })
      .catch((error: unknown) => {
        this.#show(undefined, undefined);
        refuse(reasonOf(error));
      });
  }

  #show(log: MovementLog | undefined, findings: Findings | undefined): void {
    const { language } = this.#session;
    const answer = findings?.settled ? log?.answer() : undefined;
    this.#lend(answer ? log : undefined);
    release(this.#log);
    this.#log = log;
    this.#question.show(findings?.choices.find(({ question }) => question));
    this.#findings.show(findings);
    const rows = (answer ? [] : (findings?.preview ?? [])).map((row) => row.map((cell) => language.render(cell)));
    this.#preview.replaceChildren(...(rows.length > 0 ? [table(language.say("log-heading"), rows)] : []));
    setHidden(this.#preview, rows.length === 0);
    for (const node of [this.#summary, this.#result]) setHidden(node, !answer);
    this.#curve.show(log?.curve(language));
    if (answer) this.#facts.show(answer);
  }

  #report(status: Text, needsAttention: boolean): void {
    const text = this.#session.language.render(status);
    setText(this.#status, text);
    this.#status.classList.toggle("message", needsAttention);
    if (text) this.#session.announce(needsAttention ? text : String(this.#facts.sentence.textContent));
  }
}
