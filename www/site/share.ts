// The Share dialog: build a link or an embed, and see it before copying it.

import type { Key, Settings } from "#types";
import { button, element, labelled, select, setHidden, setText } from "../dom";
import { Explorer } from "../explorer";
import type { Language } from "../language";
import { openDialog } from "../parts/dialog";
import type { Session } from "../session";
import { fieldLabel, names, optionLabels } from "../settings";
import { styledShadow } from "../styling";
import { linkTo } from "./address";
import { languageNames } from "./language-choice";

/** `offlineFile` is the address of the one-file version, if this page has one beside it. */
export function openShare(session: Session, offlineFile: string | undefined): void {
  const { language, settings: initial } = session;
  const { say } = language;
  const frame = element("div.preview", { role: "group", "aria-label": say("preview") });
  const link = copyable(language, say("link"), say("copy-link"));
  const snippet = copyable(language, say("snippet"), say("copy-snippet"));
  const parts = element("div.stack");
  const oneFile = element("input", { type: "checkbox" });
  const guess = element("input", { type: "checkbox", checked: initial.guess === "1" });
  const guessField = labelled(fieldLabel(language, "guess"), guess);
  guessField.classList.add("switch");
  guess.addEventListener("change", () =>
    preview.load(Object.entries({ ...preview.settings, guess: guess.checked ? "1" : "0", open: "" })),
  );
  let listed: Element | null = null;

  const publish = (): void => {
    const isOptimize = preview.settings.view === "optimize";
    setHidden(guessField, !isOptimize);
    // A guess that the teacher tries in the preview is not the student's.
    const settings: Settings =
      guess.checked && isOptimize ? { ...preview.settings, guess: "1", open: "" } : preview.settings;
    const page = oneFile.checked && offlineFile ? new URL(offlineFile, location.href).href : location.href;
    const source = linkTo({ ...settings, embed: "1" }, page)
      .replaceAll("&", "&amp;")
      .replaceAll('"', "&quot;");
    const size = `width="100%" height="${frameHeight(preview.root)}"`;
    link.box.value = linkTo({ ...settings, embed: "0" });
    snippet.box.value = `<iframe src="${source}" title="ESA Explorer" ${size} style="border:0" loading="lazy"></iframe>`;
    const view = preview.root.querySelector(".view");
    if (view !== listed) parts.replaceChildren(...partPickers(preview));
    listed = view;
  };
  const preview = new Explorer({ compact: true, updated: publish });
  if (offlineFile) {
    const node = labelled(say("use-one-file"), oneFile);
    node.classList.add("switch");
    snippet.node.append(node);
    oneFile.addEventListener("change", publish);
  }
  const chooser = (key: Key, options = optionLabels(language, key), value: string = initial[key]): HTMLElement => {
    const control = select(options, value);
    control.addEventListener("change", () =>
      preview.load(Object.entries({ ...preview.settings, [key]: control.value })),
    );
    return labelled(fieldLabel(language, key), control);
  };

  const outputs = element("div.outputs", {}, link.node, snippet.node);
  const local = element("p.help", {}, say("local-file"));
  const download = element("a", { href: offlineFile ?? "", download: "esa-explorer.html" }, say("download-one-file"));
  const extra = offlineFile
    ? [element("p.help", {}, download, " ", say("works-offline"))]
    : location.protocol === "file:"
      ? [local]
      : [];
  const options = element(
    "div.stack",
    {},
    element("div.columns", {}, chooser("view"), chooser("theme")),
    chooser("lang", languageNames(), language.tag),
    element("p.help", {}, say("translations-note")),
    guessField,
    parts,
  );
  const dialog = openDialog(session, say("share"), outputs, ...extra, element("div.builder", {}, options, frame));
  dialog.classList.add("wide");
  styledShadow(frame).append(preview.root);
  preview.load(Object.entries(initial));
  const resizes = new ResizeObserver(publish);
  resizes.observe(preview.root);
  dialog.addEventListener("close", () => {
    resizes.disconnect();
    preview.end();
  });
}

/** A slide's pictures grow to fill their frame, and this is the frame that they are designed for. */
const SLIDE_HEIGHT = 600;

function frameHeight(preview: HTMLElement): number {
  const withFooter = Math.ceil(preview.offsetHeight / 10) * 10 + 30;
  return preview.querySelector(".slide .figure:not(.concealed)") ? Math.max(withFooter, SLIDE_HEIGHT) : withFooter;
}

/** A tick-box for each panel of the preview's view, and a choice for each input. */
function partPickers(preview: Explorer): HTMLElement[] {
  const { say } = preview.language;
  const has = (list: "hide" | "lock", name: string): boolean => names(preview.settings[list]).includes(name);
  const set = (name: string, state: string): void => {
    const listing = (list: "hide" | "lock"): string =>
      [...names(preview.settings[list]).filter((other) => other !== name), ...(state === list ? [name] : [])].join(",");
    preview.load(Object.entries({ ...preview.settings, hide: listing("hide"), lock: listing("lock") }));
    dropIdleChoices();
  };
  const choices = new Map<HTMLElement, HTMLElement>();
  /** An input in a hidden panel needs no choice. */
  const dropIdleChoices = (): void => {
    for (const [choice, input] of choices) setHidden(choice, Boolean(input.parentElement?.closest(".concealed")));
  };
  const panels = element("fieldset", {}, element("legend", {}, say("panels-to-show")));
  const inputs = element("fieldset", {}, element("legend", {}, say("inputs")));
  const found = [...preview.root.querySelectorAll<HTMLElement>("[data-part]:not(.page-only)")];
  for (const [name = "", part] of new Map(found.map((part) => [part.dataset.part, part]))) {
    const { label = "", input } = part.dataset;
    if (input === undefined) {
      const box = element("input", { type: "checkbox", checked: !has("hide", name) });
      box.addEventListener("change", () => set(name, box.checked ? "" : "hide"));
      const node = labelled(label, box);
      node.classList.add("switch");
      panels.append(node);
    } else {
      const state = (["hide", "lock"] as const).find((list) => has(list, name)) ?? "";
      const control = select(
        [
          ["", say("input-free")],
          ["lock", say("input-locked")],
          ["hide", say("input-hidden")],
        ],
        state,
      );
      control.addEventListener("change", () => set(name, control.value));
      choices.set(labelled(label, control), part);
    }
  }
  inputs.append(...choices.keys());
  dropIdleChoices();
  return [panels, inputs];
}

function copyable({ say }: Language, label: string, action: string): { node: HTMLElement; box: HTMLTextAreaElement } {
  const box = element("textarea", { readonly: true, rows: "2" });
  const status = element("span.help", { role: "status" });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(box.value);
      setText(status, say("copied"));
    } catch {
      box.focus();
      box.select();
      setText(status, say("clipboard-blocked"));
    }
  };
  const node = labelled(label, box);
  node.append(element("div.row", {}, button(action, copy, "primary"), status));
  return { node, box };
}
