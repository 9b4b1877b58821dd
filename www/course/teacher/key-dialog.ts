// From a class list to each student's numbers and answers.
import { assignmentInWords, assignmentOf, Form, isOpenedBy } from "#full";
import type { Assignment } from "#types";
import { resultOf } from "../../computed";
import { element, labelled, setHidden, setText } from "../../dom";
import { borrowing } from "../../engine";
import { Layers } from "../../layers";
import type { Session } from "../../session";
import { ClassListPanel } from "./class-list";
import { lastPhrase, phraseInput } from "./phrase";
import { WorkbookDialog } from "./workbook-dialog";

/** A week later, Share may hold other choices than the link that the students got. */
function assignmentOfLink({ language }: Session, link: string): Assignment | undefined {
  const given = [...new URLSearchParams(link.slice(link.search(/[#?]/) + 1).replace("#", "&"))];
  const { settings, complaints } = new Layers({ given, typed: [] });
  if (settings.view !== "exercise" || complaints.length > 0) return undefined;
  try {
    return borrowing(new Form(settings, language), assignmentOf);
  } catch {
    return undefined;
  }
}

export function openKey(session: Session, inShare: Assignment): void {
  const { say, render } = session.language;
  const dialog = new WorkbookDialog(session, say("download-key"));
  const classList = new ClassListPanel(dialog, say("class-list"), say("class-list-help"));
  const key = dialog.computation("answerKey");
  const about = element("p.verdict", { role: "status" });
  const link = element("input", { type: "text", autocomplete: "off", spellcheck: "false" });
  link.addEventListener("input", () => dialog.redraw());
  const phrase = phraseInput(lastPhrase(), () => dialog.redraw());
  const phraseField = labelled(say("your-phrase"), phrase);
  const complaint = element("p.message", { role: "status" });
  phraseField.append(complaint);

  function draw(): void {
    const assignment = link.value.trim() === "" ? inShare : assignmentOfLink(session, link.value.trim());
    const inWords = assignment && render(assignmentInWords(assignment));
    setText(about, inWords ? say("key-is-for", { assignment: inWords }) : say("key-no-homework-link"));
    about.classList.toggle("message", !assignment);
    setHidden(phraseField, !assignment?.graded);
    const students = classList.update();
    const isOpen = assignment !== undefined && isOpenedBy(assignment, phrase.value);
    const ifClosed = phrase.value === "" ? say("key-needs-phrase") : say("phrase-is-wrong");
    setText(complaint, isOpen ? "" : ifClosed);
    const inputs = students?.length &&
      isOpen && { assignment, phrase: phrase.value, students, language: dialog.language };
    const made = inputs ? key.for(inputs) : undefined;
    dialog.offer(`esa-key-${assignment?.tasks.join("-")}.xlsx`, resultOf(made), [classList.reading, made]);
  }
  const content = [about, labelled(say("key-other-link"), link), phraseField, classList.node];
  dialog.open(say("key-heading"), content, draw, (files) => classList.receive(files));
}
