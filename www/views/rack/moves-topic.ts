// Which moves create the ESA in the rack of my bin list?
import { BinList, Inputs, type MovementLog, PlanInputs } from "#full";
import type { Findings, Key, Patch, Text } from "#types";
import { answersAsJson, answersFromJson } from "../../bin-list/saved-answers";
import { Source } from "../../bin-list/source";
import { button, element, labelled, select, setAvailable, setHidden, setText, table } from "../../dom";
import { borrowing } from "../../engine";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { saveText } from "../../parts/saving";
import { Task } from "../../parts/task";
import { reasonOf, refusal } from "../../refusal";
import type { BroughtFile, Session } from "../../session";
import { APPEARANCE, fixedKeys, signature } from "../../settings";
import { inSlices, type Job } from "../../slices";
import { message } from "../../text";
import { SIZING } from "./cranes-topic";
import { FindingsView, PROBLEMS_SHOWN } from "./findings";
import { bytesOf, type FileKind, intake } from "./intake";
import { printMoveSheet } from "./move-sheet";
import { PlanExports } from "./plan-exports";
import { QuestionView } from "./question";
import type { Stage, Topic } from "./topic";

const MOVES_SHOWN = 8;
const NO_BEARING: Key[] = [...APPEARANCE, ...SIZING, "utilization", "block", "today", "abc"];

