// The errors for bad input, which the engine throws too. Their messages are English, for scripts.
import type { Fault, Text } from "#types";
import { english } from "./language";

// Scripts get a plain Error, and the page looks up what it was made from.
const faultsBehind = new WeakMap<object, Fault[]>();
const reasonBehind = new WeakMap<object, Text>();

/** For settings or options, each fault with its field. */
export function faultyInput(faults: Fault[]): Error {
  const error = new Error(faults.map((fault) => english.fault(fault, fault.field)).join(" "));
  faultsBehind.set(error, faults);
  return error;
}

/** For a file. */
export function refusal(reason: Text): Error {
  const error = new Error(english.render(reason));
  reasonBehind.set(error, reason);
  return error;
}

export const isAboutInputs = (error: unknown): boolean => faultsBehind.has(error as object);

/** Any other error is a bug, and is thrown on. */
export function faultsOf(error: unknown): Fault[] {
  const faults = faultsBehind.get(error as object);
  if (!faults) throw error;
  return faults;
}

export function reasonOf(error: unknown): Text {
  return reasonBehind.get(error as object) ?? (error instanceof Error ? error.message : String(error));
}

/** An error on its way from the worker. A copy of the `Error` alone would lose what it was made from. */
export type SentError = { faults: Fault[] } | { reason: Text } | { error: unknown };

export function errorToSend(error: unknown): SentError {
  const faults = faultsBehind.get(error as object);
  const reason = reasonBehind.get(error as object);
  if (faults) return { faults };
  return reason === undefined ? { error } : { reason };
}

export function receivedError(sent: SentError): unknown {
  if ("faults" in sent) return faultyInput(sent.faults);
  return "reason" in sent ? refusal(sent.reason) : sent.error;
}
