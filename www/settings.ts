// The page's whole state is text by key, as in its link. crates/views declares the keys and defaults.
import { canonical, fields } from "#core";
import type { Fault, Field, Key, Patch, Settings, Text } from "#types";
import type { Language } from "./language";
import { message } from "./text";
import { chooseTopic, type TopicName, topicsLeft } from "./views/rack/topics";

/** Keys and values from outside, not yet checked. */
export type Pairs = [key: string, text: string][];

const WAREHOUSE: Key[] = ["capacity", "utilization", "shape", "block"];
/** What the user's aisle decides, while the views show it. */
export const AISLE_NUMBERS: Key[] = ["capacity", "shape", "timeScale"];

let table: Map<string, Field> | undefined;

export function allFields(): Map<string, Field> {
  table ??= new Map(fields().map((field) => [field.key, field]));
  return table;
}

export const field = (key: Key): Field => allFields().get(key) as Field;

export const fieldLabel = ({ say }: Language, key: string): string => say(`setting-${key}`);

export const faultSentence = (language: Language, fault: Fault): string =>
  language.fault(fault, fieldLabel(language, fault.field));

export const optionLabels = ({ say }: Language, key: Key): [value: string, label: string][] =>
  field(key).options.map((value) => [value, say(`setting-${key}-${value.replace("/", "-")}`)]);

export const patched = (settings: Settings, patch: Patch): Settings => ({ ...settings, ...Object.fromEntries(patch) });

/** Your rack's questions that the teacher allows. Fixing `abc` at 0 shuts the classes. */
export function offeredTopics(settings: Settings): TopicName[] {
  const shutsClasses = settings.abc === "0" && fixedKeys(settings).includes("abc");
  return topicsLeft(names(settings.hide)).filter((name) => name !== "classes" || !shutsClasses);
}

export const topicOf = (settings: Settings): TopicName => chooseTopic(settings, defaults(), offeredTopics(settings));

/** As `patched`, for a change by the user, with what follows from it. */
export function changed(before: Settings, patch: Patch): Settings {
  const after = patched(before, patch);
  const differs = (key: Key): boolean => after[key] !== before[key];
  // A revealed guess was about one warehouse, and ends with it.
  if (after.guess === "revealed" && WAREHOUSE.some(differs))
    Object.assign(after, { guess: "0", guessed: "" }, !fixedKeys(after).includes("open") && { open: "" });
  if (differs("view") || differs("topic")) after.more = "0";
  // Typing must not turn Your rack to another question.
  if (before.view === "rack" && !differs("topic") && topicOf(after) !== topicOf(before)) after.topic = topicOf(before);
  return after;
}

export const defaults = (): Settings =>
  patched(
    {} as Settings,
    [...allFields().values()].map((field) => [field.key, field.default]),
  );

const shortened = (text: string): string => (text.length > 30 ? `${text.slice(0, 30)}…` : text);

/** A link's or an element's settings over the defaults. Numbers are checked later, beside their fields. */
export function fromPairs(pairs: Pairs): { settings: Settings; complaints: Text[] } {
  const patch: Patch = [];
  const complaints: Text[] = [];
  for (const [key, text] of pairs) {
    const known = allFields().get(key);
    if (!known) {
      complaints.push(message("link-unknown-key", { key: shortened(key) }));
    } else if (known.options.length > 0 && !known.options.includes(text)) {
      complaints.push(
        message("link-unknown-value", { key, value: shortened(text), options: known.options.join(", ") }),
      );
    } else {
      patch.push([known.key, text]);
    }
  }
  const settings = patched(defaults(), patch);
  // Without `guessed`, the guess is the link's `open`, which a drag would change.
  if (settings.guess === "revealed") settings.guessed ||= settings.open;
  return { settings, complaints: complaints.slice(0, 3) };
}

const entries = (settings: Settings): Patch => Object.entries(settings) as Patch;

/** What follows the `#`: the warehouse, and whatever else is not at its default. */
export function toLink(settings: Settings): string {
  const pairs: Patch = entries(settings).map(([key, text]) => [key, canonical(key, text)]);
  const kept = pairs.filter(([key, text]) => WAREHOUSE.includes(key) || text !== field(key).default);
  return new URLSearchParams(kept).toString().replaceAll("%2C", ",").replaceAll("%3A", ":");
}

/** The names in `hide` or `lock`. */
export const names = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean);

/** The inputs that a teacher has locked or hidden. */
export const fixedKeys = ({ lock, hide }: Settings): string[] =>
  [...names(lock), ...names(hide)].filter((name) => allFields().has(name));

export const aisleKeys = ({ source, view }: Settings): string[] =>
  source === "aisle" && view !== "rack" ? AISLE_NUMBERS : [];

/** The inputs that the user cannot change now. */
export const heldKeys = (settings: Settings): string[] => [...fixedKeys(settings), ...aisleKeys(settings)];
