import type { Answer } from "#types";
import { element, part, setText } from "../dom";

/** An answer's sentence and its labelled figures. */
export class Facts {
  readonly sentence = part("answer", "The answer", element("p.sentence"));
  readonly list: HTMLElement;

  constructor(layout: "row" | "grid") {
    this.list = part("numbers", "The numbers", element(`dl.facts.${layout}`));
  }

  show({ sentence, facts }: Answer): void {
    setText(this.sentence, sentence);
    if (this.list.children.length !== facts.length) {
      const blank = (): Node =>
        element("div", {}, element("dt"), element("dd", {}, element("b"), " ", element("small")));
      this.list.replaceChildren(...facts.map(blank));
    }
    const texts = facts.flatMap(({ label, value, note }) => [label, value, note]);
    for (const [index, node] of this.list.querySelectorAll("dt, b, small").entries()) setText(node, texts[index] ?? "");
  }
}
