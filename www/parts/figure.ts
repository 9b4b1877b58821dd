// One of the engine's pictures on the page: its canvas, legend, reading, table and menu.
import type { Figure } from "#core";
import type { Caption } from "#types";
import { button, element, newId, part, setAttribute, setHidden, setText, table } from "../dom";
import { release } from "../engine";
import type { Session } from "../session";
import { CraneLoop } from "./crane-loop";
import { FigureMenu } from "./figure-menu";
import { followPointer, type Point } from "./pointer";

/** The size of the page's text, in CSS pixels, for which the engine lays out its pictures. */
const USUAL_FONT_SIZE = 14;

/** Places a node over a picture. `size` is in the picture's own units, each of which is `zoom` CSS pixels. */
type PlaceOverlay = (figure: Figure, size: Point, zoom: number) => void;

export class FigureView {
  readonly node: HTMLElement;
  readonly reading = element("p.reading");
  #session: Session;
  #figure: Figure | undefined;
  #caption: Caption | undefined;
  /** In the picture's own units. */
  #size: Point = [0, 0];
  /** A picture grows with the text around it. */
  #zoom = 1;
  #cursor: number | undefined;
  #isDrawn = false;
  #isInSight = true;
  #canvas = element("canvas", { role: "img" });
  #tip = element("dl.tip", { hidden: true });
  #plot = element("div.plot", {}, this.#canvas, this.#tip);
  #charts = element("div.charts", { role: "group" });
  #chosen = 0;
  #legend = element("ul.legend");
  #legendShown = "";
  #table = element("div");
  #tableShown = "";
  #menu: FigureMenu;
  #craneLoop: CraneLoop | undefined;
  #placeOverlay: PlaceOverlay | undefined;

