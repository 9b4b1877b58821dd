// Loads the three wasm modules, each once and only when it is needed. "#full" is the whole engine. "#core" is a copy
// without what only the Simulate and Your rack views use (see scripts/bundle.js), which keeps the first load small.
// Each has its own memory, so an object of one must never be passed to the other.
import startCore from "#core";
import coreBinary from "#core.wasm";
import startFull from "#full";
import fullBinary from "#full.wasm";
import type { Fault } from "#types";
import startWorkbook, { WorkbookReader } from "#workbook";
import workbookBinary from "#workbook.wasm";

async function bytes(binary: typeof coreBinary): Promise<Response | ArrayBuffer> {
  if ("url" in binary) return fetch(binary.url);
  const packed = Uint8Array.from(atob(binary.packed), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** Shares one attempt between callers, and allows another after a failure. */
function once(load: () => Promise<unknown>): () => Promise<unknown> {
  let attempt: Promise<unknown> | undefined;
  return () => {
    attempt ??= load().catch((error: unknown) => {
      attempt = undefined;
      throw error;
    });
    return attempt;
  };
}

export const LOAD_FAILURE =
  "ESA Explorer could not load its WebAssembly module. Check the connection and reload; " +
  "it needs a browser from 2023 or later, with WebAssembly allowed.";

export const loadCore = once(async () => startCore({ module_or_path: await bytes(coreBinary) }));

// The builds that carry their wasm inside have only the whole engine.
export const loadFull =
  fullBinary === coreBinary ? loadCore : once(async () => startFull({ module_or_path: await bytes(fullBinary) }));

const loadWorkbook = once(async () => startWorkbook({ module_or_path: await bytes(workbookBinary) }));

export async function workbookReader(file: Uint8Array, sheet: number): Promise<WorkbookReader> {
  await loadWorkbook().catch(() => {
    throw new Error("The workbook reader could not be loaded. Check the connection, or save the list as CSV.");
  });
  return new WorkbookReader(file, sheet);
}

/** The faults behind a refusal by the engine. Any other error is a bug, and is thrown on. */
export function faultsOf(error: unknown): Fault[] {
  if (error instanceof Error && "faults" in error) return error.faults as Fault[];
  throw error;
}

/** Lends a wasm object to `use`, and frees it. */
export function borrowing<Held extends { free(): void }, Result>(held: Held, use: (held: Held) => Result): Result {
  try {
    return use(held);
  } finally {
    held.free();
  }
}
