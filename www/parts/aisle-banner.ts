// Says so when a view shows the user's own aisle, and offers the two ways out.
import type { Form } from "#core";
import type { Patch, Settings } from "#types";
import { button, element, setHidden, setText } from "../dom";
import type { Session } from "../session";
import { patched } from "../settings";
import { message } from "../text";

export class AisleBanner {
  readonly node: HTMLElement;
  #session: Session;
  #words = element("span");
  #ways: HTMLElement;
  #numbers: Patch = [];

  constructor(session: Session) {
    this.#session = session;
    const { say } = session.language;
    this.#ways = element(
      "span",
      {},
      button(say("edit-aisle"), () => session.change([["view", "rack"]]), "link page-only"),
      button(say("leave-aisle"), () => session.change([...this.#numbers, ["source", "numbers"]], "exact"), "link"),
    );
    this.node = element("p.banner", { hidden: true }, this.#words, " ", this.#ways);
  }

  /** Gives the settings as the fields are to show them. */
  update(form: Form, settings: Settings): Settings {
    const atFault = settings.source === "aisle" ? message("carried-faulty") : undefined;
    const [description, numbers = []] = settings.view === "rack" ? [] : (form.carriedAisle() ?? [atFault]);
    this.#numbers = numbers;
    setHidden(this.node, !description);
    if (!description) return settings;
    setText(this.#words, this.#session.language.render(description));
    setHidden(this.#ways, this.#session.restrictions.fixed.includes("source"));
    return patched(settings, numbers);
  }
}
