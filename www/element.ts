// <esa-explorer>: the link's settings as attributes, in kebab-case.
import type { Pairs } from "#types";
import { element } from "./dom";
import { LOAD_FAILURE, loadCore } from "./engine";
import { Explorer } from "./explorer";
import { allFields } from "./settings";
import { styledShadow } from "./styling";

const attributeOf = (key: string): string => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export function defineElement(): void {
  if (typeof customElements === "undefined" || customElements.get("esa-explorer")) return;

  class EsaExplorer extends HTMLElement {
    #shadow = styledShadow(this);
    #explorer: Explorer | undefined;
    /** The settings at the last removal, so that moving the element loses nothing that the user entered. */
    #kept: Pairs = [];
    #attributes = new Map<string, string | null>();
    // The attributes' names come from the engine, too late for `observedAttributes`.
    #watcher = new MutationObserver((changes) => this.#sync(changes.map((change) => change.attributeName)));

    async connectedCallback(): Promise<void> {
      try {
        await loadCore();
      } catch {
        this.#shadow.replaceChildren(element("p", { role: "alert" }, LOAD_FAILURE));
        return;
      }
      if (!this.isConnected || this.#explorer) return;
      this.#explorer = new Explorer({
        compact: true,
        updated: (detail) =>
          detail && this.dispatchEvent(new CustomEvent("esa-result", { detail, bubbles: true, composed: true })),
      });
      this.#shadow.replaceChildren(this.#explorer.root);
      this.#watcher.observe(this, { attributeFilter: [...allFields().keys()].map(attributeOf) });
      this.#sync([]);
    }

    disconnectedCallback(): void {
      this.#watcher.disconnect();
      this.#kept = this.#settings();
      this.#explorer?.end();
      this.#explorer = undefined;
    }

    #settings(): Pairs {
      const live = Object.entries(this.#explorer?.settings ?? {});
      return live.length > 0 ? live : this.#kept;
    }

    /** Attributes that were set or changed overrule the user's input; the rest of that input stays. */
    #sync(justSet: (string | null)[]): void {
      const settings = new Map(this.#settings());
      for (const { key, default: initial, options } of allFields().values()) {
        const value = this.getAttribute(attributeOf(key));
        if (value === (this.#attributes.get(key) ?? null) && !justSet.includes(attributeOf(key))) continue;
        const switchedOn = value === "" && options[0]?.[0] === "0";
        settings.set(key, switchedOn ? "1" : (value ?? initial));
        this.#attributes.set(key, value);
      }
      this.#explorer?.load([...settings]);
    }
  }
  customElements.define("esa-explorer", EsaExplorer);
}
