// One student's tasks. Practice is checked as often as the student likes. Graded work is only handed in.
import type { Homework } from "#full";
import type { Marked, Marks } from "#types";
import type { Keeping, Work, WorkStore } from "../../course/work";
import { button, element, onEnter, setHidden, setText } from "../../dom";
import { release } from "../../engine";
import type { Language } from "../../language";
import { openDialog } from "../../parts/dialog";
import type { Session } from "../../session";
import type { AnswerField } from "./answer-field";
import { receiptOf } from "./receipt";
import { TaskSection } from "./task-section";

function keepingInWords({ say }: Language, keeping: Keeping): string {
  const words: Record<Keeping, string> = {
    browser: say("kept-in-browser"),
    nowhere: say("not-kept"),
    sending: say("lms-sending"),
    lms: say("kept-in-lms"),
    offline: say("lms-offline"),
    refused: say("lms-failed"),
    overtaken: say("lms-overtaken"),
    lmsPreview: say("lms-preview"),
  };
  return words[keeping];
}

const ALL_IS_WELL: Keeping[] = ["browser", "sending", "lms"];

export class Worksheet {
  readonly node: HTMLElement;
  #session: Session;
  #homework: Homework;
  #store: WorkStore;
  #student: string;
  #work: Work;
  #sections: TaskSection[];
  /** Of all the tasks in a row. */
  #fields: AnswerField[];
  #actions = element("div.row");
  #verdict = element("p.verdict", { tabindex: "-1" });
  #keeping = element("p.help");
  /** The same words again if no work here will count, because the end of a long worksheet is out of sight. */
  #warning = element("p.message", { role: "status" });
  #receipt = element("div");
  #receiptCode: string | undefined;
  #reopen: HTMLElement;
  #ended = new AbortController();

