// A teacher's long work: reading the class list, and making the key or the marks.
import { AnswerKey, ClassListFile, MarkedClass } from "#full";
import type { Assignment, ClassReport, MarkingReport, MarkingRequest, Student } from "#types";
import { writeWorkbook } from "#workbook";
import { release } from "../engine";
import type { Language } from "../language";
import { inSlices, type Job, pause } from "../slices";
import { message } from "../text";
import { readSheet } from "./workbook";

export interface Workbook {
  bytes: Uint8Array<ArrayBuffer>;
  /** Its first sheet, for a host that blocks the download. */
  asText: string;
}

export interface KeyRequest {
  assignment: Assignment;
  phrase: string;
  students: Student[];
}

/** Readies the wasm module that reads and writes workbooks. */
type LoadWorkbooks = () => Promise<unknown>;

export async function classListIn(
  bytes: Uint8Array,
  answers: [string, string][],
  loadWorkbooks: LoadWorkbooks,
  job: Job,
): Promise<ClassReport> {
  const file = new ClassListFile(bytes);
  try {
    for (;;) {
      const read = file.read(answers);
      if ("Ok" in read) return read.Ok;
      await loadWorkbooks();
      file.addSheet(read.Err, await readSheet(bytes, read.Err, "students", job));
    }
  } finally {
    release(file);
  }
}

export async function keyFor(
  { assignment, phrase, students }: KeyRequest,
  language: Language,
  loadWorkbooks: LoadWorkbooks,
  job: Job,
): Promise<Workbook> {
  const key = new AnswerKey(assignment, phrase, students);
  try {
    await inSlices(job, message("making-key"), () => key.advance());
    return await workbookOf(() => key.sheets(language), loadWorkbooks, job);
  } finally {
    release(key);
  }
}

export async function marksFor(
  request: MarkingRequest,
  language: Language,
  loadWorkbooks: LoadWorkbooks,
  job: Job,
): Promise<{ report: MarkingReport; workbook: Workbook | undefined }> {
  const marked = new MarkedClass(request);
  try {
    await inSlices(job, message("marking"), () => marked.advance());
    const report = marked.report();
    const sheets = (): Sheets => marked.sheets(language);
    return { report, workbook: report.hasMarks ? await workbookOf(sheets, loadWorkbooks, job) : undefined };
  } finally {
    release(marked);
  }
}

type Sheets = Parameters<typeof writeWorkbook>[0];

async function workbookOf(makeSheets: () => Sheets, loadWorkbooks: LoadWorkbooks, job: Job): Promise<Workbook> {
  await pause(job, message("saving-file"), 1);
  await loadWorkbooks();
  const sheets = makeSheets();
  const asText = (sheets[0]?.[1] ?? []).map((row) => row.map(asCell).join("\t")).join("\n");
  return { bytes: writeWorkbook(sheets) as Uint8Array<ArrayBuffer>, asText };
}

/** Pasted text must not become a formula, or spill into the next cell. */
function asCell(cell: string | number): string {
  if (typeof cell === "number") return Number.isNaN(cell) ? "" : String(cell);
  return cell.replace(/[\t\r\n]/g, " ").replace(/^[=+\-@＝＋－＠"]/, "'$&");
}
