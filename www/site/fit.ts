// An embed has no scroll bars: its pictures stretch to fill the frame, and if that is not enough the whole shrinks.

/** Below this the text is unreadable, and scrolling is the lesser evil. */
const SMALLEST_SCALE = 0.5;

export function fitToFrame(root: HTMLElement): void {
  let request = 0;
  const fitsAt = (scale: number): boolean => {
    root.style.setProperty("--scale", String(scale));
    return root.offsetHeight * scale <= innerHeight + 1;
  };
  const fit = (): void => {
    if (!root.classList.contains("compact")) return;
    let scale = 1;
    while (!fitsAt(scale) && scale > SMALLEST_SCALE) scale -= 0.025;
    document.documentElement.style.overflow = fitsAt(scale) ? "hidden" : "";
  };
  const soon = (): void => {
    document.documentElement.style.overflow &&= root.classList.contains("compact") ? "hidden" : "";
    cancelAnimationFrame(request);
    request = requestAnimationFrame(fit);
  };
  new ResizeObserver(soon).observe(root);
  addEventListener("resize", soon);
  // A message or a table that closes leaves the height as it was, but may make room to grow again.
  root.addEventListener("change", soon);
  root.addEventListener("click", soon);
}
