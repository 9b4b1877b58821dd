// The files of www/locales, as the bundle needs them.
import { readdirSync, readFileSync } from "node:fs";
import { FluentBundle, FluentResource } from "@fluent/bundle";

/** Each message's source by its id, without the comments. */
function messagesOf(tag) {
  const source = readFileSync(`www/locales/${tag}.ftl`, "utf8").replaceAll("\r", "");
  return new Map([...source.matchAll(/^([\w-]+) *=.*(\n[ }].*)*/gm)].map(([message, id]) => [id, message]));
}

const english = messagesOf("en");

const ON_DEMAND = /^(course|views.(simulate|rack|explain|exercise|lesson))./;

/**
 * The English catalogue in two parts. The first has each message that `coreWasm` or the rest of the first load may ask
 * for. www/full-engine.ts adds the others.
 */
export function englishParts(coreWasm) {
  const scripts = readdirSync("www", { recursive: true }).filter(
    (file) => file.endsWith(".ts") && !ON_DEMAND.test(file),
  );
  const references = [...english.values()].join().match(/\{ [\w-]+ \}/g);
  const firstLoad = [
    coreWasm.toString("latin1"),
    ...scripts.map((file) => readFileSync(`www/${file}`)),
    references,
  ].join();
  // A setting's messages are asked for under ids that are put together.
  const isFirst = (id) => id.startsWith("setting-") || firstLoad.includes(id);
  const part = (first) => [...english].flatMap(([id, message]) => (isFirst(id) === first ? message : [])).join("\n");
  return { first: part(true), later: part(false) };
}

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
