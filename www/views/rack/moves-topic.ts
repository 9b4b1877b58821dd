// Which moves create the ESA in the rack of my bin list?
import { exampleRacks, type Form, listedRacks, planInputs, rackSettings, savingCurve } from "#full";
import type { Patch, PlanReport } from "#types";
import type { Import, JobOutput } from "../../background/jobs";
import { forTheMoves, importOfFiles } from "../../bin-list/brought-file";
import { UserFiles } from "../../bin-list/user-files";
import { type Computed, resultOf } from "../../computed";
import { button, element, setAvailable, setHidden, setText, table } from "../../dom";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { ProgressBar } from "../../parts/progress-bar";
import { tickBoxField } from "../../parts/tick-box";
import { reasonOf } from "../../refusal";
import type { Session } from "../../session";
import { message } from "../../text";
import { AisleChoice } from "./aisle-choice";
import { FileNotice } from "./file-notice";
import { FileStatus } from "./file-status";
import { FileWork } from "./file-work";
import { ImportScreen } from "./import-screen";
import { intake } from "./intake";
import { PlanExports } from "./plan-exports";
import type { Topic } from "./topic";

type Planned = JobOutput<"planList">;

export class MovesTopic implements Topic {
  readonly headline: HTMLElement;
  readonly pictures: HTMLElement[];
  readonly inputs: HTMLElement[];
  readonly results: HTMLElement[] = [];
  readonly assumesDualCommands = true;
  readonly receive: (files: File[]) => void;
  #session: Session;
  #files: UserFiles;
  #notice: FileNotice;
  #progress: ProgressBar;
  #status: FileStatus;
  #removeStock: HTMLElement;
  #sortsByLog = element("input", { type: "checkbox" });
  #sortsByLogField = tickBoxField("", this.#sortsByLog);
  #screen: ImportScreen;
  #aisle: AisleChoice;
  #racks: FigureView;
  #facts: Facts;
  #savings: FigureView;
  #exports: PlanExports;
  #unusedColumns = element("p.note");
  #moves = element("div");
  #plan = element("div.stack", { hidden: true });
  #adopt: HTMLElement;
  /** The settings that would give the form the rack of the aisle on show, as far as they differ. */
  #adoption: Patch = [];

