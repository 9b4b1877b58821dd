// Which moves create the ESA in the rack of my bin list?
import { exampleRacks, Form, listedRacks, planInputs, rackSettings, sampleList, savingCurve } from "#full";
import type { ListReport, Patch, PlanReport, Text } from "#types";
import type { Background } from "../../background/background";
import type { Import } from "../../background/jobs";
import type { Simulation } from "../../background/simulation";
import { importKey, importOf } from "../../bin-list/import";
import { answersAsJson, answersFromJson } from "../../bin-list/saved-answers";
import { button, element, labelled, select, setAvailable, setHidden, setText, table } from "../../dom";
import { borrowing } from "../../engine";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { saveText } from "../../parts/saving";
import { Task } from "../../parts/task";
import { reasonOf } from "../../refusal";
import type { BroughtFile, BroughtLog, Session } from "../../session";
import { fixedKeys } from "../../settings";
import type { Job } from "../../slices";
import { message } from "../../text";
import { FindingsView } from "./findings";
import { type FileKind, intake } from "./intake";
import { printMoveSheet } from "./move-sheet";
import { PlanExports } from "./plan-exports";
import { QuestionView } from "./question";
import type { Topic } from "./topic";

export class MovesTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[];
  #session: Session;
  #background: Background;
  #sample = new Blob([sampleList()]);
  /** From the form, while this question is open and the form has no fault. */
  #inputs: Uint8Array | undefined;
  #log: BroughtLog | undefined;
  /** The `importKey` of what is on show, or on its way. */
  #wanted = "";
  #shown: { input: Import; settledAisle: Uint8Array | undefined } | undefined;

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

  constructor(session: Session, background: Background) {
    this.#session = session;
    this.#background = background;
    const { language } = session;
    const { say } = language;
    this.#task = new Task(language, () => this.#report(message("list-cancelled"), true));
    this.#aisleField = labelled(say("choice-aisle"), this.#aisle);
    this.#facts = new Facts(language, "grid");
    const exports = new PlanExports(
      session,
      background,
      () => this.#shown?.input,
      () => void this.#print(),
      (error) => this.#report(reasonOf(error), true),
    );
    const answer = (key: string, value: string): void => {
      session.list.answers.set(key, value);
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
    session.ended.addEventListener("abort", () => this.rest());
  }

  start(form: Form): Simulation[] {
    this.#inputs = planInputs(form);
    this.#refresh();
    this.#showAdoption();
    return [];
  }

  /** The log that gives the loads their classes. */
  useLog(log: BroughtLog | undefined): void {
    this.#log = log;
    this.#refresh();
  }

  rest(): void {
    this.#task.cancel();
    this.#inputs = undefined;
    this.#wanted = "";
    this.#plan.inert = true;
  }

  /** The settings that would give the form the rack of the aisle on show, as far as they differ. */
  #adoption(): Patch | undefined {
    const { settings, language } = this.#session;
    const aisle = this.#shown?.settledAisle;
    const patch = aisle && borrowing(new Form(settings, language), (form) => rackSettings(aisle, form));
    return patch?.filter(([key, text]) => settings[key] !== text);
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
    this.#wanted = "";
    this.#shown = undefined;
    Object.assign(this.#session.list, change);
    this.#question.show(undefined);
    this.#preview.replaceChildren();
    this.#aisle.replaceChildren();
    this.#findings.show(undefined);
    this.#clearResults();
    this.#refresh();
  }

  /** Starts the import that the files, the answers and the form call for, unless it is the last one. */
  #refresh(): void {
    const { file, stock, answers, aisle = "" } = this.#session.list;
    const name = stock ? `${file?.name} + ${stock.name}` : (file?.name ?? "");
    this.#dropStock.hidden = !stock;
    if (!file) setText(this.headline, this.#session.language.say("list-heading"));
    if (!file && stock) this.#report(message("stock-waits", { name: stock.name }), true);
    if (!this.#inputs) {
      if (file) this.#report(message("list-waits", { name }), true);
      return;
    }
    const log = { log: this.#log?.contents, logAnswers: this.#log?.answers };
    const brought = file
      ? { bins: file.contents, stock: stock?.contents, answers, aisle, ...log }
      : { bins: this.#sample };
    const input = importOf(brought, this.#inputs);
    if (importKey(input) === this.#wanted) return;
    this.#wanted = importKey(input);
    this.#plan.inert = true;
    this.#task
      .run((job) => (file ? this.#planList(name, input, job) : this.#showExample(input, job)))
      .catch((error: unknown) => this.#refuse(file ? name : this.#session.language.say("the-sample"), reasonOf(error)));
  }

  async #showExample(input: Import, { signal }: Job): Promise<void> {
    this.#racks.node.ariaBusy = "true";
    const { aisle } = await this.#background.run("planList", input, { signal });
    this.#racks.node.ariaBusy = null;
    this.#racks.show(aisle && exampleRacks(aisle, this.#session.language));
  }

  async #planList(name: string, input: Import, job: Job): Promise<void> {
    this.#racks.node.ariaBusy = null;
    job.progress?.(message("opening"), 0);
    const { report, aisle } = await this.#background.run("planList", input, job);
    const { findings, plan } = report;
    this.#shown = { input, settledAisle: findings.settled ? aisle : undefined };
    this.#showFindings(report);
    if (findings.refusal || !aisle) return this.#refuse(name, findings.refusal ?? "");
    this.#aisleField.hidden = findings.aisles.length < 2;
    this.#showAdoption();
    this.#racks.show(listedRacks(aisle, this.#session.language));
    const read = message("list-read", { name, aisles: findings.aisles.length });
    this.#report(plan ? read : message("list-asks", { name }), !plan);
    if (plan) this.#showPlan(plan, aisle);
    else this.#hidePlan();
  }

  #refuse(name: string, reason: Text): void {
    this.#racks.node.ariaBusy = null;
    this.#clearResults();
    this.#report(message("list-refused", { name, reason }), true);
  }

  #showPlan({ answer, firstMoves }: PlanReport, aisle: Uint8Array): void {
    const { say, render } = this.#session.language;
    const sentence = this.#facts.show(answer);
    this.#savings.show(savingCurve(aisle, this.#session.language));
    const moves = firstMoves.map((row) => row.map((cell) => render(cell)));
    const title = say("first-moves");
    const preview = [element("h2", {}, title), table(say("as-table", { title }), moves)];
    this.#moves.replaceChildren(...(moves.length > 1 ? preview : []));
    this.#plan.hidden = this.#plan.inert = false;
    this.#session.announce(`${this.#status.textContent} ${sentence}`);
  }

  async #print(): Promise<void> {
    if (!this.#shown) return;
    const { say, render } = this.#session.language;
    const sheet = await this.#background.run("moveSheet", this.#shown.input, {});
    const rows = sheet.map((row) => row.map((cell) => render(cell)));
    const title = say("move-sheet-title", {
      aisle: this.#aisle.value || "–",
      name: this.#session.list.file?.name ?? "",
    });
    printMoveSheet(this.#session, title, `${this.#facts.sentence.textContent} ${say("move-sheet-note")}`, rows);
  }

  #showFindings({ findings, aisle }: ListReport): void {
    const { say, render } = this.#session.language;
    const rows = findings.preview.map((row) => row.map((cell) => render(cell)));
    this.#preview.replaceChildren(element("h2", {}, say("first-rows")), table(say("first-rows"), rows));
    this.#question.show(findings.choices.find(({ question }) => question));
    this.#findings.show(findings);
    this.#aisle.replaceChildren(...findings.aisles.map((name) => element("option", { value: name }, name)));
    this.#aisle.selectedIndex = aisle;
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
