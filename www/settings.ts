// The page's settings are text by key, as in its link. crates/views declares them, and decides all about them.
import { fields, inALink } from "#core";
import type { Fault, Field, Key, Patch, Settings } from "#types";
import type { Language } from "./language";

/** Keys and values from outside, not yet checked. */
export type Pairs = [key: string, text: string][];

/** The two layers of the settings. */
export interface State {
  /** By the link or the element's attributes. Only the host changes it. */
  given: Pairs;
  /** What the user has changed. Reset takes it back. */
  typed: Pairs;
}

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

/** The same settings outside any frame or slide. */
export const asWholePage = (settings: Settings): Settings => ({ ...settings, embed: "0", slide: "off" });

export const defaults = (): Settings =>
  patched(
    {} as Settings,
    [...allFields().values()].map((field) => [field.key, field.default]),
  );

/** What follows the `#`. */
export const toLink = (settings: Settings): string =>
  new URLSearchParams(inALink(settings)).toString().replaceAll("%2C", ",").replaceAll("%3A", ":");
