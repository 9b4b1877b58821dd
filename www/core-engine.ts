// The wasm module of the first load.
import startCore, { optimizeNumbers } from "#core";
import coreBinary from "#core.wasm";
import { compile, load } from "./engine";
import { WrongArithmetic } from "./support";

/** The paper's base example, with a time scale of 1, and its best number of open locations. */
const BASE_EXAMPLE = [1500, 0.75, 0.75, 20, 1] as const;
const BASE_ANSWER = 43;

/** Safari 16.4 has been reported to compute wrongly with wasm SIMD. No answer is better than a wrong one. */
export async function loadCore(): Promise<void> {
  await load(startCore, () => compile(coreBinary));
  const [open] = optimizeNumbers(...BASE_EXAMPLE);
  if (open !== BASE_ANSWER) throw new WrongArithmetic(`The paper's example gave ${open}, and not ${BASE_ANSWER}.`);
}
