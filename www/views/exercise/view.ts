// Homework: a student gives an ID, works a task with numbers of their own, and has the answers checked.
import { Form, Homework } from "#full";
import type { Settings } from "#types";
import { type WorkStore, workStore } from "../../course/work";
import { button, element, labelled, setHidden, setText } from "../../dom";
import { Controls } from "../../parts/controls";
import type { Session } from "../../session";
import { isScormPackage } from "../../site/baked";
import { inThisTab, Store } from "../../storage";
import type { View } from "../view";
import { Worksheet } from "./worksheet";

/** It ends with the preview. */
class PreviewStore extends Store {
  constructor() {
    super(() => undefined);
  }
}

export function exerciseView(session: Session): View {
  const { say } = session.language;
  const headline = element("p.sentence");
  const id = element("input", { type: "text", name: "student", autocomplete: "off", maxlength: "200" });
  const idHelp = element("p.help", {}, say("student-id-help"));
  const start = button(say("start-exercise"), () => begin(), "primary");
  const asking = element(
    "div.stack.asking",
    {},
    element("div.row", {}, labelled(say("student-id"), id), start),
    idHelp,
  );
  const whose = element("span");
  const other = element("button.link", { type: "button" }, say("other-student"));
  // It appears where Start was, so the second click of a double click lands on it.
  other.addEventListener("click", (event) => event.detail < 2 && ask());
  const working = element("div.row", {}, whose, other);
  const noLms = element("p.message", {}, say("no-lms"));
  const place = element("div");
  const previewStore = session.isPreview ? session.keeper.keep(PreviewStore) : undefined;
  /** The task and the course that are on show. */
  let shown = "";
  let settings: Settings;
  let store: WorkStore;
  let worksheet: Worksheet | undefined;

  function begin(): void {
    const student = id.value.trim();
    id.ariaInvalid = String(student === "");
    idHelp.classList.toggle("message", student === "");
    if (student === "") {
      id.focus();
      return;
    }
    store.student = student;
    drafts.remember("student-draft", "");
    show();
    worksheet?.focus();
  }

  function ask(): void {
    store.student = "";
    show();
    id.select();
    id.focus();
  }

  function show(): void {
    const { student, isLms } = store;
    worksheet?.end();
    worksheet = student
      ? new Worksheet(session, new Homework(settings.task, settings.course, student), store)
      : undefined;
    place.replaceChildren(worksheet?.node ?? "");
    setText(headline, say(`setting-task-${settings.task}`));
    setText(whose, say("numbers-of", { student }));
    setHidden(asking, student !== "");
    setHidden(working, student === "");
    setHidden(other, isLms);
    setHidden(noLms, isLms || !isScormPackage());
  }

  const drafts = previewStore ?? inThisTab;
  id.value = String(drafts.recall("student-draft") ?? "");
  id.addEventListener("input", () => drafts.remember("student-draft", id.value));
  // Enter also ends the composing of a Chinese word.
  id.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && begin());
  session.ended.addEventListener("abort", () => worksheet?.end());

  return {
    Form,
    controls: new Controls(session),
    layout: "sidebar",
    headline,
    pictures: [noLms, asking, working, place],
    inputs: [],
    results: [],
    update(_, latest) {
      settings = latest;
      const wanted = JSON.stringify([settings.task, settings.course]);
      if (wanted !== shown) {
        shown = wanted;
        store = workStore(settings.task, settings.course, previewStore);
        show();
      }
      worksheet?.followTheme();
      return undefined;
    },
  };
}
