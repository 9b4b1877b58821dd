// A movement log, and the classes and the mix of commands that it gives. Two questions show this one panel in turn.
import { demandCurve, movesByDay } from "#full";
import type { LogReport, Patch, Text } from "#types";
import type { Background } from "../../background/background";
import type { Import } from "../../background/jobs";
import { importKey } from "../../bin-list/import";
import type { UserFiles } from "../../bin-list/user-files";
import { button, element, moveInto, setHidden, setText, table } from "../../dom";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { Task } from "../../parts/task";
import { fileOf, reasonOf } from "../../refusal";
import type { BroughtFile, Session } from "../../session";
import type { Job } from "../../slices";
import { message } from "../../text";
import { FileStatus } from "./file-status";
import { ImportScreen } from "./import-screen";
import { LISTS } from "./intake";

export class LogPanel {
  /** The ways to bring a log. */
  #node: HTMLElement;
  /** What the log shows of the demand: in a sentence, and in full. */
  readonly summary: HTMLElement;
  readonly results: HTMLElement;
  #session: Session;
  #background: Background;
  #files: UserFiles;
  #file: BroughtFile | undefined;
  /** The `importKey` of what is on show, or on its way. */
  #wanted = "";
  /** What the log on show would set. */
  #settings: Patch = [];

  #task: Task;
  #status: FileStatus;
  #drop: HTMLElement;
  #screen: ImportScreen;
  #span = element("p");
  #byDay: FigureView;
  #topItems = element("div");
  #facts: Facts;
  #curve: FigureView;
  #sample = (): string => "";

  constructor(session: Session, background: Background, files: UserFiles) {
    this.#session = session;
    this.#background = background;
    this.#files = files;
    const { language } = session;
    const { say } = language;
    this.#task = new Task(language, () => files.bring("log", undefined));
    this.#status = new FileStatus(session);
    this.#byDay = new FigureView(session, "chart");
    const understood = element("div.stack", {}, this.#span, this.#byDay.node, this.#topItems);
    this.#screen = new ImportScreen(session, files, say("how-log-read"), understood);
    this.#facts = new Facts(language, "grid");
    this.#curve = new FigureView(session, "chart");
    this.#drop = button(say("drop-log"), () => files.bring("log", undefined), "link");
    const use = button(say("use-log"), () => session.change(this.#settings), "primary");
    this.summary = element("div.row.log-summary", {}, this.#facts.sentence, use);
    this.results = element(
      "div.stack.log-results",
      {},
      element("h2", {}, say("log-heading")),
      this.#facts.list,
      this.#curve.node,
    );

    const picker = element("input", { type: "file", accept: `${LISTS},.json`, multiple: true });
    picker.addEventListener("change", () => {
      for (const file of picker.files ?? []) this.#receive(file);
      picker.value = "";
    });
    const sample = (): void => files.bring("log", { name: say("the-sample"), contents: new Blob([this.#sample()]) });
    const ways = element(
      "div.row",
      {},
      button(say("choose-log"), () => picker.click(), "chooses"),
      button(say("try-sample-log"), sample),
      button(say("choose-answers"), () => picker.click(), "link chooses"),
      this.#status.node,
      this.#drop,
    );
    const help = element("p.help", {}, say("log-help"));
    this.#node = element("div.stack.log", {}, ways, help, this.#task.node);
    // A file that is dropped on the question of the replay is a log.
    session.root.addEventListener(
      "drop",
      (event) => {
        if (!this.#node.closest("[data-topic=replay]:not([hidden])") || !this.#node.isConnected) return;
        event.preventDefault();
        for (const file of event.dataTransfer?.files ?? []) this.#receive(file);
      },
      { signal: session.ended, capture: true },
    );
    session.ended.addEventListener("abort", () => this.#task.cancel());
    files.onChange(() => this.#refresh());
    this.#show(undefined, undefined);
    this.#refresh();
  }

  /** `sample` writes the made-up log that suits the question. */
  showIn(place: HTMLElement, sample: () => string): void {
    this.#sample = sample;
    moveInto(place, this.#node);
  }

  /** Moves the import screen, unless the user is working in it. */
  showScreenIn(place: HTMLElement): void {
    const { node } = this.#screen;
    if (!node.matches(":focus-within") || node.closest("[hidden]")) moveInto(place, node);
  }

  #receive(file: File): void {
    const { name } = file;
    if (!name.endsWith(".json")) {
      this.#files.bring("log", { name, contents: file });
      return;
    }
    this.#files.loadAnswers(file).then(
      () => this.#file ?? this.#status.tell(message("answers-loaded", { name })),
      (error: unknown) => this.#status.warn(message("list-refused", { name, reason: reasonOf(error) })),
    );
  }

  #refresh(): void {
    if (this.#session.ended.aborted) return;
    const file = this.#files.list.files.log;
    setHidden(this.#drop, !file);
    if (file !== this.#file) {
      this.#file = file;
      this.#task.cancel();
      this.#wanted = "";
      this.#show(undefined, undefined);
      this.#status.tell("");
    }
    const input = this.#files.importFor("log");
    if (!file || importKey(input) === this.#wanted) return;
    this.#wanted = importKey(input);
    this.#task
      .run((job) => this.#read(file.name, input, job))
      .catch((error: unknown) => {
        const role = fileOf(error) ?? "log";
        if (role === "log") {
          this.#show(undefined, undefined);
          this.#refuse(file.name, reasonOf(error));
        }
        this.#files.markRefused(role);
      });
  }

  async #read(name: string, input: Import, job: Job): Promise<void> {
    job.progress?.(message("opening"), 0);
    const { report, log } = await this.#background.run("readLog", input, job);
    const { refusal, isSettled } = report.screen;
    this.#show(report, log);
    if (refusal) this.#refuse(name, refusal);
    else if (isSettled)
      this.#status.tell(name, this.summary.closest("[hidden]") ? "" : (this.#facts.sentence.textContent ?? ""));
    else this.#status.warn(message("log-asks", { name }));
  }

  #refuse(name: string, reason: Text): void {
    this.#status.warn(message("list-refused", { name, reason }));
  }

  #show(report: LogReport | undefined, log: Uint8Array | undefined): void {
    const { language } = this.#session;
    const { screen, overview, answer, settings = [] } = report ?? {};
    this.#settings = settings;
    this.#screen.show(screen);
    setHidden(this.#screen.node, !screen);
    const [span = "", topItems] = overview ?? [];
    const rows = topItems?.map((row) => row.map((cell) => language.render(cell)));
    setText(this.#span, language.render(span));
    this.#topItems.replaceChildren(rows ? table(language.say("column-top-items"), rows) : "");
    this.#byDay.show(log && movesByDay(log, language));
    for (const node of [this.summary, this.results]) setHidden(node, !answer);
    this.#curve.show(log && demandCurve(log, language));
    if (answer) this.#facts.show(answer);
  }
}
