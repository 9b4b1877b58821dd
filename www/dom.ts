// Elements are built from nodes and strings, never from markup, so a user's text can only ever be text.

type Child = Node | string;
type Attributes = Record<string, string | boolean>;

/** `element("p.help", { id }, "text")`: a tag with its classes, its attributes and its children. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag as Tag);
  if (classes.length > 0) node.className = classes.join(" ");
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children);
  return node;
}

export function button(label: string, press: () => void, style = "plain"): HTMLButtonElement {
  const node = element("button", { type: "button", class: style }, label);
  node.addEventListener("click", press);
  return node;
}

/** Unlike `disabled`, this leaves the keyboard's focus where it is. */
export function setAvailable(node: HTMLElement, available: boolean): void {
  setAttribute(node, "aria-disabled", String(!available));
}

export function select(options: [value: string, label: string][], value: string): HTMLSelectElement {
  const node = element("select", {}, ...options.map(([value, label]) => element("option", { value }, label)));
  node.value = value;
  return node;
}

// These setters leave a node alone when nothing changed, which spares restyling and screen readers.

export function setText(node: Node, text: string): void {
  if (node.textContent === text) return;
  if (text && node.firstChild instanceof Text && node.childNodes.length === 1) node.firstChild.data = text;
  else node.textContent = text;
}

export function setAttribute(node: Element, name: string, value: string): void {
  if (node.getAttribute(name) !== value) node.setAttribute(name, value);
}

export function setHidden(node: Element, hidden: boolean): void {
  node.toggleAttribute("hidden", hidden);
}

/** Names something that a teacher can hide. */
export function part<Part extends HTMLElement>(name: string, label: string, node: Part): Part {
  Object.assign(node.dataset, { part: name, label });
  return node;
}

let lastId = 0;
export const newId = (): string => `esa-${++lastId}`;

export function labelled(label: string, control: HTMLElement): HTMLDivElement {
  control.id = newId();
  return element("div.field", {}, element("label", { for: control.id }, label), control);
}

/** A table, with its labels as the first row, in a box that scrolls. */
export function table(name: string, [labels = [], ...rows]: string[][]): HTMLElement {
  const head = element("tr", {}, ...labels.map((label) => element("th", { scope: "col" }, label)));
  const isText = labels.map((_, column) => rows.some((row) => /\p{L}{2}/u.test(row[column] ?? "")));
  const cell = (text: string, column: number): Node => element("td", { class: isText[column] ? "words" : false }, text);
  for (const [column, th] of [...head.children].entries()) th.classList.toggle("words", isText[column]);
  const body = rows.map((row) => element("tr", {}, ...row.map(cell)));
  const content = element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
  return element("div.table", { tabindex: "0", role: "group", "aria-label": name }, content);
}

/** Moves a node that several places share. One that is there already stays, and keeps the focus. */
export function moveInto(place: HTMLElement, node: HTMLElement): void {
  if (node.parentNode !== place) place.append(node);
}

/** For a line that takes no room while it has nothing to say. */
export function setNote(node: HTMLElement, text: string): void {
  setText(node, text);
  setHidden(node, text === "");
}

/** Enter also ends the composing of a Chinese word, and that does not count. */
export function onEnter(input: HTMLElement, act: () => void): void {
  input.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && act());
}
