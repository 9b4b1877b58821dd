// The teacher pastes a class list, and gets each student's numbers and answers as a workbook.
import type { ClassList } from "#full";
import type { Settings } from "#types";
import { button, element, labelled, setAvailable, setHidden, setText } from "../dom";
import { borrowing, load } from "../engine";
import { isMended } from "../mended";
import { saveBlob } from "../parts/saving";
import { tickBoxField } from "../parts/tick-box";
import { reasonOf } from "../refusal";
import type { Session } from "../session";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** A class list with what the teacher has corrected about it. The rest is guessed. */
interface CorrectedList {
  text: string;
  idColumn?: number;
  hasHeader?: boolean;
}

/** They outlive the dialog but not the page: the browser's storage is no place for a class list. */
let current: CorrectedList = { text: "" };
const byText = new Map<string, CorrectedList>();

async function readList({ text, idColumn, hasHeader }: CorrectedList): Promise<ClassList> {
  await (await import("../full-engine")).loadFull();
  const { ClassList } = await import("#full");
  return new ClassList(text, idColumn, hasHeader);
}

export function classKeyPanel(session: Session, settings: () => Settings): HTMLElement {
  const { language } = session;
  const { say, render } = language;
  const list = element("textarea", { rows: "3", spellcheck: "false" });
  list.value = current.text;
  const status = element("p.help", { role: "status" });
  const download = button(say("download-key"), () => save().catch(warn), "saves");
  const idColumn = element("select");
  const idColumnField = labelled(say("key-id-column"), idColumn);
  const hasHeader = element("input", { type: "checkbox" });
  const hasHeaderField = tickBoxField(say("key-has-header"), hasHeader);

  const warn = (error: unknown): void => setText(status, render(reasonOf(error)));

  /** The dialog and the key both come from `current`, so they cannot disagree. */
  async function show(shown: CorrectedList): Promise<void> {
    current = shown;
    if (shown.idColumn !== undefined || shown.hasHeader !== undefined) byText.set(shown.text, shown);
    const report = borrowing(await readList(shown), (students) => students.report());
    if (shown !== current) return;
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
    const sheets = borrowing(await readList(current), (students) => students.key(task, course, language));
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

  const correct = (correction: Partial<CorrectedList>): void => void show({ ...current, ...correction }).catch(warn);
  list.addEventListener("input", () => {
    const text = list.value;
    // A correction outlasts the mending of a line, and comes back with its list. Another list starts without.
    show(byText.get(text) ?? (isMended(current.text, text) ? { ...current, text } : { text })).catch(warn);
  });
  idColumn.addEventListener("change", () => correct({ idColumn: idColumn.selectedIndex }));
  hasHeader.addEventListener("change", () => correct({ hasHeader: hasHeader.checked }));
  if (current.text !== "") show(current).catch(warn);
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
  return element("details", {}, element("summary", {}, say("key-heading")), content);
}

/** Pasted text must not become a formula. */
const asCell = (cell: string | number): string =>
  typeof cell === "string" && /^[=+\-@＝＋－＠"]/.test(cell) ? `'${cell}` : String(cell);
