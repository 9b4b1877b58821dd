// A movement log, and the classes and the mix of commands that it gives. Two questions show this one panel in turn.
import { demandCurve, movesByDay, sampleLog, sampleTraffic } from "#full";
import type { Patch } from "#types";
import type { JobOutput } from "../../background/jobs";
import type { Offered } from "../../bin-list/arrival";
import { importOfFiles } from "../../bin-list/brought-file";
import { withLogBins } from "../../bin-list/import";
import { UserFiles } from "../../bin-list/user-files";
import { type Computed, resultOf } from "../../computed";
import { button, element, moveInto, setHidden, setText, table } from "../../dom";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { ProgressBar } from "../../parts/progress-bar";
import { reasonOf } from "../../refusal";
import type { Session } from "../../session";
import { message } from "../../text";
import { FileNotice } from "./file-notice";
import { FileStatus } from "./file-status";
import { FileWork } from "./file-work";
import { ImportScreen } from "./import-screen";
import { isAnswers, LISTS, offered } from "./intake";

type ReadLog = JobOutput<"readLog">;

export class LogPanel {
  /** What the log shows of the demand: in a sentence, and in full. */
  readonly summary: HTMLElement;
  readonly results: HTMLElement;
  /** The ways to bring a log. */
  #node: HTMLElement;
  #session: Session;
  #files: UserFiles;
  /** What the log on show would set. */
  #settings: Patch = [];
  #notice: FileNotice;
  #progress: ProgressBar;
  #status: FileStatus;
  #remove: HTMLElement;
  #help: HTMLElement;
  #screen: ImportScreen;
  #overview = element("div.stack");
  #span = element("p");
  #byDay: FigureView;
  #topItems = element("div");
  #facts: Facts;
  #curve: FigureView;

  constructor(session: Session) {
    const { language } = session;
    const { say } = language;
    this.#session = session;
    this.#files = session.keeper.keep(UserFiles);
    this.#notice = new FileNotice(session, "log");
    this.#progress = new ProgressBar(session);
    this.#status = new FileStatus(session);
    this.#byDay = new FigureView(session, "chart");
    this.#overview.append(this.#span, this.#byDay.node, this.#topItems);
    this.#screen = new ImportScreen(session, say("how-log-read"), this.#overview);
    this.#facts = new Facts(language, "grid");
    this.#curve = new FigureView(session, "chart");
    this.#remove = this.#notice.removing("log", say("drop-log"));
    const use = button(say("use-log"), () => session.change(this.#settings), "primary");
    this.summary = element("div.row.log-summary", {}, this.#facts.sentence, use);
    this.results = element("div.stack.log-results", {}, this.#facts.list, this.#curve.node);

    const picker = element("input", { type: "file", accept: `${LISTS},.json`, multiple: true });
    picker.addEventListener("change", () => {
      this.receive([...(picker.files ?? [])]);
      picker.value = "";
    });
    const ways = element(
      "div.row",
      {},
      button(say("choose-log"), () => picker.click(), "chooses"),
      button(say("try-sample-log"), () => this.#bringSample()),
      button(say("choose-answers"), () => picker.click(), "link chooses"),
      this.#status.node,
      this.#remove,
    );
    this.#help = element("p.help", {}, say("log-help"));
    this.#node = element("div.stack.log", {}, ways, ...this.#notice.nodes, this.#help, this.#progress.node);
  }

  receive(files: File[]): void {
    const log = files.find((file) => !isAnswers(file));
    const answers = files.find(isAnswers);
    if (files.length === 0) return;
    this.#files.bring("log", {
      ...(log && { log: this.#forThisQuestion(offered(log)) }),
      ...(answers && { answers: offered(answers) }),
    });
  }

  showIn(place: HTMLElement): void {
    moveInto(place, this.#node);
    this.#notice.show();
    const { files } = this.#files;
    const { keeper, settings } = this.#session;
    const withoutBins = importOfFiles(files);
    const input = this.#isForClasses ? withoutBins : withLogBins(withoutBins, settings);
    const computed = files.log && keeper.keep(FileWork).log.for(input);
    setHidden(this.#help, files.log !== undefined && !files.log.wasRefused);
    setHidden(this.#remove, !files.log);
    this.#progress.show(computed);
    this.#showLog(resultOf(computed), computed?.state === "running");
    this.#showStatus(files.log?.name ?? "", computed);
  }

  /** Moves the import screen, unless the user is working in it. */
  showScreenIn(place: HTMLElement): void {
    const { node } = this.#screen;
    if (!node.matches(":focus-within") || node.closest("[hidden]")) moveInto(place, node);
  }

  get #isForClasses(): boolean {
    return this.#session.restrictions.topic === "classes";
  }

  /** A log that is brought to be replayed leaves the moves as they are. */
  #forThisQuestion(log: Offered): Offered {
    return { ...log, sortsTheMoves: this.#isForClasses };
  }

  #bringSample(): void {
    const contents = new Blob([this.#isForClasses ? sampleLog() : sampleTraffic(true)]);
    this.#files.bring("log", {
      log: this.#forThisQuestion({ name: this.#session.language.say("the-sample"), contents }),
    });
  }

  #showStatus(name: string, computed: Computed<ReadLog> | undefined): void {
    const screen = resultOf(computed)?.report.screen;
    const reason = computed?.state === "failed" ? reasonOf(computed.error) : screen?.refusal;
    if (reason) this.#status.warn(message("list-refused", { name, reason }));
    else if (screen?.isSettled === false) this.#status.warn(message("log-asks", { name }));
    else this.#status.tell(name, screen && this.#isForClasses ? (this.#facts.sentence.textContent ?? "") : "");
  }

  #showLog(read: ReadLog | undefined, isAwaited: boolean): void {
    const { language } = this.#session;
    const { screen, overview, answer, settings = [] } = read?.report ?? {};
    const stays = this.#screen.show(screen, this.#files.files.log?.contents, isAwaited);
    this.#settings = settings;
    for (const node of [this.#overview, this.summary, this.results]) node.classList.toggle("awaited", stays);
    this.#byDay.show(read?.log && movesByDay(read.log, language), stays);
    this.#curve.show(read?.log && demandCurve(read.log, language), stays);
    if (stays) return;
    setHidden(this.#screen.node, !screen);
    const [span = "", topItems] = overview ?? [];
    const rows = topItems?.map((row) => row.map((cell) => language.render(cell)));
    setText(this.#span, language.render(span));
    this.#topItems.replaceChildren(rows ? table(language.say("column-top-items"), rows) : "");
    for (const node of [this.summary, this.results]) setHidden(node, !answer);
    if (answer) this.#facts.show(answer);
  }
}
