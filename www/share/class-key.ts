// The teacher pastes a class list, and gets each student's numbers and answers as a workbook.
import type { ClassList } from "#full";
import type { Settings } from "#types";
import { button, element, labelled, setAvailable, setHidden, setText } from "../dom";
import { borrowing, load } from "../engine";
import { saveBlob } from "../parts/saving";
import { reasonOf } from "../refusal";
import type { Session } from "../session";
import { tickBoxField } from "./tick-box";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** It outlives the dialog but not the page: the browser's storage is no place for a class list. */
let lastList = "";
/** What the teacher has corrected about that list. The rest is guessed. */
let chosen: { idColumn?: number; hasHeader?: boolean } = {};

export function classKeyPanel(session: Session, settings: () => Settings): { node: HTMLElement; update(): void } {
  const { language } = session;
  const { say, render } = language;
  const list = element("textarea", { rows: "3", spellcheck: "false" });
  list.value = lastList;
  const status = element("p.help", { role: "status" });
  const download = button(say("download-key"), () => save().catch(warn), "saves");
  const idColumn = element("select");
  const idColumnField = labelled(say("key-id-column"), idColumn);
  const hasHeader = element("input", { type: "checkbox" });
  const hasHeaderField = tickBoxField(say("key-has-header"), hasHeader);
  /** What the status is about. */
  let read = "";

  const warn = (error: unknown): void => setText(status, render(reasonOf(error)));

  async function readList(): Promise<ClassList> {
    await (await import("../full-engine")).loadFull();
    const { ClassList } = await import("#full");
    return new ClassList(list.value, chosen.idColumn, chosen.hasHeader);
  }

  async function showReport(): Promise<void> {
    const report = borrowing(await readList(), (students) => students.report());
    idColumn.replaceChildren(...report.columns.map((cell, index) => element("option", {}, `${index + 1}: ${cell}`)));
    idColumn.selectedIndex = report.idColumn;
    hasHeader.checked = report.hasHeader;
    setHidden(idColumnField, report.columns.length < 2);
    setHidden(hasHeaderField, report.columns.length === 0);
    setText(status, render(report.summary));
    setAvailable(download, report.isUsable);
  }

  async function save(): Promise<void> {
    const { task, course } = settings();
    const sheets = borrowing(await readList(), (students) => students.key(task, course, language));
    if (sheets.length === 0) return list.focus();
    const [{ default: start, writeWorkbook }, { compileModule }] = await Promise.all([
      import("#workbook"),
      import("../background/modules"),
    ]);
    await load(start, () => compileModule("workbook"));
    const bytes = writeWorkbook(sheets) as Uint8Array<ArrayBuffer>;
    const asText = (): string => (sheets[0]?.[1] ?? []).map((row) => row.map(asCell).join("\t")).join("\n");
    saveBlob(session, `esa-key-${task}.xlsx`, new Blob([bytes], { type: XLSX }), asText);
  }

  function update(): void {
    lastList = list.value;
    if (list.value === read) return;
    read = list.value;
    if (read.trim() === "") chosen = {};
    showReport().catch(warn);
  }

  function choose(correction: typeof chosen): void {
    chosen = { ...chosen, ...correction };
    showReport().catch(warn);
  }

  list.addEventListener("input", update);
  // A correction outlasts the mending of a line, but not the pasting of another list.
  list.addEventListener("paste", () => {
    chosen = {};
  });
  idColumn.addEventListener("change", () => choose({ idColumn: idColumn.selectedIndex }));
  hasHeader.addEventListener("change", () => choose({ hasHeader: hasHeader.checked }));
  for (const node of [idColumnField, hasHeaderField]) setHidden(node, true);
  setAvailable(download, false);
  const content = element(
    "div.stack",
    {},
    labelled(say("class-list"), list),
    idColumnField,
    hasHeaderField,
    status,
    element("div.row", {}, download),
    element("p.help", {}, say("class-list-help")),
  );
  return { node: element("details", {}, element("summary", {}, say("key-heading")), content), update };
}

/** Pasted text must not become a formula. */
const asCell = (cell: string | number): string =>
  typeof cell === "string" && /^[=+\-@＝＋－＠"]/.test(cell) ? `'${cell}` : String(cell);
