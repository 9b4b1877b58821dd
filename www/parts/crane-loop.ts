// The crane that repeats a trip over a picture of a rack, on a canvas of its own so that the rack need not be redrawn.
import type { Caption } from "#types";
import { button, element, setText } from "../dom";
import type { Session } from "../session";

/** A frame that comes late, after a hidden tab say, counts as no longer than this. */
const LONGEST_FRAME_MS = 100;

export class CraneLoop {
  readonly canvas = element("canvas.motion", { "aria-hidden": "true" });
  readonly button: HTMLButtonElement;
  #session: Session;
  #draw: (share: number) => void;
  #loop: Caption["loop"] = null;
  /** How much of the loop is done, from 0 to 1. */
  #share: number | undefined;
  #isPaused: boolean;
  #isInSight = true;
  #request: number | undefined;

  constructor(session: Session, draw: (share: number) => void) {
    this.#session = session;
    this.#draw = draw;
    const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
    this.#isPaused = reducedMotion.matches;
    this.button = button("", () => this.#setPaused(!this.#isPaused), "pause");
    reducedMotion.addEventListener("change", () => this.#setPaused(reducedMotion.matches), { signal: session.ended });
    const sight = new IntersectionObserver((entries) => {
      this.#isInSight = entries.at(-1)?.isIntersecting ?? true;
      this.#startOrStop();
    });
    sight.observe(this.canvas);
    session.ended.addEventListener("abort", () => {
      sight.disconnect();
      this.follow(null);
      this.canvas.width = 0;
    });
    this.#setPaused(this.#isPaused);
  }

  /** Carries on in the loop of a new picture, or stands still without one. */
  follow(loop: Caption["loop"]): void {
    this.#loop = loop;
    this.#share ??= loop?.[1];
    this.#startOrStop();
  }

  redraw(): void {
    if (this.#share !== undefined) this.#draw(this.#share);
  }

  copyOnto(canvas: HTMLCanvasElement): void {
    const context = canvas.getContext("2d");
    context?.resetTransform();
    if (this.canvas.width > 0) context?.drawImage(this.canvas, 0, 0);
  }

  #setPaused(isPaused: boolean): void {
    const { say } = this.#session.language;
    this.#isPaused = isPaused;
    setText(this.button, isPaused ? say("play") : say("pause"));
    this.#startOrStop();
  }

  #startOrStop(): void {
    if (this.#loop && !this.#isPaused && this.#isInSight) {
      this.#request ??= requestAnimationFrame((now) => this.#frame(now, now));
    } else if (this.#request !== undefined) {
      cancelAnimationFrame(this.#request);
      this.#request = undefined;
    }
  }

  #frame(now: number, before: number): void {
    const [seconds = 1] = this.#loop ?? [];
    this.#share = ((this.#share ?? 0) + Math.min(now - before, LONGEST_FRAME_MS) / 1000 / seconds) % 1;
    this.#request = requestAnimationFrame((next) => this.#frame(next, now));
    this.redraw();
  }
}
