// What would each rule have saved on my log?
import { decidedByTheList, type Form, ReplayedLog, replayInputs, replayMoment } from "#full";
import type { ReplayReport, Text } from "#types";
import { importOfFiles } from "../../bin-list/brought-file";
import { UserFiles } from "../../bin-list/user-files";
import { type Computed, resultOf } from "../../computed";
import { button, element, setHidden, setText, table } from "../../dom";
import { borrowing } from "../../engine";
import type { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { ProgressBar } from "../../parts/progress-bar";
import { reasonOf } from "../../refusal";
import type { Session } from "../../session";
import { message } from "../../text";
import { AisleChoice } from "./aisle-choice";
import { FileWork } from "./file-work";
import type { LogPanel } from "./log-panel";
import { printSheet, sheetTable } from "./printed-sheet";
import type { Topic } from "./topic";

export class ReplayTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  #session: Session;
  #log: LogPanel;
  /** The replay on show, for printing. */
  #snapshot: Uint8Array | undefined;
  /** The log whose replay has laid the details out. They keep their room while it is replayed again. */
  #laidOutFor: Blob | undefined;
  #progress: ProgressBar;
  #logPlace = element("div");
  /** The import screen stands at the top while it holds the replay back, and otherwise at the end. */
  #screenAtTop = element("div.place");
  #screenAtEnd = element("div.place");
  #controls: Controls;
  #aislesHelp: HTMLElement;
  #fromList: HTMLElement;
  #facts: Facts;
  #cautions = element("p.note");
  #ranking: FigureView;
  #figures = element("div.standings");
  #aisle: AisleChoice;
  #timeline: FigureView;
  #racks: FigureView;
  #rules = element("ul.plain");
  #assumptions = element("ul.plain");
  #details: HTMLElement;

  constructor(session: Session, controls: Controls, log: LogPanel) {
    this.#session = session;
    this.#log = log;
    const { language } = session;
    const { say } = language;
    this.#progress = new ProgressBar(session);
    this.#facts = new Facts(language, "grid");
    this.#ranking = new FigureView(session, "chart");
    this.#ranking.node.classList.add("ranking");
    this.#timeline = new FigureView(session, "chart", true);
    this.#racks = new FigureView(session, "racks");
    this.#aisle = new AisleChoice(session, "log");
    this.#controls = controls;
    this.#aislesHelp = element("p.help", {}, say("aisles-help"));
    this.#fromList = element("div.place", {}, controls.add("fromList").node);
    this.#details = element(
      "div.stack",
      { hidden: true },
      this.#facts.list,
      this.#figures,
      element(
        "div.row",
        {},
        button(say("print-replay"), () => this.#withReplay((replayed) => this.#print(replayed)), "prints"),
      ),
      element("h2", {}, say("film-title")),
      this.#aisle.node,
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
    this.pictures = [this.#logPlace, this.#progress.node, this.#ranking.node, this.#cautions, this.#screenAtTop];
    this.inputs = [
      controls.add("rule").node,
      element("div.columns", {}, ...controls.nodes("aisles", "dwell")),
      this.#aislesHelp,
      controls.add("waitLimit").node,
      this.#fromList,
    ];
    this.results = [this.#details, this.#screenAtEnd];
  }

  receive(files: File[]): void {
    this.#log.receive(files);
  }

  show(form: Form): void {
    const { settings, keeper } = this.#session;
    const { files } = keeper.keep(UserFiles);
    this.#log.showIn(this.#logPlace);
    setHidden(this.#fromList, !files.bins && settings.fromList === "0");
    const startsFromList = settings.fromList === "1";
    this.#controls.overruled = startsFromList && files.bins ? decidedByTheList(form) : [];
    setHidden(this.#aislesHelp, this.#controls.overruled.length > 0);
    const inputs = replayInputs(form);
    if (files.log && startsFromList && !files.bins) {
      this.#showReplay(undefined);
      this.#facts.showOnly(message("replay-needs-list", { question: message("setting-topic-moves") }), false);
      setHidden(this.#details, true);
      return;
    }
    const computed = files.log && keeper.keep(FileWork).replay.for(importOfFiles(files, inputs, files.log.aisle));
    this.#showReplay(computed);
    if (!files.log) this.#showExample(inputs);
    this.#withReplay((replayed) => {
      const moment = replayMoment(form);
      this.#timeline.show(replayed.timeline(moment));
      this.#racks.show(replayed.racks(moment));
    });
  }

  showNoResult(): void {
    this.#showReplay(undefined);
  }

  /** The page can do without the example, so its failure is not reported. */
  #showExample(inputs: Uint8Array): void {
    const { keeper, language } = this.#session;
    const computed = keeper.keep(FileWork).exampleReplay.for(inputs);
    const snapshot = resultOf(computed);
    const ranking = snapshot && borrowing(new ReplayedLog(snapshot, language), (example) => example.ranking());
    this.#ranking.node.ariaBusy = computed.state === "running" ? "true" : null;
    this.#ranking.show(ranking, computed.state === "running");
    setText(this.#cautions, snapshot ? language.say("replay-example") : "");
  }

  #showReplay(computed: Computed<Uint8Array> | undefined): void {
    const log = this.#session.keeper.keep(UserFiles).files.log?.contents;
    const snapshot = resultOf(computed);
    const isNew = snapshot !== this.#snapshot;
    const isAwaited = computed?.state === "running";
    // The input that is at fault may be one of the details.
    const keepsItsRoom = (isAwaited || !computed) && log !== undefined && log === this.#laidOutFor;
    this.#snapshot = snapshot;
    this.#laidOutFor = snapshot || keepsItsRoom ? log : undefined;
    this.#progress.show(computed);
    this.#ranking.node.ariaBusy = null;
    this.#details.classList.toggle("awaited", !snapshot);
    setHidden(this.#details, !snapshot && !keepsItsRoom);
    this.#log.showScreenIn(this.#details.hidden ? this.#screenAtTop : this.#screenAtEnd);
    if (snapshot) {
      if (isNew) this.#withReplay((replayed) => this.#showReport(replayed));
      return;
    }
    this.#facts.showOnly(log ? withoutReplay(computed) : message("replay-invitation"), isAwaited);
    this.#session.announce(this.headline.textContent ?? "");
    setText(this.#cautions, "");
    for (const figure of [this.#ranking, this.#timeline, this.#racks]) figure.show(undefined, keepsItsRoom || !log);
  }

  #showReport(replayed: ReplayedLog): void {
    const { language, settings, keeper } = this.#session;
    const { bins } = keeper.keep(UserFiles).files;
    const source = bins && settings.fromList === "1" ? message("replay-from-list", { name: bins.name }) : "";
    const report = replayed.report();
    this.#session.announceAnswer(this.#facts.show(report.answer));
    setText(this.#cautions, language.render({ parts: [source, report.cautions], separator: " " }));
    this.#ranking.show(replayed.ranking());
    this.#figures.replaceChildren(table(language.say("replay-title"), this.#cells(report)));
    this.#rules.replaceChildren(...this.#items(report.rules));
    this.#assumptions.replaceChildren(...this.#items(report.assumptions));
    this.#aisle.show(report.aisles, report.aisle);
  }

  #withReplay(use: (replayed: ReplayedLog) => void): void {
    if (this.#snapshot) borrowing(new ReplayedLog(this.#snapshot, this.#session.language), use);
  }

  #cells({ figures }: ReplayReport): string[][] {
    return figures.map((row) => row.map((cell) => this.#session.language.render(cell)));
  }

  #items(lines: Text[]): HTMLElement[] {
    return lines.map((line) => element("li", {}, this.#session.language.render(line)));
  }

  #print(replayed: ReplayedLog): void {
    const { say, render } = this.#session.language;
    const report = replayed.report();
    const svg = borrowing(replayed.ranking(), (figure) => figure.svg());
    const facts = report.answer.facts.map(({ label, value, note }) => message("fact-as-line", { label, value, note }));
    printSheet(
      this.#session,
      "esa-replay.html",
      say("replay-sheet-title", { name: this.#session.keeper.keep(UserFiles).files.log?.name ?? "" }),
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

function withoutReplay(computed: Computed<unknown> | undefined): Text {
  if (computed?.state === "running") return message("replaying");
  if (computed?.state === "cancelled") return message("replay-cancelled");
  return computed?.state === "failed" ? reasonOf(computed.error) : message("replay-waits");
}
