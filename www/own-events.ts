// Outside a shadow root every event seems to come from the element itself, so a slide deck cannot tell that the user
// is typing, and turns the page. What a control uses therefore stops here; the rest, such as a clicker's Page Down,
// still reaches the host.

const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
const MOVING = [...ARROWS, "Home", "End", "PageUp", "PageDown"];

function usesKey(control: Element, { key, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented || control.closest("dialog")) return true;
  if (control.matches("select, textarea")) return key !== "Escape";
  if (control.matches("[type=text]")) return !["Escape", "PageUp", "PageDown"].includes(key);
  if (control.matches("[type=range]")) return MOVING.includes(key);
  if (control.matches(".table")) return key === " " || MOVING.includes(key);
  return control.matches("button, summary, [type=checkbox]") && (key === " " || key === "Enter");
}

export function keepOwnEvents(shadow: ShadowRoot): void {
  for (const type of ["keydown", "keypress", "keyup"]) {
    shadow.addEventListener(type, (event) => {
      if (usesKey(event.target as Element, event as KeyboardEvent)) event.stopPropagation();
    });
  }
  // A finger's drag is no swipe to the next slide.
  for (const type of ["pointerdown", "pointermove", "touchstart", "touchmove"]) {
    const stop = (event: Event): void => {
      const isMouse = (event as PointerEvent).pointerType === "mouse";
      if (!isMouse && (event.target as Element).closest("[type=range], .pickable, .spot, .table"))
        event.stopPropagation();
    };
    shadow.addEventListener(type, stop, { passive: true });
  }
}
