// The npm package. Importing it defines <esa-explorer> where there is a DOM.
import { esa as functions } from "../api";
import type { Esa } from "../api-types.js";
import { loadCore } from "../core-engine";
import { defineElement } from "../element";

await loadCore();
defineElement();

export type * from "../api-types.js";
export const esa: Esa = functions;
export const {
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
}: Esa = esa;
