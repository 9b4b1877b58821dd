// What the page needs of a browser and a host, and what to say when that is missing.
import { type Message, message } from "./text";

/** The smallest wasm module with a SIMD instruction. */
const SIMD = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];

export const TOO_OLD = message("too-old");

/** Of all that the page uses, SIMD and constructed sheets came last to Safari, and `:has()` to Chrome and Firefox. */
export function isTooOld(): boolean {
  const lacksSimd = typeof WebAssembly === "object" && !WebAssembly.validate(new Uint8Array(SIMD));
  return lacksSimd || !("adoptedStyleSheets" in document) || !CSS.supports("selector(:has(a))");
}

/** True in a sandboxed frame, and for a file on disk. */
export const hasNoOrigin = (): boolean => window.origin === "null";

/** The browser runs our wasm, and gets a result that is known to be wrong. */
export class WrongArithmetic extends Error {}

/** Why the page's script or a wasm module did not load, and the cure. */
export function loadFailure(error?: unknown): Message {
  if (error instanceof WrongArithmetic) return message("wrong-arithmetic");
  if (typeof WebAssembly !== "object" || error instanceof WebAssembly.CompileError) {
    return message("wasm-blocked");
  }
  if (hasNoOrigin()) return message("files-blocked");
  return message("file-missing");
}
