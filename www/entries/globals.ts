import { esa } from "../api";
import { loadCore } from "../core-engine";
import { defineElement } from "../element";

/** What a plain script tag provides: the element at once, and `window.esa` when `esa-ready` fires. */
export async function provideGlobals(ready?: () => void): Promise<void> {
  defineElement();
  await loadCore();
  ready?.();
  Object.assign(window, { esa });
  dispatchEvent(new Event("esa-ready"));
}
