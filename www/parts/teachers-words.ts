import type { Settings } from "#types";
import { element, setHidden, setText } from "../dom";

/** A teacher's own title and question, above the view. They are plain text. */
export class TeachersWords {
  #heading = element("h2", { dir: "auto" });
  #prompt = element("p", { dir: "auto" });
  readonly node = element("div.teachers-words", { hidden: true }, this.#heading, this.#prompt);

  update(settings: Settings): void {
    const heading = settings.heading.trim();
    const prompt = settings.prompt.trim();
    setText(this.#heading, heading);
    setText(this.#prompt, prompt);
    setHidden(this.#heading, heading === "");
    setHidden(this.#prompt, prompt === "");
    setHidden(this.node, heading + prompt === "");
  }
}
