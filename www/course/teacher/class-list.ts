// The class list: pasted or from a file, with its first rows and the questions about it.
import type { ClassReport, Student } from "#types";
import { type Computation, type Computed, resultOf } from "../../computed";
import { button, element, labelled, setHidden, setNote, setText, table } from "../../dom";
import { isMended } from "../../mended";
import { fieldOf } from "../../parts/answer-controls";
import { fileButton, takeDrops, type WorkbookDialog } from "./workbook-dialog";

interface BroughtList {
  file: Blob;
  /** The file's name, or else the text that was pasted. */
  source: { name: string } | { pasted: string };
  answers: [key: string, answer: string][];
}

/** They outlive the dialog but not the page: the browser's storage is no place for a class list. */
let current: BroughtList | undefined;
const answersByText = new Map<string, BroughtList["answers"]>();

const pastedText = (): string => (current && "pasted" in current.source ? current.source.pasted : "");

export class ClassListPanel {
  readonly node: HTMLElement;
  /** How far the reading is, as of the last `update`. There is none without a list. */
  reading: Computed<ClassReport> | undefined;
  #dialog: WorkbookDialog;
  #reader: Computation<Pick<BroughtList, "file" | "answers">, ClassReport>;
  #box = element("textarea", { rows: "2", spellcheck: "false", wrap: "off" });
  #fileName = element("span");
  #remove: HTMLElement;
  #read = element("div.stack");
  #summary = element("p", { role: "status" });
  #shown: ClassReport | undefined;

  constructor(dialog: WorkbookDialog, label: string, help: string) {
    const { say } = dialog.session.language;
    this.#dialog = dialog;
    this.#reader = dialog.computation("readClassList");
    this.#box.value = pastedText();
    this.#box.addEventListener("input", () => this.#paste(this.#box.value));
    this.#remove = button(say("remove-class-list"), () => this.#bring(undefined), "link");
    const choose = fileButton(say("choose-class-list"), false, (files) => this.receive(files));
    this.node = element(
      "div.stack.class-list",
      {},
      labelled(label, this.#box),
      element("div.row", {}, choose, this.#fileName, this.#remove),
      element("p.help", {}, help),
      this.#read,
      this.#summary,
    );
    takeDrops(this.node, (files) => this.receive(files));
  }

  receive([file]: File[]): void {
    if (file) this.#bring({ file, source: { name: file.name }, answers: [] });
  }

  /** Gives the students, who are none if there is no list. It gives nothing while a list is not settled. */
  update(): Student[] | undefined {
    this.reading = current && this.#reader.for({ file: current.file, answers: current.answers });
    const report = resultOf(this.reading);
    setText(this.#fileName, current && "name" in current.source ? current.source.name : "");
    setHidden(this.#remove, !current);
    // The old questions stay for the moment that an answer takes, so that the focus has a place.
    if (this.reading?.state !== "running" && report !== this.#shown) this.#showReport(report);
    setNote(this.#summary, report ? this.#dialog.session.language.render(report.summary) : "");
    if (!current) return [];
    return report?.students.length ? report.students : undefined;
  }

  /** An answer outlasts the mending of a line, and comes back with its list. Another list starts without. */
  #paste(pasted: string): void {
    const kept = isMended(pastedText(), pasted) ? current?.answers : undefined;
    const answers = answersByText.get(pasted) ?? kept ?? [];
    this.#bring(pasted.trim() === "" ? undefined : { file: new Blob([pasted]), source: { pasted }, answers });
  }

  #bring(list: BroughtList | undefined): void {
    current = list;
    if (this.#box.value.trim() !== pastedText().trim()) this.#box.value = pastedText();
    this.#dialog.redraw();
  }

  #answer(key: string, answer: string | null): void {
    if (!current) return;
    const answers = current.answers.filter(([known]) => known !== key);
    if (answer !== null) answers.push([key, answer]);
    if (pastedText() !== "") answersByText.set(pastedText(), answers);
    this.#bring({ ...current, answers });
  }

  #showReport(report: ClassReport | undefined): void {
    const { language } = this.#dialog.session;
    const { say, render } = language;
    const focused = this.#read.querySelector<HTMLElement>(":focus")?.dataset.key;
    const wasUnfolded = this.#read.querySelector("details")?.open ?? false;
    this.#shown = report;
    this.#read.replaceChildren();
    if (!report) return;
    const controls = (areOfTheFile: boolean): HTMLElement => {
      const fields = report.fields.filter(({ part }) => (part === "file") === areOfTheFile);
      const nodes = fields.map((field) => fieldOf(language, field, (key, answer) => this.#answer(key, answer)));
      return element("div.choices", {}, ...nodes);
    };
    const rows = report.firstRows.map((row) => row.map((cell) => render(cell)));
    const ofTheFile = controls(true);
    const summary = element("summary", {}, say("class-list-more"));
    const fold = element("details", { open: wasUnfolded, hidden: !ofTheFile.firstChild }, summary, ofTheFile);
    this.#read.append(rows.length > 0 ? table(say("first-rows"), rows) : "", controls(false), fold);
    [...this.#read.querySelectorAll("select")].find(({ dataset }) => dataset.key === focused)?.focus();
  }
}
