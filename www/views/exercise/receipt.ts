// What a student hands in: the file or the code, and all that it holds.
import type { Receipt } from "#types";
import { button, element } from "../../dom";
import { copyable } from "../../parts/copyable";
import { saveText } from "../../parts/saving";
import type { Session } from "../../session";

const LETTERS_IN_A_LINE = /.{1,60}/g;

/** An LMS has had the answers already, so there the file is only the student's own copy. */
export function receiptOf(session: Session, { code, entries }: Receipt, student: string, isLms: boolean): HTMLElement {
  const { language } = session;
  const { say, render } = language;
  const pairs = entries.map(([label, value]) => [render(label), render(value)] as const);
  const list = pairs.flatMap(([label, value], index) => [
    element("dt", {}, label),
    // The first is the ID, which is no number.
    element("dd", {}, index === 0 ? value : language.typed(value)),
  ]);
  const save = (): void => {
    const lines = [say("hand-in-file-note"), "", ...pairs.map((pair) => pair.join(": ")), ""];
    const text = [...lines, ...(code.match(LETTERS_IN_A_LINE) ?? []), ""].join("\r\n");
    saveText(session, `esa-hand-in-${student.replace(/[^\p{L}\p{N}-]+/gu, "_").slice(0, 40)}.txt`, `\ufeff${text}`);
  };
  const copy = copyable(language, say("hand-in-code"), say("copy-code"), "plain");
  copy.show(code);
  const ways = [element("div.row", {}, button(say("save-hand-in"), save, isLms ? "plain" : "primary")), copy.node];
  const ownCopy = (): HTMLElement =>
    element("details", {}, element("summary", {}, say("own-copy")), element("div.stack", {}, ...ways));
  const holds = [element("h2", {}, say("hand-in-holds")), element("dl", {}, ...list)];
  return element("div.stack.receipt", {}, ...(isLms ? [...holds, ownCopy()] : [...ways, ...holds]));
}
