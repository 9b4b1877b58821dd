// The part of How many cranes? that designs a warehouse from its stock and its hall.
import { DesignAnswers, designPlan, Form } from "#full";
import type { Key, Patch } from "#types";
import { Simulations } from "../../background/simulations";
import { type Computed, inHand, resultOf } from "../../computed";
import { button, element, setAvailable, setHidden, setNote, setText, table } from "../../dom";
import { borrowing } from "../../engine";
import { FigureView } from "../../parts/figure";
import { More } from "../../parts/more";
import type { Session } from "../../session";
import { listItems, printSheet, sheetPicture, sheetTable } from "./printed-sheet";

const NEEDED_TO_TAKE: Key[] = ["topic", "columns", "levels"];

export class DesignSection {
  /** The drawing and its figures, which a phone shows before the form. */
  readonly pictures: HTMLElement[];
  readonly results: HTMLElement;
  #session: Session;
  #headline: HTMLElement;
  #note: HTMLElement;
  #drawing: FigureView;
  #figures = element("div.designs");
  #seasons: FigureView;
  #seasonsHeading: HTMLElement;
  #working = element("ul.working");
  #assumptions = element("ul.plain");
  #more: More;
  #print: HTMLElement;
  /** They outlast the table that they stand in, and so keep the focus when the waits arrive. */
  #takers: HTMLElement[] = [];
  /** Of the designs on show. There are none while the form is at fault. */
  #takings: Patch[] = [];
  #studied: Uint8Array | undefined;

  constructor(session: Session, headline: HTMLElement, note: HTMLElement) {
    const { say } = session.language;
    this.#session = session;
    this.#headline = headline;
    this.#note = note;
    this.#drawing = new FigureView(session, "racks");
    this.#drawing.node.classList.add("halls");
    this.#seasons = new FigureView(session, "chart");
    this.#seasonsHeading = element("h2", { hidden: true }, say("seasons-title"));
    this.#print = button(say("print-design"), () => this.#printSheet(), "prints");
    this.#more = new More(
      session,
      say("more-design"),
      element("h2", {}, say("working-heading")),
      this.#working,
      element("h2", {}, say("assumptions-heading")),
      this.#assumptions,
    );
    this.pictures = [this.#drawing.node, this.#figures];
    const printing = element("div.row", {}, this.#print);
    this.results = element("div.stack", {}, printing, this.#seasonsHeading, this.#seasons.node, this.#more.node);
  }

  setShown(isShown: boolean): void {
    for (const node of [this.results, this.#figures]) setHidden(node, !isShown);
    if (isShown) return;
    this.#drawing.show(undefined);
    for (const node of [this.#headline, this.#figures]) node.ariaBusy = null;
  }

  /** Gives the study, if it is running or was cancelled. */
  show(form: Form): Computed<Uint8Array> | undefined {
    const { keeper, language, restrictions } = this.#session;
    const plan = designPlan(form);
    if (restrictions.hidesWorking) {
      this.#showOnly(language.say("sizing-exercise"));
      return undefined;
    }
    this.#more.update();
    const study = keeper.keep(Simulations).design.for(plan);
    if (study.state === "failed") throw study.error;
    this.#studied = resultOf(study);
    const answers = DesignAnswers.of(form, this.#studied);
    for (const node of [this.results, this.#figures]) node.classList.toggle("awaited", !answers);
    if (answers) {
      borrowing(answers, () => this.#showAnswers(answers, form));
    } else {
      this.#showOnly(study.state === "running" ? language.say("simulating-designs") : language.say("design-cancelled"));
      this.#drawing.show(undefined, true);
    }
    this.#headline.ariaBusy = !answers && study.state === "running" ? "true" : null;
    this.#figures.ariaBusy = study.state === "running" ? "true" : null;
    setAvailable(this.#print, this.#studied !== undefined);
    return inHand(study) ? study : undefined;
  }

  /** What is on show is out of date, so it can be neither taken nor printed. */
  forget(): void {
    this.#takings = [];
    this.#studied = undefined;
    for (const node of [...this.#takers, this.#print]) setAvailable(node, false);
  }

  #showOnly(sentence: string): void {
    this.forget();
    setText(this.#headline, sentence);
    setNote(this.#note, "");
  }

  #showAnswers(answers: DesignAnswers, form: Form): void {
    const { language, restrictions } = this.#session;
    const { render } = language;
    const report = answers.report();
    setText(this.#headline, render(report.verdict));
    this.#session.announceAnswer(render(report.verdict));
    setNote(this.#note, render(report.note));
    this.#drawing.show(answers.drawing());
    const mayTake =
      restrictions.topics.includes("gain") && !NEEDED_TO_TAKE.some((key) => restrictions.fixed.includes(key));
    this.#takings = mayTake ? answers.takings(form) : [];
    this.#showFigures(report.figures.map((row) => row.map((cell) => render(cell))));
    const seasons = answers.seasons();
    setHidden(this.#seasonsHeading, !seasons);
    this.#seasons.show(seasons);
    this.#working.replaceChildren(...listItems(language, report.working));
    this.#assumptions.replaceChildren(...listItems(language, report.assumptions));
  }

  #showFigures(rows: string[][]): void {
    const figures = table(this.#session.language.say("design-title"), rows);
    const takers = this.#takings.map((_, index) => this.#taker(index));
    const focused = takers.find((taker) => taker.matches(":focus"));
    for (const [index, taker] of takers.entries()) {
      setAvailable(taker, true);
      taker.ariaDescription = rows[0]?.[index + 1] ?? null;
    }
    const cells = takers.map((taker) => element("td", {}, taker));
    if (cells.length > 0) figures.querySelector("tbody")?.append(element("tr", {}, element("td"), ...cells));
    this.#figures.replaceChildren(figures);
    focused?.focus();
  }

  #taker(index: number): HTMLElement {
    const session = this.#session;
    this.#takers[index] ??= button(session.language.say("take-design"), () =>
      session.change(this.#takings[index] ?? []),
    );
    return this.#takers[index];
  }

  #printSheet(): void {
    const { settings, language } = this.#session;
    const { say, render } = language;
    const answers =
      this.#studied && borrowing(new Form(settings, language), (form) => DesignAnswers.of(form, this.#studied));
    if (!answers) return;
    borrowing(answers, () => {
      const report = answers.report();
      const seasons = answers.seasons();
      const aboutTheEsa = seasons ? render(borrowing(seasons, (figure) => figure.caption(false)).reading) : "";
      const sheet = element(
        "div.one-page",
        {},
        element("p", {}, element("b", {}, render(report.verdict)), " ", render(report.note)),
        sheetPicture(answers.drawing()),
        sheetTable(report.figures.map((row) => row.map((cell) => render(cell)))),
        element("p", {}, aboutTheEsa),
        element("h2", {}, say("working-heading")),
        element("ul", {}, ...listItems(language, report.working)),
        element("h2", {}, say("assumptions-heading")),
        element("ul", {}, ...listItems(language, report.assumptions)),
      );
      printSheet(this.#session, "esa-design.html", say("design-sheet-title"), [sheet]);
    });
  }
}
