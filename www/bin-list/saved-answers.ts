// The answers about one warehouse's export, in a file for the next.

import { refusal } from "../refusal";
import { message } from "../text";
import type { Answers } from "./import";

const FORMAT = "esa-explorer answers";

/** Its `mapping` is what `esa.plan` takes. What was said about this export's bad rows does not hold for the next. */
export function answersAsJson(answers: Answers): string {
  const mapping = Object.fromEntries([...answers].filter(([key]) => !key.endsWith("badRows")));
  return `${JSON.stringify({ format: FORMAT, version: 1, mapping }, null, 2)}\n`;
}

export function answersFromJson(text: string): Answers {
  try {
    const { format, mapping } = JSON.parse(text);
    if (format === FORMAT) return new Map(Object.entries(mapping).map(([key, answer]) => [key, String(answer)]));
  } catch {
    // It is refused as any other file is.
  }
  throw refusal(message("not-answers"));
}
