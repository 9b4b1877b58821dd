// One task of a worksheet: its statement, a field for each answer, and afterwards its solution.
import type { Figure, Homework } from "#full";
import type { TaskSheet } from "#types";
import { element, setHidden } from "../../dom";
import { FigureView } from "../../parts/figure";
import type { Session } from "../../session";
import { AnswerField } from "./answer-field";
import { Tool } from "./tool";

export class TaskSection {
  readonly node: HTMLElement;
  readonly statement: HTMLElement;
  readonly fields: AnswerField[];
  readonly tool: Tool;
  #session: Session;
  #homework: Homework;
  #index: number;
  #solution = element("div.stack.solution");
  #pictures: FigureView[] = [];

  constructor(session: Session, homework: Homework, sheet: TaskSheet, index: number, isAlone: boolean) {
    this.#session = session;
    this.#homework = homework;
    this.#index = index;
    const { language } = session;
    const { say, render } = language;
    this.statement = element("p.statement", { tabindex: "-1" }, render(sheet.statement));
    this.fields = sheet.asked.map((asked) => new AnswerField(language, asked));
    this.tool = new Tool(session);
    setHidden(this.tool.node, !sheet.needsTool);
    const helpLines = element("ul.plain", {}, ...sheet.help.map((line) => element("li", {}, render(line))));
    this.node = element(
      "section.stack",
      {},
      isAlone ? "" : element("h2", {}, `${index + 1}. ${render(sheet.title)}`),
      this.statement,
      this.#picture(homework.statementPicture(index, language)),
      element("details", {}, element("summary", {}, say("exercise-help")), helpLines),
      element("div.answers", {}, ...this.fields.map(({ node }) => node)),
      this.#solution,
      this.tool.node,
    );
  }

  showSolution(): void {
    const solution = this.#solution.firstChild ? null : this.#homework.solution(this.#index);
    if (!solution) return;
    const { language } = this.#session;
    const { say, render } = language;
    const [title, subtitle] = this.node.querySelector("h2") ? (["h3", "h4"] as const) : (["h2", "h3"] as const);
    const parts = solution.parts.flatMap(([heading, lines]) => [
      heading === "" ? "" : element(subtitle, {}, render(heading)),
      element("ul.working", {}, ...lines.map((line) => element("li", {}, render(line)))),
    ]);
    const picture = this.#picture(this.#homework.solutionPicture(this.#index, language));
    this.#solution.append(element(title, {}, say("solution-heading")), ...parts, picture);
    if (solution.settings) this.tool.showSolution(solution.settings);
  }

  end(): void {
    this.tool.end();
    for (const picture of this.#pictures) picture.show(undefined);
  }

  #picture(figure: Figure | undefined): HTMLElement | "" {
    if (!figure) return "";
    const picture = new FigureView(this.#session, "racks");
    picture.show(figure);
    this.#pictures.push(picture);
    return picture.node;
  }
}
