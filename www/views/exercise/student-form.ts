// Asks for the student's ID, and then says whose numbers are on show.
import { button, element, labelled, onEnter, setHidden, setText } from "../../dom";
import type { Session } from "../../session";
import type { Store } from "../../storage";

export class StudentForm {
  readonly node: HTMLElement;
  /** It is empty while the form asks. */
  student = "";
  #session: Session;
  #asking: HTMLElement;
  #working: HTMLElement;
  #whose = element("span");
  #other: HTMLElement;

  /** `choose` is given the ID, or an empty one if the student wants to change it. It must call `show`. */
  constructor(session: Session, drafts: Store, choose: (student: string) => void) {
    this.#session = session;
    const { say } = session.language;
    const id = element("input", { type: "text", name: "student", autocomplete: "off", maxlength: "200" });
    const help = element("p.help", {}, say("student-id-help"));
    const begin = (): void => {
      const student = id.value.trim();
      id.ariaInvalid = String(student === "");
      help.classList.toggle("message", student === "");
      if (student === "") {
        id.focus();
        return;
      }
      drafts.remember("student-draft", "");
      choose(student);
    };
    id.value = String(drafts.recall("student-draft") ?? "");
    id.addEventListener("input", () => drafts.remember("student-draft", id.value));
    onEnter(id, begin);

    this.#other = element("button.link", { type: "button" }, say("other-student"));
    this.#other.addEventListener("click", (event) => {
      // It appears where Start was, so the second click of a double click lands on it.
      if (event.detail > 1) return;
      choose("");
      id.select();
      id.focus();
    });
    const start = button(say("start-exercise"), begin, "primary");
    const row = element("div.row", {}, labelled(say("student-id"), id), start);
    this.#asking = element("div.stack.asking", {}, row, help);
    this.#working = element("div.row", {}, this.#whose, this.#other);
    this.node = element("div", {}, this.#asking, this.#working);
  }

  show(student: string, isFromLms: boolean): void {
    this.student = student;
    setText(this.#whose, this.#session.language.say("numbers-of", { student }));
    setHidden(this.#asking, student !== "");
    setHidden(this.#working, student === "");
    setHidden(this.#other, isFromLms);
  }
}
