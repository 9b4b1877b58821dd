import type { Key, Settings } from "#types";
import { element } from "../dom";
import { field } from "../settings";

/** Folds inputs away, and unfolds them when one of their settings leaves its default. */
export class Fold {
  readonly node: HTMLDetailsElement;
  #keys: Key[];
  #wasSet = false;

  constructor(title: string, keys: Key[], ...content: Node[]) {
    this.#keys = keys;
    this.node = element("details", {}, element("summary", {}, title), element("div.stack", {}, ...content));
  }

  update(settings: Settings): void {
    const isSet = this.#keys.some((key) => settings[key] !== field(key).default);
    this.node.open ||= isSet && !this.#wasSet;
    this.#wasSet = isSet;
  }
}
