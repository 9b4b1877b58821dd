// The wasm module of the first load.
import startCore from "#core";
import coreBinary from "#core.wasm";
import { compile, load } from "./engine";

export const loadCore = (): Promise<unknown> => load(startCore, () => compile(coreBinary));
