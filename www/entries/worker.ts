// The worker's script. It runs one job at a time. scripts/bundle.js puts it beside the page's script, or inside it.
import { Jobs } from "../background/jobs";
import type { FromWorker, ToWorker } from "../background/messages";
import { errorToSend } from "../refusal";
import type { Job } from "../slices";

const send = (message: FromWorker): void => postMessage(message);

let running = new AbortController();
let receiveModule: ((module: WebAssembly.Module) => void) | undefined;
const jobs = new Jobs((name) => {
  send({ kind: "needsModule", name });
  return new Promise((resolve) => {
    receiveModule = resolve;
  });
});

async function run({ name, input }: Extract<ToWorker, { kind: "run" }>): Promise<void> {
  running = new AbortController();
  const job: Job = { signal: running.signal, progress: (label, share) => send({ kind: "progress", label, share }) };
  try {
    send({ kind: "done", output: await jobs[name](input as never, job) });
  } catch (error) {
    // The page knows that it has stopped the job, and waits only for its end.
    send(running.signal.aborted ? { kind: "done", output: undefined } : { kind: "failed", error: errorToSend(error) });
  }
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  switch (data.kind) {
    case "start":
      return send({ kind: "done", output: undefined });
    case "run":
      return void run(data);
    case "module":
      return receiveModule?.(data.module);
    case "stop":
      return running.abort();
  }
});
addEventListener("messageerror", () => send({ kind: "failed", error: { error: new Error("A message was lost.") } }));
