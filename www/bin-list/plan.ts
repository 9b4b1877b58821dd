// `esa.plan`.
import startFiles, { checkBytes, planOptions } from "#files";
import type { Plan, PlanOptions } from "#types";
import { Background } from "../background/background";
import { compileModule } from "../background/modules";
import { load } from "../engine";
import { english } from "../language";
import { importOf } from "./import";
import { answersOf, pairsOf } from "./saved-answers";

/** A script that plans many lists keeps its worker between them. */
const KEEP_WORKER_MS = 1000;

const background = new Background();
let releasing: number | undefined;

export async function plan(bytes: Uint8Array | ArrayBuffer, options: PlanOptions): Promise<Plan> {
  await load(startFiles, () => compileModule("files"));
  const inputs = planOptions(options);
  const { description = {} } = options;
  if (typeof description !== "object" || !description) throw new Error(english.say("not-a-description"));
  const saved = answersOf(description);
  const answers = { ...saved, set: [...new Map([...saved.set, ...pairsOf(options.mapping ?? {})])] };
  const bins = asFile(bytes, "bytes");
  const stock = options.stock === undefined ? undefined : asFile(options.stock, "stock");
  const log = options.log === undefined ? undefined : asFile(options.log, "log");
  clearTimeout(releasing);
  try {
    return await background.run("planForScript", importOf({ bins, stock, log }, answers, inputs), {});
  } finally {
    // In Node a timer would keep the program from ending.
    if (typeof Worker === "undefined") background.release();
    else releasing = setTimeout(() => background.release(), KEEP_WORKER_MS);
  }
}

function asFile(bytes: unknown, name: string): Blob {
  const isView = ArrayBuffer.isView(bytes);
  if (!isView && !(bytes instanceof ArrayBuffer)) throw new Error(english.say("not-bytes", { name }));
  checkBytes(bytes.byteLength);
  // A Blob takes no view of shared memory, but it takes a copy.
  return new Blob([isView ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice() : bytes]);
}
