// The page's whole state is text by key, as in its link. The engine's table of fields gives the keys and defaults.
import { canonical, fields } from "#core";
import type { Field, Pairs } from "#types";

export type Settings = Readonly<Record<string, string>>;

const ALWAYS_IN_THE_LINK = ["capacity", "utilization", "shape", "block"];

let table: Map<string, Field> | undefined;

export function allFields(): Map<string, Field> {
  table ??= new Map(fields().map((field) => [field.key, field]));
  return table;
}

export function field(key: string): Field {
  const found = allFields().get(key);
  if (!found) throw new Error(`There is no setting ${key}.`);
  return found;
}

export function defaults(keys: Iterable<string> = allFields().keys()): Pairs {
  return [...keys].map((key) => [key, field(key).default]);
}

const quoted = (text: string): string => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;

/** A link's or an element's settings over the defaults. Numbers are checked later, beside their fields. */
export function fromPairs(pairs: Pairs): { settings: Settings; complaints: string[] } {
  const settings = Object.fromEntries(defaults());
  const complaints: string[] = [];
  for (const [key, text] of pairs) {
    const values = allFields()
      .get(key)
      ?.options.map(([value]) => value);
    if (!values) {
      complaints.push(`${quoted(key)} is not a setting, and was left out.`);
    } else if (values.length > 0 && !values.includes(text)) {
      complaints.push(`${key} cannot be ${quoted(text)}, and was left out. Use one of: ${values.join(", ")}.`);
    } else {
      settings[key] = text;
    }
  }
  return { settings, complaints: complaints.slice(0, 3) };
}

/** What follows the `#`: the warehouse, and whatever else is not at its default. */
export function toLink(settings: Settings): string {
  const pairs = Object.entries(settings).map(([key, text]): [string, string] => [key, canonical(key, text)]);
  const kept = pairs.filter(([key, text]) => ALWAYS_IN_THE_LINK.includes(key) || text !== field(key).default);
  return new URLSearchParams(kept).toString().replaceAll("%2C", ",");
}

/** The names in `hide` or `lock`. */
export const names = (list = ""): string[] => list.split(/[\s,]+/).filter(Boolean);

/** The inputs that the user may not change. */
export const fixedKeys = ({ lock, hide }: Settings): string[] =>
  [...names(lock), ...names(hide)].filter((name) => allFields().has(name));

/** Equal for two states exactly when they agree outside `ignored`. */
export function signature(settings: Settings, ignored: string[]): string {
  return JSON.stringify(Object.entries(settings).filter(([key]) => !ignored.includes(key)));
}

/** Settings that change how the page looks, and no result. */
export const APPEARANCE = ["view", "theme", "embed", "hide", "lock"];
