// The user's files and answers, as a job takes them.
import type { Answers, Settings } from "#types";
import type { Import } from "../background/jobs";

type Files = Import["files"];

/** A worker gets a new copy of a file with each job. By its number it knows one that it has read. */
const numbers = new WeakMap<Blob, number>();
let lastNumber = 0;

function numberOf(file: Blob | undefined): number | null {
  if (!file) return null;
  if (!numbers.has(file)) numbers.set(file, ++lastNumber);
  return numbers.get(file) ?? null;
}

/** `inputs` ask for a plan or a replay. `aisle` is the one whose gain is worked out, or whose racks are shown. */
export function importOf(files: Files, answers: Answers, inputs?: Uint8Array, aisle?: string): Import {
  const numbered = { bins: numberOf(files.bins), stock: numberOf(files.stock), log: numberOf(files.log) };
  return { request: { ...numbered, answers, audience: "page", logBins: null, aisle: aisle ?? null }, files, inputs };
}

export function importForScript(files: Files, answers: Answers, inputs: Uint8Array): Import {
  const input = importOf(files, answers, inputs);
  return { ...input, request: { ...input.request, audience: "script" } };
}

/** Only a replay reads a log's bins. A bin list that it starts from says where they are. */
export function withLogBins(input: Import, { fromList, sides }: Settings): Import {
  const positions = sides === "1" ? "positions" : "positionsOnTwoSides";
  return { ...input, request: { ...input.request, logBins: fromList === "1" ? "codes" : positions } };
}
