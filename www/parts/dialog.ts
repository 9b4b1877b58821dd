import { button, element, newId } from "../dom";

/** Opens a modal dialog, which removes itself when it closes. */
export function openDialog(root: HTMLElement, title: string, ...content: Node[]): HTMLDialogElement {
  const id = newId();
  const dialog = element("dialog", { "aria-labelledby": id });
  const close = button("Close", () => dialog.close());
  dialog.append(element("div.dialog-head", {}, element("h2", { id }, title), close), ...content);
  dialog.addEventListener("close", () => dialog.remove());
  root.append(dialog);
  dialog.showModal();
  return dialog;
}

/** For hosts that block downloads, the clipboard or new windows. */
export function offerText(root: HTMLElement, title: string, text: string): void {
  const box = element("textarea", { readonly: true, rows: "8", "aria-label": title });
  box.value = text;
  openDialog(root, title, element("p", {}, "Copy this text, and paste it where you need it."), box);
  box.focus();
  box.select();
}
