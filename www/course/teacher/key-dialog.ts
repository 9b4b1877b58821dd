// From a class list to each student's numbers and answers.
import { isOpenedBy } from "#full";
import type { Assignment } from "#types";
import { resultOf } from "../../computed";
import { element, labelled, setHidden, setText } from "../../dom";
import type { Session } from "../../session";
import { ClassListPanel } from "./class-list";
import { lastPhrase, phraseInput } from "./phrase";
import { WorkbookDialog } from "./workbook-dialog";

export function openKey(session: Session, assignment: Assignment): void {
  const { say } = session.language;
  const dialog = new WorkbookDialog(session, say("download-key"));
  const classList = new ClassListPanel(dialog, say("class-list"), say("class-list-help"));
  const key = dialog.computation("answerKey");
  const phrase = phraseInput(lastPhrase(), () => dialog.redraw());
  const phraseField = labelled(say("your-phrase"), phrase);
  const complaint = element("p.message", { role: "status" });
  phraseField.append(complaint);
  setHidden(phraseField, assignment.graded === null);

  function draw(): void {
    const students = classList.update();
    const isOpen = isOpenedBy(assignment, phrase.value);
    const ifClosed = phrase.value === "" ? say("key-needs-phrase") : say("phrase-is-wrong");
    setText(complaint, isOpen ? "" : ifClosed);
    const inputs = students?.length &&
      isOpen && { assignment, phrase: phrase.value, students, language: dialog.language };
    const made = inputs ? key.for(inputs) : undefined;
    dialog.offer(`esa-key-${assignment.tasks.join("-")}.xlsx`, resultOf(made), [classList.reading, made]);
  }
  dialog.open(say("key-heading"), [phraseField, classList.node], draw, (files) => classList.receive(files));
}
