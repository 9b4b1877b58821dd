// How a list was read: the choices to correct, the questions to answer, the notes and the bad rows.
import type { Choice, Findings } from "#types";
import { element, labelled, newId, select } from "../dom";

export class FindingsView {
  readonly node = element("div.findings", { hidden: true });
  #answer: (key: string, value: string) => void;
  #saveProblems: HTMLElement;

  constructor(answer: (key: string, value: string) => void, saveProblems: HTMLElement) {
    this.#answer = answer;
    this.#saveProblems = saveProblems;
  }

  show(findings: Findings | undefined): void {
    this.node.hidden = !findings;
    if (!findings) return;
    const focused = this.node.querySelector<HTMLElement>(":focus")?.dataset.key;
    const choices = element("div.choices", {}, ...findings.choices.map((choice) => this.#choice(choice)));
    const notes = findings.notes.map((note) => element("p.help", {}, note));
    this.node.replaceChildren(
      element("h3", {}, "How the list was read"),
      choices,
      ...notes,
      ...this.#problems(findings),
    );
    for (const control of choices.querySelectorAll<HTMLElement>("[data-key]")) {
      if (control.dataset.key === focused) control.focus();
    }
  }

  #choice({ key, label, options, value, question }: Choice): HTMLElement {
    const listed = options.map((option): [string, string] => [option, option]);
    const control =
      options.length === 0
        ? element("input", { type: "text", inputmode: "numeric", value })
        : select(question ? [["", "Choose…"], ...listed] : listed, question ? "" : value);
    control.dataset.key = key;
    control.addEventListener("change", () => this.#answer(key, control.value));
    const node = labelled(label, control);
    if (question) {
      const message = element("p.message", { id: newId() }, question);
      control.setAttribute("aria-describedby", message.id);
      node.classList.add("faulty");
      node.append(message);
    }
    return node;
  }

  #problems({ problems, problemCount }: Findings): HTMLElement[] {
    if (problemCount === 0) return [];
    const count = problemCount === 1 ? "1 row has" : `${problemCount.toLocaleString("en")} rows have`;
    const rest = problemCount > problems.length ? ` These are the first ${problems.length}.` : "";
    const items = problems.map(({ row, cause }) => element("li", {}, `Row ${row}: ${cause}.`));
    const heading = element("p", {}, element("b", {}, `${count} a problem.`), `${rest} `, this.#saveProblems);
    return [element("div.problems", {}, heading, element("ul", {}, ...items))];
  }
}
