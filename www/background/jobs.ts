// All the long work. It runs in the worker or, where a host forbids that, on the page's thread. What goes in and comes
// out is plain data, and each input is complete: a new worker can take over at any time.
import startFull, { checkBytes, codesIn, DesignStudy, Importer, Studies } from "#full";
import type {
  BroughtCodes,
  ClassReport,
  Export,
  FileRole,
  ImportRequest,
  ImportStep,
  ListReport,
  LogReport,
  MarkingRequest,
  Plan,
  Replay,
  Screen,
  Text,
} from "#types";
import startWorkbook, { writeWorkbook } from "#workbook";
import type { Panel } from "../bin-list/brought-file";
import { load, release } from "../engine";
import { Language } from "../language";
import { inSlices, type Job, pause, SLICE_MS } from "../slices";
import { message } from "../text";
import { codesInFiles } from "./hand-in-files";
import { classListIn, type KeyRequest, keyFor, marksFor, type Workbook } from "./homework";
import type { ModuleName } from "./modules";
import { readSheet } from "./workbook";

/** Files to read, and with `inputs` to plan or to replay. */
export interface Import {
  request: ImportRequest;
  files: Partial<Record<FileRole, Blob | undefined>>;
  inputs?: Uint8Array | undefined;
}

export interface InALanguage {
  language: { tag: string; catalogue: string };
}

const languageOf = ({ language }: InALanguage): Language => new Language(language.tag, language.catalogue);

interface Saving extends Import, InALanguage {
  decimalComma: boolean;
}

type Need = Extract<ImportStep, { role: FileRole }>;

const STARTS = { full: startFull, workbook: startWorkbook };

export class Jobs {
  #compile: (name: ModuleName) => Promise<WebAssembly.Module>;
  /** It keeps what it has worked out, for the next request about the same files. */
  #importer: Importer | undefined;

  constructor(compile: (name: ModuleName) => Promise<WebAssembly.Module>) {
    this.#compile = compile;
  }

  /** From `studyPlans` to their reports. */
  async simulate({ plans, label }: { plans: Uint8Array; label: Text }, job: Job): Promise<Uint8Array> {
    await this.#load("full");
    await pause(job, label, 0);
    const studies = new Studies(plans);
    try {
      await inSlices(job, label, () => studies.advance());
      return studies.reports();
    } finally {
      release(studies);
    }
  }

  /** From a `designPlan` to what `DesignAnswers` are made from. */
  async design(plan: Uint8Array, job: Job): Promise<Uint8Array> {
    await this.#load("full");
    await pause(job, message("simulating-designs"), 0);
    const study = new DesignStudy(plan);
    try {
      await inSlices(job, message("simulating-designs"), () => study.advance());
      return study.studied();
    } finally {
      release(study);
    }
  }

  /** Tells a file that is brought again from another: its size, and the FNV-1a hash of its bytes. */
  async fingerprint({ file, role }: { file: Blob; role: FileRole }): Promise<string> {
    await this.#load("full");
    let hash = 0x811c9dc5;
    for (const byte of await bytesOf(role, file)) hash = Math.imul(hash ^ byte, 0x01000193);
    return `${file.size}-${hash >>> 0}`;
  }

  /** Why the list or the log gives no rows, if it gives none. */
  async refusal(input: Import & { panel: Panel }, job: Job): Promise<Pick<Screen, "refusal" | "isALog">> {
    const importer = await this.#import(input, job);
    // A stock list may come before its list.
    const report: { screen: Screen } | null = input.panel === "list" ? importer.listReport() : importer.logReport();
    return { refusal: report?.screen.refusal ?? null, isALog: report?.screen.isALog ?? false };
  }

  async readLog(input: Import, job: Job): Promise<{ report: LogReport; log: Uint8Array | undefined }> {
    const importer = await this.#import(input, job);
    return { report: importer.logReport(), log: importer.logSnapshot() };
  }

  async planList(input: Import, job: Job): Promise<{ report: ListReport; aisle: Uint8Array | undefined }> {
    const importer = await this.#import(input, job);
    return { report: importer.listReport(), aisle: importer.aisleSnapshot() };
  }

