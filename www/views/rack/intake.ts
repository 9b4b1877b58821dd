// The ways to bring a bin list: drop, choose, paste, or take the sample. Its stock and its answers may come apart.

import { isStockName, sampleList } from "#full";
import { button, element, labelled } from "../../dom";
import type { BroughtFile, Session } from "../../session";

export type FileKind = "bins" | "stock" | "answers";

export const LISTS = ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods";

function kindsOf(files: File[]): [FileKind, File][] {
  const isAnswers = (file: File): boolean => file.name.endsWith(".json");
  const [bins, stock] = files
    .filter((file) => !isAnswers(file))
    .sort((a, b) => Number(isStockName(a.name)) - Number(isStockName(b.name)));
  const all: [FileKind, File | undefined][] = [
    ["bins", bins],
    ["stock", stock],
    ["answers", files.find(isAnswers)],
  ];
  return all.filter((pair): pair is [FileKind, File] => pair[1] !== undefined);
}

export function intake(
  { root, list, ended, language: { say } }: Session,
  receive: (kind: FileKind, file: BroughtFile) => void,
): HTMLElement {
  const receiveAll = (files: FileList | null, only?: FileKind): void => {
    for (const [kind, file] of kindsOf([...(files ?? [])])) receive(only ?? kind, { name: file.name, contents: file });
  };
  const receiveText = (name: string, text: string): void => receive("bins", { name, contents: new Blob([text]) });

  const picker = element("input", { type: "file", hidden: true, "aria-label": say("list-file") });
  let wanted: FileKind | undefined;
  const pick = (kind?: FileKind): void => {
    wanted = kind;
    Object.assign(picker, { accept: kind === "answers" ? ".json" : LISTS, multiple: kind === undefined });
    picker.click();
  };
  picker.addEventListener("change", () => {
    receiveAll(picker.files, wanted);
    // So that the same file, once mended, can be chosen again.
    [picker.value, wanted] = ["", undefined];
  });

  const pasted = element("textarea", {
    rows: "1",
    spellcheck: "false",
    wrap: "off",
    placeholder: "location,aisle,side,column,level,occupied",
  });
  pasted.value = list.pasted ?? "";
  pasted.addEventListener("input", () => {
    list.pasted = pasted.value;
    if (pasted.value.trim()) receiveText(say("pasted-text"), pasted.value);
  });
  pasted.addEventListener("paste", (event) => {
    // A text box takes many seconds to lay out a whole warehouse.
    const text = event.clipboardData?.getData("text") ?? "";
    if (text.length < 100_000) return;
    event.preventDefault();
    pasted.value = list.pasted = "";
    receiveText(say("pasted-text"), text);
  });

  const choose = button(say("choose-file"), () => pick(), "primary chooses");
  const sample = button(say("try-sample"), () => receiveText(say("the-sample"), sampleList()));
  const zone = element(
    "div.drop",
    {},
    element(
      "div.row",
      {},
      choose,
      sample,
      button(say("choose-stock"), () => pick("stock"), "link chooses"),
      button(say("choose-answers"), () => pick("answers"), "link chooses"),
    ),
    labelled(say("or-paste"), pasted),
    picker,
  );
  // A file that misses the zone would replace the page, so the whole explorer takes it.
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    root.addEventListener(
      type,
      (event) => {
        zone.classList.toggle("over", type === "dragover" && !!event.dataTransfer?.types.includes("Files"));
        if (!zone.isConnected || event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        if (type === "drop") receiveAll(event.dataTransfer.files);
      },
      { signal: ended },
    );
  }
  return zone;
}
