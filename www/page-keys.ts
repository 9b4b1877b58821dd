// A presenter's clicker sends Page Up and Page Down. After a click on a slider, the slider would take them.

const PAGE_KEYS = ["PageUp", "PageDown"];
const USES_PAGE_KEYS = "[type=range], select, canvas, .table";

/** A control that was last used by pointer gives up the focus, and `host` gets the key. The keyboard's users keep both. */
export function leavePageKeys(root: HTMLElement | ShadowRoot, host: HTMLElement): void {
  let wasPointed = false;
  const notePointer = (): void => {
    wasPointed = true;
  };
  const passOn = (event: KeyboardEvent): void => {
    const control = event.target as HTMLElement;
    wasPointed &&= PAGE_KEYS.includes(event.key);
    if (!wasPointed || !control.matches(USES_PAGE_KEYS) || control.closest("dialog")) return;
    event.preventDefault();
    event.stopPropagation();
    control.blur();
    // The copy is not marked as handled, so a host does not ignore it.
    host.dispatchEvent(new KeyboardEvent(event.type, event));
  };
  root.addEventListener("pointerdown", notePointer, { capture: true });
  root.addEventListener("keydown", passOn as EventListener, { capture: true });
}