  async planForScript(input: Import, job: Job): Promise<Plan> {
    return (await this.#import(input, job)).scriptPlan();
  }

  /** Gives what a `ReplayedLog` is made from. */
  async replayLog(input: Import, job: Job): Promise<Uint8Array> {
    return (await this.#import(input, job)).replaySnapshot();
  }

  async replayForScript(input: Import, job: Job): Promise<Replay> {
    return (await this.#import(input, job)).scriptReplay();
  }

  async moveSheet(input: Import, job: Job): Promise<Text[][]> {
    return (await this.#import(input, job)).moveSheet();
  }

  async csv(input: Saving & { table: Export; separator: string }, job: Job): Promise<string> {
    const language = languageOf(input);
    return (await this.#import(input, job)).csv(input.table, input.separator, input.decimalComma, language);
  }

  /** With the moves as text too, for a host that blocks the download. */
  async workbook(input: Saving, job: Job): Promise<Workbook> {
    const language = languageOf(input);
    await this.#load("workbook");
    const importer = await this.#import(input, job);
    const bytes = writeWorkbook([
      ["moves", importer.cells("moves", language)],
      ["ranked bins", importer.cells("ranking", language)],
      ["problems", importer.cells("problems", language)],
    ]) as Uint8Array<ArrayBuffer>;
    return { bytes, asText: importer.csv("moves", "\t", input.decimalComma, language) };
  }

  async readClassList(input: { file: Blob; answers: [string, string][] }, job: Job): Promise<ClassReport> {
    await this.#load("full");
    return classListIn(await bytesOf("students", input.file), input.answers, () => this.#load("workbook"), job);
  }

  async answerKey(input: KeyRequest & InALanguage, job: Job): Promise<Workbook> {
    await this.#load("full");
    return keyFor(input, languageOf(input), () => this.#load("workbook"), job);
  }

  async readHandIns(
    input: { files: File[]; pasted: { name: string; text: string } },
    job: Job,
  ): Promise<BroughtCodes[]> {
    await this.#load("full");
    const { name, text } = input.pasted;
    const pasted = text.trim() === "" ? [] : [{ file: name, codes: codesIn(new TextEncoder().encode(text)) }];
    return [...(await codesInFiles(input.files, job)), ...pasted];
  }

  async markHandIns(input: { request: MarkingRequest } & InALanguage, job: Job): ReturnType<typeof marksFor> {
    await this.#load("full");
    return marksFor(input.request, languageOf(input), () => this.#load("workbook"), job);
  }

  free(): void {
    release(this.#importer);
    this.#importer = undefined;
  }

  #load(name: ModuleName): Promise<unknown> {
    return load(STARTS[name], () => this.#compile(name));
  }

  /** The importer decides each step. This only hands it what it asks for. */
  async #import({ request, files, inputs }: Import, job: Job): Promise<Importer> {
    await this.#load("full");
    await pause(job, message("opening"), 0);
    this.#importer ??= new Importer();
    const importer = this.#importer;
    importer.begin(request, inputs);
    let deadline = 0;
    for (let step = importer.advance(); step.kind !== "done"; step = importer.advance()) {
      if (step.kind !== "working") {
        await this.#supply(importer, step, files[step.role], job);
      } else if (performance.now() > deadline) {
        await pause(job, step.label, step.share);
        deadline = performance.now() + SLICE_MS;
      }
    }
    return importer;
  }

  async #supply(importer: Importer, need: Need, file: Blob | undefined, job: Job): Promise<void> {
    await pause(job, need.role === "log" ? message("reading-log") : message("reading"), 0.2);
    const bytes = await bytesOf(need.role, file);
    if (need.kind === "needsFile") return importer.addFile(need.role, bytes);
    await this.#load("workbook");
    importer.addSheet(need.role, need.name, await readSheet(bytes, need.name, need.role, job));
  }
}

async function bytesOf(role: FileRole, file: Blob = new Blob()): Promise<Uint8Array> {
  checkBytes(file.size, role);
  return new Uint8Array(await file.arrayBuffer());
}

export type JobName = Exclude<keyof Jobs, "free">;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
