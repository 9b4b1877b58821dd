// The catalogue against the code that asks for its messages.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { FluentResource } from "@fluent/bundle";

const read = (file) => readFileSync(join(import.meta.dirname, "..", file), "utf8");
const sources = (folder, extension) =>
  readdirSync(join(import.meta.dirname, "..", folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => read(join(folder, name)));

/** Each message's id, and the names of its arguments. */
const messagesIn = (file) =>
  new Map(
    new FluentResource(read(`www/locales/${file}`)).body.map(({ id, value }) => [
      id,
      new Set([...JSON.stringify(value).matchAll(/"type":"var","name":"(\w+)"/g)].map(([, name]) => name)),
    ]),
  );

const messages = messagesIn("en.ftl");

/** The names in `a, b = f(x, y))` or in `a, b: [x, y] })`, up to the bracket that closes the list. */
function argumentNames(rest) {
  let [depth, flat] = [0, ""];
  for (const letter of rest.replace(/"[^"\n]*"/g, "")) {
    if (")]}".includes(letter) && --depth < 0) break;
    if (depth === 0) flat += letter;
    if ("([{".includes(letter)) depth++;
  }
  return flat.split(",").flatMap((argument) => argument.match(/^\s*(\w+)/)?.[1] ?? []);
}

function* requests() {
  for (const [files, call] of [
    [sources("crates", ".rs"), /\btext!\(\s*"([\w-]+)"/g],
    [sources("www", ".ts"), /\b(?:say|message)\(\s*"([\w-]+)"(?:,\s*\{)?/g],
  ]) {
    for (const source of files) {
      for (const found of source.matchAll(call))
        yield [found[1], argumentNames(source.slice(found.index + found[0].length))];
    }
  }
  for (const [, id] of read("scripts/bundle.js").matchAll(/say\("([\w-]+)"/g)) yield [id, []];
  for (const [, id] of read("index.html").matchAll(/\{ ([a-z-]+) \}/g)) yield [id, []];
  const [settings] = read("www/generated/page.ts").match(/interface Settings \{.*?\}/s);
  const [tasks] = read("www/generated/page.ts").match(/type Task = .*/);
  for (const [, task] of tasks.matchAll(/"(.*?)"/g)) yield [`setting-task-${task}`, []];
  for (const [, key, type] of settings.matchAll(/(\w+): (.*);/g)) {
    const options = type.startsWith('"0"')
      ? []
      : [...type.matchAll(/"(.*?)"/g)].map(([, value]) => value.replace("/", "-"));
    const help = ["help", "plain"].filter((ending) => messages.has(`setting-${key}-${ending}`));
    for (const ending of ["", ...[...options, ...help].map((name) => `-${name}`)])
      yield [`setting-${key}${ending}`, []];
  }
}

test("every message that is asked for is there, and gets just its arguments", () => {
  for (const [id, given] of requests()) {
    assert.ok(messages.has(id), `www/locales/en.ftl lacks ${id}`);
    // A fault's `field` is added when it is shown.
    assert.deepEqual(given.sort(), [...messages.get(id)].filter((name) => name !== "field").sort(), id);
  }
});

test("every message is asked for", () => {
  const asked = new Set([...requests()].map(([id]) => id));
  assert.deepEqual(
    [...messages.keys()].filter((id) => !asked.has(id)),
    [],
  );
});

test("every language has every message, with the same arguments", () => {
  for (const file of readdirSync(join(import.meta.dirname, "../www/locales"))) {
    const translated = messagesIn(file);
    const missing = [...messages.keys()].filter((id) => !translated.has(id));
    assert.ok(missing.length === 0, `www/locales/${file} lacks ${missing.join(", ")}`);
    assert.deepEqual(translated, messages, file);
  }
});
