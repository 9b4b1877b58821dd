// One of the user's files, with all that they have said about it.
import type { Answers, FileRole } from "#types";
import type { Import } from "../background/jobs";
import { inThisTab } from "../storage";
import { importOf } from "./import";
import { answersAbout, merged, NO_ANSWERS } from "./saved-answers";

/** What the user has said about a file. It comes back whenever the same contents are brought again in this tab. */
export interface Said {
  answers: Answers;
  /** The aisle on show: of a list its moves, and of a log its replay. */
  aisle: string;
  /** Of a log: whether the moves are to sort the loads into its classes. */
  sortsTheMoves: boolean;
}

export interface BroughtFile extends Said {
  name: string;
  contents: Blob;
  fingerprint: string;
  /** Its text, if it comes from the paste box. */
  pasted: string | undefined;
  /** Whether it gave no rows when it was brought. */
  wasRefused: boolean;
}

export type Files = Partial<Record<FileRole, BroughtFile | undefined>>;

/** A list and its stock are brought in one place, and a log in another. */
export type Panel = "list" | "log";

export const ROLES: FileRole[] = ["bins", "stock", "log"];

export const panelOf = (role: FileRole): Panel => (role === "log" ? "log" : "list");

/** All that the user has brought. It outlives an explorer whose element is moved. */
export interface Belongings {
  files: Files;
  /** From a file of saved answers. Each new list or log starts with them. */
  saved: Answers;
  pastedText: string;
}

export function importOfFiles({ bins, stock, log }: Files, inputs?: Uint8Array, aisle?: string): Import {
  const joinedStock = bins && stock;
  // Without a file for the stock, the list's own answers about stock are about its second sheet.
  const ofTheList = bins ? answersAbout(bins.answers, joinedStock ? ["bins"] : ["bins", "stock"]) : NO_ANSWERS;
  const answers = merged(ofTheList, joinedStock?.answers ?? NO_ANSWERS, log?.answers ?? NO_ANSWERS);
  return importOf({ bins: bins?.contents, stock: joinedStock?.contents, log: log?.contents }, answers, inputs, aisle);
}

/** The files that the moves come from. */
export const forTheMoves = (files: Files): Files => ({
  ...files,
  log: files.log?.sortsTheMoves ? files.log : undefined,
});

const keyOf = (role: FileRole, fingerprint: string): string => `said:${role}:${fingerprint}`;

export const saidBefore = (role: FileRole, fingerprint: string): Said | undefined =>
  inThisTab.recall(keyOf(role, fingerprint)) as Said | undefined;

type InUse = Partial<Record<FileRole, { name: string; fingerprint: string }>>;

/** A browser gives a page no file back after a reload, but the page can say which ones it had. */
export const inUseBeforeReload = (inThisTab.recall("files-in-use") ?? {}) as InUse;

export function rememberInThisTab(files: Files): void {
  const inUse: InUse = {};
  for (const role of ROLES) {
    const file = files[role];
    if (!file) continue;
    const { name, fingerprint, answers, aisle, sortsTheMoves } = file;
    inThisTab.remember(keyOf(role, fingerprint), { answers, aisle, sortsTheMoves } satisfies Said);
    inUse[role] = { name, fingerprint };
  }
  inThisTab.remember("files-in-use", inUse);
}
