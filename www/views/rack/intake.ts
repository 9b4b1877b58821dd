// The ways to bring a bin list: drop, choose, paste, or take the sample. Its stock and its answers may come apart.

import { isStockName, sampleList } from "#full";
import type { Delivery, Offered } from "../../bin-list/arrival";
import { UserFiles } from "../../bin-list/user-files";
import { button, element, labelled } from "../../dom";
import type { Session } from "../../session";

export const LISTS = ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods";

/** A text box takes many seconds to lay out a whole warehouse. */
const MOST_LETTERS_SHOWN = 100_000;

export const isAnswers = (file: File): boolean => file.name.toLowerCase().endsWith(".json");

export const offered = (file: File): Offered => ({ name: file.name, contents: file });

/** `role` is that of a single file, where the user has said it. */
function deliveryOf(files: File[], role?: "stock" | "answers"): Delivery {
  const answers = files.find(isAnswers);
  const [first, stock] = files
    .filter((file) => !isAnswers(file))
    .sort((a, b) => Number(isStockName(a.name)) - Number(isStockName(b.name)));
  return {
    ...(first && { [role ?? "bins"]: offered(first) }),
    ...(stock && { stock: offered(stock) }),
    ...(answers && { answers: offered(answers) }),
  };
}

export function intake(session: Session): { node: HTMLElement; receive(files: File[]): void } {
  const { say } = session.language;
  const files = session.keeper.keep(UserFiles);
  function bring(delivery: Delivery): void {
    if (Object.keys(delivery).length === 0) return;
    files.bring("list", delivery);
    // A list may be dropped on another question.
    session.change([["topic", "moves"]]);
  }
  const paste = (text: string): void =>
    bring({ bins: { name: say("pasted-text"), contents: new Blob([text]), pasted: text } });

  const picker = element("input", { type: "file", hidden: true, "aria-label": say("list-file") });
  let wanted: "stock" | "answers" | undefined;
  const pick = (kind?: typeof wanted): void => {
    wanted = kind;
    Object.assign(picker, { accept: kind === "answers" ? ".json" : LISTS, multiple: kind === undefined });
    picker.click();
  };
  picker.addEventListener("change", () => {
    bring(deliveryOf([...(picker.files ?? [])], wanted));
    // So that the same file, once mended, can be chosen again.
    picker.value = "";
    wanted = undefined;
  });

  const pasted = element("textarea", {
    rows: "1",
    spellcheck: "false",
    wrap: "off",
    placeholder: "location,aisle,side,column,level,occupied",
  });
  pasted.value = files.pastedText;
  pasted.addEventListener("input", () => {
    files.pastedText = pasted.value;
    if (pasted.value.trim()) paste(pasted.value);
    else files.takeBack("list");
  });
  pasted.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (text.length < MOST_LETTERS_SHOWN) return;
    event.preventDefault();
    pasted.value = files.pastedText = "";
    paste(text);
  });

  const bringSample = (): void => bring({ bins: { name: say("the-sample"), contents: new Blob([sampleList()]) } });
  const ways = [
    button(say("choose-file"), () => pick(), "primary chooses"),
    button(say("try-sample"), bringSample),
    button(say("choose-stock"), () => pick("stock"), "link chooses"),
    button(say("choose-answers"), () => pick("answers"), "link chooses"),
  ];
  const node = element("div.drop", {}, element("div.row", {}, ...ways), labelled(say("or-paste"), pasted), picker);
  return { node, receive: (dropped) => bring(deliveryOf(dropped)) };
}
