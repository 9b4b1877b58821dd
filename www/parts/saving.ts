// Getting things out of the page. A host can block a download without telling, so inside a frame there is always a
// second way.
import { button, element } from "../dom";
import { offerText, openDialog } from "./dialog";

/** Spreadsheets follow the locale, and expect semicolons where it writes 0,5. */
export const decimalComma = (): boolean => (0.5).toLocaleString(navigator.language).includes(",");

export function saveText(root: HTMLElement, name: string, text: string): void {
  const type = name.endsWith(".svg") ? "image/svg+xml" : "text/csv";
  const url = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  download(root, name, url, () => offerText(root, name, text.replace(/^\ufeff/, "")));
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export function saveImage(root: HTMLElement, name: string, canvas: HTMLCanvasElement, description: string): void {
  const url = canvas.toDataURL("image/png");
  download(root, name, url, () => {
    const advice = element("p", {}, "Right-click or long-press the picture to copy or save it.");
    openDialog(root, name, advice, element("img", { src: url, alt: description }));
  });
}

function download(root: HTMLElement, name: string, url: string, offer: () => void): void {
  element("a", { href: url, download: name }).click();
  if (window.top === window) return;
  // A sandboxed frame has no origin, and seldom may download.
  if (window.origin === "null") {
    offer();
    return;
  }
  root.querySelector(".toast")?.remove();
  const toast = element("p.toast", {}, `If ${name} did not arrive: `, button("Copy it instead", offer));
  toast.append(button("Dismiss", () => toast.remove()));
  root.append(toast);
}
