// A file on its way in. It is copied, recognised and read once, before it may replace another.
import type { Answers, FileRole, Text } from "#types";
import type { Background } from "../background/background";
import { isMended } from "../mended";
import type { Job } from "../slices";
import { message } from "../text";
import {
  type Belongings,
  type BroughtFile,
  type Files,
  forTheMoves,
  importOfFiles,
  type Panel,
  panelOf,
  ROLES,
  saidBefore,
} from "./brought-file";
import { importOf } from "./import";
import { answersAbout, answersFromJson, merged, NO_ANSWERS } from "./saved-answers";

/** A larger file is not copied. It is past every limit, and its job says so. */
const MOST_COPIED = 2 ** 27;
const MOST_BYTES_OF_ANSWERS = 1e6;

export interface Offered {
  name: string;
  contents: Blob;
  pasted?: string;
  sortsTheMoves?: boolean;
}

/** What the user has brought at one time. */
export type Delivery = Partial<Record<FileRole | "answers", Offered>>;

export interface Arrived {
  /** Those that are new. A new list comes with no stock, unless that was brought with it. */
  files: Files;
  saved: Answers | undefined;
  /** Why the files give no rows as they are read now. The import screen may mend that. */
  refusal: Text | null;
  /** Whether that is because a bin list is a movement log. */
  isALog: boolean;
}

/** The list's own answers cover its second sheet too. */
const keysOf = (role: FileRole): FileRole[] => (role === "bins" ? ["bins", "stock"] : [role]);

/** Whether the user has mended the pasted list that is in use, whose answers then still hold. */
export const isEdit = (present: BroughtFile | undefined, next: { pasted?: string | undefined } | undefined): boolean =>
  present?.pasted !== undefined && next?.pasted !== undefined && isMended(present.pasted, next.pasted);

/** It changes nothing, and throws a refusal for a file that cannot be opened. */
export async function receive(
  delivery: Delivery,
  panel: Panel,
  belongings: Belongings,
  background: Background,
  job: Job,
): Promise<Arrived> {
  job.progress?.(message("opening"), 0);
  const savedText = await delivery.answers?.contents.slice(0, MOST_BYTES_OF_ANSWERS).text();
  const saved = savedText === undefined ? undefined : answersFromJson(savedText);
  const files: Files = {};
  for (const role of ROLES) {
    const offered = delivery[role];
    if (!offered) continue;
    const contents = await inMemory(offered.contents);
    const fingerprint = await background.run("fingerprint", { file: contents, role }, job);
    files[role] = broughtFile(role, { ...offered, contents }, fingerprint, belongings);
  }
  if (Object.keys(files).length === 0) return { files, saved, refusal: null, isALog: false };

  const present = belongings.files.bins;
  const isAnotherList = files.bins && present && files.bins.fingerprint !== present.fingerprint;
  if (isAnotherList && !isEdit(present, files.bins)) files.stock ??= undefined;
  const all = { ...belongings.files, ...files };
  const toRead = saved ? withSavedAnswers(all, saved, panel) : all;
  const withItsList = importOfFiles(panel === "list" ? forTheMoves(toRead) : toRead);
  const input = files.stock && !all.bins ? importOf({ stock: files.stock.contents }, NO_ANSWERS) : withItsList;
  const { refusal, isALog } = await background.run("refusal", { ...input, panel }, job);
  for (const file of Object.values(files)) if (file) file.wasRefused = refusal !== null;
  return { files, saved, refusal, isALog };
}

function broughtFile(role: FileRole, offered: Offered, fingerprint: string, { files, saved }: Belongings): BroughtFile {
  const { name, pasted, sortsTheMoves = false } = offered;
  const present = files[role];
  const before = saidBefore(role, fingerprint) ?? { answers: NO_ANSWERS, aisle: "", sortsTheMoves };
  const isThePresent = present && (isEdit(present, offered) || present.fingerprint === fingerprint);
  const said = isThePresent
    ? present
    : { ...before, answers: merged(answersAbout(saved, keysOf(role)), before.answers) };
  // With the same `Blob`, its results stay too.
  const contents = present?.fingerprint === fingerprint ? present.contents : offered.contents;
  return { ...said, name, contents, fingerprint, pasted, wasRefused: false };
}

/** They overrule the answers of the panel that loads them. The other panel's file keeps its corrections. */
export function withSavedAnswers(files: Files, saved: Answers, panel: Panel): Files {
  const updated = { ...files };
  for (const role of ROLES) {
    const file = files[role];
    if (!file) continue;
    const theirs = answersAbout(saved, keysOf(role));
    const answers = panelOf(role) === panel ? merged(file.answers, theirs) : merged(theirs, file.answers);
    updated[role] = { ...file, answers };
  }
  return updated;
}

/** A file is read again for each sheet, and by each new worker. Meanwhile it may change on the disk. */
async function inMemory(file: Blob): Promise<Blob> {
  if (!(file instanceof File) || file.size > MOST_COPIED) return file;
  return file.arrayBuffer().then(
    (bytes) => new Blob([bytes]),
    () => file,
  );
}
