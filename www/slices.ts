// Long work runs in short slices. Between two, the worker hears that it is to stop. Where there can be no worker, the
// page's own thread draws and takes input.
import type { Text } from "#types";

export const SLICE_MS = 12;

/** A piece of long work: how to cancel it, and whom to tell how far it is. */
export interface Job {
  signal?: AbortSignal | undefined;
  progress?(label: Text, share: number): void;
}

/** Lets other events be handled. It throws if the job was cancelled meanwhile. */
export async function pause(job: Job, label: Text, share: number): Promise<void> {
  job.progress?.(label, share);
  // A timer would wait 4 ms after each slice, and a whole second in a tab that is out of sight.
  const { port1, port2 } = new MessageChannel();
  await new Promise((resume) => {
    port1.onmessage = resume;
    port2.postMessage(null);
  });
  port1.close();

  job.signal?.throwIfAborted();
}

/** Calls `advance`, which gives its progress, until that reaches 1. Short work is done before the first pause. */
export async function inSlices(job: Job, label: Text, advance: () => number): Promise<void> {
  for (;;) {
    const deadline = performance.now() + SLICE_MS;
    let share = advance();
    while (share < 1 && performance.now() < deadline) share = advance();
    if (share >= 1) return;
    await pause(job, label, share);
  }
}
