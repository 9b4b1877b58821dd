import type { FileRole } from "#types";
import { UserFiles } from "../../bin-list/user-files";
import { areEqual } from "../../computed";
import { element, labelled, select, setHidden } from "../../dom";
import type { Session } from "../../session";

/** Which aisle of a list or of a log is on show. The choice belongs to that file. */
export class AisleChoice {
  readonly node: HTMLElement;
  #control = select([], "");
  #names: string[] = [];

  constructor({ language, keeper }: Session, role: FileRole) {
    this.node = labelled(language.say("choice-aisle"), this.#control);
    this.#control.addEventListener("change", () => keeper.keep(UserFiles).choose(role, { aisle: this.#control.value }));
    this.show([], 0);
  }

  show(names: string[], index: number): void {
    if (!areEqual(names, this.#names))
      this.#control.replaceChildren(...names.map((name) => element("option", { value: name }, name)));
    this.#names = names;
    this.#control.selectedIndex = index;
    setHidden(this.node, names.length < 2);
  }
}
