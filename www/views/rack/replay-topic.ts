// What would each rule have saved on my log?
import { type Form, ReplayedLog, replayInputs, replayMoment, sampleTraffic } from "#full";
import type { ReplayReport, Text } from "#types";
import type { Background } from "../../background/background";
import type { Import } from "../../background/jobs";
import { importKey, importOf } from "../../bin-list/import";
import type { UserFiles } from "../../bin-list/user-files";
import { button, element, labelled, select, setHidden, setText, table } from "../../dom";
import { borrowing, release } from "../../engine";
import type { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { Task } from "../../parts/task";
import { fileOf, reasonOf } from "../../refusal";
import type { Session } from "../../session";
import type { Job } from "../../slices";
import { message } from "../../text";
import type { LogPanel } from "./log-panel";
import { printSheet, sheetTable } from "./printed-sheet";
import type { Topic } from "./topic";

export class ReplayTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  #session: Session;
  #background: Background;
  #files: UserFiles;
  #log: LogPanel;
  /** From the form, while this question is open and the form has no fault. */
  #inputs: Uint8Array | undefined;
  #moment = 1;
  #sample: Blob | undefined;
  /** The `importKey` of what is on show, or on its way. */
  #wanted = "";
  #replayed: ReplayedLog | undefined;

  #task: Task;
  #logPlace = element("div");
  /** The import screen stands at the top while it holds the replay back, and otherwise at the end. */
  #screenAtTop = element("div.place");
  #screenAtEnd = element("div.place");
  #aisles: HTMLElement;
  #fromList: HTMLElement;
  #facts: Facts;
  #cautions = element("p.note");
  #ranking: FigureView;
  #figures = element("div.standings");
  #aisle = select([], "");
  #aisleField: HTMLElement;
  #timeline: FigureView;
  #racks: FigureView;
  #rules = element("ul.plain");
  #assumptions = element("ul.plain");
  #details: HTMLElement;

  constructor(session: Session, controls: Controls, background: Background, files: UserFiles, log: LogPanel) {
    this.#session = session;
    this.#background = background;
    this.#files = files;
    this.#log = log;
    const { language } = session;
    const { say } = language;
    this.#task = new Task(language, () => this.#showOnly(message("gain-cancelled")));
    this.#facts = new Facts(language, "grid");
    this.#ranking = new FigureView(session, "chart");
    this.#ranking.node.classList.add("ranking");
    this.#timeline = new FigureView(session, "chart", true);
    this.#racks = new FigureView(session, "racks");
    this.#aisleField = labelled(say("choice-aisle"), this.#aisle);
    this.#aisle.addEventListener("change", () => this.#refresh());
    this.#aisles = element("div.place", {}, controls.add("aisles").node);
    this.#fromList = element("div.place", {}, controls.add("fromList").node);
    this.#details = element(
      "div.stack",
      { hidden: true },
      this.#facts.list,
      this.#figures,
      element(
        "div.row",
        {},
        button(say("print-replay"), () => this.#print(), "prints"),
      ),
      element("h2", {}, say("film-title")),
      this.#aisleField,
      this.#racks.node,
      controls.add("moment").node,
      this.#timeline.node,
      element("h2", {}, say("rules-heading")),
      this.#rules,
      element("h2", {}, say("assumptions-heading")),
      this.#assumptions,
      element("h2", {}, say("the-log")),
    );

    this.headline = this.#facts.sentence;
    this.pictures = [this.#logPlace, this.#task.node, this.#ranking.node, this.#cautions, this.#screenAtTop];
    this.inputs = [
      controls.add("rule").node,
      element("div.columns", {}, this.#aisles, controls.add("dwell").node),
      element("p.help", {}, say("aisles-help")),
      controls.add("waitLimit").node,
      this.#fromList,
    ];
    this.results = [this.#details, this.#screenAtEnd];
    session.ended.addEventListener("abort", () => {
      this.rest();
      this.#keep(undefined);
    });
    files.onChange(() => this.#refresh());
  }

  show(form: Form): void {
    const { settings } = this.#session;
    this.#log.showIn(this.#logPlace, sampleTraffic);
    this.#placeScreen();
    this.#inputs = replayInputs(form);
    this.#moment = replayMoment(form);
    setHidden(this.#fromList, !this.#files.list.files.bins && settings.fromList === "0");
    setHidden(this.#aisles, this.#files.list.files.bins !== undefined && settings.fromList === "1");
    this.#refresh();
    this.#showMoment();
  }

  rest(): void {
    this.#task.cancel();
    this.#inputs = undefined;
    this.#wanted = "";
  }

  /** Starts the replay that the files, the answers and the form call for, unless it is the last one. */
  #refresh(): void {
    if (!this.#inputs) return;
    const { files, request } = this.#files.importFor("log");
    const input = importOf(files, request.answers, this.#inputs, this.#aisle.value);
    if (importKey(input) === this.#wanted) return;
    this.#wanted = importKey(input);
    if (!files.log) {
      this.#showOnly(message("replay-invitation"));
      this.#ranking.node.ariaBusy = "true";
      void this.#task.run((job) => this.#showExample(input, job));
      return;
    }
    if (!this.#replayed) this.#showOnly(message("replaying"));
    this.#markBusy(true);
    this.#task
      .run((job) => this.#replay(input, job))
      .catch((error: unknown) => {
        const role = fileOf(error);
        // The log's own panel says why it cannot be opened.
        this.#showOnly(role === "log" ? message("replay-waits") : reasonOf(error));
        if (role) this.#files.markRefused(role);
      });
  }

  /** The page can do without the example, so its failure is not reported. */
  async #showExample({ inputs }: Import, { signal }: Job): Promise<void> {
    this.#sample ??= new Blob([sampleTraffic()]);
    const input = importOf({ log: this.#sample }, { set: [], remembered: [] }, inputs);
    const snapshot = await this.#background.run("replayLog", input, { signal }).catch(() => undefined);
    signal?.throwIfAborted();
    const { language } = this.#session;
    this.#ranking.node.ariaBusy = null;
    this.#ranking.show(snapshot && borrowing(new ReplayedLog(snapshot, language), (example) => example.ranking()));
    setText(this.#cautions, snapshot ? language.say("replay-example") : "");
  }

  async #replay(input: Import, job: Job): Promise<void> {
    const snapshot = await this.#background.run("replayLog", input, job);
    const { language } = this.#session;
    const replayed = new ReplayedLog(snapshot, language);
    this.#keep(replayed);
    const report = replayed.report();
    this.#session.announceAnswer(this.#facts.show(report.answer));
    setText(this.#cautions, language.render(report.cautions));
    this.#ranking.show(replayed.ranking());
    this.#figures.replaceChildren(table(language.say("replay-title"), this.#cells(report)));
    this.#rules.replaceChildren(...this.#items(report.rules));
    this.#assumptions.replaceChildren(...this.#items(report.assumptions));
    this.#aisle.replaceChildren(...report.aisles.map((name) => element("option", { value: name }, name)));
    this.#aisle.selectedIndex = report.aisle;
    this.#aisleField.hidden = report.aisles.length < 2;
    this.#wanted = importKey({ ...input, request: { ...input.request, aisle: this.#aisle.value } });
    this.#details.hidden = false;
    this.#placeScreen();
    this.#showMoment();
    this.#markBusy(false);
  }

  #showMoment(): void {
    this.#timeline.show(this.#replayed?.timeline(this.#moment));
    this.#racks.show(this.#replayed?.racks(this.#moment));
  }

  /** No figure of another log, or of other inputs, may be left standing. */
  #showOnly(sentence: Text): void {
    this.#keep(undefined);
    this.#session.announce(this.#facts.show({ sentence, facts: [] }));
    setText(this.#cautions, "");
    this.#ranking.show(undefined);
    this.#details.hidden = true;
    this.#placeScreen();
    this.#markBusy(false);
  }

  #placeScreen(): void {
    this.#log.showScreenIn(this.#details.hidden ? this.#screenAtTop : this.#screenAtEnd);
  }

  #markBusy(isBusy: boolean): void {
    for (const node of [this.headline, this.#ranking.node, this.#details]) node.ariaBusy = isBusy ? "true" : null;
  }

  #keep(replayed: ReplayedLog | undefined): void {
    release(this.#replayed);
    this.#replayed = replayed;
  }

  #cells({ figures }: ReplayReport): string[][] {
    return figures.map((row) => row.map((cell) => this.#session.language.render(cell)));
  }

  #items(lines: Text[]): HTMLElement[] {
    return lines.map((line) => element("li", {}, this.#session.language.render(line)));
  }

  #print(): void {
    if (!this.#replayed || this.#task.isRunning) return;
    const { say, render } = this.#session.language;
    const report = this.#replayed.report();
    const svg = borrowing(this.#replayed.ranking(), (figure) => figure.svg());
    const facts = report.answer.facts.map(({ label, value, note }) => message("fact-as-line", { label, value, note }));
    printSheet(
      this.#session,
      "esa-replay.html",
      say("replay-sheet-title", { name: this.#files.list.files.log?.name ?? "" }),
      [
        element("p", {}, element("b", {}, render(report.answer.sentence))),
        element("p", {}, render(report.cautions)),
        new DOMParser().parseFromString(svg, "image/svg+xml").documentElement,
        sheetTable(this.#cells(report)),
        element("ul", {}, ...this.#items(facts)),
        element("h2", {}, say("assumptions-heading")),
        element("ul", {}, ...this.#items(report.assumptions)),
        element("h2", {}, say("rules-heading")),
        element("ul", {}, ...this.#items(report.rules)),
      ],
    );
  }
}
