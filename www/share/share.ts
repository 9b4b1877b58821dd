// The Share dialog. A teacher picks a purpose, sees the result, and takes a link, a snippet or a file.
import { freeingTheGuess } from "#core";
import type { Key, Settings } from "#types";
import type { HomeworkFields } from "../course/teacher/homework-fields";
import { button, element, labelled, select, setAttribute, setHidden, setText } from "../dom";
import { Explorer } from "../explorer";
import type { Language } from "../language";
import { openDialog } from "../parts/dialog";
import { tickBoxField } from "../parts/tick-box";
import type { Session } from "../session";
import { fieldLabel, optionLabels, patched } from "../settings";
import { SLIDE } from "../site/frame-height";
import { languageNames } from "../site/language-choice";
import { styledShadow } from "../styling";
import { loadFailure } from "../support";
import { Choices, PURPOSES, type Purpose } from "./choices";
import { Outputs } from "./outputs";
import { PartPickers } from "./part-pickers";

/** `offlineFile` is the address of the one-file version, if this page has one beside it. */
export function openShare(session: Session, offlineFile: string | undefined): void {
  const { language } = session;
  const { say } = language;
  const choices = new Choices(session.settings, session.given);
  const preview = new Explorer({ compact: true, isPreview: true, updated: () => publish() });
  const outputs = new Outputs(session, offlineFile, choices);
  const fields = new Map<Key, HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>();

  function showInPreview(settings: Settings): void {
    preview.load({ given: Object.entries(patched(settings, freeingTheGuess(settings))), typed: [] });
  }
  /** What the teacher has changed in the preview itself stays. */
  function choose(changes: Partial<Settings>): void {
    choices.set({ slide: preview.settings.slide, ...changes });
    showInPreview({ ...preview.settings, ...changes });
  }
  function field(key: Key, control: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement): HTMLElement {
    fields.set(key, control);
    control.addEventListener(control instanceof HTMLSelectElement ? "change" : "input", () =>
      choose({ [key]: control.value }),
    );
    const node = labelled(fieldLabel(language, key), control);
    if (!(control instanceof HTMLSelectElement)) node.append(limitNotice(language, control));
    return node;
  }
  function start(purpose: Purpose, base: Settings): void {
    choices.purpose = purpose;
    showInPreview(choices.appliedTo(base));
    for (const [key, control] of fields) control.value = preview.settings[key];
    if (preview.settings.lang === "") (fields.get("lang") as HTMLSelectElement).value = language.tag;
    guess.checked = preview.settings.guess === "1";
    if (purpose === "homework") loadHomework().catch((error) => setText(about, language.render(loadFailure(error))));
    publish();
  }
  async function loadHomework(): Promise<void> {
    await (await import("../full-engine")).loadFull();
    const { HomeworkFields } = await import("../course/teacher/homework-fields");
    if (homework || !dialog.open) return;
    homework = new HomeworkFields(session, courseField, () => preview.settings, choose);
    forHomework.append(homework.node);
    room.before(homework.afterwards);
    publish();
  }
  function publish(): void {
    const { purpose } = choices;
    const isOptimize = preview.settings.view === "optimize";
    const isLesson = preview.settings.view === "lesson";
    for (const [name, chip] of chips) setAttribute(chip, "aria-pressed", String(name === purpose));
    setText(about, abouts[purpose]);
    setHidden(forHomework, purpose !== "homework");
    homework?.update(purpose === "homework");
    // A link that lacks its phrase would pass for a graded one.
    setHidden(outputs.node, purpose === "homework" && homework?.lacksPhrase === true);
    for (const node of [viewField, parts.fullPage, parts.node]) setHidden(node, purpose === "homework");
    setHidden(parts.lockAll, purpose === "homework" || isLesson);
    setHidden(slideField, purpose !== "slide");
    setHidden(figureField, !isLesson);
    frame.classList.toggle("of-slide", purpose === "slide");
    room.style.setProperty("--scale", String(Math.min(1, room.clientWidth / SLIDE.width)));
    setHidden(guessField, !isOptimize);
    parts.update();
    // A guess that the teacher tries in the preview is not the student's.
    const guessing: Partial<Settings> = guess.checked && isOptimize ? { guess: "1", open: "" } : {};
    // Nor is the teacher's play in the article. A figure alone is shared as it has been set up.
    const figureState = preview.settings.figure === "all" ? "" : preview.settings.figureState;
    outputs.update({ ...preview.settings, ...guessing, figureState }, purpose, preview.root);
  }

  const names = { slide: say("purpose-slide"), page: say("purpose-page"), homework: say("purpose-homework") };
  const abouts = { slide: say("about-slide"), page: say("about-page"), homework: say("about-homework") };
  const chips = new Map(
    PURPOSES.map((name) => [name, button(names[name], () => start(name, preview.settings), "chip")]),
  );
  const about = element("p.help");
  const guess = element("input", { type: "checkbox" });
  const guessField = tickBoxField(fieldLabel(language, "guess"), guess);
  guess.addEventListener("change", () => choose({ guess: guess.checked ? "1" : "0", open: "" }));
  const parts = new PartPickers(preview, language, choose);
  const views = optionLabels(language, "view").filter(([name]) => name !== "exercise");
  const viewField = field("view", select(views, ""));
  const extents = optionLabels(language, "slide").filter(([name]) => name !== "off");
  const slideField = field("slide", select(extents, ""));
  const figureField = field("figure", select(optionLabels(language, "figure"), ""));
  const courseField = field("course", element("input", { type: "text", maxlength: "100" }));
  const forHomework = element("div");
  let homework: HomeworkFields | undefined;
  const afresh = (): void => {
    choices.forget();
    homework?.forget();
    start(choices.purpose, session.settings);
  };
  const detail = element(
    "div.stack",
    {},
    viewField,
    field("theme", select(optionLabels(language, "theme"), "")),
    field("lang", select(languageNames(), "")),
    element("p.help", {}, say("translations-note")),
    outputs.oneFileField,
    parts.node,
  );
  const options = element(
    "div.stack",
    {},
    forHomework,
    figureField,
    slideField,
    field("heading", element("input", { type: "text", maxlength: "120" })),
    field("prompt", element("textarea", { rows: "2", maxlength: "600" })),
    guessField,
    parts.lockAll,
    parts.fullPage,
    element("details", {}, element("summary", {}, say("share-details")), detail),
    element("div.row", {}, button(say("forget-choices"), afresh, "link")),
  );
  const frame = element("div.preview", { role: "group", "aria-label": say("preview") });
  const room = element("div.preview-room", {}, frame);
  const dialog = openDialog(
    session,
    say("share"),
    element("div.topics", { role: "group", "aria-label": say("purposes") }, ...chips.values()),
    about,
    element("div.builder", {}, options, element("div.stack", {}, outputs.node, room)),
  );
  dialog.classList.add("wide");
  styledShadow(frame).append(preview.root);
  start(choices.purpose, session.settings);
  const resizes = new ResizeObserver(publish);
  resizes.observe(preview.root);
  resizes.observe(dialog);
  dialog.addEventListener("close", () => {
    resizes.disconnect();
    preview.end();
  });
}

/** A browser cuts a pasted text at the field's limit, and says nothing. */
function limitNotice({ say }: Language, control: HTMLInputElement | HTMLTextAreaElement): HTMLElement {
  const notice = element("p.help", { hidden: true }, say("text-limit", { most: String(control.maxLength) }));
  control.addEventListener("input", () => setHidden(notice, control.value.length < control.maxLength));
  return notice;
}
