// A result is shown only under the inputs that it came from. All long work goes through a `Computation`, which gives
// out nothing for other inputs, so a view that draws from its `Computed` cannot show an old answer.
import type { Text } from "#types";
import type { Job } from "./slices";

/** Work that has not ended. A progress bar shows it, until it `isOver`. */
interface InHand {
  isOver: boolean;
  /** They redraw the bars, each of which may belong to a question that is not drawn again. */
  listeners: Set<() => void>;
}

interface Running extends InHand {
  state: "running";
  /** Nothing until the work has said what it does. */
  progress?: { label: Text; share: number };
  cancel(): void;
}

interface Cancelled extends InHand {
  state: "cancelled";
  goOn(): void;
}

export type Computed<Result> =
  Running | Cancelled | { state: "done"; result: Result } | { state: "failed"; error: unknown };

export const inHand = (computed: Computed<unknown> | undefined): Running | Cancelled | undefined =>
  computed?.state === "running" || computed?.state === "cancelled" ? computed : undefined;

export const resultOf = <Result>(computed: Computed<Result> | undefined): Result | undefined =>
  computed?.state === "done" ? computed.result : undefined;

/** Plain data are compared by their values. Anything else, such as a file or a function, equals only itself. */
export function areEqual(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (!isPlainData(one) || !isPlainData(other)) return false;
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => areEqual(one[key], other[key]));
}

const isPlainData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || value instanceof Uint8Array || value?.constructor === Object;

type Compute<Inputs, Result> = (inputs: Inputs, job: Job) => Promise<Result>;

/** One kind of work, and what has become of it for its latest inputs. */
export class Computation<Inputs, Result> {
  /** Whether the view asked about the latest inputs when it was last drawn. */
  isWanted = false;
  #compute: Compute<Inputs, Result>;
  #redraw: () => void;
  #latest: { inputs: Inputs; computed: Computed<Result> } | undefined;
  #work = new AbortController();

  /** `redraw` is called when the work has ended, or the user has cancelled it or let it go on. */
  constructor(compute: Compute<Inputs, Result>, redraw: () => void) {
    this.#compute = compute;
    this.#redraw = redraw;
  }

  /** It starts the work, unless these are the latest inputs. */
  for(inputs: Inputs): Computed<Result> {
    return this.ifStartedFor(inputs) ?? this.start(inputs);
  }

  /** For work that the user starts. */
  ifStartedFor(inputs: Inputs): Computed<Result> | undefined {
    if (!this.#latest || !areEqual(this.#latest.inputs, inputs)) return undefined;
    this.isWanted = true;
    return this.#latest.computed;
  }

  /** For work that is to wait its turn. */
  ifDoneFor(inputs: Inputs): Result | undefined {
    return areEqual(this.#latest?.inputs, inputs) ? resultOf(this.#latest?.computed) : undefined;
  }

  start(inputs: Inputs): Computed<Result> {
    this.rest();
    const work = new AbortController();
    const end = (computed: Computed<Result>): void => {
      if (work.signal.aborted) return;
      this.rest();
      this.#latest = { inputs, computed };
      this.#redraw();
    };
    const goOn = (): void => {
      this.start(inputs);
      this.#redraw();
    };
    const cancel = (): void => end({ state: "cancelled", isOver: false, listeners: new Set(), goOn });
    const running: Running = { state: "running", isOver: false, listeners: new Set(), cancel };
    const progress = (label: Text, share: number): void => {
      running.progress = { label, share };
      for (const listener of running.listeners) listener();
    };
    this.#work = work;
    this.#latest = { inputs, computed: running };
    this.isWanted = true;
    this.#compute(inputs, { signal: work.signal, progress }).then(
      (result) => end({ state: "done", result }),
      (error: unknown) => end({ state: "failed", error }),
    );
    return running;
  }

  /** Drops the work in hand. What has ended or was cancelled is kept, because its inputs may come back. */
  rest(): void {
    this.#work.abort();
    const latest = this.#latest;
    const dropped = inHand(latest?.computed);
    if (!latest || !dropped) return;
    this.#latest = dropped.state === "cancelled" ? { inputs: latest.inputs, computed: { ...dropped } } : undefined;
    dropped.isOver = true;
    for (const listener of dropped.listeners) listener();
  }
}
