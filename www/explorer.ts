// One ESA Explorer: its settings, and the view that shows them. The site, the element and the Share preview are
// each one of these.
import { palette } from "#core";
import type { Fault, Outcome, Patch, Restrictions, Settings, Text } from "#types";
import { element, setHidden, setText } from "./dom";
import { borrowing } from "./engine";
import { Keeper, type Movable } from "./keeper";
import { english, type Language } from "./language";
import { catalogueFor, loadedLanguages, loadLanguage } from "./languages";
import { Layers } from "./layers";
import { AisleBanner } from "./parts/aisle-banner";
import { TeachersWords } from "./parts/teachers-words";
import { faultsOf } from "./refusal";
import type { InnerExplorer, Session } from "./session";
import type { State } from "./settings";
import { loadFailure } from "./support";
import { loadView, viewMakers } from "./views/all";
import { Frame } from "./views/frame";
import type { View } from "./views/view";

/** Long enough that a drag or a typed number is announced once. */
const ANNOUNCE_MS = 800;

export interface Host {
  /** Always compact, whatever the `embed` setting. */
  compact?: boolean;
  /** It is only tried out, in Share or inside a view, so it stores and reports nothing for a student. */
  isPreview?: boolean;
  /** The explorer starts from this object, and keeps it up to date. */
  movable?: Movable;
  /** After every update; `outcome` is left out while the inputs are at fault or the view is loading. */
  updated?(outcome: Outcome | undefined, byUser: boolean): void;
}

export class Explorer implements Session {
  readonly root = element("div.esa");
  language = english;
  dark = false;
  isPrinting = false;
  readonly keeper: Keeper;
  #host: Host;
  #layers = new Layers({ given: [], typed: [] });
  #life = new AbortController();
  /** The views are built in one language, and end with it. */
  #viewsLife = new AbortController();
  #banner = new AisleBanner(this);
  #teachersWords = new TeachersWords();
  #views = new Map<string, Frame>();
  #current: Frame | undefined;
  #complaints: Text[] = [];
  #redraws: (() => void)[] = [];
  #paints: (() => void)[] | undefined;
  /** A language whose file did not arrive. The view goes on in the last one, until this is chosen again. */
  #lostLanguage: string | undefined;
  #announcement = 0;
  #notice = element("p.notice", { hidden: true });
  #stage = element("div.stage");
  #live = element("p.unseen", { role: "status" });
  #prefersDark = matchMedia("(prefers-color-scheme: dark)");

