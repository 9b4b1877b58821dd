// Homework: a student gives an ID, and works the tasks with numbers of their own.
import { assignmentOf, Form, Homework } from "#full";
import type { Assignment } from "#types";
import { areEqual } from "../../computed";
import { workInPackage } from "../../course/package-work";
import { lastStudent, rememberStudent, WorkInBrowser } from "../../course/work-in-browser";
import { button, element, setAttribute, setHidden, setNote, setText } from "../../dom";
import { Controls } from "../../parts/controls";
import type { Session } from "../../session";
import { isScormPackage } from "../../site/baked";
import { betweenVisits, inThisTab, Store } from "../../storage";
import type { View } from "../view";
import { phraseForm } from "./phrase-form";
import { StudentForm } from "./student-form";
import { Worksheet } from "./worksheet";

/** A preview has a store of its own, so that a teacher's trial never mixes with a student's work. It ends with the preview. */
class PreviewStore extends Store {
  constructor() {
    super(() => undefined);
  }
}

export function exerciseView(session: Session): View {
  const { say } = session.language;
  const previewStore = session.isPreview ? session.keeper.keep(PreviewStore) : undefined;
  const lasting = previewStore ?? betweenVisits;
  const drafts = previewStore ?? inThisTab;
  const headline = element("p.sentence");
  const noLms = element("p.message", {}, say("no-lms"));
  const studentForm = new StudentForm(session, drafts, (student) => {
    rememberStudent(lasting, assignment.course, student);
    show(student);
    worksheet?.focus();
  });
  const graded = button(say("mode-graded"), () => practise(false), "chip");
  const practice = button(say("mode-practice"), () => practise(true), "chip");
  const modes = element("div.row", { role: "group", "aria-label": say("modes") }, graded, practice);
  const aboutMode = element("p.about-mode");
  const place = element("div");
  const opening = phraseForm(session, (phrase) => {
    drafts.remember(`phrase:${assignment.graded}`, phrase);
    show(studentForm.student);
    worksheet?.focus();
  });
  // A link that is at fault never gets as far as `show`.
  for (const node of [noLms, studentForm.node, modes, opening.node]) setHidden(node, true);
  let assignment: Assignment;
  let worksheet: Worksheet | undefined;

  function practise(isPractice: boolean): void {
    drafts.remember(`practises:${assignment.graded}`, isPractice);
    show(studentForm.student);
    session.announce(aboutMode.textContent ?? "");
  }

  function show(typedStudent: string): void {
    const inPackage = previewStore ? undefined : workInPackage(assignment);
    const student = inPackage?.student ?? typedStudent;
    const hasModes = assignment.graded !== null && student !== "";
    const practises = hasModes && drafts.recall(`practises:${assignment.graded}`) === true;
    const shown = practises ? { ...assignment, graded: null } : assignment;
    // A package may allow another attempt, so no phrase opens it.
    const phrase = isScormPackage() ? "" : String(drafts.recall(`phrase:${assignment.graded}`) ?? "");
    const homework = student === "" ? undefined : new Homework(shown, student, phrase);
    const isSealed = homework?.isOpen() === false;
    const store = inPackage && !practises ? inPackage.store : new WorkInBrowser(lasting, shown, student);
    worksheet?.end();
    worksheet = homework && new Worksheet(session, homework, store, student);
    place.replaceChildren(worksheet?.node ?? "");

    setHidden(studentForm.node, false);
    studentForm.show(student, inPackage !== undefined);
    setText(headline, title());
    setHidden(noLms, inPackage !== undefined || !isScormPackage());
    setHidden(modes, !hasModes);
    setAttribute(graded, "aria-pressed", String(!practises));
    setAttribute(practice, "aria-pressed", String(practises));
    const whileSealed = inPackage ? say("about-graded-in-lms") : say("about-graded");
    const aboutGraded = isSealed ? whileSealed : say("about-opened");
    setNote(aboutMode, hasModes ? (practises ? say("about-practice") : aboutGraded) : "");
    opening.offer(isSealed && !isScormPackage() ? assignment : undefined);
  }

  function title(): string {
    const { tasks } = assignment;
    return tasks.length > 1 ? say("several-tasks", { count: String(tasks.length) }) : say(`setting-task-${tasks[0]}`);
  }

  session.ended.addEventListener("abort", () => worksheet?.end());

  return {
    Form,
    controls: new Controls(session),
    layout: "sidebar",
    headline,
    pictures: [noLms, studentForm.node, modes, aboutMode, place, opening.node],
    inputs: [],
    results: [],
    update(form) {
      const wanted = assignmentOf(form);
      if (!areEqual(wanted, assignment)) {
        assignment = wanted;
        show(lastStudent(lasting, assignment.course));
      }
      worksheet?.followTheme();
      return undefined;
    },
  };
}
