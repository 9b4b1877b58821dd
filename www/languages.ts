// The languages that there are, each loaded when it is first asked for.
import locales from "#locales";
import { contentsOf } from "./engine";
import { english, Language } from "./language";

export const loadedLanguages = new Map([["en", english]]);

/** The catalogue for a tag such as `de-CH`, if there is one. */
export const catalogueFor = (tag: string): string | undefined =>
  [tag, tag.split(/[-_@.]/)[0]].map((name) => name?.toLowerCase()).find((name) => Object.hasOwn(locales, name ?? ""));

export async function loadLanguage(tag: string): Promise<void> {
  const file = locales[tag]?.file;
  if (!file) return;
  const response = await contentsOf(file);
  const catalogue = await response.text();
  if (!loadedLanguages.has(tag)) loadedLanguages.set(tag, new Language(tag, catalogue));
}
