// The controls by which the user says how a file is read.
import type { CodePart, ScreenField } from "#types";
import { button, element, labelled, newId, select } from "../dom";
import type { Language } from "../language";

type Control = HTMLSelectElement | HTMLInputElement;
/** With `null`, the key goes back to being guessed. */
type Answer = (key: string, answer: string | null) => void;

/** `null` while nothing is chosen. A typed number may have full-width digits. */
export function answerIn(control: Control): string | null {
  if (control instanceof HTMLInputElement) return control.value.normalize("NFKC");
  return control.selectedOptions[0]?.disabled ? null : control.value;
}

export function fieldOf(language: Language, field: ScreenField, answer: Answer): HTMLElement {
  const { say, render } = language;
  const { key, label, question, isSet, codeParts } = field;
  const node = codeParts.length > 0 ? codeField(language, field, answer) : plainField(language, field, answer);
  if (question) {
    const words = element("p", { id: newId() }, render(question));
    node.classList.add("doubtful");
    node.firstElementChild?.after(words);
    for (const control of node.querySelectorAll("select, input")) control.setAttribute("aria-describedby", words.id);
  } else if (isSet) {
    const undo = button(say("guess-again"), () => answer(key, null), "link undo");
    undo.ariaLabel = say("guess-again-for", { label });
    undo.dataset.key = key;
    node.append(undo);
  }
  return node;
}

function plainField(language: Language, field: ScreenField, answer: Answer): HTMLElement {
  const { key, label, options, value, question } = field;
  const isTyped = options.length === 0;
  const control = isTyped
    ? element("input", { type: "text", inputmode: "numeric", value: value ?? "" })
    : listOf(language, options, value);
  control.dataset.key = key;
  onAnswer(control, question !== null && !isTyped, (chosen) => answer(key, chosen));
  return labelled(language.render(label), control);
}

/** A sample code, with a list under each of its parts. */
function codeField(language: Language, field: ScreenField, answer: Answer): HTMLElement {
  const { render } = language;
  const { key, label, options, value, codeParts } = field;
  const node = element("fieldset.field.code", {}, element("legend", {}, render(label)));
  const [notBins, words] = options[0] ?? ["", ""];
  if (value === notBins) {
    node.append(element("span", {}, render(words)));
    return node;
  }
  const code = codeParts.map(({ text }) => text).join(" ");
  const partOf = ({ text, values, options, chosen }: CodePart, index: number): HTMLElement => {
    const shown = chosen === null ? null : (options[chosen]?.[0] ?? null);
    const control = listOf(language, options, shown);
    control.ariaLabel = language.say("code-part-of", { number: index + 1, code });
    control.dataset.key = `${key} ${index}`;
    onAnswer(control, true, (marking) => answer(key, marking));
    // Confirm cannot take a mark that was only browsed to, since each mark is the whole code's answer.
    control.addEventListener("blur", () => {
      if (control.isConnected && answerIn(control) !== shown) answer(key, answerIn(control));
    });
    return element("div.code-part", {}, element("code", {}, text), control, element("small", {}, render(values)));
  };
  const dismiss = button(render(words), () => answer(key, notBins), "link undo");
  dismiss.dataset.key = key;
  node.append(element("div.code-parts", {}, ...codeParts.map(partOf)), dismiss);
  return node;
}

function listOf({ say, render }: Language, options: ScreenField["options"], value: string | null): HTMLSelectElement {
  const labelledOptions = options.map(([answer, label]): [string, string] => [answer, render(label)]);
  const control = select(labelledOptions, value ?? "");
  if (value !== null) return control;
  control.prepend(element("option", { disabled: true }, say("choose-an-answer")));
  control.selectedIndex = 0;
  return control;
}

/** An arrow key changes a closed list at once. With `waitsForEnter`, that only browses the answers. */
function onAnswer(control: Control, waitsForEnter: boolean, take: (answer: string) => void): void {
  let isBrowsing = false;
  const takeIt = (): void => {
    const answer = answerIn(control);
    if (answer !== null) take(answer);
  };
  control.addEventListener("keydown", (event) => {
    const pressed = (event as KeyboardEvent).key;
    if (isBrowsing && pressed === "Enter") takeIt();
    isBrowsing = waitsForEnter && ![" ", "Enter"].includes(pressed);
  });
  control.addEventListener("pointerdown", () => {
    isBrowsing = false;
  });
  control.addEventListener("change", () => isBrowsing || takeIt());
}
