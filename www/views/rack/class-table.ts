// The `classes` setting as a small table: a row for each class, and an empty one for the next.
import { element, newId, part, setAttribute, setHidden, setText } from "../../dom";
import type { Session } from "../../session";
import { fieldLabel } from "../../settings";

const LETTERS = [..."ABCDE"];

export class ClassTable {
  readonly node: HTMLElement;
  #session: Session;
  #rows: { node: HTMLElement; cells: HTMLInputElement[] }[];
  #message = element("p.message", { id: newId() });

  constructor(session: Session) {
    this.#session = session;
    const { say } = session.language;
    const shares = [say("percent-of-loads"), say("percent-of-moves")];
    const cell = (letter: string, share: string): HTMLInputElement =>
      element("input", {
        type: "text",
        inputmode: "decimal",
        autocomplete: "off",
        "aria-label": say("class-cell", { class: letter, share }),
        "aria-describedby": this.#message.id,
      });
    this.#rows = LETTERS.map((letter) => {
      const cells = shares.map((share) => cell(letter, share));
      return { cells, node: element("div", {}, element("b", {}, letter), ...cells) };
    });
    const head = element(
      "div",
      { "aria-hidden": "true" },
      element("span"),
      ...shares.map((label) => element("span.help", {}, label)),
    );
    const table = element("div.class-table", {}, head, ...this.#rows.map((row) => row.node), this.#message);
    table.addEventListener("input", () => session.change([["classes", this.#typed()]], "exact"));
    this.node = part("classes", fieldLabel(session.language, "classes"), table);
    this.node.dataset.input = "";
  }

  /** `inUse` is shown while the setting is empty. What the user is typing is left as it is. */
  show(inUse: string): void {
    const { settings, language } = this.#session;
    const text = settings.classes || inUse;
    const typing = this.node.matches(":focus-within") && settings.classes === this.#typed();
    const rows = text.split(",").map((row) => row.split(":"));
    for (const [index, { cells }] of this.#rows.entries()) {
      if (typing) break;
      for (const [column, cell] of cells.entries()) cell.value = language.typed(rows[index]?.[column] ?? "");
    }
    const isInUse = ({ node, cells }: { node: Element; cells: HTMLInputElement[] }): boolean =>
      node.matches(":focus-within") || cells.some((cell) => cell.value);
    const last = this.#rows.findLastIndex(isInUse);
    for (const [index, row] of this.#rows.entries()) setHidden(row.node, index > last + 1);
  }

  /** A table at fault is never locked, or it could not be mended. */
  showFault(fault: string): void {
    for (const cell of this.#rows.flatMap((row) => row.cells)) {
      cell.disabled = this.#session.restrictions.fixed.includes("classes") && !fault;
      setAttribute(cell, "aria-invalid", String(Boolean(fault)));
    }
    setText(this.#message, fault);
    this.node.classList.toggle("faulty", Boolean(fault));
  }

  #typed(): string {
    // A percentage has no thousands, so either mark is the decimal one.
    const plain = (cell: HTMLInputElement): string => cell.value.normalize("NFKC").replace(/[,。]/g, ".").trim();
    const rows = this.#rows.map(({ cells }) => cells.map(plain).join(":"));
    return rows.filter((row) => row !== ":").join(",");
  }
}
