// A student's work in an LMS. Moodle gives each tab its own copy of the attempt, and loses what is sent offline. So the
// browser keeps the newest work too: an older tab sees there that it must stop, and a later visit finds what never arrived.
import { nameKey } from "#full";
import type { Assignment } from "#types";
import { areEqual } from "../computed";
import { betweenVisits } from "../storage";
import { Connection } from "./connection";
import type { Lms, Report } from "./lms";
import { asWork, type Keeping, type Work, type WorkStore } from "./work";

/** A commit holds Moodle's page up until the server has answered, so typing waits for a pause. */
const DRAFT_MS = 1000;
const RETRY_MS = 5000;

/** It is stored among the work's own fields. */
interface Stamp {
  /** SCORM 1.2 does not number the attempts, so the first visit names its own. */
  attempt: string;
  /** In milliseconds since 1970. */
  savedAt: number;
}

function stampOf(stored: unknown): Stamp {
  const { attempt, savedAt } = (stored ?? {}) as Partial<Stamp>;
  return { attempt: typeof attempt === "string" ? attempt : "", savedAt: typeof savedAt === "number" ? savedAt : 0 };
}

export class WorkInLms implements WorkStore {
  readonly isLms = true;
  keeping: Keeping;
  #lms: Lms;
  #copyKey: string;
  #work: Work;
  #stamp: Stamp;
  /** Work that was saved after this time is another tab's. */
  #newestKnown: number;
  #report: Report | undefined;
  /** Whether the LMS may hold values for sent that have not arrived. */
  #mayHaveLost: boolean;
  #timer: number | undefined;
  #connection = new Connection();
  #changes = new EventTarget();

  constructor(lms: Lms, assignment: Assignment) {
    const { tasks, course, graded } = assignment;
    this.#lms = lms;
    this.#copyKey = `lms-work:${JSON.stringify([tasks, nameKey(course), graded, nameKey(lms.student)])}`;
    const inLms = lms.suspended();
    const copy = betweenVisits.recall(this.#copyKey);
    const [ofLms, ofCopy] = [stampOf(inLms), stampOf(copy)];
    const isCopyNewer = ofCopy.attempt === ofLms.attempt && ofCopy.savedAt > ofLms.savedAt;
    // It may have been handed in from a computer whose clock is slow.
    const takesCopy = isCopyNewer && !lms.isPreview && !asWork(inLms, assignment).isHandedIn;
    this.#work = asWork(takesCopy ? copy : inLms, assignment);
    const { attempt, savedAt } = takesCopy ? ofCopy : ofLms;
    this.#stamp = { attempt: attempt || Math.random().toString(36).slice(2), savedAt };
    this.#newestKnown = Math.max(ofLms.savedAt, ofCopy.savedAt);
    this.#mayHaveLost = takesCopy;
    this.keeping = lms.isPreview ? "lmsPreview" : "sending";
    if (!lms.isPreview) this.#watch();
  }

  load(): Work {
    return structuredClone(this.#work);
  }

  save(work: Work, score: number | undefined): void {
    if (this.#take(work, score) || this.keeping === "sending") void this.#deliver();
  }

  saveDraft(work: Work, score: number | undefined): void {
    if (!this.#take(work, score)) return;
    // An LMS may commit by itself as its page closes.
    if (this.#report && navigator.onLine) this.#lms.report(this.#report);
    this.#deliverIn(DRAFT_MS);
  }

  follow(changed: () => void, signal: AbortSignal): void {
    this.#changes.addEventListener("change", changed, { signal });
  }

  #watch(): void {
    for (const event of ["storage", "pageshow"]) addEventListener(event, () => this.#isOvertaken());
    addEventListener("online", () => this.keeping !== "lms" && void this.#deliver());
    this.#lms.beforeLeaving = () => {
      // Even to finish would do harm: Moodle then judges this tab's old score against the pass mark.
      if (this.#isOvertaken()) return false;
      if (this.keeping !== "lms" && this.#mayHaveLost) this.#send();
      return true;
    };
  }

  /** Says whether there is something new to report. */
  #take(work: Work, score: number | undefined): boolean {
    const hasChanged = !areEqual(work, this.#work);
    if (this.#isOvertaken() || (this.#report && !hasChanged)) return false;
    this.#work = structuredClone(work);
    if (this.#lms.isPreview) return false;
    if (hasChanged) {
      this.#newestKnown = Math.max(Date.now(), this.#newestKnown + 1);
      this.#stamp.savedAt = this.#newestKnown;
      betweenVisits.remember(this.#copyKey, { ...work, ...this.#stamp });
    }
    this.#report = { state: { ...this.#work, ...this.#stamp }, score, isFinal: work.isHandedIn };
    if (!navigator.onLine) this.keeping = "offline";
    else if (this.keeping === "lms") this.keeping = "sending";
    return true;
  }

  #isOvertaken(): boolean {
    if (this.keeping === "overtaken" || this.#lms.isPreview) return this.keeping === "overtaken";
    const elsewhere = [betweenVisits.recall(this.#copyKey), this.#lms.suspended()];
    const isOvertaken = elsewhere.some((stored) => stampOf(stored).savedAt > this.#newestKnown);
    if (isOvertaken) this.#become("overtaken");
    return isOvertaken;
  }

  /** Says whether the LMS took it. */
  #send(): boolean {
    if (!this.#report || !navigator.onLine) return false;
    if (this.#mayHaveLost) this.#lms.prepareToResend(this.#report);
    const isTaken = this.#lms.report(this.#report);
    return this.#lms.commit() && isTaken;
  }

  async #deliver(): Promise<void> {
    clearTimeout(this.#timer);
    if (this.#isOvertaken()) return;
    const sent = this.#report;
    const wasOnline = navigator.onLine;
    const isTaken = this.#send();
    this.#mayHaveLost = true;
    const hasArrived = wasOnline && (await this.#connection.isUp());
    // Newer work has a delivery of its own.
    if (sent !== this.#report || this.#isOvertaken()) return;
    if (hasArrived && isTaken) {
      clearTimeout(this.#timer);
      this.#mayHaveLost = false;
      this.#become("lms");
    } else {
      this.#deliverIn(RETRY_MS);
      this.#become(hasArrived ? "refused" : "offline");
    }
  }

  #deliverIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#deliver(), milliseconds);
  }

  #become(keeping: Keeping): void {
    this.keeping = keeping;
    this.#changes.dispatchEvent(new Event("change"));
  }
}
