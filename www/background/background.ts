import type { Job } from "../slices";
import type { JobInput, JobName, JobOutput, Jobs } from "./jobs";
import { compileModule } from "./modules";
import { WorkerThread } from "./worker-thread";

/** Runs jobs one after the other: in a worker of its own if it can, and otherwise in slices on the page's thread. */
export class Background {
  #queue: Promise<unknown> = Promise.resolve();
  #worker: WorkerThread | undefined;
  #onThisThread: Jobs | undefined;

  /** Whoever aborts `ended` must have cancelled their jobs. */
  constructor(ended?: AbortSignal) {
    ended?.addEventListener("abort", () => this.release());
  }

  /** A job that is cancelled throws, and never gives its output. */
  run<Name extends JobName>(name: Name, input: JobInput<Name>, job: Job): Promise<JobOutput<Name>> {
    const output = this.#queue.then(() => this.#runNow(name, input, job));
    this.#queue = output.catch(() => undefined);
    return output as Promise<JobOutput<Name>>;
  }

  /** Frees all that is held once the jobs so far have ended. A later job starts anew. */
  release(): void {
    this.#queue = this.#queue.then(() => {
      this.#worker?.end();
      this.#onThisThread?.free();
    });
  }

  async #runNow(name: JobName, input: unknown, job: Job): Promise<unknown> {
    job.signal?.throwIfAborted();
    if (!this.#worker || this.#worker.hasEnded) this.#worker = await WorkerThread.start();
    job.signal?.throwIfAborted();
    const output = await (this.#worker?.ask({ kind: "run", name, input }, job) ?? this.#runHere(name, input, job));
    job.signal?.throwIfAborted();
    return output;
  }

  async #runHere(name: JobName, input: unknown, job: Job): Promise<unknown> {
    const { Jobs } = await import("./jobs");
    this.#onThisThread ??= new Jobs(compileModule);
    try {
      return await this.#onThisThread[name](input as never, job);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) this.#onThisThread.free();
      throw error;
    }
  }
}
