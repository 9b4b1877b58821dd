// The ways to take a plan away.
import type { Export } from "#types";
import type { Background } from "../../background/background";
import type { Import } from "../../background/jobs";
import { button, element, labelled, select } from "../../dom";
import { decimalComma, saveBlob, saveText } from "../../parts/saving";
import { Task } from "../../parts/task";
import { reasonOf } from "../../refusal";
import type { Session } from "../../session";
import type { Job } from "../../slices";
import { message } from "../../text";
import type { FileStatus } from "./file-status";
import { printMoveSheet } from "./printed-sheet";

/** The import on show, with the words that head its move sheet. */
export interface ShownPlan {
  input: Import;
  title: string;
  sentence: string;
}

export class PlanExports {
  readonly node: HTMLElement;
  readonly saveProblems: HTMLElement;
  shown: ShownPlan | undefined;
  #session: Session;
  #background: Background;
  #status: FileStatus;
  #task: Task;
  #separator: HTMLSelectElement;

  constructor(session: Session, background: Background, status: FileStatus) {
    const { say } = session.language;
    this.#session = session;
    this.#background = background;
    this.#status = status;
    this.#task = new Task(session.language, () => undefined);
    session.ended.addEventListener("abort", () => this.cancel());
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
      this.#task.node,
    );
  }

  /** A file that is being written would hold up the next list. */
  cancel(): void {
    this.#task.cancel();
  }

  #button(label: string, make: (shown: ShownPlan, job: Job) => Promise<void>, style?: string): HTMLElement {
    const press = (): void => {
      const { shown } = this;
      if (!shown) return;
      const run = this.#task.run((job) => {
        job.progress?.(message("saving-file"), 0.5);
        return make(shown, { signal: job.signal });
      });
      run.catch((error: unknown) => this.#status.warn(reasonOf(error)));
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
    saveBlob(this.#session, "esa-plan.xlsx", new Blob([bytes]), () => asText);
  }

  async #print({ input, title, sentence }: ShownPlan, job: Job): Promise<void> {
    const { say, render } = this.#session.language;
    const sheet = await this.#background.run("moveSheet", input, job);
    const rows = sheet.map((row) => row.map((cell) => render(cell)));
    printMoveSheet(this.#session, title, `${sentence} ${say("move-sheet-note")}`, rows);
  }
}
