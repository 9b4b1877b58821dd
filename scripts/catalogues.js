// The files of www/locales, as the bundle needs them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FluentBundle, FluentResource } from "@fluent/bundle";

/** The folders whose code, in Rust or TypeScript, is not in the first load. */
const ON_DEMAND = /^crates\/lists\/|\/(background|bin-list|course|share|views\/(rack|simulate|explain|exercise))\//;

/** Each message's source by its id, without the comments. */
function messagesOf(tag) {
  const source = readFileSync(`www/locales/${tag}.ftl`, "utf8").replaceAll("\r", "");
  return new Map([...source.matchAll(/^([\w-]+) *=.*(\n[ }].*)*/gm)].map(([message, id]) => [id, message]));
}

const english = messagesOf("en");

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

/** The English messages that the first load's source names, and the others. */
export function splitEnglish() {
  const firstLoadSource = ["crates", "www"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /\.(rs|ts)$/.test(file) && !ON_DEMAND.test(file.replaceAll("\\", "/")))
    .map((file) => readFileSync(file, "utf8"))
    .join();
  const isFirst = (id) => id.startsWith("setting-") || firstLoadSource.includes(`"${id}"`);
  return [true, false].map((first) =>
    [...english].flatMap(([id, message]) => (isFirst(id) === first ? message : [])).join("\n"),
  );
}
