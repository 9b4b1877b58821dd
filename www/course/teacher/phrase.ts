// The teacher's phrase. It outlives a dialog but not the page: in the browser's storage, a student at the same computer
// could find it.
import { element } from "../../dom";

let lastTyped = "";

export const lastPhrase = (): string => lastTyped;

export function phraseInput(phrase: string, typed: () => void): HTMLInputElement {
  const input = element("input", { type: "text", autocomplete: "off", spellcheck: "false", maxlength: "200" });
  input.value = phrase;
  input.addEventListener("input", () => {
    lastTyped = input.value;
    typed();
  });
  return input;
}
