import * as core from "#core";
import type { Esa, Outcome, Parameters } from "./api-types";

let outcomeNames: (keyof Outcome)[] | undefined;

/** Plain numbers take a shortcut. Anything else, and any refusal, goes the way of all the other functions. */
function optimize(given: Parameters): Outcome {
  const { capacity, utilization, shape, block, timeScale } = given ?? {};
  const numbers = [capacity, utilization, shape, block, ...(timeScale === undefined ? [] : [timeScale])];
  if (numbers.some((value) => typeof value !== "number") || Object.keys(given).length !== numbers.length)
    return core.optimize(given);
  const best = core.optimizeNumbers(capacity, utilization, shape, block, Number(timeScale ?? 1));
  if (best.length === 0) return core.optimize(given);
  outcomeNames ??= core.outcomeNames();
  const outcome = {} as Outcome;
  for (const [index, name] of outcomeNames.entries()) outcome[name] = best[index] as number;
  return outcome;
}

const withFiles = (): Promise<typeof import("./bin-list/script-functions")> => import("./bin-list/script-functions");
const plan: Esa["plan"] = async (bytes, options) => (await withFiles()).plan(bytes, options);
const replay: Esa["replay"] = async (bytes, options) => (await withFiles()).replay(bytes, options);
const createDispatcher: Esa["createDispatcher"] = async (options) => (await withFiles()).createDispatcher(options);

const { evaluate, curve, sweep, simulate, optimizeAisle, simulateAisle } = core;
const { throughput, design, suggestClasses, exercise } = core;

export const esa: Esa = {
  optimize,
  evaluate,
  curve,
  sweep,
  simulate,
  optimizeAisle,
  simulateAisle,
  throughput,
  design,
  suggestClasses,
  exercise,
  plan,
  replay,
  createDispatcher,
};
