// What would each rule have saved on my log?
import { decidedByTheList, Form, ReplayedLog, replayInputs, replayMoment } from "#full";
import type { Key, Text } from "#types";
import { importOfFiles } from "../../bin-list/brought-file";
import { withLogBins } from "../../bin-list/import";
import { UserFiles } from "../../bin-list/user-files";
import { type Computed, resultOf } from "../../computed";
import { button, element, setHidden, setText } from "../../dom";
import { borrowing } from "../../engine";
import type { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { More } from "../../parts/more";
import { ProgressBar } from "../../parts/progress-bar";
import { reasonOf } from "../../refusal";
import type { Session } from "../../session";
import { message } from "../../text";
import { AisleChoice } from "./aisle-choice";
import { FileWork } from "./file-work";
import type { LogPanel } from "./log-panel";
import { listItems } from "./printed-sheet";
import { printReplay } from "./replay-sheet";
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
  /** Whether that log names its bins. */
  #hasBins = false;
  #progress: ProgressBar;
  #logPlace = element("div");
  /** The import screen stands at the top while it holds the replay back, and otherwise at the end. */
  #screenAtTop = element("div.place");
  #screenAtEnd = element("div.place");
  #controls: Controls;
  #aislesHelp: HTMLElement;
  #fromList: HTMLElement;
  #facts: Facts;
  #note = element("p.note");
  #ranking: FigureView;
  #heatMap: FigureView;
  #findings = element("ul.plain");
  #aisle: AisleChoice;
  #timeline: FigureView;
  #racks: FigureView;
  #rules = element("ul.plain");
  #assumptions = element("ul.plain");
  #more: More;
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
    this.#heatMap = new FigureView(session, "racks");
    this.#aisle = new AisleChoice(session, "log");
    this.#controls = controls;
    this.#aislesHelp = element("p.help", {}, say("aisles-help"));
    this.#fromList = element("div.place", {}, controls.add("fromList").node);
    this.#more = new More(
      session,
      say("more-replay"),
      this.#findings,
      this.#facts.list,
      element("div.columns", {}, ...controls.nodes("waitLimit", "seed")),
      element("h2", {}, say("film-title")),
      this.#racks.node,
      controls.add("moment").node,
      this.#timeline.node,
      element("h2", {}, say("rules-heading")),
      this.#rules,
      element("h2", {}, say("assumptions-heading")),
      this.#assumptions,
      element("h2", {}, say("the-log")),
      this.#screenAtEnd,
    );
    const print = button(say("print-replay"), () => this.#withReplay((replayed) => this.#print(replayed)), "prints");
    const actions = element("div.row.replay-actions", {}, this.#aisle.node, print);
    this.#details = element("div.stack", { hidden: true }, actions, this.#more.node);

    this.headline = this.#facts.sentence;
    this.pictures = [
      this.#logPlace,
      controls.add("rule").node,
      this.#progress.node,
      this.#ranking.node,
      this.#note,
      this.#heatMap.node,
      this.#screenAtTop,
    ];
    this.inputs = [element("div.columns", {}, ...controls.nodes("aisles", "dwell")), this.#aislesHelp, this.#fromList];
    this.results = [this.#details];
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
    const fromTheList = startsFromList && files.bins ? decidedByTheList(form) : [];
    this.#more.update();
    this.#overrule(fromTheList);
    const inputs = replayInputs(form);
    if (files.log && startsFromList && !files.bins) {
      this.#showReplay(undefined);
      this.#facts.showOnly(message("replay-needs-list", { question: message("setting-topic-moves") }), false);
      setHidden(this.#details, true);
      return;
    }
    const input = withLogBins(importOfFiles(files, inputs, files.log?.aisle), settings);
    this.#showReplay(files.log && keeper.keep(FileWork).replay.for(input));
    this.#overrule(fromTheList);
    if (!files.log) this.#showExample(inputs);
    this.#withReplay((replayed) => {
      const moment = replayMoment(form);
      this.#timeline.show(replayed.timeline(moment));
      this.#racks.show(replayed.racks(moment));
    });
  }

  showNoResult(): void {
    this.#showReplay(undefined);
    if (this.#session.keeper.keep(UserFiles).files.log) this.#facts.showOnly(message("no-answer-yet"), false);
  }

  /** Today's rule is asked for once a log has shown that it names no bins. */
  #overrule(fromTheList: Key[]): void {
    const isLaidOut = this.#laidOutFor !== undefined;
    const fromTheLog: Key[] = this.#hasBins ? ["rule", "aisles"] : [];
    this.#controls.overruled = [...fromTheList, ...(isLaidOut ? fromTheLog : (["rule"] as const))];
    setHidden(this.#aislesHelp, this.#controls.overruled.includes("aisles"));
  }

  /** The page can do without the example, so its failure is not reported. */
  #showExample(inputs: Uint8Array): void {
    const { keeper, language } = this.#session;
    const computed = keeper.keep(FileWork).exampleReplay.for(inputs);
    const snapshot = resultOf(computed);
    const ranking = snapshot && borrowing(new ReplayedLog(snapshot, language), (example) => example.ranking());
    this.#ranking.node.ariaBusy = computed.state === "running" ? "true" : null;
    this.#ranking.show(ranking, computed.state === "running");
    setText(this.#note, snapshot ? language.say("replay-example") : "");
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
    setText(this.#note, "");
    for (const figure of [this.#ranking, this.#timeline, this.#racks]) figure.show(undefined, keepsItsRoom || !log);
    this.#heatMap.show(undefined, keepsItsRoom && this.#hasBins);
  }

  #showReport(replayed: ReplayedLog): void {
    const { language } = this.#session;
    const report = replayed.report();
    this.#session.announceAnswer(this.#facts.show(report.answer));
    setText(this.#note, language.render({ parts: [this.#aboutTheList(), report.note], separator: " " }));
    this.#ranking.show(replayed.ranking());
    this.#hasBins = report.hasBins;
    this.#heatMap.show(replayed.heatMap());
    this.#findings.replaceChildren(...listItems(language, report.findings));
    this.#rules.replaceChildren(...listItems(language, report.rules));
    this.#assumptions.replaceChildren(...listItems(language, report.assumptions));
    this.#aisle.show(report.aisles, report.aisle);
  }

  /** It is empty unless the replay starts from a bin list. */
  #aboutTheList(): Text {
    const { settings, keeper } = this.#session;
    const { bins } = keeper.keep(UserFiles).files;
    return bins && settings.fromList === "1" ? message("replay-from-list", { name: bins.name }) : "";
  }

  #withReplay(use: (replayed: ReplayedLog) => void): void {
    if (this.#snapshot) borrowing(new ReplayedLog(this.#snapshot, this.#session.language), use);
  }

  #print(replayed: ReplayedLog): void {
    const { keeper, settings, language } = this.#session;
    const moment = borrowing(new Form(settings, language), replayMoment);
    const logName = keeper.keep(UserFiles).files.log?.name ?? "";
    printReplay(this.#session, replayed, { logName, aboutTheList: this.#aboutTheList(), moment });
  }
}

function withoutReplay(computed: Computed<unknown> | undefined): Text {
  if (computed?.state === "running") return message("replaying");
  if (computed?.state === "cancelled") return message("replay-cancelled");
  return computed?.state === "failed" ? reasonOf(computed.error) : message("replay-waits");
}
