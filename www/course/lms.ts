// The page's side of SCORM 1.2: it finds the LMS, takes the student's ID from it, and reports to it.

interface ScormApi {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
}

/** Some systems answer with a boolean, and not with the standard's string. */
const succeeded = (answer: unknown): boolean => String(answer) === "true";

/** What the LMS keeps of a student's attempt. */
export interface Report {
  state: unknown;
  /** From 0 to 100. */
  score: number | undefined;
  isFinal: boolean;
}

export class Lms {
  readonly student: string;
  /** Moodle takes what a preview or a review sends for a real attempt, so those send nothing. */
  readonly isPreview: boolean;
  /** Called as the page closes. If it gives `false`, the page leaves without a word. */
  beforeLeaving = (): boolean => true;
  #api: ScormApi;
  #startedAt = Date.now();

  constructor(api: ScormApi) {
    this.#api = api;
    this.student = this.#get("cmi.core.student_id").trim();
    this.isPreview = ["browse", "review"].includes(this.#get("cmi.core.lesson_mode"));
    if (["", "not attempted"].includes(this.#get("cmi.core.lesson_status")))
      this.#set("cmi.core.lesson_status", "incomplete");
    // Without this, the LMS would start the next visit afresh.
    this.#set("cmi.core.exit", "suspend");
    this.commit();
    addEventListener("pagehide", () => this.beforeLeaving() && this.#finish(), { once: true });
  }

  /** The state that was last reported, in this visit or an earlier one. */
  suspended(): unknown {
    try {
      return JSON.parse(this.#get("cmi.suspend_data"));
    } catch {
      return undefined;
    }
  }

  /** Says whether the LMS took it. The LMS stores it at `commit`, or when the page closes. */
  report(report: Report): boolean {
    return this.#setAll(this.#valuesOf(report));
  }

  /**
   * Moodle sends only what has changed since its last commit, even if that commit was lost. So this commits the report
   * in other letters, after which each true value is a change. If nothing arrives after it, the work is still whole.
   */
  prepareToResend(report: Report): void {
    const { "cmi.suspend_data": state, ...others } = this.#valuesOf(report);
    const respelt = Object.entries(others).map(([name, value]) => [
      name,
      name === "cmi.core.lesson_status" ? "incomplete" : `${value}.0`,
    ]);
    this.#setAll({ "cmi.suspend_data": `${state} `, ...Object.fromEntries(respelt) });
    this.commit();
  }

  /** It goes over the network. Says whether the LMS claims that it succeeded, which Moodle also does offline. */
  commit(): boolean {
    return this.isPreview || succeeded(this.#api.LMSCommit(""));
  }

  /** For a page with no exercise, which is done once it has been opened. A gradebook would take no score for 0. */
  giveFullMarks(): void {
    this.#setAll(this.#grade(100, true));
    this.commit();
  }

  #valuesOf({ state, score, isFinal }: Report): Record<string, string> {
    // The standard's strings are ASCII.
    const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const suspended = JSON.stringify(state).replace(/[^ -~]/g, escaped);
    return { "cmi.suspend_data": suspended, ...(score === undefined ? {} : this.#grade(score, isFinal)) };
  }

  #grade(score: number, isFinal: boolean): Record<string, string> {
    return {
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": String(score),
      "cmi.core.lesson_status": isFinal ? this.#finalStatus(score) : "incomplete",
    };
  }

  /** The LMS has the pass mark from the manifest, or from its own settings. */
  #finalStatus(score: number): string {
    const passMark = Number.parseFloat(this.#get("cmi.student_data.mastery_score"));
    if (Number.isNaN(passMark)) return "completed";
    return score >= passMark ? "passed" : "failed";
  }

  #finish(): void {
    const seconds = Math.max(0, Math.round((Date.now() - this.#startedAt) / 1000));
    const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
    this.#set("cmi.core.session_time", parts.map((part) => String(part).padStart(2, "0")).join(":"));
    this.commit();
    this.#api.LMSFinish("");
  }

  #get(name: string): string {
    return String(this.#api.LMSGetValue(name) ?? "");
  }

  #setAll(values: Record<string, string>): boolean {
    const results = Object.entries(values).map(([name, value]) => this.#set(name, value));
    return results.every(Boolean);
  }

  #set(name: string, value: string): boolean {
    return this.isPreview || succeeded(this.#api.LMSSetValue(name, value));
  }
}

/** An LMS puts its API on a window above the content, or above the window that opened it. */
function apiAbove(start: Window | null): ScormApi | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: ScormApi };
      if (API?.LMSInitialize) return API;
    } catch {
      // That window is of another origin. One above it may not be.
    }
  }
  return undefined;
}

let lms: Lms | undefined;

export const connectedLms = (): Lms | undefined => lms;

/** Only a page from a SCORM package calls this, and only once. */
export function connectToLms(): Lms | undefined {
  const api = apiAbove(window) ?? apiAbove(window.top?.opener ?? null);
  lms = api && succeeded(api.LMSInitialize("")) ? new Lms(api) : undefined;
  return lms;
}