export class MovesTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  #session: Session;
  // Each of these is worked out from the session's list and those above it, and dropped when one of them changes.
  #source: Source | undefined;
  #read: { list: BinList; findings: Findings } | undefined;
  #inputs: PlanInputs | undefined;
  #inputsFor = "";
  #log: MovementLog | undefined;
  #planned = false;

  #status = element("p.status");
  #dropStock: HTMLElement;
  #task: Task;
  #question: QuestionView;
  #preview = element("div.first-rows");
  #findings: FindingsView;
  #aisle = select([], "");
  #aisleField: HTMLElement;
  #racks: FigureView;
  #facts: Facts;
  #savings: FigureView;
  #moves = element("div");
  #adopt: HTMLElement;
  #plan: HTMLElement;

  constructor(session: Session) {
    this.#session = session;
    const { language } = session;
    const { say } = language;
    this.#task = new Task(language, () => this.#report(message("list-cancelled"), true));
    this.#aisleField = labelled(say("choice-aisle"), this.#aisle);
    this.#facts = new Facts(language, "grid");
    const exports = new PlanExports(
      session,
      () => this.#read?.list,
      () => this.#print(),
      (error) => this.#report(reasonOf(error), true),
    );
    const answer = (key: string, value: string): void => {
      session.list.answers.set(key, value);
      this.#read = undefined;
      this.#refresh();
    };
    const saveAnswers = button(
      say("save-answers"),
      () => saveText(session, "esa-answers.json", answersAsJson(session.list.answers)),
      "link saves",
    );
    this.#question = new QuestionView(language, answer);
    this.#findings = new FindingsView(
      language,
      say("how-read"),
      answer,
      exports.saveProblems,
      element("p", {}, saveAnswers),
    );
    this.#dropStock = button(say("drop-stock"), () => this.#restart({ stock: undefined }), "link");
    this.#dropStock.hidden = true;
    this.#racks = new FigureView(session, "racks");
    this.#savings = new FigureView(session, "chart");
    this.#aisle.addEventListener("change", () => {
      session.list.aisle = this.#aisle.value;
      this.#refresh();
    });
    this.#aisleField.hidden = true;
    this.#plan = element(
      "div.stack",
      { hidden: true },
      this.#facts.list,
      this.#savings.node,
      exports.node,
      this.#moves,
    );

    this.#adopt = button(say("adopt-rack"), () => session.change(this.#adoption() ?? []));
    this.#adopt.hidden = true;

    this.headline = this.#facts.sentence;
    this.pictures = [
      intake(session, (kind, file) => void this.#receive(kind, file)),
      this.#task.node,
      element("div.row.list-status", {}, this.#status, this.#dropStock, this.#aisleField, this.#adopt),
      this.#question.node,
      this.#racks.node,
      this.#plan,
      this.#preview,
      this.#findings.node,
    ];
    this.inputs = [element("p.help", {}, say("list-help"))];
    this.results = [];
    session.ended.addEventListener("abort", () => {
      this.rest();
      this.#source?.free();
    });
  }

  start(inputs: Inputs): Stage[] {
    const wanted = signature(this.#session.settings, NO_BEARING);
    if (wanted !== this.#inputsFor) {
      this.rest();
      this.#inputs = PlanInputs.fromInputs(inputs);
      this.#inputsFor = wanted;
      this.#refresh();
    }
    this.#showAdoption();
    return [];
  }

  /** The log that gives the loads their classes. It is only lent, until the next call. */
  useLog(log: MovementLog | undefined): void {
    if (log === this.#log) return;
    this.#task.cancel();
    [this.#log, this.#read] = [log, undefined];
    this.#refresh();
  }

  rest(): void {
    this.#task.cancel();
    this.#inputs?.free();
    [this.#inputs, this.#inputsFor, this.#planned] = [undefined, "", false];
    this.#plan.inert = true;
  }

  /** The settings that would give the form the rack of the aisle on show, as far as they differ. */
  #adoption(): Patch | undefined {
    const { settings, language } = this.#session;
    if (!this.#read?.findings.settled || this.#read.findings.refusal) return undefined;
    const { list } = this.#read;
    const patch = borrowing(new Inputs(settings, language), (inputs) =>
      list.rackSettings(this.#aisle.selectedIndex, inputs),
    );
    return patch.filter(([key, text]) => settings[key] !== text);
  }

  /** Half a rack would mislead, so the button is not shown if it would change a fixed input. */
  #showAdoption(): void {
    const { settings, language } = this.#session;
    const patch = this.#adoption();
    setHidden(this.#adopt, !patch || patch.some(([key]) => fixedKeys(settings).includes(key)));
    setAvailable(this.#adopt, patch?.length !== 0);
    setText(this.#adopt, patch?.length === 0 ? language.say("rack-adopted") : language.say("adopt-rack"));
  }

  async #receive(kind: FileKind, file: BroughtFile): Promise<void> {
    // A file may be dropped on any of the questions.
    this.#session.change([["topic", "moves"]]);
    const { list } = this.#session;
    if (kind === "stock") return this.#restart({ stock: file });
    // Another list of bins drops the stock that was joined to the last.
    if (kind === "bins")
      return this.#restart({
        file,
        stock: list.file ? undefined : list.stock,
        answers: new Map(list.savedAnswers),
        aisle: "",
      });
    try {
      const savedAnswers = answersFromJson(await file.contents.slice(0, 1e6).text());
      this.#report(message("answers-loaded", { name: file.name }), false);
      this.#restart({ savedAnswers, answers: new Map(savedAnswers) });
    } catch (error) {
      this.#report(message("list-refused", { name: file.name, reason: reasonOf(error) }), true);
    }
  }

  #restart(change: Partial<Session["list"]>): void {
    this.#task.cancel();
    this.#source?.free();
    [this.#source, this.#read] = [undefined, undefined];
    Object.assign(this.#session.list, change);
    this.#question.show(undefined);
    this.#preview.replaceChildren();
    this.#aisle.replaceChildren();
    this.#findings.show(undefined);
    this.#clearResults();
    this.#refresh();
  }

  #refresh(): void {
    const { file, stock } = this.#session.list;
    const inputs = this.#inputs;
    this.#dropStock.hidden = !stock;
    if (!file) {
      setText(this.headline, this.#session.language.say("list-heading"));
      if (inputs) this.#racks.show(BinList.example(inputs, this.#session.language));
      if (stock) this.#report(message("stock-waits", { name: stock.name }), true);
      return;
    }
    const name = stock ? `${file.name} + ${stock.name}` : file.name;
    this.#plan.inert = true;
    if (!inputs) {
      this.#report(message("list-waits", { name }), true);
      return;
    }
    this.#task
      .run((job) => this.#work(name, file, inputs, job))
      .catch((error: unknown) => {
        this.#clearResults();
        this.#report(message("list-refused", { name, reason: reasonOf(error) }), true);
      });
  }

  async #work(name: string, file: BroughtFile, inputs: PlanInputs, job: Job): Promise<void> {
    if (!this.#source) {
      const { stock } = this.#session.list;
      const bins = await bytesOf(file);
      const stockBytes = stock && (await bytesOf(stock));
      job.signal?.throwIfAborted();
      this.#source = new Source(bins, stockBytes);
    }
    if (!this.#read) {
      this.#planned = false;
      this.#read = await this.#source.read(this.#session.list.answers, job, PROBLEMS_SHOWN, this.#log);
      this.#showFindings(this.#read.findings);
    }
    const { list, findings } = this.#read;
    if (findings.refusal) throw refusal(findings.refusal);
    if (findings.settled && !this.#planned) await this.#source.plan(inputs, job);
    this.#planned = findings.settled;
    this.#aisleField.hidden = findings.aisles.length < 2;
    this.#showAdoption();
    const aisle = this.#aisle.selectedIndex;
    this.#racks.show(list.racks(aisle, inputs, this.#session.language));
    const read = message("list-read", { name, aisles: findings.aisles.length });
    this.#report(findings.settled ? read : message("list-asks", { name }), !findings.settled);
    if (findings.settled) await this.#showPlan(list, aisle, job);
    else this.#hidePlan();
  }

  async #showPlan(list: BinList, aisle: number, job: Job): Promise<void> {
    const gain = list.gain(aisle);
    try {
      await inSlices(job, message("simulating-crane"), () => gain?.advance() ?? 1);
    } catch (error) {
      gain?.free();
      throw error;
    }
    const { say, render } = this.#session.language;
    const sentence = this.#facts.show(list.answer(aisle, gain));
    this.#savings.show(list.savingCurve(aisle, this.#session.language));
    const moves = list.moveSheet(aisle, MOVES_SHOWN).map((row) => row.map((cell) => render(cell)));
    const title = say("first-moves");
    const preview = [element("h2", {}, title), table(say("as-table", { title }), moves)];
    this.#moves.replaceChildren(...(moves.length > 1 ? preview : []));
    this.#plan.hidden = this.#plan.inert = false;
    this.#session.announce(`${this.#status.textContent} ${sentence}`);
  }

  #print(): void {
    const { say, render } = this.#session.language;
    const rows = this.#read?.list
      .moveSheet(this.#aisle.selectedIndex, 1e9)
      .map((row) => row.map((cell) => render(cell)));
    const title = say("move-sheet-title", {
      aisle: this.#aisle.value || "–",
      name: this.#session.list.file?.name ?? "",
    });
    if (rows)
      printMoveSheet(this.#session, title, `${this.#facts.sentence.textContent} ${say("move-sheet-note")}`, rows);
  }

  #showFindings(findings: Findings): void {
    const { say, render } = this.#session.language;
    const rows = findings.preview.map((row) => row.map((cell) => render(cell)));
    this.#preview.replaceChildren(element("h2", {}, say("first-rows")), table(say("first-rows"), rows));
    this.#question.show(findings.choices.find(({ question }) => question));
    this.#findings.show(findings);
    this.#aisle.replaceChildren(...findings.aisles.map((name) => element("option", { value: name }, name)));
    this.#aisle.selectedIndex = Math.max(0, findings.aisles.indexOf(this.#session.list.aisle ?? ""));
  }

  #clearResults(): void {
    this.#racks.show(undefined);
    this.#hidePlan();
    this.#adopt.hidden = true;
    this.#aisleField.hidden = this.#aisle.length < 2;
  }

  #hidePlan(): void {
    this.#plan.hidden = true;
    setText(this.headline, this.#session.language.say("list-no-plan-yet"));
  }

  #report(status: Text, needsAttention: boolean): void {
    const text = this.#session.language.render(status);
    setText(this.#status, text);
    this.#status.classList.toggle("message", needsAttention);
    this.#session.announce(text);
  }
}
