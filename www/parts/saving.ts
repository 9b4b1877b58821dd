// Getting things out of the page. A host can block a download without telling, so inside a frame there is always a
// second way.
import { button, element } from "../dom";
import type { Session } from "../session";
import { offerText, openDialog } from "./dialog";

/** Spreadsheets follow the locale, and expect semicolons where it writes 0,5. */
export function decimalComma(): boolean {
  // On Linux the browser may pass on a system's name, such as `en-US@posix` or `de_DE.UTF-8`, which Intl refuses.
  const tag = navigator.language.replace(/[@.].*/, "").replaceAll("_", "-");
  try {
    return (0.5).toLocaleString(tag).includes(",");
  } catch {
    return false;
  }
}

export const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const TYPES: Record<string, string> = {
  svg: "image/svg+xml",
  csv: "text/csv",
  json: "application/json",
  html: "text/html",
  txt: "text/plain",
};

export function saveText(session: Session, name: string, text: string): void {
  const blob = new Blob([text], { type: `${TYPES[name.split(".").pop() ?? ""]};charset=utf-8` });
  saveBlob(session, name, blob, () => text);
}

/** `asText` is what is offered to copy where the download may be blocked. */
export function saveBlob(session: Session, name: string, blob: Blob, asText: () => string): void {
  downloadBlob(session, name, blob, () => offerText(session, name, asText().replace(/^\ufeff/, "")));
}

/** For a file that is of no use as text. Where the download may be blocked, the cure is a tab of its own. */
export function saveFile(session: Session, name: string, blob: Blob): void {
  downloadBlob(session, name, blob, () =>
    openDialog(session, name, element("p", {}, session.language.say("save-in-own-tab"))),
  );
}

export function saveImage(session: Session, name: string, canvas: HTMLCanvasElement, description: string): void {
  const url = canvas.toDataURL("image/png");
  download(session, name, url, () => {
    const advice = element("p", {}, session.language.say("save-picture"));
    openDialog(session, name, advice, element("img", { src: url, alt: description }));
  });
}

function downloadBlob(session: Session, name: string, blob: Blob, offer: () => void): void {
  const url = URL.createObjectURL(blob);
  download(session, name, url, offer);
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

function download(session: Session, name: string, url: string, offer: () => void): void {
  element("a", { href: url, download: name }).click();
  if (window.top === window) return;
  // A sandboxed frame has no origin, and seldom may download.
  if (window.origin === "null") {
    offer();
    return;
  }
  const { root, language } = session;
  root.querySelector(".toast")?.remove();
  const toast = element(
    "p.toast",
    {},
    language.say("not-arrived", { name }),
    " ",
    button(language.say("copy-instead"), offer),
  );
  toast.append(button(language.say("dismiss"), () => toast.remove()));
  root.append(toast);
}
