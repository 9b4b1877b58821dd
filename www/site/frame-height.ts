// How high an embed wants its frame to be.

/** A slide's pictures grow to fill their frame, and this is the frame that they are designed for. */
export const SLIDE = { width: 960, height: 600 };
const REPORT_MS = 150;

/** `content` is the height that the explorer in `root` takes when nothing stretches it. */
export function frameHeight(root: HTMLElement, content: number): number {
  if (root.classList.contains("on-slide")) return SLIDE.height;
  const fillsItsFrame = root.querySelector(".slide .figure:not(.concealed), .live-figure.alone");
  return fillsItsFrame ? Math.max(content, SLIDE.height) : content;
}

/** Tells the host whenever that height changes: in our own message, and in the one that Canvas and LTI tools use. */
export function reportHeight(root: HTMLElement): void {
  let reported = 0;
  let isDue = false;
  function report(): void {
    isDue = false;
    if (!root.classList.contains("compact") || !root.querySelector(".view")) return;
    // The page fills its frame, so it could otherwise never ask for a lower one.
    root.style.minHeight = "0";
    const height = frameHeight(root, Math.ceil(root.getBoundingClientRect().height));
    root.style.minHeight = "";
    if (height === reported) return;
    reported = height;
    parent.postMessage({ subject: "esa.frameResize", height }, "*");
    parent.postMessage({ subject: "lti.frameResize", height }, "*");
  }
  const reportSoon = (): void => {
    if (!isDue) setTimeout(report, REPORT_MS);
    isDue = true;
  };
  new ResizeObserver(reportSoon).observe(root);
  new MutationObserver(reportSoon).observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ["hidden", "open"],
  });
}
