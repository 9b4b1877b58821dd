// How a file is read, on one screen: its questions, its first rows under their roles, and what was understood.
import type { RoleOption, Screen, ScreenField, ScreenPart } from "#types";
import { UserFiles } from "../../bin-list/user-files";
import { areEqual } from "../../computed";
import { button, element, setAvailable, setHidden } from "../../dom";
import { answerIn, fieldOf } from "../../parts/answer-controls";
import { saveText } from "../../parts/saving";
import type { Session } from "../../session";
import { firstRows } from "./first-rows";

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
    this.#doubts.ariaLabel = say("file-questions");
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
    const fieldsIn = (part: ScreenPart): ScreenField[] => screen?.fields.filter((field) => field.part === part) ?? [];
    const choices = (part: ScreenPart): HTMLElement => element("div.choices", {}, ...this.#controlsFor(fieldsIn(part)));
    const tables = (screen?.previews ?? []).map((preview) => firstRows(this.#session.language, preview, this.#answer));
    this.#showQuestions(fieldsIn("questions"));
    this.#file.replaceChildren(choices("file"), ...tables, choices("values"));
    this.#details.replaceChildren(...this.#controlsFor(fieldsIn("details")));
    setHidden(this.#fold, fieldsIn("details").length === 0);
    this.#fold.open ||= Boolean(screen?.refusal && screen.hasItsRoles);
    this.#remarks.replaceChildren(...(screen ? this.#remarksOn(screen) : []));
    for (const [index, table] of [...this.node.querySelectorAll(".table")].entries())
      table.scrollLeft = scrolled[index] ?? 0;
    if (focused && !focused.isConnected) this.#refocus(focused.dataset.key);
  }

  #answer = (changes: RoleOption["changes"]): void => {
    const olderKeys = (this.#screen?.olderKeys ?? []).filter(([key]) => changes.some(([changed]) => changed === key));
    this.#files.answer([...olderKeys.map(([, older]): [string, null] => [older, null]), ...changes]);
  };

  #controlsFor(fields: ScreenField[]): HTMLElement[] {
    return fields.map((field) =>
      fieldOf(this.#session.language, field, (key, answer) => this.#answer([[key, answer]])),
    );
  }

  #showQuestions(fields: ScreenField[]): void {
    const { say } = this.#session.language;
    const asked = fields.filter(({ question }) => question);
    const choices = element("div.choices", {}, ...this.#controlsFor(fields));
    const shownAnswers = (): RoleOption["changes"] => {
      const controls = [...choices.querySelectorAll<HTMLSelectElement | HTMLInputElement>("select, input")];
      return asked.map(({ key }) => {
        const control = controls.find((control) => control.dataset.key === key);
        return [key, control ? answerIn(control) : null];
      });
    };
    const hasAllAnswers = (): boolean => shownAnswers().every(([, answer]) => answer !== null);
    const areGuesses = asked.every(({ value }) => value !== null);
    const label = areGuesses ? say("confirm-guesses", { count: asked.length }) : say("confirm-answers");
    const confirm = button(label, () => hasAllAnswers() && this.#answer(shownAnswers()), "primary");
    confirm.dataset.key = "confirm";
    setAvailable(confirm, areGuesses);
    choices.addEventListener("change", () => setAvailable(confirm, hasAllAnswers()));
    this.#doubts.replaceChildren(...(fields.length > 0 ? [choices, confirm] : []));
    setHidden(this.#doubts, fields.length === 0);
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
    const nextQuestion = this.#doubts.querySelector<HTMLElement>(".doubtful [data-key]");
    (controls.find((control) => control.dataset.key === key) ?? nextQuestion ?? this.node).focus({
      preventScroll: true,
    });
  }
}
