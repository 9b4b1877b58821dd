// The functions of `esa` that need the full wasm module: `plan`, `replay` and `createDispatcher`.
import { checkBytes, Dispatcher, planOptions, replayOptions } from "#full";
import type { Answers, DispatcherOptions, FileRole, Plan, PlanOptions, Replay, ReplayOptions } from "#types";
import { Background } from "../background/background";
import { loadFull } from "../full-engine";
import { english } from "../language";
import { refusal } from "../refusal";
import { loadFailure } from "../support";
import { importForScript } from "./import";
import { answersOf, merged, pairsOf } from "./saved-answers";

type Bytes = Uint8Array | ArrayBuffer;

/** A script that reads many files keeps its worker between them. */
const KEEP_WORKER_MS = 1000;

const background = new Background();
let releasing: number | undefined;

const loadModule = (): Promise<unknown> =>
  loadFull().catch((error: unknown) => Promise.reject(refusal(loadFailure(error))));

export async function plan(bytes: Bytes, options: PlanOptions): Promise<Plan> {
  await loadModule();
  const inputs = planOptions(options);
  const answers = answersIn(options);
  const files = { bins: asFile(bytes, "bytes", "bins"), stock: fileIn(options, "stock"), log: fileIn(options, "log") };
  return withWorker(() => background.run("planForScript", importForScript(files, answers, inputs), {}));
}

export async function replay(bytes: Bytes, options: ReplayOptions): Promise<Replay> {
  await loadModule();
  const inputs = replayOptions(options);
  const answers = answersIn(options);
  const bins = fileIn(options, "bins");
  const files = { log: asFile(bytes, "bytes", "log"), bins, stock: fileIn(options, "stock") };
  if (files.stock && !bins) throw new Error(english.say("stock-needs-bins"));
  return withWorker(() => background.run("replayForScript", importForScript(files, answers, inputs), {}));
}

export async function createDispatcher(options: DispatcherOptions): Promise<Dispatcher> {
  await loadModule();
  return new Dispatcher(options);
}

async function withWorker<Result>(run: () => Promise<Result>): Promise<Result> {
  clearTimeout(releasing);
  try {
    return await run();
  } finally {
    // In Node a timer would keep the program from ending.
    if (typeof Worker === "undefined") background.release();
    else releasing = setTimeout(() => background.release(), KEEP_WORKER_MS);
  }
}

function answersIn({ description = {}, mapping }: Pick<PlanOptions, "description" | "mapping">): Answers {
  if (typeof description !== "object" || !description) throw new Error(english.say("not-a-description"));
  return merged(answersOf(description), { set: pairsOf(mapping ?? {}), remembered: [] });
}

function fileIn<Name extends FileRole>(options: Partial<Record<Name, Bytes>>, name: Name): Blob | undefined {
  return options[name] === undefined ? undefined : asFile(options[name], name, name);
}

function asFile(bytes: unknown, name: string, role: FileRole): Blob {
  const isView = ArrayBuffer.isView(bytes);
  if (!isView && !(bytes instanceof ArrayBuffer)) throw new Error(english.say("not-bytes", { name }));
  checkBytes(bytes.byteLength, role);
  // A Blob takes no view of shared memory, but it takes a copy.
  return new Blob([isView ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice() : bytes]);
}
