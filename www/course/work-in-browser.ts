// A student's ID and work in the browser's storage, where all tabs share them.
import { nameKey } from "#full";
import type { Assignment } from "#types";
import type { Store } from "../storage";
import { asWork, type Keeping, type Work, type WorkStore } from "./work";

const STUDENT_PREFIX = "student:";

/** The keys hold the course's name as some link has spelt it. This spelling comes first. */
function spellings(store: Store, course: string): string[] {
  const students = store.keys().filter((key) => key.startsWith(STUDENT_PREFIX));
  const courses = students.map((key) => key.slice(STUDENT_PREFIX.length));
  return [course, ...courses.filter((other) => nameKey(other) === nameKey(course))];
}

/** It is empty if there is none. */
export function lastStudent(store: Store, course: string): string {
  const students = spellings(store, course).map((spelling) => store.recall(STUDENT_PREFIX + spelling));
  return students.find((id) => typeof id === "string") ?? "";
}

export function rememberStudent(store: Store, course: string, student: string): void {
  for (const spelling of spellings(store, course)) store.remember(STUDENT_PREFIX + spelling, student);
}

export class WorkInBrowser implements WorkStore {
  readonly isLms = false;
  keeping: Keeping = "browser";
  #store: Store;
  #assignment: Assignment;
  #student: string;

  constructor(store: Store, assignment: Assignment, student: string) {
    this.#store = store;
    this.#assignment = assignment;
    this.#student = student;
  }

  load(): Work {
    return asWork(this.#store.recall(this.#key()), this.#assignment);
  }

  save(work: Work): void {
    const courseKey = STUDENT_PREFIX + this.#assignment.course;
    // That is how another spelling finds this one.
    if (this.#store.recall(courseKey) === undefined) this.#store.remember(courseKey, this.#student);
    this.keeping = this.#store.remember(this.#key(), work) ? "browser" : "nowhere";
  }

  saveDraft(work: Work): void {
    this.save(work);
  }

  follow(changed: () => void, signal: AbortSignal): void {
    // A page that returns from the browser's history has missed the storage's events.
    for (const event of ["storage", "pageshow"]) addEventListener(event, changed, { signal });
  }

  #key(): string {
    const { tasks, course, graded } = this.#assignment;
    const keyFor = (spelling: string): string =>
      `work:${JSON.stringify([tasks.join(","), spelling, nameKey(this.#student), ...(graded ? [graded] : [])])}`;
    const hasWork = (key: string): boolean => {
      const { answers, checked, isHandedIn } = asWork(this.#store.recall(key), this.#assignment);
      return answers.length > 0 || checked !== null || isHandedIn;
    };
    return spellings(this.#store, course).map(keyFor).find(hasWork) ?? keyFor(course);
  }
}
