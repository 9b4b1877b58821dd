// A picture's one menu: its table, and the files that it can be saved as.
import type { Figure } from "#core";
import type { Caption } from "#types";
import { button, element, part, setAttribute, setHidden } from "../dom";
import { english } from "../language";
import type { Session } from "../session";
import { decimalComma, saveImage, saveText } from "./saving";

export class FigureMenu {
  readonly node: HTMLDetailsElement;
  #session: Session;
  #summary = element("summary", {}, "⋯");
  #items: Record<"table" | "png" | "svg" | "csv", HTMLButtonElement>;
  #shown: { figure: Figure; caption: Caption } | undefined;

  constructor(session: Session, tableToggled: () => void) {
    this.#session = session;
    const { say } = session.language;
    const toggleTable = (): void => {
      this.#items.table.setAttribute("aria-expanded", String(!this.showsTable));
      tableToggled();
    };
    this.#items = {
      table: button(say("show-table"), toggleTable, "link"),
      png: button(say("save-as", { format: "PNG" }), () => this.#savePng(), "link"),
      svg: button(say("save-as", { format: "SVG" }), () => this.#saveText("svg", (figure) => figure.svg()), "link"),
      csv: button(
        say("save-as", { format: "CSV" }),
        () => this.#saveText("csv", (figure) => figure.csv(decimalComma())),
        "link",
      ),
    };
    this.#items.table.setAttribute("aria-expanded", "false");
    const list = element("div", {}, ...Object.values(this.#items));
    this.node = part("tools", say("part-tools"), element("details.tools", {}, this.#summary, list));
    this.#summary.title = say("part-tools");

    const close = (): void => {
      this.node.open = false;
      this.#summary.focus({ preventScroll: true });
    };
    // It closes first, so that a dialog that an item opens gives the focus back to something visible.
    list.addEventListener("click", close, { capture: true });
    this.node.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !this.node.open) return;
      event.preventDefault();
      close();
    });
    for (const type of ["pointerdown", "focusin"]) {
      const closeIfOutside = (event: Event): void => {
        if (!this.node.contains(event.target as Node)) this.node.open = false;
      };
      session.root.addEventListener(type, closeIfOutside, { signal: session.ended });
    }
  }

  get showsTable(): boolean {
    return this.#items.table.getAttribute("aria-expanded") === "true";
  }

  /** `figure` is only lent, until the next call. */
  offer(figure: Figure, caption: Caption): void {
    this.#shown = { figure, caption };
    const { table, png, svg, csv } = this.#items;
    for (const item of [png, svg]) setHidden(item, caption.panels === 0);
    setHidden(csv, caption.rows === 0);
    setHidden(table, caption.rows === 0 || caption.panels === 0);
    setAttribute(this.#summary, "aria-label", this.#session.language.say("tools-for", { title: caption.title }));
  }

  #saveText(extension: string, write: (figure: Figure) => string): void {
    if (this.#shown) saveText(this.#session, fileName(this.#shown.caption, extension), write(this.#shown.figure));
  }

  #savePng(): void {
    if (!this.#shown) return;
    const { figure, caption } = this.#shown;
    const slide = element("canvas");
    figure.drawSlide(slide);
    saveImage(this.#session, fileName(caption, "png"), slide, this.#session.language.render(caption.alternative));
  }
}

function fileName({ title }: Caption, extension: string): string {
  const words =
    english
      .render(title)
      .toLowerCase()
      .replaceAll("’", "")
      .match(/[a-z0-9]+/g) ?? [];
  return `${["esa", ...words].join("-").slice(0, 80)}.${extension}`;
}
