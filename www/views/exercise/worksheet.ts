// One student's task: its statement, a field for each answer, the marks, and afterwards the solution.
import type { Homework } from "#full";
import type { Asked, Marks } from "#types";
import type { Work, WorkStore } from "../../course/work";
import { button, element, newId, setHidden, setText } from "../../dom";
import { release } from "../../engine";
import { openDialog } from "../../parts/dialog";
import type { Session } from "../../session";
import { Tool } from "./tool";

interface AnswerField {
  node: HTMLElement;
  input: HTMLInputElement;
  remark: HTMLElement;
}

export class Worksheet {
  readonly node: HTMLElement;
  #session: Session;
  #homework: Homework;
  #store: WorkStore;
  #work: Work;
  #needsTool: boolean;
  #fields: AnswerField[];
  #statement = element("p.statement", { tabindex: "-1" });
  #actions: HTMLElement;
  #verdict = element("p.verdict", { tabindex: "-1" });
  #keeping = element("p.help");
  #solution = element("div.stack");
  #tool: Tool;
  #ended = new AbortController();

  /** It takes ownership of `homework`. */
  constructor(session: Session, homework: Homework, store: WorkStore) {
    this.#session = session;
    this.#homework = homework;
    this.#store = store;
    this.#work = store.load();
    const { say, render } = session.language;
    const { statement, help, asked, needsTool } = homework.sheet();
    this.#needsTool = needsTool;
    this.#fields = asked.map((question, index) => this.#field(question, index));
    this.#tool = new Tool(session);
    setText(this.#statement, render(statement));
    const check = button(say("check-answers"), () => this.#check(), "primary");
    this.#actions = element(
      "div.row",
      {},
      check,
      button(say("hand-in"), () => this.#confirmHandingIn()),
    );
    const helpLines = element("ul.plain", {}, ...help.map((line) => element("li", {}, render(line))));
    this.node = element(
      "div.stack.worksheet",
      {},
      this.#statement,
      element("details", {}, element("summary", {}, say("exercise-help")), helpLines),
      element("div.answers", {}, ...this.#fields.map(({ node }) => node)),
      this.#actions,
      this.#verdict,
      this.#keeping,
      this.#solution,
      this.#tool.node,
    );
    store.follow((work) => this.#adopt(work), this.#ended.signal);
    this.#save();
    this.#show();
  }

  focus(): void {
    this.#statement.focus();
  }

  followTheme(): void {
    this.#tool.followTheme();
  }

  end(): void {
    this.#ended.abort();
    this.#tool.end();
    release(this.#homework);
  }

  #field({ label, tolerance }: Asked, index: number): AnswerField {
    const { language } = this.#session;
    const remark = element("p.remark", { id: newId() });
    const help = element("p.help", { id: newId() }, language.render(tolerance));
    const input = element("input", {
      id: newId(),
      type: "text",
      inputmode: "decimal",
      autocomplete: "off",
      maxlength: "24",
      "aria-describedby": `${remark.id} ${help.id}`,
    });
    input.value = language.typed(this.#work.answers[index] ?? "");
    input.addEventListener("input", () => {
      const answer = this.#homework.readAnswer(index, input.value);
      this.#work.answers = this.#fields.map((_, other) =>
        other === index ? answer : (this.#work.answers[other] ?? ""),
      );
      this.#show();
      this.#store.saveDraft(this.#work, this.#score());
    });
    // A field that has the focus also changes when its worksheet is taken away.
    input.addEventListener("change", () => this.#save(), { signal: this.#ended.signal });
    input.addEventListener("keydown", (event) => event.key === "Enter" && !this.#work.isHandedIn && this.#check());
    const node = element(
      "div.field",
      {},
      element("label", { for: input.id }, language.render(label)),
      input,
      help,
      remark,
    );
    return { node, input, remark };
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

  /** It is that of the answers as they stand, so that a student who forgets to check them still gets a mark. */
  #score(): number | undefined {
    const { answers, checked } = this.#work;
    return checked || answers.length > 0 ? this.#homework.mark(answers).score : undefined;
  }

  #marks(): Marks | undefined {
    return this.#work.checked ? this.#homework.mark(this.#work.checked) : undefined;
  }

  /** Work that is all right is handed in, because nothing is left to mend. */
  #check(handsIn = false): void {
    this.#work.checked = [...this.#work.answers];
    this.#work.isHandedIn = handsIn || this.#marks()?.score === 100;
    this.#save();
    this.#show();
    if (this.#work.isHandedIn) this.#verdict.focus();
    else this.#session.announce(this.#verdict.textContent ?? "");
  }

  #confirmHandingIn(): void {
    const { say } = this.#session.language;
    const handIn = (): void => {
      dialog.close();
      this.#check(true);
    };
    const confirm = element("div.row", {}, button(say("hand-in-now"), handIn, "primary"));
    const dialog = openDialog(this.#session, say("hand-in"), element("p", {}, say("hand-in-warning")), confirm);
  }

  #save(): void {
    const { say } = this.#session.language;
    const isKept = this.#store.save(this.#work, this.#score());
    const inLms = isKept ? say("kept-in-lms") : say("lms-failed");
    const inBrowser = isKept ? say("kept-in-browser") : say("not-kept");
    const { isPreview } = this.#session;
    const forAStudent = this.#store.isLms ? inLms : inBrowser;
    setText(this.#keeping, isPreview ? say("preview-keeps-nothing") : forAStudent);
    this.#keeping.classList.toggle("message", !isKept && !isPreview);
  }

  #show(): void {
    const { say, render } = this.#session.language;
    const { answers, checked, isHandedIn } = this.#work;
    const marks = this.#marks();
    // A mark is about the answer that was checked, and goes when that is changed. So does their count.
    const isAsChecked = this.#fields.map((_, index) => (answers[index] ?? "") === (checked?.[index] ?? ""));
    for (const [index, { node, input, remark }] of this.#fields.entries()) {
      const marked = isAsChecked[index] ? marks?.each[index] : undefined;
      const solution = marked && isHandedIn && !marked.isRight ? marked.solution : "";
      setText(remark, render({ parts: [marked?.remark ?? "", solution], separator: " " }));
      node.dataset.mark = marked ? String(marked.isRight) : "";
      input.readOnly = isHandedIn;
    }
    const right = marks?.right ?? 0;
    const all = this.#fields.length;
    const count =
      marks && isAsChecked.every(Boolean) ? say("right-of-all", { right: String(right), all: String(all) }) : "";
    setText(this.#verdict, isHandedIn ? `${count} ${say("handed-in")}` : count);
    setHidden(this.#actions, isHandedIn);
    setHidden(this.#tool.node, !isHandedIn && !this.#needsTool);
    if (isHandedIn && !this.#solution.firstChild) this.#showSolution();
  }

  #showSolution(): void {
    const { say, render } = this.#session.language;
    const parts = this.#homework
      .solution()
      .flatMap(([heading, lines]) => [
        ...(heading === "" ? [] : [element("h3", {}, render(heading))]),
        element("ul.working", {}, ...lines.map((line) => element("li", {}, render(line)))),
      ]);
    this.#solution.replaceChildren(element("h2", {}, say("solution-heading")), ...parts);
    this.#tool.showSolution(this.#homework.solutionSettings());
  }
}
