import type { Answer, Text } from "#types";
import { element, part, setText } from "../dom";
import type { Language } from "../language";

/** An answer's sentence and its labelled figures. */
export class Facts {
  readonly sentence: HTMLElement;
  readonly list: HTMLElement;
  #language: Language;

  constructor(language: Language, layout: "row" | "grid") {
    this.#language = language;
    this.sentence = part("answer", language.say("part-answer"), element("p.sentence"));
    this.list = part("numbers", language.say("part-numbers"), element(`dl.facts.${layout}`));
  }

  /** Shows a sentence in place of an answer. While that answer `isAwaited`, its figures' room stays empty. */
  showOnly(sentence: Text, isAwaited: boolean): void {
    setText(this.sentence, this.#language.render(sentence));
    this.sentence.ariaBusy = isAwaited ? "true" : null;
    this.list.classList.add("awaited");
    if (!isAwaited) this.list.replaceChildren();
  }

  /** Gives the sentence. */
  show({ sentence, facts }: Answer): string {
    const { render } = this.#language;
    const said = render(sentence);
    setText(this.sentence, said);
    this.sentence.ariaBusy = null;
    this.list.classList.remove("awaited");
    if (this.list.children.length !== facts.length) {
      const blank = (): Node =>
        element("div", {}, element("dt"), element("dd", {}, element("b"), " ", element("small")));
      this.list.replaceChildren(...facts.map(blank));
    }
    const texts = facts.flatMap(({ label, value, note }) => [label, value, note]);
    for (const [index, node] of this.list.querySelectorAll("dt, b, small").entries())
      setText(node, render(texts[index] ?? ""));
    return said;
  }
}
