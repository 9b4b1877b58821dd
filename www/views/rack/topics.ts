// Which of Your rack's questions is on show.
import type { Key, Settings } from "#types";

export type TopicName = Exclude<Settings["topic"], "auto">;

/** For each question, the settings that ask about it, and the panels without which it has nothing to show. */
const TOPICS: Record<TopicName, { askedBy: Key[]; panels: string[] }> = {
  gain: { askedBy: [], panels: ["answer", "numbers", "racks", "chart", "practices"] },
  cranes: { askedBy: ["demand", "dualShare", "availability", "method"], panels: ["cranes"] },
  classes: { askedBy: ["abc"], panels: ["zones"] },
  moves: { askedBy: [], panels: ["bins"] },
};

export const TOPIC_NAMES = Object.keys(TOPICS) as TopicName[];

/** The questions that a teacher has not hidden. */
export const topicsLeft = (hidden: string[]): TopicName[] =>
  TOPIC_NAMES.filter((name) => TOPICS[name].panels.some((panel) => !hidden.includes(panel)));

/** The chosen question, or else the last one that the settings ask about, or else the first. */
export function chooseTopic(settings: Settings, defaults: Settings, offered: TopicName[]): TopicName {
  const isAsked = (name: TopicName): boolean => TOPICS[name].askedBy.some((key) => settings[key] !== defaults[key]);
  return offered.find((name) => name === settings.topic) ?? offered.findLast(isAsked) ?? offered[0] ?? "gain";
}
