import * as core from "#core";
import { Equipment } from "#full";
import type { Esa, Outcome, Parameters, Plan, PlanOptions } from "./api-types";
import { Source } from "./bins/source";
import { loadFull } from "./engine";

async function plan(bytes: Uint8Array | ArrayBuffer, options: PlanOptions): Promise<Plan> {
  await loadFull();
  const equipment = Equipment.fromOptions(options);
  let source: Source | undefined;
  try {
    source = new Source(asBytes(bytes));
    const answers = new Map(Object.entries(options.mapping ?? {}).map(([key, value]) => [key, String(value)]));
    const { list, findings } = await source.read(answers, {}, 1e9);
    const keys = findings.choices.map((choice) => choice.key);
    const asked = findings.choices.filter((choice) => choice.question);
    const faults = [
      findings.refusal,
      ...asked.map(({ key, question, options }) => `mapping.${key}: ${question} ${options.join(" | ")}`.trim()),
    ].filter(Boolean);
    const unknown = [...answers.keys()].find((key) => !keys.includes(key));
    if (unknown !== undefined) faults.push(`mapping.${unknown} is not a choice for this list: ${keys.join(", ")}.`);
    if (faults.length > 0) throw new Error(faults.join("\n"));
    await source.plan(equipment, {});
    return { aisles: list.plans(), problems: findings.problems, notes: findings.notes };
  } finally {
    source?.free();
    equipment.free();
  }
}

function asBytes(bytes: unknown): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes);
  throw new Error("bytes must be the file's contents, as a Uint8Array or an ArrayBuffer.");
}

/** Plain numbers take a shortcut. Anything else, and any refusal, goes the way of all the other functions. */
function optimize(given: Parameters): Outcome {
  const { capacity, utilization, shape, block, timeScale } = given ?? {};
  const numbers = [capacity, utilization, shape, block, ...(timeScale === undefined ? [] : [timeScale])];
  if (numbers.some((value) => typeof value !== "number") || Object.keys(given).length !== numbers.length)
    return core.optimize(given);
  const best = core.optimizeNumbers(capacity, utilization, shape, block, Number(timeScale ?? 1));
  if (best.length === 0) return core.optimize(given);
  const at = (index: number): number => best[index] as number;
  return {
    open: at(0),
    length: at(1),
    height: at(2),
    esc: at(3),
    etb: at(4),
    edc: at(5),
    edcWholeRack: at(6),
    saving: at(7),
  };
}

const { evaluate, curve, sweep, simulate, optimizeAisle } = core;

export const esa: Esa = { optimize, evaluate, curve, sweep, simulate, optimizeAisle, plan };
