// The objects that src/web hands to the page.
import type { Problem } from "./api-types";

export type * from "./api-types";

export type Pairs = [key: string, text: string][];

export interface Field {
  key: string;
  label: string;
  symbol: string;
  help: string;
  default: string;
  options: [value: string, label: string][];
  stops: number[];
}

/** `rule` continues a sentence that begins with the field's label. */
export interface Fault {
  field: string;
  rule: string;
}

export interface Answer {
  sentence: string;
  facts: { label: string; value: string; note: string }[];
}

export interface Caption {
  title: string;
  reading: string;
  alternative: string;
  legend: [label: string, mark: string, color: string][];
  panels: number;
  rows: number;
  current?: number;
  pickable: boolean;
}

export type RackEvent = "moves" | "storing" | "arrivals" | "departures" | "restore";

export interface Choice {
  key: string;
  label: string;
  options: string[];
  value: string;
  question?: string | undefined;
}

export interface Findings {
  choices: Choice[];
  aisles: string[];
  problems: Problem[];
  problemCount: number;
  notes: string[];
  refusal?: string;
  settled: boolean;
  plainCodes: boolean;
}
