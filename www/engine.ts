// Loads each wasm module once, and only when it is needed. Each has its own memory, so an object of one must never be
// passed to another.
import { fromBase85 } from "./base85";

/** A file inside this script, or beside the page. */
export type Binary = { gzipInBase85: string; length: number } | { url: string };
type Start = (from: { module_or_path: WebAssembly.Module }) => Promise<unknown>;

export async function contentsOf(binary: Binary): Promise<Response> {
  if ("url" in binary) {
    const response = await fetch(binary.url);
    if (!response.ok) throw new Error(`${response.status} ${response.url}`);
    return response;
  }
  const gzipped = fromBase85(binary.gzipInBase85, binary.length);
  return new Response(new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip")));
}

const attempts = new Map<object, Promise<unknown>>();

/** Shares one attempt between the callers that have the same `key`, and allows another after a failure. */
export function once<Value>(key: object, begin: () => Promise<Value>): Promise<Value> {
  const attempt = (attempts.get(key) as Promise<Value> | undefined) ?? begin();
  attempts.set(key, attempt);
  attempt.catch(() => attempts.delete(key));
  return attempt;
}

export function compile(binary: Binary): Promise<WebAssembly.Module> {
  return once(binary, async () => {
    const source = await contentsOf(binary);
    // A browser compiles during the download only if the host names the file's type.
    const isNamed = source.headers.get("content-type") === "application/wasm";
    return isNamed ? WebAssembly.compileStreaming(source) : WebAssembly.compile(await source.arrayBuffer());
  });
}

/** Makes a module's functions ready for use on this thread. `start` is the default export of its bindings. */
export function load(start: Start, compiled: () => Promise<WebAssembly.Module>): Promise<unknown> {
  return once(start, async () => start({ module_or_path: await compiled() }));
}

/** Lends a wasm object to `use`, and frees it. */
export function borrowing<Held extends { free(): void }, Result>(held: Held, use: (held: Held) => Result): Result {
  try {
    return use(held);
  } finally {
    release(held);
  }
}

/** Frees a wasm object. One whose last call broke off cannot be freed, which must not stop the page a second time. */
export function release(held: { free(): void } | undefined): void {
  try {
    held?.free();
  } catch {
    // It is lost, and the error that broke off its call has been reported.
  }
}
