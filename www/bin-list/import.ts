// The user's files and answers, as a job takes them.
import type { FileRole } from "#types";
import type { Import } from "../background/jobs";

export type Answers = Map<string, string>;

export interface Brought extends Partial<Record<FileRole, Blob | undefined>> {
  answers?: Answers | undefined;
  logAnswers?: Answers | undefined;
  aisle?: string;
}

/** A worker gets a new copy of a file with each job. By its number it knows one that it has read. */
const numbers = new WeakMap<Blob, number>();
let lastNumber = 0;

function numberOf(file: Blob | undefined): number | null {
  if (!file) return null;
  if (!numbers.has(file)) numbers.set(file, ++lastNumber);
  return numbers.get(file) ?? null;
}

export function importOf({ bins, stock, log, answers, logAnswers, aisle }: Brought, inputs?: Uint8Array): Import {
  const request = {
    bins: numberOf(bins),
    stock: numberOf(stock),
    log: numberOf(log),
    answers: [...(answers ?? [])],
    logAnswers: [...(logAnswers ?? [])],
    aisle: aisle ?? null,
  };
  return { request, files: { bins, stock, log }, inputs };
}

/** Equal for two imports exactly if they give the same. */
export const importKey = ({ request, inputs }: Import): string => `${JSON.stringify(request)} ${inputs}`;
