// After the deadline, the teacher's phrase opens a graded assignment's solution.
import { isOpenedBy } from "#full";
import type { Assignment } from "#types";
import { button, element, labelled, onEnter, setHidden, setText } from "../../dom";
import type { Session } from "../../session";

interface PhraseForm {
  node: HTMLElement;
  /** Without an assignment, the form is hidden. */
  offer(assignment: Assignment | undefined): void;
}

/** `open` is given only the right phrase. */
export function phraseForm({ language }: Session, open: (phrase: string) => void): PhraseForm {
  const { say } = language;
  const phrase = element("input", { type: "text", autocomplete: "off", spellcheck: "false" });
  const complaint = element("p.message", { role: "status" });
  let sealed: Assignment | undefined;
  function attempt(): void {
    if (sealed && isOpenedBy(sealed, phrase.value)) open(phrase.value);
    else setText(complaint, say("phrase-is-wrong"));
  }
  onEnter(phrase, attempt);
  phrase.addEventListener("input", () => setText(complaint, ""));
  const row = element("div.row", {}, labelled(say("teachers-phrase"), phrase), button(say("open-solution"), attempt));
  const content = element("div.stack.asking", {}, row, complaint);
  const node = element("details", {}, element("summary", {}, say("after-deadline")), content);
  return {
    node,
    offer(assignment) {
      sealed = assignment;
      setHidden(node, !assignment);
    },
  };
}
