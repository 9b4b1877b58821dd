// The wasm module of all the views, and the English messages that the first load has no use for.
import startFull from "#full";
import fullBinary from "#full.wasm";
import laterMessages from "#later-messages";
import { compile, contentsOf, load, once } from "./engine";
import { english } from "./language";

function loadLaterMessages(): Promise<void> {
  return once(laterMessages, async () => english.add(await (await contentsOf(laterMessages)).text()));
}

/** The builds that carry their wasm inside use this module as their core too, and there it is loaded already. */
export const loadFull = (): Promise<unknown> =>
  Promise.all([load(startFull, () => compile(fullBinary)), loadLaterMessages()]);
