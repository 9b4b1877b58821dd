// What the page's thread and its worker say to each other.
import type { Text } from "#types";
import type { SentError } from "../refusal";
import type { JobName } from "./jobs";
import type { ModuleName } from "./modules";

export type ToWorker =
  /** `probe` is an empty module, which shows whether modules can be sent at all. */
  | { kind: "start"; probe: WebAssembly.Module }
  | { kind: "run"; name: JobName; input: unknown }
  | { kind: "module"; module: WebAssembly.Module }
  | { kind: "stop" };

export type FromWorker =
  | { kind: "progress"; label: Text; share: number }
  | { kind: "needsModule"; name: ModuleName }
  /** The answer to `start` and to `run`. */
  | { kind: "done"; output: unknown }
  | { kind: "failed"; error: SentError };
