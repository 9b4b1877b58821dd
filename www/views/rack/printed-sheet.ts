// A page on paper: an aisle's moves, a replay's report or a design.
import { type Figure, version } from "#core";
import type { Text } from "#types";
import { element } from "../../dom";
import { borrowing } from "../../engine";
import type { Language } from "../../language";
import { saveText } from "../../parts/saving";
import type { Session } from "../../session";

const STYLE = `body { font: 11pt sans-serif } h1 { font-size: 14pt } h2 { font-size: 12pt; break-after: avoid }
table { width: 100%; border-collapse: collapse } svg { width: 100%; height: auto }
th, td { padding: 3pt 6pt; border: 0.5pt solid; text-align: left } tr, li { break-inside: avoid }
.one-page { font-size: 8pt } .one-page svg { display: block; width: 66% } .one-page h2 { margin: 5pt 0 0; font-size: 9pt }
.one-page :is(p, ul) { margin: 3pt 0 } .one-page :is(th, td) { padding-block: 1pt; font-size: 8pt }`;

export function listItems({ render }: Language, lines: Text[]): HTMLElement[] {
  return lines.map((line) => element("li", {}, render(line)));
}

export function sheetTable([labels = [], ...rows]: string[][]): HTMLElement {
  const line = (tag: "th" | "td", cells: string[]): Node =>
    element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const body = element("tbody");
  for (const row of rows) body.append(line("td", row));
  return element("table", {}, element("thead", {}, line("th", labels)), body);
}

/** It takes ownership of `figure`. */
export function sheetPicture(figure: Figure): Element {
  const svg = borrowing(figure, (picture) => picture.svg());
  return new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
}

/** The sheet is a document of its own, so that no host's page is printed with it. */
export function printSheet(session: Session, fileName: string, title: string, content: Node[]): void {
  const head = element(
    "head",
    {},
    element("meta", { charset: "utf-8" }),
    element("title", {}, title),
    element("style", {}, STYLE),
  );
  const madeBy = element("div", {}, `ESA Explorer · ${session.language.say("version", { version: version() })}`);
  const body = element("body", {}, element("h1", {}, title), madeBy, ...content);
  const html = `<!doctype html>${element("html", { lang: session.language.tag }, head, body).outerHTML}`;

  // A sandboxed frame may not reach into another, nor print.
  if (window.origin === "null") {
    saveText(session, fileName, html);
    return;
  }
  session.root.querySelector(".print-frame")?.remove();
  const frame = element("iframe.print-frame.unseen", { srcdoc: html, title, tabindex: "-1" });
  frame.addEventListener("load", () => frame.contentWindow?.print());
  session.root.append(frame);
}

/** With a box to tick for each move. */
export function printMoveSheet(
  session: Session,
  title: string,
  note: string,
  [labels = [], ...rows]: string[][],
): void {
  const moves = sheetTable([[...labels, session.language.say("column-done")], ...rows.map((row) => [...row, ""])]);
  printSheet(session, "esa-move-sheet.html", title, [element("p", {}, note), moves]);
}
