// A student's work on one assignment.
import { nameKey } from "#full";
import type { Assignment } from "#types";

/** Stored work is a promise: a later format must still read this one. */
export interface Work {
  format: 1;
  /** The tasks' names, with commas between them. */
  task: string;
  course: string;
  /** The hash of a graded assignment's phrase. */
  graded?: string;
  /** Those of all the tasks in a row, as a link would hold them, so that they mean the same in every language. */
  answers: string[];
  /** The answers as they were last checked. Graded ones never are: they are kept here once a hand-in is taken back. */
  checked: string[] | null;
  isHandedIn: boolean;
  /** Of graded work, in seconds since 1970. */
  handedInAt?: number;
}

/** Where the latest work is. `nowhere` is for a browser that may store nothing, and `overtaken` for an older tab. */
export type Keeping = "browser" | "nowhere" | "sending" | "lms" | "offline" | "refused" | "overtaken" | "lmsPreview";

export interface WorkStore {
  /** Whether an LMS names the student, and gets the score. */
  readonly isLms: boolean;
  readonly keeping: Keeping;
  load(): Work;
  /** `score` is from 0 to 100, once there is one to report. */
  save(work: Work, score: number | undefined): void;
  /** As `save`, but cheap enough for each key that is pressed. */
  saveDraft(work: Work, score: number | undefined): void;
  /** Calls `changed` whenever `load` or `keeping` may give something else, though this page has saved nothing. */
  follow(changed: () => void, until: AbortSignal): void;
}

/** Anything but stored work on this assignment is a fresh start. */
export function asWork(stored: unknown, { tasks, course, graded }: Assignment): Work {
  const work = (stored ?? {}) as Partial<Work>;
  const task = tasks.join(",");
  const texts = (list: unknown): string[] | null => (Array.isArray(list) ? list.map(String) : null);
  const isOwn =
    work.format === 1 &&
    work.task === task &&
    (work.graded ?? null) === graded &&
    nameKey(String(work.course)) === nameKey(course);
  const { answers, checked, isHandedIn, handedInAt } = isOwn ? work : ({} as Partial<Work>);
  return {
    format: 1,
    task,
    course,
    ...(graded && { graded }),
    answers: texts(answers) ?? [],
    checked: texts(checked),
    isHandedIn: isHandedIn === true,
    ...(typeof handedInAt === "number" && { handedInAt }),
  };
}
