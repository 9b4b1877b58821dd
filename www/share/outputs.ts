// What a teacher takes away from Share: a link, a snippet, a QR code, the one file or a SCORM package.
import type { Settings } from "#types";
import { areEqual } from "../computed";
import { button, element, labelled, setHidden, setText } from "../dom";
import type { Language } from "../language";
import { type Copyable, copyable } from "../parts/copyable";
import { saveFile } from "../parts/saving";
import { tickBoxField } from "../parts/tick-box";
import type { Session } from "../session";
import { asWholePage } from "../settings";
import { linkTo } from "../site/address";
import { frameHeight, SLIDE } from "../site/frame-height";
import type { Choices, Purpose } from "./choices";
import { oneFile, scormPackage } from "./packages";
import { showQrCode } from "./qr-code";

const OWN_COMPUTER = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/;
const TALL_FRAME = 800;

export class Outputs {
  readonly node: HTMLElement;
  /** Makes the snippet use the one file. It stands among the details. */
  readonly oneFileField: HTMLElement;
  #session: Session;
  #offlineFile: string | undefined;
  #choices: Choices;
  #link: Copyable;
  #snippet: Copyable;
  #usesOneFile = element("input", { type: "checkbox" });
  #scorm: HTMLElement;
  #passMark = element("input", { type: "text", inputmode: "numeric", maxlength: "5", autocomplete: "off" });
  #passMarkField: HTMLElement;
  #status = element("p.help", { role: "status" });
  #invalid: HTMLElement;
  #lostFiles: HTMLElement;
  #last: Parameters<Outputs["update"]> | undefined;

  constructor(session: Session, offlineFile: string | undefined, choices: Choices) {
    this.#session = session;
    this.#offlineFile = offlineFile;
    const { language } = session;
    const { say } = language;
    this.#link = copyable(language, say("link"), say("copy-link"));
    this.#snippet = copyable(language, say("snippet"), say("copy-snippet"));
    this.oneFileField = tickBoxField(say("use-one-file"), this.#usesOneFile);
    this.oneFileField.hidden = !offlineFile;
    this.#usesOneFile.addEventListener("change", () => this.#last && this.update(...this.#last));
    this.#scorm = button(say("download-scorm"), () => this.#savePackage());
    this.#passMarkField = labelled(say("pass-mark"), this.#passMark);
    this.#passMarkField.classList.add("pass-mark");
    this.#choices = choices;
    this.#passMark.addEventListener("input", () => {
      choices.passMark = this.#passMark.value;
      this.#passMark.ariaInvalid = null;
      setText(this.#status, "");
    });
    this.#invalid = element("p.message", { role: "status", hidden: true }, say("share-invalid"));
    this.#lostFiles = warningAboutFiles(session);
    const lesson = element("a", { href: "lesson.html", target: "_blank" }, say("ready-lesson"));
    this.node = element(
      "div.stack.outputs",
      {},
      warningAboutLinks(language),
      this.#invalid,
      this.#lostFiles,
      element("div.copies", {}, this.#link.node, this.#snippet.node),
      element(
        "div.row",
        {},
        button(say("show-qr-code"), () => showQrCode(session, this.#link.box.value)),
        button(say("download-one-file"), () => this.#save("esa-explorer.html", oneFile)),
        this.#scorm,
        this.#passMarkField,
        offlineFile ? lesson : "",
      ),
      this.#status,
    );
  }

  update(settings: Settings, purpose: Purpose, preview: HTMLElement): void {
    if (!areEqual([settings, purpose], this.#last?.slice(0, 2))) setText(this.#status, "");
    this.#last = [settings, purpose, preview];
    setHidden(this.#invalid, !preview.querySelector(".view.stale"));
    setHidden(this.#lostFiles, settings.view !== "rack");
    const page =
      this.#usesOneFile.checked && this.#offlineFile ? new URL(this.#offlineFile, location.href).href : location.href;
    const withFooter = Math.ceil(preview.offsetHeight / 10) * 10 + 30;
    // An exercise grows as it is worked, and few hosts resize a frame. The article scrolls in its frame.
    const height = purpose === "homework" ? Math.max(withFooter, TALL_FRAME) : frameHeight(preview, withFooter);
    const isArticle = settings.view === "lesson" && settings.figure === "all";
    const frame = element("iframe", {
      // Without this, Quarto's `embed-resources` breaks the frame.
      "data-external": purpose === "slide" && "1",
      src: linkTo({ ...settings, embed: "1" }, page),
      title: settings.heading.trim() || "ESA Explorer",
      width: purpose === "slide" ? String(SLIDE.width) : "100%",
      height: String(isArticle ? Math.min(height, TALL_FRAME) : height),
      loading: "lazy",
    });
    this.#link.show(linkTo(asWholePage(settings)));
    // A host's policy may forbid the attribute `style` on an element of this page.
    this.#snippet.show(frame.outerHTML.replace("></iframe>", ' style="border:0"></iframe>'));
    setHidden(this.#scorm, purpose === "slide");
    setHidden(this.#passMarkField, purpose !== "homework");
    if (this.#passMark.value !== this.#choices.passMark) this.#passMark.value = this.#choices.passMark;
  }

  #savePackage(): void {
    const typed = this.#passMarkField.hidden ? "" : this.#passMark.value.normalize("NFKC").replace("%", "").trim();
    if (!/^(100|\d{0,2})$/.test(typed)) {
      setText(this.#status, this.#session.language.say("pass-mark-invalid"));
      this.#passMark.ariaInvalid = "true";
      this.#passMark.focus();
      return;
    }
    const passMark = typed === "" ? undefined : Number(typed);
    void this.#save("esa-explorer-scorm.zip", (settings, offlineFile) => scormPackage(settings, offlineFile, passMark));
  }

  async #save(
    name: string,
    make: (settings: Settings, offlineFile: string | undefined) => Promise<Blob>,
  ): Promise<void> {
    const { say } = this.#session.language;
    const [settings] = this.#last ?? [];
    if (!settings) return;
    try {
      saveFile(this.#session, name, await make(settings, this.#offlineFile));
      if (!areEqual(settings, this.#last?.[0])) return;
      setText(this.#status, name.endsWith(".zip") ? say("scorm-saved") : say("one-file-saved"));
    } catch {
      setText(this.#status, say("one-file-missing"));
    }
  }
}

/** Students cannot open a link to the teacher's own computer. */
function warningAboutLinks({ say }: Language): HTMLElement | "" {
  if (location.protocol === "file:") return element("p.message", {}, say("local-file"));
  return OWN_COMPUTER.test(location.hostname) ? element("p.message", {}, say("local-server")) : "";
}

/** It is empty if the user has brought no file. */
function warningAboutFiles({ keeper, language }: Session): HTMLElement {
  const names = Object.values(keeper.movable.belongings?.files ?? {}).flatMap((file) => file?.name ?? []);
  const warning = names.length > 0 ? language.say("share-no-files", { names: names.join(", ") }) : "";
  return element("p.message", {}, warning);
}
