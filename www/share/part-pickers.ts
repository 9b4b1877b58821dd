// Which of a view's panels a student sees, and which of its inputs they can change.
import type { Settings } from "#types";
import { element, labelled, select, setHidden } from "../dom";
import type { Explorer } from "../explorer";
import type { Language } from "../language";
import { tickBoxField } from "../parts/tick-box";

type List = "hide" | "lock";

/** The panels that a slide of the picture alone has. */
const ON_A_BARE_SLIDE = ["answer", "racks", "chart"];

export class PartPickers {
  /** A tick-box for each panel, and a choice for each input. */
  readonly node = element("div.stack");
  readonly lockAll: HTMLElement;
  readonly fullPage: HTMLElement;
  #preview: Explorer;
  #language: Language;
  #choose: (changes: Partial<Settings>) => void;
  #lockAllBox = element("input", { type: "checkbox" });
  #fullPageBox = element("input", { type: "checkbox" });
  /** The view that the pickers are for. */
  #listed: Element | null = null;
  #boxes = new Map<string, HTMLInputElement>();
  #choices = new Map<string, { node: HTMLElement; control: HTMLSelectElement; input: HTMLElement }>();

  constructor(preview: Explorer, language: Language, choose: (changes: Partial<Settings>) => void) {
    this.#preview = preview;
    this.#language = language;
    this.#choose = choose;
    this.lockAll = tickBoxField(language.say("lock-all"), this.#lockAllBox);
    this.fullPage = tickBoxField(language.say("offer-full-page"), this.#fullPageBox);
    this.#fullPageBox.addEventListener("change", () => this.#set("fullPage", this.#fullPageBox.checked ? "" : "hide"));
    this.#lockAllBox.addEventListener("change", () => {
      const shown = [...this.#choices.keys()].filter((name) => !this.#has("hide", name));
      choose({ lock: this.#lockAllBox.checked ? shown.join(",") : "" });
    });
  }

  update(): void {
    const view = this.#preview.root.querySelector(".view");
    if (view !== this.#listed) this.#list();
    this.#listed = view;
    const { isBareSlide, slideInput } = this.#preview.restrictions;
    this.#fullPageBox.checked = !this.#has("hide", "fullPage");
    for (const [name, box] of this.#boxes) {
      box.checked = !this.#has("hide", name);
      setHidden(box.parentElement ?? box, isBareSlide && !ON_A_BARE_SLIDE.includes(name));
    }
    const isGuess = (name: string): boolean => name === "open" && this.#preview.restrictions.asksForAGuess;
    for (const [name, { node, control, input }] of this.#choices) {
      control.value = (["hide", "lock"] as const).find((list) => this.#has(list, name)) ?? "";
      // An input of a hidden panel, or one that this question does not use, needs no choice.
      const isUnseen =
        !input.isConnected ||
        (isBareSlide && name !== slideInput) ||
        input.hidden !== false ||
        Boolean(input.parentElement?.closest(".concealed, [data-topic][hidden]"));
      setHidden(node, isUnseen || isGuess(name));
    }
    const states = [...this.#choices].filter(([name]) => !isGuess(name)).map(([, { control }]) => control.value);
    this.#lockAllBox.checked = states.includes("lock") && !states.includes("");
  }

  #names(list: List): string[] {
    const { hidden, locked } = this.#preview.restrictions;
    return list === "hide" ? hidden : locked;
  }

  #has(list: List, name: string): boolean {
    return this.#names(list).includes(name);
  }

  /** `state` is the list that is to have the name, if any is. */
  #set(name: string, state: string): void {
    const listing = (list: List): string =>
      [...this.#names(list).filter((other) => other !== name), ...(state === list ? [name] : [])].join(",");
    this.#choose({ hide: listing("hide"), lock: listing("lock") });
  }

  #list(): void {
    const { say } = this.#language;
    const panels = element("fieldset", {}, element("legend", {}, say("panels-to-show")));
    const inputs = element("fieldset", {}, element("legend", {}, say("inputs")));
    const states: [string, string][] = [
      ["", say("input-free")],
      ["lock", say("input-locked")],
      ["hide", say("input-hidden")],
    ];
    this.#boxes.clear();
    this.#choices.clear();
    const found = [...this.#preview.root.querySelectorAll<HTMLElement>("[data-part]:not(.page-only)")];
    for (const [name = "", part] of new Map(found.map((part) => [part.dataset.part, part]))) {
      const { label = "", input } = part.dataset;
      if (input === undefined) {
        const box = element("input", { type: "checkbox" });
        box.addEventListener("change", () => this.#set(name, box.checked ? "" : "hide"));
        const node = tickBoxField(label, box);
        this.#boxes.set(name, box);
        panels.append(node);
      } else {
        const control = select(states, "");
        control.addEventListener("change", () => this.#set(name, control.value));
        const node = labelled(label, control);
        this.#choices.set(name, { node, control, input: part });
        inputs.append(node);
      }
    }
    this.node.replaceChildren(panels, inputs);
  }
}
