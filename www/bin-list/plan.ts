// `esa.plan`.
import startFiles, { checkBytes, planOptions } from "#files";
import type { Plan, PlanOptions } from "#types";
import { Background } from "../background/background";
import { compileModule } from "../background/modules";
import { load } from "../engine";
import { english } from "../language";
import { importOf } from "./import";

const background = new Background();

export async function plan(bytes: Uint8Array | ArrayBuffer, options: PlanOptions): Promise<Plan> {
  await load(startFiles, () => compileModule("files"));
  const inputs = planOptions(options);
  const answers = new Map(Object.entries(options.mapping ?? {}).map(([key, value]) => [key, String(value)]));
  const bins = asFile(bytes, "bytes");
  const stock = options.stock === undefined ? undefined : asFile(options.stock, "stock");
  const log = options.log === undefined ? undefined : asFile(options.log, "log");
  const planned = background.run(
    "planForScript",
    importOf({ bins, stock, log, answers, logAnswers: answers }, inputs),
    {},
  );
  background.release();
  return planned;
}

function asFile(bytes: unknown, name: string): Blob {
  const isView = ArrayBuffer.isView(bytes);
  if (!isView && !(bytes instanceof ArrayBuffer)) throw new Error(english.say("not-bytes", { name }));
  checkBytes(bytes.byteLength);
  // A Blob takes no view of shared memory, but it takes a copy.
  return new Blob([isView ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice() : bytes]);
}
