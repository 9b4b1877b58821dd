// How a list was read: the choices to correct, the notes and the bad rows.
import type { Decision, Findings } from "#types";
import { element, labelled, newId, select } from "../../dom";
import type { Language } from "../../language";

export class FindingsView {
  readonly node = element("div.findings", { hidden: true });
  #language: Language;
  #answer: (key: string, value: string) => void;
  #title: string;
  #saveProblems: HTMLElement | string;
  #fold = element("details");
  #saveAnswers: HTMLElement | string;

  constructor(
    language: Language,
    title: string,
    answer: (key: string, value: string) => void,
    saveProblems: HTMLElement | string = "",
    saveAnswers: HTMLElement | string = "",
  ) {
    this.#title = title;
    this.#saveAnswers = saveAnswers;
    this.#language = language;
    this.#answer = answer;
    this.#saveProblems = saveProblems;
  }

  show(findings: Findings | undefined): void {
    this.node.hidden = !findings;
    if (!findings) return;
    const { render } = this.#language;
    const focused = this.node.querySelector<HTMLElement>(":focus")?.dataset.key;
    // Questions come one at a time, so those that are yet to come stay out of sight.
    const [first] = findings.choices.filter(({ question }) => question);
    const shown = findings.choices.filter(
      (choice) => !choice.question || (choice === first && choice.options.length === 0),
    );
    const choices = element("div.choices", {}, ...shown.map((choice) => this.#choice(choice)));
    const notes = findings.notes.map((note) => element("p.help", {}, render(note)));
    this.#fold.open ||= findings.refusal !== null || first?.options.length === 0;
    this.#fold.replaceChildren(element("summary", {}, this.#title), choices);
    this.node.replaceChildren(...notes, this.#fold, ...this.#problems(findings), this.#saveAnswers);
    for (const control of choices.querySelectorAll<HTMLElement>("[data-key]")) {
      if (control.dataset.key === focused) control.focus();
    }
  }

  #choice({ key, label, options, value, question }: Decision): HTMLElement {
    const { render } = this.#language;
    const listed = options.map(([answer, text]): [string, string] => [answer, render(text)]);
    const control =
      options.length === 0 ? element("input", { type: "text", inputmode: "numeric", value }) : select(listed, value);
    control.dataset.key = key;
    control.addEventListener("change", () =>
      this.#answer(key, options.length === 0 ? control.value.normalize("NFKC") : control.value),
    );
    const node = labelled(render(label), control);
    if (question) {
      const message = element("p.message", { id: newId() }, render(question));
      control.setAttribute("aria-describedby", message.id);
      node.classList.add("faulty");
      node.append(message);
    }
    return node;
  }

  #problems({ problems, problemCount }: Findings): HTMLElement[] {
    if (problemCount === 0) return [];
    const { say } = this.#language;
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
    return [element("div.problems", {}, heading, element("ul", {}, ...items))];
  }
}
