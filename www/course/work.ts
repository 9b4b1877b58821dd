// A student's work on one task, and where it is kept: in the LMS, or else in the browser.
import { studentKey } from "#full";
import { connectedLms, type Lms } from "./lms";
import { recall, remember } from "./storage";

/** Stored work is a promise: a later format must still read this one. */
export interface Work {
  format: 1;
  task: string;
  course: string;
  /** As a link would hold them, so that they mean the same in every language. */
  answers: string[];
  /** The answers as they were last checked. */
  checked: string[] | null;
  isHandedIn: boolean;
}

export interface WorkStore {
  /** Whether an LMS names the student, and gets the score. */
  readonly isLms: boolean;
  /** The LMS's student, or the last one on this browser. It is empty if there is none. */
  student: string;
  load(): Work;
  /** `score` is from 0 to 100, once there is an answer. Says whether the work was kept. */
  save(work: Work, score: number | undefined): boolean;
  /** As `save`, but cheap enough for each key that is pressed. */
  saveDraft(work: Work, score: number | undefined): void;
  /** Calls `changed` whenever another tab may have saved the same work. */
  follow(changed: (work: Work) => void, until: AbortSignal): void;
}

export function workStore(task: string, course: string): WorkStore {
  const lms = connectedLms();
  const trimmed = course.trim();
  return lms?.student ? inLms(lms, task, trimmed) : inBrowser(task, trimmed);
}

function inLms(lms: Lms, task: string, course: string): WorkStore {
  return {
    isLms: true,
    student: lms.student,
    load: () => asWork(lms.suspended(), task, course),
    save(work, score) {
      const isTaken = lms.report(work, score, work.isHandedIn);
      return lms.commit() && isTaken;
    },
    saveDraft: (work, score) => lms.report(work, score, work.isHandedIn),
    // An LMS runs one attempt at a time.
    follow: () => {},
  };
}

function inBrowser(task: string, course: string): WorkStore {
  const studentsKey = `student:${course}`;
  const last = recall(studentsKey);
  let student = typeof last === "string" ? last : "";
  const worksKey = (): string => `work:${JSON.stringify([task, course, studentKey(student)])}`;
  const load = (): Work => asWork(recall(worksKey()), task, course);
  const save = (work: Work): boolean => remember(worksKey(), work);
  return {
    isLms: false,
    get student() {
      return student;
    },
    set student(id) {
      student = id;
      remember(studentsKey, id);
    },
    load,
    save,
    saveDraft: save,
    follow(changed, signal) {
      // A page that returns from the browser's history has missed the storage's events.
      for (const event of ["storage", "pageshow"]) addEventListener(event, () => changed(load()), { signal });
    },
  };
}

/** Anything but stored work on this task is a fresh start. */
function asWork(stored: unknown, task: string, course: string): Work {
  const work = (stored ?? {}) as Partial<Work>;
  const texts = (list: unknown): string[] | null => (Array.isArray(list) ? list.map(String) : null);
  const isOwn = work.format === 1 && work.task === task && work.course === course;
  const { answers, checked, isHandedIn } = isOwn ? work : ({} as Partial<Work>);
  return {
    format: 1,
    task,
    course,
    answers: texts(answers) ?? [],
    checked: texts(checked),
    isHandedIn: isHandedIn === true,
  };
}
