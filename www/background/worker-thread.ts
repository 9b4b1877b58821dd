// The page's end of a worker. It is a classic script at a `blob:` address, the one kind that also starts from file://
// and in a sandboxed frame.
import script from "#worker";
import { contentsOf } from "../engine";
import { receivedError } from "../refusal";
import type { Job } from "../slices";
import type { FromWorker, ToWorker } from "./messages";
import { compileModule } from "./modules";

/** A job hears that it is to stop between two slices. One that is reading a large file does not, and is cut off. */
const STOP_WITHIN_MS = 300;
const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];

let address: string | undefined;
let isForbidden = false;

async function addressOfScript(): Promise<string> {
  const source = await (await contentsOf(script)).arrayBuffer();
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

export class WorkerThread {
  hasEnded = false;
  #worker: Worker;
  #reject: ((error: unknown) => void) | undefined;

  /** Gives nothing where there are no workers, or where the host's Content Security Policy forbids them. */
  static async start(): Promise<WorkerThread | undefined> {
    if (isForbidden) return undefined;
    // A script that does not arrive now may do so for the next job.
    address ??= await addressOfScript().catch(() => undefined);
    if (!address) return undefined;
    try {
      const probe = await WebAssembly.compile(new Uint8Array(EMPTY_MODULE));
      const thread = new WorkerThread(address);
      await thread.ask({ kind: "start", probe }, {});
      return thread;
    } catch {
      isForbidden = true;
      return undefined;
    }
  }

  private constructor(address: string) {
    this.#worker = new Worker(address);
    this.#worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end(new Error(event.message));
    });
  }

  /** The last message must have been answered. */
  async ask(message: ToWorker, job: Job): Promise<unknown> {
    let deadline: number | undefined;
    const stop = (): void => {
      this.#send({ kind: "stop" });
      deadline = setTimeout(() => this.end(job.signal?.reason), STOP_WITHIN_MS);
    };
    job.signal?.addEventListener("abort", stop);
    try {
      return await new Promise((resolve, reject) => {
        this.#reject = reject;
        this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.#hear(data, job, resolve);
        this.#send(message);
      });
    } finally {
      job.signal?.removeEventListener("abort", stop);
      clearTimeout(deadline);
    }
  }

  /** A job that is under way fails with `reason`. */
  end(reason?: unknown): void {
    this.hasEnded = true;
    this.#worker.terminate();
    this.#reject?.(reason);
  }

  #hear(message: FromWorker, job: Job, resolve: (output: unknown) => void): void {
    if (message.kind === "progress") {
      job.progress?.(message.label, message.share);
    } else if (message.kind === "needsModule") {
      compileModule(message.name).then(
        (module) => this.#send({ kind: "module", module }),
        (error: unknown) => this.end(error),
      );
    } else if (message.kind === "done") {
      resolve(message.output);
    } else if ("error" in message.error) {
      // This was no refusal, so the worker's wasm may have broken off halfway.
      this.end(message.error.error);
    } else {
      this.#reject?.(receivedError(message.error));
    }
  }

  #send(message: ToWorker): void {
    this.#worker.postMessage(message);
  }
}
