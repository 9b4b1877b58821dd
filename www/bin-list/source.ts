// A bin list's files on their way to a plan. The page and `esa.plan` share these stages.

import { BinList, type MovementLog, type PlanInputs } from "#full";
import type { Decision, Findings, SheetText, Text } from "#types";
import { inSlices, type Job, pause } from "../slices";
import { message } from "../text";
import { CODE_PAGES } from "./decode";
import { holdsBins, ListFile } from "./list-file";

export type Answers = Map<string, string>;

const NO_SHEET = "none";

export class Source {
  #bins: ListFile;
  #stock: ListFile | undefined;
  #opened: { list: BinList; text: string } | undefined;
  #aisles = 0;

  constructor(bins: Uint8Array, stock?: Uint8Array) {
    this.#bins = new ListFile(bins);
    this.#stock = stock && new ListFile(stock);
  }

  /** Reads the rows into aisles. */
  async read(
    answers: Answers,
    job: Job,
    mostProblems: number,
    log?: MovementLog,
  ): Promise<{ list: BinList; findings: Findings }> {
    await pause(job, message("opening"), 0);
    const codePage = CODE_PAGES.find((name) => name === answers.get("encoding")) ?? this.#bins.likeliestCodePage();
    const bins = await this.#binsSheet(answers, codePage, job);
    const stockName = answers.get("stockSheet");
    const stockFile = this.#stock ?? (stockName && bins.names.includes(stockName) ? this.#bins : undefined);
    const stock = await stockFile?.sheet(stockName, codePage, job);

    await pause(job, message("reading"), 0.5);
    if (this.#opened?.text !== bins.text) this.free();
    this.#opened ??= { list: new BinList(bins.text), text: bins.text };
    const { list } = this.#opened;
    list.setStock(stock?.text);
    if (log) list.setLog(log);
    else list.dropLog();
    const findings = list.read([...answers.keys()], [...answers.values()], mostProblems);
    this.#aisles = findings.aisles.length;

    const decisions = await this.#sheetDecisions(bins, stock, findings, answers, job);
    if (this.#bins.needsCodePage || this.#stock?.needsCodePage) {
      // A code page matters only if it changes a location code, or the words of a question.
      const isGarbled = !findings.settled && /[^ -~]/.test(JSON.stringify(findings.preview));
      const doubt = findings.plainCodes && !isGarbled ? null : message("ask-encoding");
      decisions.unshift(decision("encoding", message("choice-encoding"), CODE_PAGES, codePage, answers, doubt));
    }
    findings.choices.unshift(...decisions);
    findings.settled &&= decisions.every(({ question }) => question === null);
    return { list, findings };
  }

  async plan(inputs: PlanInputs, job: Job): Promise<void> {
    let planned = 0;
    await pause(job, message("planning"), 0);
    await inSlices(job, message("planning"), () => {
      this.#opened?.list.plan(planned++, inputs);
      return planned / this.#aisles;
    });
  }

  free(): void {
    this.#opened?.list.free();
    this.#opened = undefined;
  }

  /** The chosen sheet, or else the one that was open, unless that is the stock's or has no bins. */
  async #binsSheet(answers: Answers, codePage: string, job: Job): Promise<SheetText> {
    const sheet = await this.#bins.sheet(answers.get("sheet"), codePage, job);
    if (answers.has("sheet") || sheet.names.length < 2) return sheet;
    const isStock = !this.#stock && sheet.name === answers.get("stockSheet");
    return isStock || !holdsBins(sheet.text) ? ((await this.#bins.otherWithBins(sheet, job)) ?? sheet) : sheet;
  }

  async #sheetDecisions(
    bins: SheetText,
    stock: SheetText | undefined,
    findings: Findings,
    answers: Answers,
    job: Job,
  ): Promise<Decision[]> {
    const decisions: Decision[] = [];
    if (bins.name || stock?.name) findings.notes.unshift(message("note-hidden-rows"));
    const stockLabel = message("choice-stock-sheet");
    if (bins.names.length > 1) {
      decisions.push(decision("sheet", message("choice-sheet"), bins.names, bins.name, answers));
      const unread = bins.names.filter((name) => name !== bins.name && (this.#stock || name !== stock?.name));
      if (unread.length > 0)
        findings.notes.unshift(message("note-sheet", { name: bins.name, others: unread.join(", ") }));
    }
    if (this.#stock && stock && stock.names.length > 1) {
      decisions.push(decision("stockSheet", stockLabel, stock.names, stock.name, answers));
    } else if (!this.#stock && bins.names.length > 1) {
      // A sheet that lacks its loads or its open bins may be one half of a pair.
      const asks = (key: string): boolean => findings.choices.some((choice) => choice.key === key && choice.question);
      const isHalf = !answers.has("stockSheet") && (asks("occupancy") || asks("unlisted"));
      const other = isHalf ? await this.#bins.otherWithBins(bins, job) : undefined;
      const likeliest = other && (asks("occupancy") ? other.name : bins.name);
      const doubt = other ? message("ask-stock-sheet") : null;
      decisions.push(
        decision(
          "stockSheet",
          stockLabel,
          [NO_SHEET, ...bins.names],
          likeliest ?? stock?.name ?? NO_SHEET,
          answers,
          doubt,
        ),
      );
    }
    return decisions;
  }
}

/** `doubt` is asked unless there is an answer. An answer that is not `value` did not fit, and is asked again. */
export function decision(
  key: string,
  label: Text,
  options: string[],
  value: string,
  answers: Answers,
  doubt: Text | null = null,
): Decision {
  const question = answers.has(key) ? (answers.get(key) === value ? null : message("ask-one-of")) : doubt;
  const labelled = (answer: string): [string, Text] => [answer, answer === NO_SHEET ? message("answer-none") : answer];
  return { key, label, options: options.map(labelled), value, question };
}
