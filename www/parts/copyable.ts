// A text in a box, with a button that copies it.
import { button, element, labelled, setText } from "../dom";
import type { Language } from "../language";

export interface Copyable {
  node: HTMLElement;
  box: HTMLTextAreaElement;
  show(text: string): void;
}

export function copyable({ say }: Language, label: string, action: string, style = "primary"): Copyable {
  const box = element("textarea", { readonly: true, rows: "2" });
  const status = element("span.help", { role: "status" });
  const copy = async (): Promise<void> => {
    const copied = box.value;
    try {
      await navigator.clipboard.writeText(copied);
      if (copied === box.value) setText(status, say("copied"));
    } catch {
      box.focus();
      box.select();
      setText(status, say("clipboard-blocked"));
    }
  };
  const show = (text: string): void => {
    if (text === box.value) return;
    box.value = text;
    setText(status, "");
  };
  const node = labelled(label, box);
  node.append(element("div.row", {}, button(action, copy, style), status));
  return { node, box, show };
}
