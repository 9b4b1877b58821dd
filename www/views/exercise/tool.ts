// An explorer inside the exercise. An embed and a SCORM package have no tabs by which to reach one.
import type { Patch } from "#types";
import { element, setText } from "../../dom";
import type { InnerExplorer, Session } from "../../session";
import { styledShadow } from "../../styling";

export class Tool {
  readonly node: HTMLDetailsElement;
  #session: Session;
  #summary: HTMLElement;
  #frame = element("div.inner-tool");
  #explorer: InnerExplorer | undefined;
  /** The unit is that of the solutions. */
  #settings: Patch = [
    ["more", "1"],
    ["unit", "length"],
  ];

  constructor(session: Session) {
    this.#session = session;
    this.#summary = element("summary", {}, session.language.say("open-tool"));
    this.node = element("details", {}, this.#summary, this.#frame);
    this.node.addEventListener("toggle", () => {
      if (this.#explorer || !this.node.open || !this.node.isConnected) return;
      this.#explorer = session.createInner();
      styledShadow(this.#frame).append(this.#explorer.root);
      this.#load();
    });
  }

  showSolution(settings: Patch): void {
    this.#settings = settings;
    this.node.hidden = false;
    setText(this.#summary, this.#session.language.say("solution-in-tool"));
    this.#load();
  }

  followTheme(): void {
    this.#explorer?.change([["theme", this.#session.settings.theme]]);
  }

  end(): void {
    this.#explorer?.end();
  }

  #load(): void {
    const { settings, language } = this.#session;
    const given: Patch = [...this.#settings, ["theme", settings.theme], ["lang", language.tag]];
    this.#explorer?.load({ given, typed: [] });
  }
}