  constructor(host: Host) {
    this.#host = host;
    this.keeper = new Keeper(this.#life.signal, () => void this.#draw(), host.movable ?? {});
    this.root.lang = this.language.tag;
    this.root.append(this.#notice, this.#teachersWords.node, this.#banner.node, this.#stage, this.#live);
    const until = { signal: this.#life.signal };
    this.#prefersDark.addEventListener("change", () => this.#applyTheme(), until);
    for (const type of ["beforeprint", "afterprint"]) {
      const print = (): void => {
        this.isPrinting = type === "beforeprint";
        this.#applyTheme();
        for (const redraw of this.#redraws) redraw();
      };
      addEventListener(type, print, until);
    }
    this.#watchPixelRatio();
  }

  get ended(): AbortSignal {
    return this.#viewsLife.signal;
  }

  get settings(): Settings {
    return this.#layers.settings;
  }

  get given(): Settings {
    return this.#layers.given;
  }

  get restrictions(): Restrictions {
    return this.#layers.restrictions;
  }

  get state(): State {
    return this.#layers.state;
  }

  get isPreview(): boolean {
    return this.#host.isPreview ?? false;
  }

  /** Replaces all the settings. */
  load(state: State): void {
    this.#layers = new Layers(state);
    this.#complaints = [...this.#layers.complaints];
    this.#lostLanguage = undefined;
    this.forgetResults();
    this.#update(false);
  }

  change(patch: Patch, how?: "exact"): void {
    const isRetry = this.#lostLanguage !== undefined && patch.some(([key]) => key === "lang");
    if (!this.#layers.type(patch, how === "exact") && !isRetry) return;
    if (isRetry) this.#lostLanguage = undefined;
    this.#complaints = [];
    this.#update(true);
  }

  reset(): void {
    this.change(this.#layers.reset, "exact");
  }

  createInner(): InnerExplorer {
    return new Explorer({ compact: true, isPreview: true });
  }

  forgetResults(): void {
    this.#current?.forget();
  }

  announce(text: string): void {
    clearTimeout(this.#announcement);
    this.#announcement = setTimeout(() => setText(this.#live, text), ANNOUNCE_MS);
  }

  announceAnswer(text: string): void {
    if (!this.restrictions.hidesAnswer) this.announce(text);
  }

  paint(draw: () => void): void {
    if (this.#paints) this.#paints.push(draw);
    else draw();
  }

  onAppearance(redraw: () => void): void {
    this.#redraws.push(redraw);
  }

  /** Frees all that the explorer holds. */
  end(): void {
    this.#endViews();
    this.#life.abort();
    clearTimeout(this.#announcement);
    this.root.remove();
  }

  /** Shows the settings again, and tells the host. */
  refresh(): void {
    this.#update(false);
  }

  #update(byUser: boolean): void {
    const outcome = this.#draw();
    this.#host.updated?.(outcome, byUser);
  }

  #draw(): Outcome | undefined {
    if (this.#life.signal.aborted) return undefined;
    try {
      return this.keeper.whileDrawing(() => this.#show());
    } catch (error) {
      this.#paints = undefined;
      this.#current?.mark(false);
      this.#notify([this.language.say("broken")], []);
      reportError(error);
      return undefined;
    }
  }

  #show(): Outcome | undefined {
    this.root.classList.toggle("compact", this.#host.compact || this.settings.embed === "1");
    this.root.classList.toggle("on-slide", this.settings.slide !== "off");
    this.root.classList.toggle("bare", this.restrictions.isBareSlide);
    this.#applyTheme();
    this.#teachersWords.update(this.settings);
    const wanted = catalogueFor(this.settings.lang) ?? "en";
    const tag = wanted === this.#lostLanguage ? this.language.tag : wanted;
    const language = loadedLanguages.get(tag);
    const make = viewMakers.get(this.settings.view);
    if (language && language !== this.language) this.#speak(language);
    if (!language || !make) {
      void this.#awaitLoading([
        language ?? loadLanguage(tag).catch(() => this.#lose(tag)),
        make ?? loadView(this.settings.view),
      ]);
      return undefined;
    }
    const frame = this.#mount(this.settings.view, make);
    const { view, node } = frame;
    const paints: (() => void)[] = [];
    this.#paints = paints;
    let outcome: Outcome | undefined;
    let faults: Fault[] = [];
    let shown = this.settings;
    try {
      outcome = borrowing(new view.Form(this.settings, this.language), (form) => {
        shown = this.#banner.update(form, this.settings);
        return view.update(form, this.settings);
      });
    } catch (error) {
      faults = faultsOf(error);
      view.rest?.();
    }
    frame.mark(faults.length === 0);

    const { said, withoutField } = view.controls.show(shown, faults);
    const complaints = this.#complaints.map((complaint) => this.language.render(complaint));
    this.#notify([...complaints, ...withoutField], said);
    const { hidden, hidesAnswer, isGuessing, slideInput } = this.restrictions;
    node.classList.toggle("answer-hidden", hidesAnswer);
    node.classList.toggle("guessing", isGuessing);
    for (const part of node.querySelectorAll<HTMLElement>("[data-part]")) {
      part.classList.toggle("concealed", hidden.includes(part.dataset.part ?? ""));
      part.classList.toggle("slide-input", part.dataset.part === slideInput);
    }
    this.#paints = undefined;
    for (const draw of paints) draw();
    return outcome;
  }

  /** Shows `notices` above the view, and announces them with what was `said` beside the fields. */
  #notify(notices: string[], said: string[]): void {
    setText(this.#notice, notices.join(" "));
    setHidden(this.#notice, notices.length === 0);
    if (said.length + notices.length > 0) this.announce([...notices, ...said].join(" "));
  }

  async #awaitLoading(parts: unknown[]): Promise<void> {
    const status = element("p.loading", { role: "status" }, this.language.say("loading"));
    this.#current?.view.rest?.();
    this.#stage.replaceChildren(status);
    this.#current = undefined;
    try {
      await Promise.all(parts);
    } catch (error) {
      setText(status, this.language.render(loadFailure(error)));
      return;
    }
    if (status.parentNode && !this.#life.signal.aborted) this.#update(false);
  }

  #lose(tag: string): void {
    this.#lostLanguage = tag;
    this.#complaints.push(loadFailure());
  }

  #endViews(): void {
    this.#current?.view.rest?.();
    this.#viewsLife.abort();
    this.#views.clear();
    [this.#current, this.#redraws] = [undefined, []];
  }

  #speak(language: Language): void {
    this.#endViews();
    [this.language, this.root.lang, this.#viewsLife] = [language, language.tag, new AbortController()];
    const banner = new AisleBanner(this);
    this.#banner.node.replaceWith(banner.node);
    this.#banner = banner;
  }

  /** A view is built when it is first shown, and keeps its state while another is. */
  #mount(name: string, make: (session: Session) => View): Frame {
    const frame = this.#views.get(name) ?? new Frame(this, name, make(this));
    this.#views.set(name, frame);
    if (frame !== this.#current) {
      this.#current?.view.rest?.();
      frame.forget();
      this.#stage.replaceChildren(frame.node);
      this.#current = frame;
    }
    return frame;
  }

  #applyTheme(): void {
    const { theme } = this.settings;
    const dark = !this.isPrinting && (theme === "auto" ? this.#prefersDark.matches : theme === "dark");
    if (dark === this.dark && this.root.style.colorScheme) return;
    this.dark = dark;
    this.root.style.colorScheme = dark ? "dark" : "light";
    for (const [name, value] of palette(dark)) this.root.style.setProperty(`--${name}`, value);
    for (const redraw of this.#redraws) redraw();
  }

  #watchPixelRatio(): void {
    const follow = (): void => {
      for (const redraw of this.#redraws) redraw();
      this.#watchPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", follow, {
      once: true,
      signal: this.#life.signal,
    });
  }
}
