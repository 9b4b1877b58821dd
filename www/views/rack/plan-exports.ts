// The ways to take a plan away.
import type { Export, ListReport } from "#types";
import type { Background } from "../../background/background";
import type { Import } from "../../background/jobs";
import { UserFiles } from "../../bin-list/user-files";
import { button, element, labelled, select, setText } from "../../dom";
import { ProgressBar } from "../../parts/progress-bar";
import { decimalComma, saveBlob, saveText, XLSX } from "../../parts/saving";
import { reasonOf } from "../../refusal";
import type { Session } from "../../session";
import type { Job } from "../../slices";
import { FileWork } from "./file-work";
import { printMoveSheet } from "./printed-sheet";

/** The import on show, with its report and its list's name. */
export interface ShownPlan {
  input: Import;
  report: ListReport;
  name: string;
}

export class PlanExports {
  readonly node: HTMLElement;
  readonly saveProblems: HTMLElement;
  #session: Session;
  #background: Background;
  #shown: ShownPlan | undefined;
  /** What the user last asked for. It is stopped when another plan is shown. */
  #save: ((job: Job) => Promise<void>) | undefined;
  #progress: ProgressBar;
  #failure = element("p.message", { role: "status" });
  #separator: HTMLSelectElement;

  constructor(session: Session) {
    const { say } = session.language;
    this.#session = session;
    this.#background = session.keeper.keep(UserFiles).background;
    this.#progress = new ProgressBar(session);
    const separators: [string, string][] = [
      [",", say("separator-comma")],
      [";", say("separator-semicolon")],
      ["\t", say("separator-tab")],
    ];
    this.#separator = select(separators, decimalComma() ? ";" : ",");

    this.saveProblems = this.#csvButton(say("save-problems"), "esa-problems.csv", "problems", "link saves");
    const whole = [
      this.#button(say("save-workbook"), (shown, job) => this.#saveWorkbook(shown, job), "primary"),
      this.#button(say("print-moves"), (shown, job) => this.#print(shown, job)),
    ];
    const csv = [
      this.#csvButton(say("save-moves"), "esa-moves.csv", "moves"),
      this.#csvButton(say("save-ranking"), "esa-ranked-bins.csv", "ranking"),
    ];
    this.node = element(
      "div.stack.exports",
      {},
      element("div.row", {}, ...whole),
      element("div.row", {}, ...csv, labelled(say("separator"), this.#separator)),
      element("p.help", {}, say("all-aisles")),
      this.#progress.node,
      this.#failure,
    );
  }

  show(shown: ShownPlan | undefined): void {
    const { keeper, language } = this.#session;
    const save = this.#save;
    const computed = shown && save && keeper.keep(FileWork).saving.ifStartedFor({ input: shown.input, save });
    this.#shown = shown;
    this.#progress.show(computed);
    setText(this.#failure, computed?.state === "failed" ? language.render(reasonOf(computed.error)) : "");
  }

  #button(label: string, make: (shown: ShownPlan, job: Job) => Promise<void>, style?: string): HTMLElement {
    const press = (): void => {
      const { keeper } = this.#session;
      const shown = this.#shown;
      if (!shown) return;
      this.#save = (job) => make(shown, job);
      keeper.keep(FileWork).saving.start({ input: shown.input, save: this.#save });
      keeper.redraw();
    };
    return button(label, press, style);
  }

  get #language(): { tag: string; catalogue: string } {
    const { tag, catalogue } = this.#session.language;
    return { tag, catalogue };
  }

  #csvButton(label: string, name: string, table: Export, style?: string): HTMLElement {
    const save = async ({ input }: ShownPlan, job: Job): Promise<void> => {
      const separator = this.#separator.value;
      const format = { table, separator, decimalComma: decimalComma() && separator !== ",", language: this.#language };
      saveText(this.#session, name, await this.#background.run("csv", { ...input, ...format }, job));
    };
    return this.#button(label, save, style);
  }

  async #saveWorkbook({ input }: ShownPlan, job: Job): Promise<void> {
    const format = { decimalComma: decimalComma(), language: this.#language };
    const { bytes, asText } = await this.#background.run("workbook", { ...input, ...format }, job);
    saveBlob(this.#session, "esa-plan.xlsx", new Blob([bytes], { type: XLSX }), () => asText);
  }

  async #print({ input, report, name }: ShownPlan, job: Job): Promise<void> {
    const { say, render } = this.#session.language;
    const sheet = await this.#background.run("moveSheet", input, job);
    const rows = sheet.map((row) => row.map((cell) => render(cell)));
    const title = say("move-sheet-title", { aisle: report.aisles[report.aisle] || "–", name });
    const parts = [report.plan?.answer.sentence ?? "", report.plan?.unusedColumns ?? "", say("move-sheet-note")];
    printMoveSheet(this.#session, title, render({ parts, separator: " " }), rows);
  }
}
