// The clock of the Simulate view: it moves a playback on, frame by frame.
import type { Playback } from "#full";
import { release } from "../../engine";
import type { Keeper } from "../../keeper";

const RUSH_MS = 8;
/** A frame that comes late, after a hidden tab say, counts as no longer than this. */
const LONGEST_FRAME_S = 0.1;
/** An event of hundreds of trips would take many minutes at normal speed. */
const EVENT_SPEED = 100;
/** With reduced motion the racks change this often, and nothing glides. */
const STILL_FRAME_MS = 700;

/** Where cycles are costly an answer may take long to settle. Skipping then stops, and can be asked for again. */
const LONGEST_SKIP_MS = 15_000;

type Mode = "paused" | "playing" | "skipping" | "one trip" | "event";

export class Player {
  playback: Playback | undefined;
  speed = "1";
  #mode: Mode = "paused";
  #request = 0;
  #started = 0;
  #lastFrame = 0;
  #lastRender = 0;
  /** The view's, which sets it. */
  render = (): void => {};

  constructor({ ended }: Keeper) {
    ended.addEventListener("abort", () => this.load(undefined));
  }

  get mode(): Mode {
    return this.#mode;
  }

  get isRunning(): boolean {
    return this.#mode === "playing" || this.#mode === "skipping";
  }

  /** Takes ownership of `playback`. */
  load(playback: Playback | undefined): void {
    release(this.playback);
    this.playback = playback;
    this.start(this.#mode === "playing" && playback ? "playing" : "paused");
  }

  start(mode: Mode): void {
    cancelAnimationFrame(this.#request);
    this.#mode = mode;
    this.#started = this.#lastFrame = performance.now();
    if (mode === "one trip") this.playback?.step();
    if (mode !== "paused") this.#request = requestAnimationFrame(() => this.#frame());
    this.render();
  }

  #frame(): void {
    const { playback } = this;
    if (!playback) return;
    const now = performance.now();
    const seconds = Math.min((now - this.#lastFrame) / 1000, LONGEST_FRAME_S);
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.#lastFrame = now;
    const done = this.#advance(playback, seconds, still);
    if (done) this.#mode = "paused";
    else this.#request = requestAnimationFrame(() => this.#frame());
    if (still && !done && now - this.#lastRender < STILL_FRAME_MS) return;
    if (still) playback.travel(Number.POSITIVE_INFINITY);
    this.#lastRender = now;
    this.render();
  }

  /** Tells whether what was asked for is over. */
  #advance(playback: Playback, seconds: number, still: boolean): boolean {
    const deadline = performance.now() + RUSH_MS;
    if (this.#mode === "skipping") {
      while (!playback.isSettled() && performance.now() < deadline + RUSH_MS) playback.rush();
      return playback.isSettled() || deadline > this.#started + LONGEST_SKIP_MS;
    }
    const flatOut = this.speed === "max";
    if (this.#mode === "playing" && flatOut) {
      do playback.rush();
      while (performance.now() < deadline);
      return false;
    }
    const speed = flatOut ? Number.POSITIVE_INFINITY : Number(this.speed);
    if (this.#mode === "one trip")
      return playback.travel(still ? Number.POSITIVE_INFINITY : seconds * speed + 1e-9) > 0;
    let left = (seconds + 1e-9) * (playback.tripsLeft() > 0 ? Math.max(speed, EVENT_SPEED) : speed);
    for (left = playback.travel(left); left > 0 && performance.now() < deadline; left = playback.travel(left)) {
      if (this.#mode === "event" && playback.tripsLeft() === 0) return true;
      playback.step();
    }
    return false;
  }
}
