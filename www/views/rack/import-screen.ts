// How a file is read, on one screen: its doubtful guesses, its first rows under their roles, and what was understood.
import type { Decision, RoleOption, Screen } from "#types";
import { UserFiles } from "../../bin-list/user-files";
import { areEqual } from "../../computed";
import { button, element, labelled, newId, select, setHidden } from "../../dom";
import { saveText } from "../../parts/saving";
import type { Session } from "../../session";
import { firstRows } from "./first-rows";

/** A typed number may have full-width digits. */
const answerIn = (control: HTMLSelectElement | HTMLInputElement): string =>
  control.matches("input") ? control.value.normalize("NFKC") : control.value;

export class ImportScreen {
  readonly node: HTMLElement;
  #session: Session;
  #files: UserFiles;
  #doubts = element("div.doubts", { role: "group", tabindex: "-1" });
  #file = element("div.stack");
  #remarks = element("div.stack.remarks");
  #details = element("div.choices");
  #fold: HTMLDetailsElement;
  #saveProblems: HTMLElement | string;
  #screen: Screen | undefined;
  #about: unknown;

  /** `understood` shows what the reading has made of the file. It is there without a file too. */
  constructor(session: Session, title: string, understood: HTMLElement, saveProblems?: HTMLElement) {
    const { say } = session.language;
    this.#session = session;
    this.#files = session.keeper.keep(UserFiles);
    this.#saveProblems = saveProblems ?? "";
    this.#doubts.ariaLabel = say("doubtful-guesses");
    this.#fold = element("details", {}, element("summary", {}, title), this.#details);
    const save = (): void =>
      saveText(session, "esa-answers.json", `${JSON.stringify(this.#screen?.description, null, 2)}\n`);
    const saving = element("p", {}, button(say("save-answers"), save, "link saves"));
    const described = element("div.stack.described", {}, this.#file, this.#remarks, this.#fold, saving);
    understood.classList.add("understood");
    this.node = element("div.import", { tabindex: "-1" }, this.#doubts, understood, described);
    this.#draw(undefined);
  }

  /**
   * `about` stands for the files. While the same files are read again after an answer, the screen stays under the
   * user's hand, marked as busy. Says whether it has stayed.
   */
  show(screen: Screen | undefined, about: unknown, isAwaited: boolean): boolean {
    const stays = isAwaited && this.#screen !== undefined && areEqual(about, this.#about);
    this.#about = about;
    this.#file.ariaBusy = stays ? "true" : null;
    if (!stays && screen !== this.#screen) this.#draw(screen);
    return stays;
  }

  #draw(screen: Screen | undefined): void {
    const focused = this.node.querySelector<HTMLElement>(":focus");
    const scrolled = [...this.node.querySelectorAll(".table")].map((table) => table.scrollLeft);
    this.#screen = screen;
    this.node.classList.toggle("has-file", screen !== undefined);
    const decisions = screen?.decisions ?? [];
    const questions = decisions.filter(({ question }) => question);
    // An answered question stays with the open ones, so that nothing moves under the user's hand.
    const isInDoubts = (decision: Decision): boolean => questions.length > 0 && decision.wasDoubtful;
    const fields = (part: Decision["part"]): HTMLElement[] =>
      decisions.filter((decision) => decision.part === part && !isInDoubts(decision)).map((one) => this.#field(one));

    this.#showDoubts(decisions.filter(isInDoubts), questions);
    const tables = (screen?.previews ?? []).map((preview) => firstRows(this.#session.language, preview, this.#answer));
    this.#file.replaceChildren(element("div.choices", {}, ...fields("file")), ...tables);
    this.#details.replaceChildren(...fields("details"));
    this.#fold.open ||= Boolean(screen?.refusal);
    this.#remarks.replaceChildren(...(screen ? this.#remarksOn(screen) : []));
    for (const [index, table] of [...this.node.querySelectorAll(".table")].entries())
      table.scrollLeft = scrolled[index] ?? 0;
    if (focused && !focused.isConnected) this.#refocus(focused.dataset.key);
  }

  #answer = (changes: RoleOption["changes"]): void => this.#files.answer(changes);

  #showDoubts(doubts: Decision[], questions: Decision[]): void {
    const shownAnswers = (): [string, string][] => {
      const controls = [...this.#doubts.querySelectorAll<HTMLSelectElement | HTMLInputElement>(".doubtful [data-key]")];
      return controls.map((control) => [control.dataset.key ?? "", answerIn(control)]);
    };
    const label = this.#session.language.say("confirm-guesses", { count: questions.length });
    const confirm = button(label, () => this.#answer(shownAnswers()), "primary");
    confirm.dataset.key = "confirm";
    const fields = doubts.map((decision) => this.#field(decision));
    this.#doubts.replaceChildren(...(doubts.length > 0 ? [element("div.choices", {}, ...fields), confirm] : []));
    setHidden(this.#doubts, doubts.length === 0);
  }

  #field({ key, label, options, value, question, isSet }: Decision): HTMLElement {
    const { render, say } = this.#session.language;
    const isTyped = options.length === 0;
    const listed = options.map(([answer, text]): [string, string] => [answer, render(text)]);
    const control = isTyped ? element("input", { type: "text", inputmode: "numeric", value }) : select(listed, value);
    control.dataset.key = key;
    // An arrow key changes a closed list at once. The answer to a question waits for Enter, or for Confirm.
    let isBrowsing = false;
    control.addEventListener("keydown", (event) => {
      const pressed = (event as KeyboardEvent).key;
      if (isBrowsing && pressed === "Enter") this.#answer([[key, answerIn(control)]]);
      isBrowsing = question !== null && !isTyped && ![" ", "Enter"].includes(pressed);
    });
    control.addEventListener("pointerdown", () => {
      isBrowsing = false;
    });
    control.addEventListener("change", () => isBrowsing || this.#answer([[key, answerIn(control)]]));
    const node = labelled(render(label), control);
    if (question) {
      const words = element("p", { id: newId() }, render(question));
      control.setAttribute("aria-describedby", words.id);
      node.classList.add("doubtful");
      control.before(words);
    } else if (isSet) {
      const undo = button(say("guess-again"), () => this.#answer([[key, null]]), "link undo");
      undo.ariaLabel = say("guess-again-for", { label });
      undo.dataset.key = key;
      node.append(undo);
    }
    return node;
  }

  #remarksOn({ leftOut, notes, problems, problemCount }: Screen): HTMLElement[] {
    const { say, render } = this.#session.language;
    const remarks = [
      ...leftOut.map((note) => element("p", {}, render(note))),
      ...notes.map((note) => element("p.help", {}, render(note))),
    ];
    if (problemCount === 0) return remarks;
    const count = say("problem-count", { count: problemCount });
    const rest = problemCount > problems.length ? say("first-problems", { count: problems.length }) : "";
    const items = problems.map(({ row, cause, inStock }) =>
      element(
        "li",
        {},
        inStock
          ? say("stock-row-problem", { row: String(row), cause })
          : say("row-problem", { row: String(row), cause }),
      ),
    );
    const heading = element("p", {}, element("b", {}, count), ` ${rest} `, this.#saveProblems);
    return [element("div.problems", {}, heading, element("ul", {}, ...items)), ...remarks];
  }

  /** The control that had the focus has been built anew, or is gone now that its question is answered. */
  #refocus(key: string | undefined): void {
    const isShown = (control: HTMLElement): boolean => control.closest("details:not([open])") === null;
    const controls = [...this.node.querySelectorAll<HTMLElement>("[data-key]")].filter(isShown);
    (controls.find((control) => control.dataset.key === key) ?? this.node).focus({ preventScroll: true });
  }
}