  constructor(session: Session) {
    const { say } = session.language;
    const files = session.keeper.keep(UserFiles);
    const ways = intake(session);
    this.#session = session;
    this.#files = files;
    this.receive = ways.receive;
    this.#notice = new FileNotice(session, "list");
    this.#progress = new ProgressBar(session);
    this.#status = new FileStatus(session);
    this.#facts = new Facts(session.language, "grid");
    this.#exports = new PlanExports(session);
    this.#racks = new FigureView(session, "racks");
    this.#savings = new FigureView(session, "chart");
    const understood = element("div", {}, this.#racks.node);
    this.#screen = new ImportScreen(session, say("how-read"), understood, this.#exports.saveProblems);
    this.#aisle = new AisleChoice(session, "bins");
    this.#removeStock = this.#notice.removing("stock", say("drop-stock"));
    this.#adopt = button(say("adopt-rack"), () => session.change(this.#adoption));
    this.#sortsByLog.addEventListener("change", () => files.choose("log", { sortsTheMoves: this.#sortsByLog.checked }));
    this.#plan.append(this.#facts.list, this.#savings.node, this.#unusedColumns, this.#exports.node, this.#moves);

    this.headline = this.#facts.sentence;
    this.pictures = [
      ways.node,
      ...this.#notice.nodes,
      element("div.row.list-status", {}, this.#status.node, this.#removeStock, this.#aisle.node, this.#adopt),
      this.#sortsByLogField,
      this.#progress.node,
      this.#screen.node,
      this.#plan,
    ];
    this.inputs = [element("p.help", {}, say("list-help"))];
  }

  show(form: Form): void {
    const { files } = this.#files;
    this.#showFiles();
    const inputs = planInputs(form);
    const input = files.bins && importOfFiles(forTheMoves(files), inputs, files.bins.aisle);
    const computed = input && this.#session.keeper.keep(FileWork).plan.for(input);
    const { report, aisle } = resultOf(computed) ?? {};
    this.#showList(input, computed);
    if (!files.bins) this.#showExample(inputs);
    if (report?.plan && aisle) this.#showAdoption(rackSettings(aisle, form));
  }

  showNoResult(): void {
    this.#showList(undefined, undefined);
  }

  #showFiles(): void {
    const { bins, stock, log } = this.#files.files;
    const label = this.#session.language.say("sort-by-log", { name: log?.name ?? "" });
    this.#notice.show();
    setHidden(this.#removeStock, !stock);
    setHidden(this.#sortsByLogField, !bins || !log);
    setText(this.#sortsByLogField.querySelector("label") as Node, label);
    this.#sortsByLog.checked = log?.sortsTheMoves ?? false;
  }

  /** The page can do without the example, so its failure is not reported. */
  #showExample(inputs: Uint8Array): void {
    const { keeper, language } = this.#session;
    const computed = keeper.keep(FileWork).examplePlan.for(inputs);
    const aisle = resultOf(computed)?.aisle;
    this.#racks.node.ariaBusy = computed.state === "running" ? "true" : null;
    this.#racks.show(aisle && exampleRacks(aisle, language), computed.state === "running");
  }

  #showList(input: Import | undefined, computed: Computed<Planned> | undefined): void {
    const { language } = this.#session;
    const { bins, stock } = this.#files.files;
    const { report, aisle } = resultOf(computed) ?? {};
    const isAwaited = computed?.state === "running";
    const stays = this.#screen.show(report?.screen, [bins?.contents, stock?.contents], isAwaited);
    const readAisle = report?.screen.refusal ? undefined : aisle;
    const plan = readAisle && report?.plan;
    this.#progress.show(computed);
    this.#racks.node.ariaBusy = null;
    this.#racks.show(readAisle && listedRacks(readAisle, language), stays || !bins);
    this.#plan.classList.toggle("awaited", stays);
    this.#adopt.classList.toggle("awaited", stays);
    if (!stays) {
      this.#aisle.show(report?.aisles ?? [], report?.aisle ?? 0);
      setHidden(this.#adopt, !plan);
      setHidden(this.#plan, !plan);
    }
    if (plan) this.#showPlan(plan, readAisle);
    else this.#facts.showOnly(bins ? message("list-no-plan-yet") : message("list-heading"), isAwaited);
    this.#exports.show(input && report && { input, report, name: bins?.name ?? "" });
    this.#showStatus(computed);
  }

  #showStatus(computed: Computed<Planned> | undefined): void {
    const { bins, stock } = this.#files.files;
    const name = [bins?.name, stock?.name].filter(Boolean).join(" + ");
    const report = resultOf(computed)?.report;
    const refusal = report?.screen.hasItsRoles ? report.screen.refusal : null;
    const reason = computed?.state === "failed" ? reasonOf(computed.error) : refusal;
    if (!bins) this.#status.warn(stock ? message("stock-waits", { name }) : "");
    else if (!computed) this.#status.warn(message("list-waits", { name }));
    else if (reason) this.#status.warn(message("list-refused", { name, reason }));
    else if (!report) this.#status.tell(name);
    else if (!report.plan) this.#status.warn(message("list-asks", { name }));
    else {
      const read = message("list-read", { name, aisles: report.aisles.length });
      const parts = [read, report.logWaits ? message("log-waits") : ""];
      this.#status.tell({ parts, separator: " " }, this.headline.textContent ?? "");
    }
  }

  /** Half a rack would mislead, so the button is not shown if it would change a fixed input. */
  #showAdoption(rack: Patch): void {
    const { settings, restrictions, language } = this.#session;
    const patch = rack.filter(([key, text]) => settings[key] !== text);
    this.#adoption = patch;
    setHidden(
      this.#adopt,
      patch.some(([key]) => restrictions.fixed.includes(key)),
    );
    setAvailable(this.#adopt, patch.length !== 0);
    setText(this.#adopt, patch.length === 0 ? language.say("rack-adopted") : language.say("adopt-rack"));
  }

  #showPlan({ answer, firstMoves, unusedColumns }: PlanReport, aisle: Uint8Array): void {
    const { language } = this.#session;
    const { say, render } = language;
    const moves = firstMoves.map((row) => row.map((cell) => render(cell)));
    const title = say("first-moves");
    const preview = [element("h2", {}, title), table(say("as-table", { title }), moves)];
    this.#facts.show(answer);
    this.#savings.show(savingCurve(aisle, language));
    setText(this.#unusedColumns, render(unusedColumns));
    this.#moves.replaceChildren(...(moves.length > 1 ? preview : []));
  }
}
