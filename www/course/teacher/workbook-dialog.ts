// A dialog in which a teacher brings files, and gets a workbook that always belongs to what the dialog shows.
import { Background } from "../../background/background";
import type { Workbook } from "../../background/homework";
import type { InALanguage, JobInput, JobName, JobOutput } from "../../background/jobs";
import { type Computation, type Computed, inHand } from "../../computed";
import { button, element, setAvailable, setNote } from "../../dom";
import { Keeper } from "../../keeper";
import { openDialog } from "../../parts/dialog";
import { ProgressBar } from "../../parts/progress-bar";
import { saveBlob, XLSX } from "../../parts/saving";
import { reasonOf } from "../../refusal";
import type { Session } from "../../session";

export class WorkbookDialog {
  readonly session: Session;
  #life = new AbortController();
  #background = new Background(this.#life.signal);
  #keeper = new Keeper(this.#life.signal, () => this.redraw(), {});
  #draw = (): void => {};
  #progress: ProgressBar;
  #failure = element("p.message", { role: "status", hidden: true });
  #download: HTMLElement;
  #offered: { name: string; workbook: Workbook } | undefined;

  constructor(session: Session, action: string) {
    this.session = session;
    this.#progress = new ProgressBar(session);
    this.#download = button(action, () => this.#save(), "primary saves");
  }

  /** For the job's input. */
  get language(): InALanguage["language"] {
    const { tag, catalogue } = this.session.language;
    return { tag, catalogue };
  }

  computation<Name extends JobName>(name: Name): Computation<JobInput<Name>, JobOutput<Name>> {
    return this.#keeper.computation((input, job) => this.#background.run(name, input, job));
  }

  /** `draw` must end with `offer`. `receive` takes the files that are dropped anywhere but on a zone of their own. */
  open(title: string, content: HTMLElement[], draw: () => void, receive: (files: File[]) => void): HTMLElement {
    const ending = [this.#progress.node, this.#failure, element("div.row", {}, this.#download)];
    const dialog = openDialog(this.session, title, element("div.stack.workbook", {}, ...content, ...ending));
    takeDrops(dialog, receive);
    dialog.addEventListener("close", () => this.#life.abort());
    this.#draw = draw;
    this.redraw();
    return dialog;
  }

  redraw(): void {
    if (!this.#life.signal.aborted) this.#keeper.whileDrawing(this.#draw);
  }

  /** `steps` are the work that leads to the workbook, in its order. */
  offer(name: string, workbook: Workbook | undefined, steps: (Computed<unknown> | undefined)[]): void {
    const failed = steps.find((step) => step?.state === "failed");
    this.#offered = workbook && { name, workbook };
    this.#progress.show(steps.find(inHand));
    setNote(this.#failure, failed ? this.session.language.render(reasonOf(failed.error)) : "");
    setAvailable(this.#download, workbook !== undefined);
  }

  #save(): void {
    if (!this.#offered) return;
    const { name, workbook } = this.#offered;
    saveBlob(this.session, name, new Blob([workbook.bytes], { type: XLSX }), () => workbook.asText);
  }
}

export function takeDrops(zone: HTMLElement, receive: (files: File[]) => void): void {
  for (const type of ["dragover", "drop"] as const) {
    zone.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (type === "drop") receive([...event.dataTransfer.files]);
    });
  }
}

/** A button that opens the browser's own picker. */
export function fileButton(label: string, multiple: boolean, receive: (files: File[]) => void): HTMLElement {
  const picker = element("input", { type: "file", hidden: true, multiple, "aria-label": label });
  picker.addEventListener("change", () => {
    receive([...(picker.files ?? [])]);
    // So that the same file, once mended, can be chosen again.
    picker.value = "";
  });
  return element(
    "span",
    {},
    button(label, () => picker.click()),
    picker,
  );
}
