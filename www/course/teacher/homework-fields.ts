// Share's fields for homework: its tasks, its course, and the phrase that makes it graded.
import { assignmentOf, Form, hashOfNewPhrase } from "#full";
import type { Settings } from "#types";
import { button, element, labelled, newId, setHidden, setText } from "../../dom";
import { borrowing } from "../../engine";
import { tickBoxField } from "../../parts/tick-box";
import type { Session } from "../../session";
import { optionLabels } from "../../settings";
import { openKey } from "./key-dialog";
import { openMarks } from "./marks-dialog";
import { phraseInput } from "./phrase";

export class HomeworkFields {
  readonly node: HTMLElement;
  /** The ways to the key and to the marks. They stand below what the teacher sends out. */
  readonly afterwards: HTMLElement;
  #session: Session;
  #settings: () => Settings;
  #choose: (changes: Partial<Settings>) => void;
  #tasks = new Map<string, HTMLInputElement>();
  #isGraded = element("input", { type: "checkbox" });
  #phrase: HTMLInputElement;
  #phraseHelp = element("p.help", { id: newId() });
  #phraseField: HTMLElement;
  /** The hash that Share opened with. */
  #earlierHash: string;
  #noLink: HTMLElement;
  #howWorkReturns: HTMLElement;
  #key: HTMLElement;

  constructor(
    session: Session,
    courseField: HTMLElement,
    settings: () => Settings,
    choose: (changes: Partial<Settings>) => void,
  ) {
    this.#session = session;
    this.#settings = settings;
    this.#choose = choose;
    const { language } = session;
    const { say } = language;
    const tasks = element("fieldset", {}, element("legend", {}, say("tasks")));
    for (const [name, label] of optionLabels(language, "task")) {
      const box = element("input", { type: "checkbox", value: name });
      box.addEventListener("change", () => this.#chooseTasks());
      this.#tasks.set(name, box);
      tasks.append(tickBoxField(label, box));
    }

    this.#phrase = phraseInput("", () => this.#chooseGrading());
    this.#earlierHash = settings().graded;
    this.#phrase.setAttribute("aria-describedby", this.#phraseHelp.id);
    this.#phraseField = labelled(say("your-phrase"), this.#phrase);
    this.#phraseField.append(this.#phraseHelp);
    this.#isGraded.addEventListener("change", () => this.#chooseGrading());
    courseField.addEventListener("input", () => this.#chooseGrading());
    courseField.append(element("p.help", {}, say("course-help")));
    const grading = tickBoxField(say("counts-toward-grade"), this.#isGraded);
    this.node = element("div.stack", {}, tasks, courseField, grading, this.#phraseField);

    const assignment = () => borrowing(new Form(settings(), language), assignmentOf);
    this.#key = button(say("key-heading"), () => openKey(session, assignment()));
    this.#noLink = element("p.message", {}, say("no-link-without-phrase"));
    const buttons = element(
      "div.row",
      {},
      this.#key,
      button(say("marks-heading"), () => openMarks(session)),
    );
    this.#howWorkReturns = element("p.help", {}, say("graded-work-returns"));
    this.afterwards = element("div.stack", {}, this.#noLink, this.#howWorkReturns, buttons);
  }

  get lacksPhrase(): boolean {
    return this.#isGraded.checked && this.#settings().graded === "";
  }

  update(isShown: boolean): void {
    setHidden(this.afterwards, !isShown);
    if (!isShown) return;
    const { say, render } = this.#session.language;
    const { task, course, graded } = this.#settings();
    for (const [name, box] of this.#tasks) box.checked = task.split(",").includes(name);
    if (graded !== "") this.#isGraded.checked = true;
    const hash = hashOfNewPhrase(this.#phrase.value, course);
    const complaint = "Err" in hash && this.#phrase.value !== "" ? render(hash.Err) : "";
    const isFromBefore = graded !== "" && this.#phrase.value === "";
    const isNew = graded !== "" && this.#earlierHash !== "" && graded !== this.#earlierHash;
    const help = isNew ? `${say("phrase-is-new")} ${say("phrase-help")}` : say("phrase-help");
    setText(this.#phraseHelp, complaint || (isFromBefore ? say("phrase-from-before") : help));
    this.#phraseHelp.classList.toggle("message", complaint !== "");
    setHidden(this.#phraseField, !this.#isGraded.checked);
    setHidden(this.#howWorkReturns, !this.#isGraded.checked);
    setHidden(this.#noLink, !this.lacksPhrase);
    setHidden(this.#key, this.lacksPhrase);
  }

  forget(): void {
    this.#isGraded.checked = false;
    this.#phrase.value = "";
    this.#earlierHash = "";
  }

  /** The last task cannot be taken away. */
  #chooseTasks(): void {
    const ticked = [...this.#tasks].filter(([, box]) => box.checked).map(([name]) => name);
    this.#choose(ticked.length > 0 ? { task: ticked.join(","), graded: this.#hash() } : {});
  }

  #chooseGrading(): void {
    this.#choose({ graded: this.#hash() });
  }

  /** Only a phrase that is in its field counts, so a new assignment never gets one that last week's students know. */
  #hash(): string {
    const hash = hashOfNewPhrase(this.#phrase.value, this.#settings().course);
    return this.#isGraded.checked && "Ok" in hash ? hash.Ok : "";
  }
}