  /** It takes ownership of `homework`. */
  constructor(session: Session, homework: Homework, store: WorkStore, student: string) {
    this.#session = session;
    this.#homework = homework;
    this.#store = store;
    this.#student = student;
    this.#work = this.#asShown(store.load());
    const { say } = session.language;
    const sheets = homework.sheets();
    this.#sections = sheets.map(
      (sheet, index) => new TaskSection(session, homework, sheet, index, sheets.length === 1),
    );
    this.#fields = this.#sections.flatMap(({ fields }) => fields);
    for (const [index, { input }] of this.#fields.entries()) this.#connect(input, index);
    if (this.#isGraded) {
      const label = store.isLms ? say("hand-in-graded") : say("make-hand-in");
      this.#actions.append(button(label, () => this.#handInGraded(), "primary"));
    } else {
      const finish = (): void => this.#confirm(say("hand-in"), say("hand-in-now"), () => this.#check(true));
      this.#actions.append(
        button(say("check-answers"), () => this.#check(), "primary"),
        button(say("hand-in"), finish),
      );
    }
    this.#reopen = element(
      "div.row",
      {},
      button(say("change-answers"), () => this.#takeBack()),
    );
    const ending = [this.#actions, this.#verdict, this.#keeping, this.#reopen, this.#receipt];
    this.node = element("div.stack.worksheet", {}, this.#warning, ...this.#sections.map(({ node }) => node), ...ending);
    store.follow(() => this.#adopt(this.#asShown(store.load())), this.#ended.signal);
    this.#save();
  }

  focus(): void {
    this.#sections[0]?.statement.focus();
  }

  followTheme(): void {
    for (const { tool } of this.#sections) tool.followTheme();
  }

  end(): void {
    this.#ended.abort();
    for (const section of this.#sections) section.end();
    release(this.#homework);
  }

  get #isGraded(): boolean {
    return this.#work.graded !== undefined;
  }

  get #showsSolution(): boolean {
    return this.#isGraded ? this.#homework.isOpen() : this.#work.isHandedIn;
  }

  /** After the deadline, what counts is the last hand-in, and not what was typed after it. */
  #asShown(work: Work): Work {
    const wasTakenBack = work.graded !== undefined && !work.isHandedIn && work.checked;
    return wasTakenBack && this.#homework.isOpen() ? { ...work, answers: wasTakenBack, isHandedIn: true } : work;
  }

  #connect(input: HTMLInputElement, index: number): void {
    input.value = this.#session.language.typed(this.#work.answers[index] ?? "");
    input.addEventListener("input", () => {
      const answer = this.#homework.readAnswer(index, input.value);
      this.#work.answers = this.#fields.map((_, other) =>
        other === index ? answer : (this.#work.answers[other] ?? ""),
      );
      this.#store.saveDraft(this.#work, this.#score());
      this.#show();
    });
    // A field that has the focus also changes when its worksheet is taken away.
    input.addEventListener("change", () => this.#save(), { signal: this.#ended.signal });
    onEnter(input, () => !this.#isGraded && !input.readOnly && this.#check());
  }

  /** Takes over what the student has done in another tab. */
  #adopt(work: Work): void {
    for (const [index, { input }] of this.#fields.entries()) {
      const answer = work.answers[index] ?? "";
      if (answer !== (this.#work.answers[index] ?? "")) input.value = this.#session.language.typed(answer);
    }
    this.#work = work;
    this.#show();
  }

  /**
   * Practice has the score of the answers as they stand, so that a student who forgets to check them still gets one.
   * An LMS shows its score, which before a graded hand-in would tell which answers are right.
   */
  #score(): number | undefined {
    const { answers, checked, isHandedIn } = this.#work;
    const hasScore = this.#isGraded ? isHandedIn : checked !== null || answers.length > 0;
    return hasScore ? this.#homework.score(answers) : undefined;
  }

  /** Work that is all right is finished, because nothing is left to mend. */
  #check(finishes = false): void {
    this.#work.checked = [...this.#work.answers];
    this.#work.isHandedIn = finishes || this.#homework.score(this.#work.answers) === 100;
    this.#save();
    if (this.#work.isHandedIn) this.#verdict.focus();
    else this.#session.announce(this.#verdict.textContent ?? "");
  }

  /** A file can be made again, but an LMS's attempt ends here. */
  #handInGraded(): void {
    const { say } = this.#session.language;
    const handIn = (): void => {
      // Of two hand-ins the later one counts, however quickly it follows.
      const handedInAt = Math.max(Math.floor(Date.now() / 1000), (this.#work.handedInAt ?? 0) + 1);
      this.#work = { ...this.#work, checked: null, isHandedIn: true, handedInAt };
      this.#save();
      this.#verdict.focus();
    };
    if (this.#store.isLms) this.#confirm(say("hand-in-graded"), say("hand-in-graded-now"), handIn);
    else handIn();
  }

  #takeBack(): void {
    this.#work.checked = [...this.#work.answers];
    this.#work.isHandedIn = false;
    this.#save();
    this.#fields[0]?.input.focus();
  }

  /** Says how many answers cannot be marked, if any. */
  #lacking(): string {
    const answers = this.#fields.map((_, index) => this.#work.answers[index] ?? "");
    const count = answers.filter((answer) => answer.trim() === "" || this.#homework.complaint(answer) !== "").length;
    return count > 0 ? this.#session.language.say("answers-lacking", { count: String(count) }) : "";
  }

  #confirm(title: string, action: string, act: () => void): void {
    const { say } = this.#session.language;
    const lacking = this.#lacking();
    const goAhead = (): void => {
      dialog.close();
      if (!this.#ended.signal.aborted) act();
    };
    const dialog = openDialog(
      this.#session,
      title,
      element("p", {}, say("hand-in-warning")),
      element("p.message", { hidden: lacking === "" }, lacking),
      element("div.row", {}, button(action, goAhead, "primary")),
    );
  }

  #save(): void {
    // An opened assignment is only looked at.
    const isOpened = this.#isGraded && this.#homework.isOpen();
    if (!isOpened) this.#store.save(this.#work, this.#score());
    this.#show();
  }

  #show(): void {
    const { answers, isHandedIn } = this.#work;
    const checked = this.#isGraded ? answers : this.#work.checked;
    const marks = checked && this.#homework.marks(checked);
    const isFinal = isHandedIn || this.#showsSolution || this.#store.keeping === "overtaken";
    // A mark is about the answer that was checked, and goes when that is changed. So does their count.
    const isAsChecked = this.#fields.map((_, index) => (answers[index] ?? "") === (checked?.[index] ?? ""));
    for (const [index, field] of this.#fields.entries())
      this.#showMark(field, answers[index] ?? "", isAsChecked[index] ? marks?.each[index] : undefined, isFinal);
    setText(this.#verdict, this.#verdictOn(isAsChecked.every(Boolean) ? marks : null));
    setHidden(this.#actions, isFinal);
    setHidden(this.#reopen, !this.#isGraded || !isHandedIn || this.#showsSolution || this.#store.isLms);
    if (this.#showsSolution) for (const section of this.#sections) section.showSolution();
    this.#showKeeping();
    this.#showReceipt();
  }

  #showMark(field: AnswerField, answer: string, marked: Marked | undefined, isFinal: boolean): void {
    const { render } = this.#session.language;
    if (marked) {
      const parts = [marked.remark, this.#showsSolution ? marked.solution : ""];
      field.show(render({ parts, separator: " " }), marked.getsCredit, isFinal);
    } else {
      // Nothing else will tell a graded student that an answer cannot be read.
      const complaint = this.#isGraded ? render(this.#homework.complaint(answer)) : "";
      field.show(complaint, complaint ? false : undefined, isFinal);
    }
  }

  #verdictOn(marks: Marks | null): string {
    const { say } = this.#session.language;
    const { answers, checked, isHandedIn } = this.#work;
    if (this.#isGraded && !marks) {
      if (!isHandedIn) return checked ? say("earlier-hand-in-stands") : "";
      return this.#store.isLms ? say("handed-in") : `${this.#lacking()} ${say("one-step-left")}`.trim();
    }
    if (this.#isGraded && !isHandedIn) return say("no-hand-in-here");
    const hasSeveralTasks = this.#sections.length > 1;
    const hasScore = marks && (hasSeveralTasks || this.#isGraded);
    const sentences = [
      this.#isGraded && say("marks-are-for-hand-in"),
      marks && say("right-of-all", { right: String(marks.right), all: String(this.#fields.length) }),
      hasScore && say("score-is", { score: String(this.#homework.score(answers)) }),
      hasScore && hasSeveralTasks && say("tasks-count-alike"),
      isHandedIn && !this.#isGraded && say("handed-in"),
    ];
    return sentences.filter(Boolean).join(" ");
  }

  #showKeeping(): void {
    const { language, isPreview } = this.#session;
    const { keeping } = this.#store;
    const words = isPreview ? language.say("preview-keeps-nothing") : keepingInWords(language, keeping);
    const isWarning = !isPreview && !ALL_IS_WELL.includes(keeping);
    setText(this.#keeping, words);
    this.#keeping.classList.toggle("message", isWarning);
    setText(this.#warning, keeping === "overtaken" || keeping === "lmsPreview" ? words : "");
  }

  #showReceipt(): void {
    const { answers, isHandedIn, handedInAt } = this.#work;
    const receipt = isHandedIn ? this.#homework.receipt(answers, handedInAt ?? 0) : null;
    if (receipt?.code === this.#receiptCode) return;
    this.#receiptCode = receipt?.code;
    this.#receipt.replaceChildren(receipt ? receiptOf(this.#session, receipt, this.#student, this.#store.isLms) : "");
  }
}
