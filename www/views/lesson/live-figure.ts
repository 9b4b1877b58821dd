// One of the article's figures: its title, its picture, its controls and its reading.
import { FigureInputs, type Form } from "#full";
import type { Patch, Settings } from "#types";
import { element, newId, part, setText } from "../../dom";
import { release } from "../../engine";
import type { CraneLoop } from "../../parts/crane-loop";
import { FigureView } from "../../parts/figure";
import type { Session } from "../../session";
import { FigureControls } from "./figure-controls";
import { Spots } from "./spots";

export type FigureName = Exclude<Settings["figure"], "all">;

/** In these the crane repeats its trip. */
const ANIMATED: FigureName[] = ["chebyshev", "commands"];

/** A figure is drawn a little before it scrolls into sight. */
const SIGHT_MARGIN = "200px";

export class LiveFigure {
  readonly node: HTMLElement;
  readonly footer = element("div.row.figure-source");
  #session: Session;
  #name: FigureName;
  #picture: FigureView;
  #craneLoop: CraneLoop | undefined;
  #hint = element("span");
  #source = element("span");
  #spots: Spots;
  #controls: FigureControls;
  #inputs: FigureInputs | undefined;
  /** The state of the scene on show, and whether it is the one for paper. */
  #shown: string | undefined;

  constructor(session: Session, name: FigureName) {
    this.#session = session;
    this.#name = name;
    const { language } = session;
    const { say } = language;
    this.#picture = new FigureView(session, "racks");
    this.#picture.drawOnlyInSight(SIGHT_MARGIN);
    if (ANIMATED.includes(name)) this.#craneLoop = this.#picture.addCraneLoop();
    const press = (state: number[]): void => this.#change((inputs) => inputs.changed(state));
    this.#controls = new FigureControls(language, press);
    this.#spots = new Spots(language, this.#picture, {
      press,
      drag: (spot, place) => this.#change((inputs) => inputs.dragged(spot, ...place)),
      step: (spot, direction) => this.#change((inputs) => inputs.stepped(spot, ...direction)),
    });
    const id = newId();
    this.footer.append(this.#source);
    this.node = element(
      "figure.live-figure",
      { "aria-labelledby": id, "data-figure": name, lang: language.tag },
      element("div.figure-title", {}, element("b", { id }, say(`setting-figure-${name}`)), " ", this.#hint),
      this.#picture.node,
      element("div.under-figure", {}, this.#controls.node, this.#craneLoop?.button ?? ""),
      part("answer", say("part-answer"), this.#picture.reading),
      this.footer,
    );
    session.onAppearance(() => this.#show());
    session.ended.addEventListener("abort", () => release(this.#inputs));
  }

  update(form: Form): void {
    release(this.#inputs);
    this.#inputs = new FigureInputs(form, this.#name);
    this.#show();
  }

  /** Stops its crane until the next update. */
  rest(): void {
    this.#craneLoop?.follow(null);
    if (this.#craneLoop) this.#shown = undefined;
  }

  #change(to: (inputs: FigureInputs) => Patch): void {
    if (!this.#inputs) return;
    this.#session.change(to(this.#inputs));
    this.#session.announceAnswer(this.#picture.reading.textContent ?? "");
  }

  #show(): void {
    const { isPrinting, language } = this.#session;
    const wanted = `${isPrinting} ${this.#inputs?.state()}`;
    if (!this.#inputs || wanted === this.#shown) return;
    this.#shown = wanted;
    const [picture, handles] = this.#inputs.scene(isPrinting);
    setText(this.#hint, language.render(handles.hint));
    setText(this.#source, language.render(picture.source()));
    this.#controls.show(handles.controls);
    if (this.#spots.show(handles)) this.#controls.focus();
    this.#picture.show(picture);
  }
}
