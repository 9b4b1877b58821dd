// The answers that an import takes: from a saved description, by the file that they are about, and put together.
import type { Answers, Description, FileRole } from "#types";
import { refusal } from "../refusal";
import { message } from "../text";

const FORMAT: Description["format"] = "esa-explorer answers";

export const pairsOf = (record: object = {}): [string, string][] =>
  Object.entries(record).map(([key, answer]) => [key, String(answer)]);

export const answersOf = ({ mapping, guessed }: Partial<Description>): Answers => ({
  set: pairsOf(mapping),
  remembered: pairsOf(guessed),
});

export const NO_ANSWERS: Answers = { set: [], remembered: [] };

export function roleOfKey(key: string): FileRole {
  if (key.startsWith("log.")) return "log";
  return key.startsWith("stock.") ? "stock" : "bins";
}

export function answersAbout({ set, remembered }: Answers, roles: FileRole[]): Answers {
  const isWanted = ([key]: [string, string]): boolean => roles.includes(roleOfKey(key));
  return { set: set.filter(isWanted), remembered: remembered.filter(isWanted) };
}

/** A later answer overrules an earlier one, and with it the words by which that one's header or sheet was known. */
export const merged = (...all: Answers[]): Answers => all.reduce(overruled, NO_ANSWERS);

function overruled(earlier: Answers, later: Answers): Answers {
  const earlierSet = new Map(earlier.set);
  const changed = later.set.filter(([key, answer]) => earlierSet.get(key) !== answer).map(([key]) => key);
  return {
    set: [...new Map([...earlier.set, ...later.set])],
    remembered: [...new Map([...earlier.remembered.filter(([key]) => !changed.includes(key)), ...later.remembered])],
  };
}

/** Answers of format version 2 do not record their roles. The user saw those in the plan that they were saved from. */
const withRolesAsGuessed = (description: Description): Description => ({
  ...description,
  guessed: description.guessed ?? { roles: "as guessed" },
});

export function answersFromJson(text: string): Answers {
  try {
    const description = JSON.parse(text);
    if (description.format === FORMAT && description.mapping) return answersOf(withRolesAsGuessed(description));
  } catch {
    // It is refused as any other file is.
  }
  throw refusal(message("not-answers"));
}
