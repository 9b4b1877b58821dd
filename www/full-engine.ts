// The wasm module of all the views.
import startFull from "#full";
import fullBinary from "#full.wasm";
import { compile, load } from "./engine";
import "./later-messages";

/** The builds that carry their wasm inside use this module as their core too, and there it is loaded already. */
export const loadFull = (): Promise<unknown> => load(startFull, () => compile(fullBinary));
