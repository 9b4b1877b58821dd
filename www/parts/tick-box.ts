import { labelled } from "../dom";

/** A field whose label stands beside its box. */
export function tickBoxField(label: string, box: HTMLInputElement): HTMLElement {
  const node = labelled(label, box);
  node.classList.add("switch");
  return node;
}
