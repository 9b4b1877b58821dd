// From the students' hand-ins to a workbook of marks. The hand-ins say which assignment they are for, so the teacher
// needs nothing but them and the phrase, on any computer.
import type { Assignment, MarkingReport } from "#types";
import { resultOf } from "../../computed";
import { button, element, labelled, setHidden, setNote, setText } from "../../dom";
import type { Session } from "../../session";
import { ClassListPanel } from "./class-list";
import { lastPhrase, phraseInput } from "./phrase";
import { fileButton, WorkbookDialog } from "./workbook-dialog";

/** They outlive the dialog, but not the page. */
let files: File[] = [];
let pasted = "";
let chosen: Assignment | null = null;

const identity = ({ name, size, lastModified }: File): string => JSON.stringify([name, size, lastModified]);

export function openMarks(session: Session): void {
  const { say, render } = session.language;
  const dialog = new WorkbookDialog(session, say("download-marks"));
  const reader = dialog.computation("readHandIns");
  const marker = dialog.computation("markHandIns");
  const classList = new ClassListPanel(dialog, say("class-list-optional"), say("class-list-for-marks"));
  const phrase = phraseInput(lastPhrase(), () => dialog.redraw());
  const codes = element("textarea", { rows: "2", spellcheck: "false" });
  const count = element("span");
  const remove = button(say("remove-hand-ins"), () => bring([]), "link");
  const assignments = element("select");
  const assignmentField = labelled(say("assignment-to-mark"), assignments);
  const verdict = element("p.verdict", { role: "status" });
  const findings = element("ul.plain");
  let shown: MarkingReport | undefined;

  function bring(all: File[]): void {
    files = all;
    dialog.redraw();
  }
  /** Students' files may share a name, so within one delivery none is left out. */
  function receive(more: File[]): void {
    const again = new Set(more.map(identity));
    bring([...files.filter((file) => !again.has(identity(file))), ...more]);
  }

  function draw(): void {
    setText(count, files.length > 0 ? say("files-brought", { count: String(files.length) }) : "");
    setHidden(remove, files.length === 0);
    const students = classList.update();
    const hasAny = files.length > 0 || pasted.trim() !== "";
    const reading = hasAny ? reader.for({ files, pasted: { name: say("pasted-text"), text: pasted } }) : undefined;
    const brought = resultOf(reading);
    const request = brought && students && { brought, phrase: phrase.value, assignment: chosen, students };
    const marking = request && marker.for({ request, language: dialog.language });
    const { report, workbook } = resultOf(marking) ?? {};
    const waitsForList = brought && !students && classList.reading?.state !== "running";
    setNote(verdict, report ? render(report.verdict) : waitsForList ? say("marks-wait-for-list") : "");
    findings.replaceChildren(...(report?.findings ?? []).map((finding) => element("li", {}, render(finding))));
    if (marking?.state !== "running") showAssignments(report);
    dialog.offer("esa-marks.xlsx", workbook, [reading, classList.reading, marking]);
  }

  function showAssignments(report: MarkingReport | undefined): void {
    shown = report;
    assignments.replaceChildren(
      ...(report?.assignments ?? []).map(([, label]) => element("option", {}, render(label))),
    );
    assignments.selectedIndex = report?.chosen ?? -1;
    setHidden(assignmentField, assignments.length < 2);
  }

  codes.value = pasted;
  codes.addEventListener("input", () => {
    pasted = codes.value;
    dialog.redraw();
  });
  assignments.addEventListener("change", () => {
    chosen = shown?.assignments[assignments.selectedIndex]?.[0] ?? null;
    dialog.redraw();
  });
  setHidden(assignmentField, true);
  const ways = element("div.row", {}, fileButton(say("choose-hand-ins"), true, receive), count, remove);
  const handIns = element("div.drop", {}, ways, labelled(say("or-paste-codes"), codes));
  const ofTheHandIns = [handIns, labelled(say("your-phrase"), phrase), assignmentField, verdict, findings];
  const content = element("div.marking", {}, element("div.stack", {}, ...ofTheHandIns), classList.node);
  dialog.open(say("marks-heading"), [content], draw, receive).classList.add("wide");
}
