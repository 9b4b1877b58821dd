// A student's work on one task, and where it is kept: in the LMS, or else in the browser.
import { nameKey } from "#full";
import { betweenVisits, type Store } from "../storage";
import { connectedLms, type Lms } from "./lms";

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

/** A `preview` has a store of its own, so that a teacher's trial never mixes with a student's work. */
export function workStore(task: string, course: string, preview: Store | undefined): WorkStore {
  const lms = preview ? undefined : connectedLms();
  const trimmed = course.trim();
  return lms?.student ? inLms(lms, task, trimmed) : inBrowser(preview ?? betweenVisits, task, trimmed);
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

const STUDENT_PREFIX = "student:";

function inBrowser(store: Store, task: string, course: string): WorkStore {
  /** The keys hold the course's name as some link has spelt it. This link's spelling comes first. */
  function spellings(): string[] {
    const students = store.keys().filter((key) => key.startsWith(STUDENT_PREFIX));
    const courses = students.map((key) => key.slice(STUDENT_PREFIX.length));
    return [course, ...courses.filter((other) => nameKey(other) === nameKey(course))];
  }
  function worksKey(): string {
    const keyFor = (spelling: string): string => `work:${JSON.stringify([task, spelling, nameKey(student)])}`;
    const hasWork = (key: string): boolean => {
      const { answers, checked } = asWork(store.recall(key), task, course);
      return answers.length > 0 || checked !== null;
    };
    return spellings().map(keyFor).find(hasWork) ?? keyFor(course);
  }
  const lastStudents = spellings().map((spelling) => store.recall(STUDENT_PREFIX + spelling));
  let student = lastStudents.find((id) => typeof id === "string") ?? "";
  const load = (): Work => asWork(store.recall(worksKey()), task, course);
  function save(work: Work): boolean {
    // That is how another spelling finds this one.
    if (store.recall(STUDENT_PREFIX + course) === undefined) store.remember(STUDENT_PREFIX + course, student);
    return store.remember(worksKey(), work);
  }
  return {
    isLms: false,
    get student() {
      return student;
    },
    set student(id) {
      student = id;
      for (const spelling of spellings()) store.remember(STUDENT_PREFIX + spelling, id);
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
  const isOwn = work.format === 1 && work.task === task && nameKey(String(work.course)) === nameKey(course);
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
