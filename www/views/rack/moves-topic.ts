// Which moves create the ESA in the rack of my bin list?
import { exampleRacks, Form, listedRacks, planInputs, rackSettings, sampleList, savingCurve } from "#full";
import type { ListReport, Patch, PlanReport, Text } from "#types";
import type { Background } from "../../background/background";
import type { Import } from "../../background/jobs";
import { importKey, importOf } from "../../bin-list/import";
import type { UserFiles } from "../../bin-list/user-files";
import { button, element, labelled, select, setAvailable, setHidden, setText, table } from "../../dom";
import { borrowing } from "../../engine";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { Task } from "../../parts/task";
import { fileOf, reasonOf } from "../../refusal";
import type { BroughtFile, Session } from "../../session";
import type { Job } from "../../slices";
import { message } from "../../text";
import { FileStatus } from "./file-status";
import { ImportScreen } from "./import-screen";
import { type FileKind, intake } from "./intake";
import { PlanExports } from "./plan-exports";
import type { Topic } from "./topic";

export class MovesTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[] = [];
  readonly assumesDualCommands = true;
  #session: Session;
  #background: Background;
  #files: UserFiles;
  #sample = new Blob([sampleList()]);
  /** From the form, while this question is open and the form has no fault. */
  #inputs: Uint8Array | undefined;
  /** The bins and the stock that are on show, or on their way. */
  #brought: (BroughtFile | undefined)[] = [];
  /** The `importKey` of the same. */
  #wanted = "";
  /** The snapshot of the aisle on show, once no question is open. */
  #settledAisle: Uint8Array | undefined;

  #status: FileStatus;
  #dropStock: HTMLElement;
  #task: Task;
  #screen: ImportScreen;
  #aisle = select([], "");
  #aisleField: HTMLElement;
  #racks: FigureView;
  #facts: Facts;
  #savings: FigureView;
  #exports: PlanExports;
  #unusedColumns = element("p.note");
  #moves = element("div");
  #adopt: HTMLElement;
  #plan: HTMLElement;

  constructor(session: Session, background: Background, files: UserFiles) {
    this.#session = session;
    this.#background = background;
    this.#files = files;
    const { language } = session;
    const { say } = language;
    this.#status = new FileStatus(session);
    this.#task = new Task(language, () => this.#status.warn(message("list-cancelled")));
    this.#facts = new Facts(language, "grid");
    this.#exports = new PlanExports(session, background, this.#status);
    this.#racks = new FigureView(session, "racks");
    this.#savings = new FigureView(session, "chart");
    const understood = element("div", {}, this.#racks.node);
    this.#screen = new ImportScreen(session, files, say("how-read"), understood, this.#exports.saveProblems);
    this.#dropStock = button(say("drop-stock"), () => files.bring("stock", undefined), "link");
    this.#aisleField = labelled(say("choice-aisle"), this.#aisle);
    this.#aisle.addEventListener("change", () => {
      session.list.aisle = this.#aisle.value;
      this.#refresh();
    });
    this.#adopt = button(say("adopt-rack"), () => session.change(this.#adoption() ?? []));
    this.#plan = element(
      "div.stack",
      {},
      this.#facts.list,
      this.#savings.node,
      this.#unusedColumns,
      this.#exports.node,
      this.#moves,
    );
    for (const node of [this.#dropStock, this.#aisleField, this.#adopt, this.#plan]) node.hidden = true;

    this.headline = this.#facts.sentence;
    this.pictures = [
      intake(session, (kind, file) => this.#receive(kind, file)),
      this.#task.node,
      element("div.row.list-status", {}, this.#status.node, this.#dropStock, this.#aisleField, this.#adopt),
      this.#screen.node,
      this.#plan,
    ];
    this.inputs = [element("p.help", {}, say("list-help"))];
    session.ended.addEventListener("abort", () => this.rest());
    files.onChange(() => this.#refresh());
  }

  show(form: Form): void {
    this.#inputs = planInputs(form);
    this.#refresh();
    this.#showAdoption();
  }

  rest(): void {
    this.#task.cancel();
    this.#inputs = undefined;
    this.#wanted = "";
    this.#racks.node.ariaBusy = null;
    this.#plan.inert = true;
  }

  /** The settings that would give the form the rack of the aisle on show, as far as they differ. */
  #adoption(): Patch | undefined {
    const { settings, language } = this.#session;
    const aisle = this.#settledAisle;
    const patch = aisle && borrowing(new Form(settings, language), (form) => rackSettings(aisle, form));
    return patch?.filter(([key, text]) => settings[key] !== text);
  }

  /** Half a rack would mislead, so the button is not shown if it would change a fixed input. */
  #showAdoption(): void {
    const { restrictions, language } = this.#session;
    const patch = this.#adoption();
    setHidden(this.#adopt, !patch || patch.some(([key]) => restrictions.fixed.includes(key)));
    setAvailable(this.#adopt, patch?.length !== 0);
    setText(this.#adopt, patch?.length === 0 ? language.say("rack-adopted") : language.say("adopt-rack"));
  }

  #receive(kind: FileKind, file: BroughtFile): void {
    const { name, contents } = file;
    // A file may be dropped on any of the questions.
    this.#session.change([["topic", "moves"]]);
    if (kind !== "answers") {
      this.#files.bring(kind, file);
      return;
    }
    this.#files.loadAnswers(contents).then(
      () => this.#session.list.files.bins ?? this.#status.tell(message("answers-loaded", { name })),
      (error: unknown) => this.#status.warn(message("list-refused", { name, reason: reasonOf(error) })),
    );
  }

  /** Starts the import that the files, the answers and the form call for, unless it is the last one. */
  #refresh(): void {
    const { bins, stock } = this.#session.list.files;
    if (bins !== this.#brought[0] || stock !== this.#brought[1]) this.#forgetList();
    this.#brought = [bins, stock];
    const name = [bins?.name, stock?.name].filter(Boolean).join(" + ");
    this.#dropStock.hidden = !stock;
    if (!bins) setText(this.headline, this.#session.language.say("list-heading"));
    if (!bins && stock) this.#status.warn(message("stock-waits", { name }));
    if (!this.#inputs) {
      if (bins && this.headline.isConnected) this.#status.warn(message("list-waits", { name }));
      return;
    }
    const noAnswers = { set: [], remembered: [] };
    const input = bins
      ? this.#files.importFor("bins", this.#inputs)
      : importOf({ bins: this.#sample }, noAnswers, this.#inputs);
    if (importKey(input) === this.#wanted) return;
    this.#wanted = importKey(input);
    this.#plan.inert = true;
    this.#racks.node.ariaBusy = bins ? null : "true";
    this.#task
      .run((job) => (bins ? this.#planList(name, input, job) : this.#showExample(input, job)))
      .catch((error: unknown) => {
        const role = fileOf(error);
        if (role !== "log") this.#refuse(name, reasonOf(error));
        if (role) this.#files.markRefused(role);
      });
  }

  #forgetList(): void {
    this.#task.cancel();
    this.#exports.cancel();
    this.#wanted = "";
    this.#aisle.replaceChildren();
    this.#screen.show(undefined);
    this.#clearResults();
  }

  /** The page can do without the example, so its failure is not reported. */
  async #showExample(input: Import, { signal }: Job): Promise<void> {
    const example = await this.#background.run("planList", input, { signal }).catch(() => undefined);
    signal?.throwIfAborted();
    this.#racks.node.ariaBusy = null;
    this.#racks.show(example?.aisle && exampleRacks(example.aisle, this.#session.language));
  }

  async #planList(name: string, input: Import, job: Job): Promise<void> {
    job.progress?.(message("opening"), 0);
    const { report, aisle } = await this.#background.run("planList", input, job);
    const { language, list } = this.#session;
    const { screen, aisles, plan } = report;
    this.#screen.show(screen);
    this.#showAisles(report);
    const title = language.say("move-sheet-title", {
      aisle: this.#aisle.value || "–",
      name: list.files.bins?.name ?? "",
    });
    const onTheSheet = plan ? [plan.answer.sentence, plan.unusedColumns] : [];
    this.#exports.shown = { input, title, sentence: language.render({ parts: onTheSheet, separator: " " }) };
    if (screen.refusal || !aisle) return this.#refuse(name, screen.refusal ?? "");

    this.#settledAisle = plan ? aisle : undefined;
    this.#showAdoption();
    this.#racks.show(listedRacks(aisle, language));
    if (!plan) {
      this.#hidePlan();
      return this.#status.warn(message("list-asks", { name }));
    }
    const read = message("list-read", { name, aisles: aisles.length });
    const parts = [read, report.logWaits ? message("log-waits") : ""];
    this.#status.tell({ parts, separator: " " }, this.#showPlan(plan, aisle));
  }

  #showAisles({ aisles, aisle }: ListReport): void {
    this.#aisle.replaceChildren(...aisles.map((name) => element("option", { value: name }, name)));
    this.#aisle.selectedIndex = aisle;
    this.#aisleField.hidden = aisles.length < 2;
  }

  #refuse(name: string, reason: Text): void {
    this.#clearResults();
    this.#status.warn(message("list-refused", { name, reason }));
  }

  /** Gives its sentence. */
  #showPlan({ answer, firstMoves, unusedColumns }: PlanReport, aisle: Uint8Array): string {
    const { say, render } = this.#session.language;
    this.#savings.show(savingCurve(aisle, this.#session.language));
    setText(this.#unusedColumns, render(unusedColumns));
    const moves = firstMoves.map((row) => row.map((cell) => render(cell)));
    const title = say("first-moves");
    const preview = [element("h2", {}, title), table(say("as-table", { title }), moves)];
    this.#moves.replaceChildren(...(moves.length > 1 ? preview : []));
    this.#plan.hidden = this.#plan.inert = false;
    return this.#facts.show(answer);
  }

  #clearResults(): void {
    this.#settledAisle = undefined;
    this.#racks.show(undefined);
    this.#hidePlan();
    this.#adopt.hidden = true;
    this.#aisleField.hidden = this.#aisle.length < 2;
  }

  #hidePlan(): void {
    this.#plan.hidden = true;
    setText(this.headline, this.#session.language.say("list-no-plan-yet"));
  }
}
