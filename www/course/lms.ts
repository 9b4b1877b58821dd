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

export class Lms {
  readonly student: string;
  #api: ScormApi;
  #startedAt = Date.now();
  #isFinished = false;

  constructor(api: ScormApi) {
    this.#api = api;
    this.student = this.#get("cmi.core.student_id").trim();
    if (["", "not attempted"].includes(this.#get("cmi.core.lesson_status")))
      this.#set("cmi.core.lesson_status", "incomplete");
    // Without this, the LMS would start the next visit afresh.
    this.#set("cmi.core.exit", "suspend");
    this.commit();
    addEventListener("pagehide", () => this.#finish());
  }

  /** What `report` last stored, in this visit or an earlier one. */
  suspended(): unknown {
    try {
      return JSON.parse(this.#get("cmi.suspend_data"));
    } catch {
      return undefined;
    }
  }

  /** Says whether the LMS took it. `score` is from 0 to 100. The LMS stores it at `commit`, or when the page closes. */
  report(state: unknown, score: number | undefined, isFinal: boolean): boolean {
    // The standard's strings are ASCII.
    const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const values = [["cmi.suspend_data", JSON.stringify(state).replace(/[^ -~]/g, escaped)]];
    if (score !== undefined) {
      values.push(["cmi.core.score.min", "0"], ["cmi.core.score.max", "100"], ["cmi.core.score.raw", String(score)]);
      values.push(["cmi.core.lesson_status", isFinal ? this.#finalStatus(score) : "incomplete"]);
    }
    return values.map(([name = "", value = ""]) => this.#set(name, value)).every(Boolean);
  }

  /** It goes over the network. Says whether it succeeded. */
  commit(): boolean {
    return succeeded(this.#api.LMSCommit(""));
  }

  /** For a page with no exercise, which is done once it has been opened. */
  complete(): void {
    this.#set("cmi.core.lesson_status", "completed");
    this.commit();
  }

  /** Only the teacher knows the pass mark, and may set one in the LMS. */
  #finalStatus(score: number): string {
    const passMark = Number.parseFloat(this.#get("cmi.student_data.mastery_score"));
    if (Number.isNaN(passMark)) return "completed";
    return score >= passMark ? "passed" : "failed";
  }

  #finish(): void {
    if (this.#isFinished) return;
    this.#isFinished = true;
    const seconds = Math.max(0, Math.round((Date.now() - this.#startedAt) / 1000));
    const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
    this.#set("cmi.core.session_time", parts.map((part) => String(part).padStart(2, "0")).join(":"));
    this.commit();
    this.#api.LMSFinish("");
  }

  #get(name: string): string {
    return String(this.#api.LMSGetValue(name) ?? "");
  }

  #set(name: string, value: string): boolean {
    return succeeded(this.#api.LMSSetValue(name, value));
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
