// Which of Your rack's questions is on show.
import type { Key, Settings } from "#types";

export type TopicName = Exclude<Settings["topic"], "auto">;

/** For each question, the settings that ask about it, and the panels without which it has nothing to show. */
const TOPICS: Record<TopicName, { askedBy: Key[]; panels: string[] }> = {
  gain: { askedBy: [], panels: ["answer", "numbers", "racks", "chart", "practices"] },
  cranes: { askedBy: ["demand", "dualShare", "availability", "method"], panels: ["cranes"] },
  classes: { askedBy: ["abc"], panels: ["zones"] },
  moves: { askedBy: [], panels: ["bins"] },
  replay: { askedBy: ["rule", "aisles", "dwell", "waitLimit"], panels: ["bins"] },
};

export const TOPIC_NAMES = Object.keys(TOPICS) as TopicName[];

/** The questions that a teacher has not hidden. Hiding `bins` hides both of those that take the user's files. */
export const topicsLeft = (hidden: string[]): TopicName[] =>
  TOPIC_NAMES.filter((name) => TOPICS[name].panels.some((panel) => !hidden.includes(panel)));

/** The chosen question, or else the last one that the settings ask about, or else the first. */
export function chooseTopic(settings: Settings, defaults: Settings, offered: TopicName[]): TopicName {
  const isSet = (key: Key): boolean => settings[key] !== defaults[key];
  // Beside `singleStorage`, the share of dual commands describes the aisle whose gain is asked for.
  const asks = (key: Key): boolean => isSet(key) && !(key === "dualShare" && isSet("singleStorage"));
  const isAsked = (name: TopicName): boolean => TOPICS[name].askedBy.some(asks);
  return offered.find((name) => name === settings.topic) ?? offered.findLast(isAsked) ?? offered[0] ?? "gain";
}
