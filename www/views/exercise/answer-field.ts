// One answer, with how near it must be and what is said about it.
import type { Asked } from "#types";
import { element, newId, setText } from "../../dom";
import type { Language } from "../../language";

export class AnswerField {
  readonly node: HTMLElement;
  readonly input: HTMLInputElement;
  #remark = element("p.remark", { id: newId() });

  constructor({ render }: Language, { label, tolerance }: Asked) {
    const help = element("p.help", { id: newId() }, render(tolerance));
    this.input = element("input", {
      id: newId(),
      type: "text",
      inputmode: "decimal",
      autocomplete: "off",
      maxlength: "24",
      "aria-describedby": `${this.#remark.id} ${help.id}`,
    });
    const caption = element("label", { for: this.input.id }, render(label));
    this.node = element("div.field", {}, caption, this.input, help, this.#remark);
  }

  /** `isGood` is left out where there is no remark. */
  show(remark: string, isGood: boolean | undefined, isFinal: boolean): void {
    setText(this.#remark, remark);
    this.node.dataset.mark = String(isGood ?? "");
    this.input.readOnly = isFinal;
  }
}
