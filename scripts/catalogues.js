// The files of www/locales, as the bundle needs them.
import { readdirSync, readFileSync } from "node:fs";
import { FluentBundle, FluentResource } from "@fluent/bundle";

/** Each message's source by its id, without the comments. */
function messagesOf(tag) {
  const source = readFileSync(`www/locales/${tag}.ftl`, "utf8").replaceAll("\r", "");
  return new Map([...source.matchAll(/^([\w-]+) *=.*(\n[ }].*)*/gm)].map(([message, id]) => [id, message]));
}

const english = messagesOf("en");
/** From this line on, the English file has only what the first load never says. */
const [, laterPart] = readFileSync("www/locales/en.ftl", "utf8").split("### Loaded with the whole engine");
const isLater = ([id]) => laterPart.includes(`\n${id} =`);
const joined = (messages) => messages.map(([, message]) => message).join("\n");

/** The English catalogue in its two parts. */
export const englishParts = {
  "#english.ftl": joined([...english].filter((message) => !isLater(message))),
  "#later.ftl": joined([...english].filter(isLater)),
};

/** A message that a language lacks is given in English. */
function catalogue(tag) {
  const text = [...new Map([...english, ...messagesOf(tag)]).values()].join("\n");
  const bundle = new FluentBundle(tag);
  bundle.addResource(new FluentResource(text));
  return { tag, text, say: (id) => bundle.getMessage(id).value };
}

const tags = readdirSync("www/locales").flatMap((file) => file.match(/^(.*)\.ftl$/)?.[1] ?? []);
/** English first. */
export const catalogues = [...new Set(["en", ...tags])].map(catalogue);
