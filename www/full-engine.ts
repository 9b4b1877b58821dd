// The wasm module of all the views, and the English messages that the first load has no use for.
import startFull from "#full";
import fullBinary from "#full.wasm";
import laterMessages from "#later.ftl";
import { compile, load } from "./engine";
import { english } from "./language";

english.add(laterMessages);

/** The builds that carry their wasm inside use this module as their core too, and there it is loaded already. */
export const loadFull = (): Promise<unknown> => load(startFull, () => compile(fullBinary));