  constructor(session: Session, kind: "racks" | "chart", dragging = false) {
    this.#session = session;
    const { say } = session.language;
    this.#menu = new FigureMenu(session, () => {
      this.#showTable();
      this.#table.scrollIntoView({ block: "nearest" });
    });
    this.#plot.append(this.#menu.node);
    const help = element("span", { hidden: true, id: newId() }, say("chart-keys"));
    const parts = [this.#plot, this.#charts, this.#legend, this.reading, this.#table, help];
    const figure = element(`div.figure.${kind}`, { hidden: true }, ...parts);
    this.node = part(kind, kind === "racks" ? say("part-racks") : say("part-chart"), figure);
    this.#charts.ariaLabel = say("choose-chart");
    if (kind === "chart") this.#makeReadable(help.id, dragging);

    const resizes = new ResizeObserver(([entry]) => {
      // Whole pixels, or the browser stretches the canvas by a fraction and blurs it.
      const width = Math.floor(entry?.contentRect.width ?? 0);
      const height = Math.floor(entry?.contentRect.height ?? 0);
      this.#plot.style.setProperty("--width", `${width}px`);
      this.#plot.style.setProperty("--height", `${height}px`);
      this.#zoom = Number.parseFloat(getComputedStyle(this.#plot).fontSize) / USUAL_FONT_SIZE || 1;
      this.#size = this.#inPicture([width, height]);
      this.#draw();
    });
    resizes.observe(this.#plot);
    session.onAppearance(() => this.#present());
    session.ended.addEventListener("abort", () => {
      resizes.disconnect();
      this.show(undefined);
      this.#canvas.width = 0;
    });
  }

  /** Makes it the picture that stays in sight on a phone. */
  asMain(): this {
    this.node.classList.add("main");
    return this;
  }

  /** For a long page. `margin` says how far outside the window a picture still counts as in sight. */
  drawOnlyInSight(margin: string): void {
    this.#isInSight = false;
    const follow = (entries: IntersectionObserverEntry[]): void => {
      this.#isInSight = entries.at(-1)?.isIntersecting ?? true;
      if (!this.#isDrawn) this.#draw();
    };
    const sight = new IntersectionObserver(follow, { rootMargin: margin });
    sight.observe(this.#plot);
    this.#session.ended.addEventListener("abort", () => sight.disconnect());
  }

  /** For pictures in which a crane repeats a trip. */
  addCraneLoop(): CraneLoop {
    const loop = new CraneLoop(this.#session, (share) => {
      if (this.#size[0] > 0) this.#figure?.drawLoop(loop.canvas, ...this.#size, this.#ratio, this.#session.dark, share);
    });
    this.#canvas.after(loop.canvas);
    this.#craneLoop = loop;
    return loop;
  }

  /** Takes ownership of `figure`, and frees the one before it. A picture that `isAwaited` leaves its room empty. */
  show(figure: Figure | undefined, isAwaited = false): void {
    const unchanged = this.#isDrawn && this.#figure !== undefined && figure?.looksLike(this.#figure);
    release(this.#figure);
    this.#figure = figure;
    this.#cursor = undefined;
    setHidden(this.#tip, true);
    if (figure || !isAwaited) setHidden(this.node, !figure);
    this.node.classList.toggle("awaited", !figure);
    this.#present(unchanged);
  }

  /** Puts `node` over the canvas, and calls `place` whenever the picture or its size may have changed. */
  overlay(node: HTMLElement, place: PlaceOverlay): void {
    this.#plot.append(node);
    this.#placeOverlay = place;
  }

  /** Device pixels in one of the picture's units. */
  get #ratio(): number {
    return devicePixelRatio * this.#zoom;
  }

  #inPicture([x, y]: Point): Point {
    return [x / this.#zoom, y / this.#zoom];
  }

  #present(isDrawn = false): void {
    this.#isDrawn = isDrawn;
    if (!this.#figure) return;
    const { render } = this.#session.language;
    const caption = this.#figure.caption(this.#session.dark);
    this.#caption = caption;
    this.#menu.offer(this.#figure, caption);
    this.#craneLoop?.follow(caption.loop);
    setHidden(this.#canvas, caption.panels === 0);
    setAttribute(this.node, "data-panels", String(caption.panels));
    this.#canvas.setAttribute("aria-label", render(caption.alternative));
    this.#canvas.classList.toggle("pickable", caption.pickable);
    setText(this.reading, render(caption.reading));
    this.#showCharts(caption.charts.map((name) => render(name)));
    const isElsewhere = (charts: boolean[]): boolean => charts.length > 1 && !charts[this.#chosen];
    this.#showLegend(
      caption.legend.map(([label, mark, color, charts]) => [render(label), mark, color, isElsewhere(charts)]),
    );
    this.#showTable();
    if (isDrawn) this.#placeOverlay?.(this.#figure, this.#size, this.#zoom);
    else this.#session.paint(() => this.#draw());
  }

  #draw(): void {
    const [width, height] = this.#size;
    // The keyboard can reach an overlay that is out of sight, and scrolls to where it is.
    if (this.#figure) this.#placeOverlay?.(this.#figure, this.#size, this.#zoom);
    this.#isDrawn = this.#isInSight || this.#session.isPrinting;
    if (!this.#isDrawn) return;
    if (width > 0) this.#figure?.draw(this.#canvas, width, height, this.#ratio, this.#session.dark, this.#cursor);
    this.#craneLoop?.redraw();
    // Chromium prints a canvas as opaque, so on paper the crane goes onto the rack's own canvas.
    if (this.#session.isPrinting) this.#craneLoop?.copyOnto(this.#canvas);
  }

  /** A narrow figure shows one of its charts, and a button for each. */
  #showCharts(names: string[]): void {
    if (this.#charts.textContent !== names.join("")) {
      const choose = (index: number): void => {
        this.#chosen = index;
        this.#present();
      };
      this.#chosen = 0;
      this.#charts.replaceChildren(...names.map((name, index) => button(name, () => choose(index), "chip")));
    }
    if (this.#figure) this.#figure.chosen = this.#chosen;
    for (const [index, chip] of [...this.#charts.children].entries())
      setAttribute(chip, "aria-pressed", String(index === this.#chosen));
  }

  #showLegend(legend: [label: string, mark: string, color: string, isElsewhere: boolean][]): void {
    if (this.#legendShown === String(legend)) return;
    this.#legendShown = String(legend);
    const entries = legend.map(([label, mark, color, isElsewhere]) => {
      const swatch = element("i", { class: mark });
      swatch.style.color = color;
      return element("li", { class: isElsewhere && "elsewhere" }, swatch, label);
    });
    this.#legend.replaceChildren(...entries);
  }

  #showTable(): void {
    const wanted = this.#menu.showsTable || this.#caption?.panels === 0;
    const { say, render } = this.#session.language;
    const texts = (wanted && this.#figure?.table()) || [];
    const cells = texts.map((row) => row.map((text) => render(text)));
    if (this.#tableShown === String(cells)) return;
    this.#tableShown = String(cells);
    if (cells.length === 0) {
      this.#table.replaceChildren();
      return;
    }
    const rows = table(say("as-table", { title: this.#caption?.title ?? "" }), cells);
    for (const row of this.#caption?.disputed ?? []) rows.querySelectorAll("tbody tr")[row]?.classList.add("disputed");
    this.#table.replaceChildren(rows);
  }

  #makeReadable(helpId: string, dragging: boolean): void {
    this.#canvas.tabIndex = 0;
    this.#canvas.setAttribute("aria-describedby", helpId);
    const rows = {
      count: () => this.#caption?.rows ?? 0,
      current: () => this.#caption?.current ?? 0,
      at: (start: Point, pointer: Point) =>
        this.#figure?.rowAt(...this.#size, ...this.#inPicture(start), ...this.#inPicture(pointer)),
      point: (row: number | undefined, where?: Point) => this.#point(row, where),
      pick: (row: number) => this.#session.change(this.#figure?.pick(row) ?? []),
    };
    followPointer(this.#canvas, rows, dragging);
  }

  #point(row: number | undefined, where: Point | undefined): void {
    if (row === undefined && this.#cursor === undefined) return;
    const { render } = this.#session.language;
    const described = row === undefined ? [] : (this.#figure?.describe(row) ?? []);
    const values = described.map(([label, value]) => [render(label), render(value)] as const);
    this.#cursor = row;
    this.#tip.hidden = values.length === 0;
    this.#tip.replaceChildren(
      ...values.flatMap(([label, value]) => [element("dt", {}, label), element("dd", {}, value)]),
    );
    // The tip keeps to the side of the pointer that has more room.
    const [width, height] = this.#size;
    const [x, y] = where ? this.#inPicture(where) : [width, 0];
    const left = x < width / 2;
    const top = y < height / 2;
    const gap = (length: number, most: number): string => `${this.#zoom * Math.max(0, Math.min(length + 14, most))}px`;
    const across = width - 250;
    const down = height - 20 * values.length - 12;
    this.#tip.style.inset = [
      top ? gap(y, down) : "auto",
      left ? "auto" : gap(width - x, across),
      top ? "auto" : gap(height - y, down),
      left ? gap(x, across) : "auto",
    ].join(" ");
    if (!where && values.length > 0) this.#session.announce(values.map((pair) => pair.join(" ")).join(", "));
    this.#draw();
  }
}
