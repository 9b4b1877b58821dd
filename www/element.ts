// <esa-explorer>: the link's settings as attributes, in kebab-case.

import { loadCore } from "./core-engine";
import { element } from "./dom";
import { Explorer } from "./explorer";
import type { Movable } from "./keeper";
import { english } from "./language";
import { keepOwnEvents } from "./own-events";
import { leavePageKeys } from "./page-keys";
import { allFields, type Pairs } from "./settings";
import { adoptStyles } from "./styling";
import { isTooOld, loadFailure, TOO_OLD } from "./support";

const attributeOf = (key: string): string => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export function defineElement(): void {
  if (typeof customElements === "undefined" || customElements.get("esa-explorer")) return;

  class EsaExplorer extends HTMLElement {
    #shadow = this.attachShadow({ mode: "open" });
    #explorer: Explorer | undefined;
    // What the user entered, which outlives the explorer while the element is out of the document.
    #typed: Pairs = [];
    #movable: Movable = {};
    #attributes = new Map<string, string | null>();
    // The attributes' names come from the engine, too late for `observedAttributes`.
    #watcher = new MutationObserver((changes) => this.#sync(changes.map((change) => change.attributeName)));

    constructor() {
      super();
      keepOwnEvents(this.#shadow);
      leavePageKeys(this.#shadow, this);
    }

    async connectedCallback(): Promise<void> {
      const failure = isTooOld() ? TOO_OLD : await loadCore().then(() => undefined, loadFailure);
      if (failure) this.#shadow.replaceChildren(element("p", { role: "alert" }, english.render(failure)));
      else if (this.isConnected && this.#explorer) this.#explorer.refresh();
      else if (this.isConnected) this.#start();
    }

    /** A move is a removal and an insertion in one go. It keeps the explorer, with any run in hand. */
    disconnectedCallback(): void {
      queueMicrotask(() => this.isConnected || this.#end());
    }

    /** The styles and the observers belonged to the old document. */
    adoptedCallback(): void {
      this.#end();
    }

    #start(): void {
      if (this.#shadow.adoptedStyleSheets.length === 0) adoptStyles(this.#shadow);
      this.#explorer = new Explorer({
        compact: true,
        movable: this.#movable,
        updated: (detail) => detail && this.#report(detail),
      });
      this.#shadow.replaceChildren(this.#explorer.root);
      this.#watcher.observe(this, { attributeFilter: [...allFields().keys()].map(attributeOf) });
      this.#sync([], this.#typed);
    }

    /** While the host's page is still being read, the script that listens may be yet to come. */
    #report(detail: object): void {
      const dispatch = (): boolean =>
        this.dispatchEvent(new CustomEvent("esa-result", { detail, bubbles: true, composed: true }));
      if (this.ownerDocument.readyState !== "loading") dispatch();
      else this.ownerDocument.addEventListener("DOMContentLoaded", dispatch, { once: true });
    }

    #end(): void {
      this.#watcher.disconnect();
      this.#typed = this.#explorer?.state.typed ?? this.#typed;
      this.#explorer?.end();
      this.#explorer = undefined;
    }

    /** Attributes that were set or changed overrule the user's input; the rest of that input stays. */
    #sync(justSet: (string | null)[], typed = this.#explorer?.state.typed ?? []): void {
      const given: Pairs = [];
      const overruled = new Set<string>();
      for (const { key, options } of allFields().values()) {
        const value = this.getAttribute(attributeOf(key));
        const isSwitchedOn = value === "" && options[0] === "0";
        if (value !== null) given.push([key, isSwitchedOn ? "1" : value]);
        if (value !== (this.#attributes.get(key) ?? null) || justSet.includes(attributeOf(key))) overruled.add(key);
        this.#attributes.set(key, value);
      }
      this.#explorer?.load({ given, typed: typed.filter(([key]) => !overruled.has(key)) });
    }
  }
  customElements.define("esa-explorer", EsaExplorer);
}
