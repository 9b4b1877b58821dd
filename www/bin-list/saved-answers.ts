// A saved description, as the answers that an import takes.
import type { Answers, Description } from "#types";
import { refusal } from "../refusal";
import { message } from "../text";

const FORMAT: Description["format"] = "esa-explorer answers";

export const pairsOf = (record: object = {}): [string, string][] =>
  Object.entries(record).map(([key, answer]) => [key, String(answer)]);

export const answersOf = ({ mapping, guessed }: Partial<Description>): Answers => ({
  set: pairsOf(mapping),
  remembered: pairsOf(guessed),
});

export function answersFromJson(text: string): Answers {
  try {
    const description = JSON.parse(text);
    if (description.format === FORMAT && description.mapping) return answersOf(description);
  } catch {
    // It is refused as any other file is.
  }
  throw refusal(message("not-answers"));
}
