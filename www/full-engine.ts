// The wasm module of all the views, and the English messages that the first load has no use for.
import startFull from "#full";
import fullBinary from "#full.wasm";
import laterMessages from "#later-messages";
import { compile, contentsOf, load } from "./engine";
import { english } from "./language";

let hasLaterMessages = false;

async function loadLaterMessages(): Promise<void> {
  if (hasLaterMessages) return;
  const messages = await (await contentsOf(laterMessages)).text();
  if (!hasLaterMessages) english.add(messages);
  hasLaterMessages = true;
}

/** The builds that carry their wasm inside use this module as their core too, and there it is loaded already. */
export const loadFull = (): Promise<unknown> =>
  Promise.all([load(startFull, () => compile(fullBinary)), loadLaterMessages()]);
