// A file's first rows, with each column's role above it and each row's reading below it.
import type { ColumnRole, Preview, RoleOption } from "#types";
import { element, select } from "../../dom";
import type { Language } from "../../language";

type Answer = (changes: RoleOption["changes"]) => void;

export function firstRows(language: Language, { isStock, columns, rows }: Preview, answer: Answer): HTMLElement {
  const { say, render } = language;
  const title = isStock ? say("first-stock-rows") : say("first-rows");
  const heading = (text: string): Node => element("th", { scope: "col" }, text);
  const roles = columns.map((column, index) =>
    roleCell(language, column, `${isStock ? "stock role" : "role"} ${index}`, answer),
  );
  const names = columns.map(({ name }) => heading(render(name)));
  const head = element(
    "thead",
    {},
    element("tr", {}, element("td"), ...roles),
    element("tr", {}, heading(say("column-row")), ...names),
  );
  const body = rows.flatMap(({ number, cells, reading }) => {
    const rowNumber = element("th", { scope: "row", rowspan: reading === "" ? "1" : "2" }, String(number));
    const row = element("tr", {}, rowNumber, ...cells.map((cell) => element("td", {}, cell)));
    const readAs = element("td", { colspan: String(columns.length) }, say("read-as", { reading }));
    return reading === "" ? [row] : [row, element("tr.read-as", {}, readAs)];
  });
  const table = element(
    "table",
    {},
    element(isStock ? "caption" : "caption.unseen", {}, title),
    head,
    element("tbody", {}, ...body),
  );
  return element("div.table.first-rows", { tabindex: "0", role: "group", "aria-label": title }, table);
}

function roleCell({ say, render }: Language, column: ColumnRole, key: string, answer: Answer): HTMLElement {
  const { name, options, chosen, isDoubtful } = column;
  const control = select(
    options.map(({ label }, index) => [String(index), render(label)]),
    String(chosen),
  );
  control.ariaLabel = say("role-of", { name });
  control.dataset.key = key;
  control.addEventListener("change", () => answer(options[control.selectedIndex]?.changes ?? []));
  const mark = isDoubtful ? element("small", {}, say("role-is-doubtful")) : "";
  return element("td", { class: isDoubtful && "doubtful" }, mark, control);
}
