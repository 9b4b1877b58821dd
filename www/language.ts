// Puts the engine's texts, and the page's own, into words.
import { FluentBundle, FluentNumber, FluentResource, type FluentVariable } from "@fluent/bundle";
import englishCatalogue from "#english.ftl";
import type { Fault, Text } from "#types";
import { message, type Values } from "./text";

type NumberText = Extract<Text, { places: number }>;

/** It keeps its number for the choice of a plural, and spares Fluent from looking up a format for each use. */
class WrittenNumber extends FluentNumber {
  #written: string;

  constructor({ value, places }: NumberText, written: string) {
    super(value, { minimumFractionDigits: places });
    this.#written = written;
  }

  override toString(): string {
    return this.#written;
  }
}

export class Language {
  readonly tag: string;
  readonly decimalMark: string;
  #catalogue = "";
  #bundle: FluentBundle;
  #formats = new Map<string, Intl.NumberFormat>();

  constructor(tag: string, catalogue: string) {
    const LOWERCASE = ([words]: unknown[]): string => String(words).toLocaleLowerCase(tag);
    this.tag = tag;
    this.#bundle = new FluentBundle(tag, { useIsolating: false, functions: { LOWERCASE } });
    this.decimalMark = (0.5).toLocaleString(tag).includes(",") ? "," : ".";
    this.add(catalogue);
  }

  /** For a copy of the language on another thread. */
  get catalogue(): string {
    return this.#catalogue;
  }

  add(messages: string): void {
    this.#catalogue += `${messages}\n`;
    this.#bundle.addResource(new FluentResource(messages));
  }

  /** A setting's text for its field, with this language's decimal mark. */
  typed(text: string): string {
    return /^-?\d+\.\d+$/.test(text) ? text.replace(".", this.decimalMark) : text;
  }

  readonly say = (id: string, values?: Values): string => this.render(message(id, values));

  /** `more` adds arguments that the engine left to the page. */
  readonly render = (text: Text, more?: Record<string, string>): string => {
    if (typeof text === "string") return text;
    if ("places" in text) return this.#number(text);
    if ("parts" in text)
      return text.parts
        .map((part) => this.render(part, more))
        .filter(Boolean)
        .join(this.#separator(text.separator));
    const pattern = this.#bundle.getMessage(text.id)?.value;
    if (!pattern) throw new Error(`The catalogue has no message ${text.id}.`);
    const values: Record<string, FluentVariable> = { ...more };
    for (const [name, value] of text.values) {
      const written = this.render(value);
      values[name] = typeof value === "object" && "places" in value ? new WrittenNumber(value, written) : written;
    }
    return this.#bundle.formatPattern(pattern, values);
  };

  /** A field's fault as a sentence, with the field called `name`. */
  fault({ rule }: Fault, name: string): string {
    return this.render(rule, { field: name });
  }

  has(id: string): boolean {
    return this.#bundle.hasMessage(id);
  }

  /** Punctuation between the parts of a list differs with the language. */
  #separator(english: string): string {
    if (english === ", ") return this.say("between-items");
    return english === "; " ? this.say("between-groups") : english;
  }

  #number({ value, places, percent }: NumberText): string {
    const style = percent ? "percent" : "decimal";
    const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
    const format = this.#formats.get(style + places) ?? new Intl.NumberFormat(this.tag, { style, ...digits });
    this.#formats.set(style + places, format);
    return format.format(value);
  }
}

export const english = new Language("en", englishCatalogue);
