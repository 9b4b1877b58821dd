// The one assignment that a SCORM package reports on.
import { assignmentOf, Form } from "#full";
import type { Assignment } from "#types";
import { areEqual } from "../computed";
import { borrowing } from "../engine";
import { english } from "../language";
import { Layers } from "../layers";
import { bakedLink } from "../site/baked";
import { connectedLms } from "./lms";
import type { WorkStore } from "./work";
import { WorkInLms } from "./work-in-lms";

/** It outlives each view, because a delivery may be under way. */
let store: WorkInLms | undefined;

/** There is none for any other assignment: by editing the frame's address, a student could have easier work graded. */
export function workInPackage(assignment: Assignment): { student: string; store: WorkStore } | undefined {
  const lms = connectedLms();
  const { settings } = new Layers({ given: [...new URLSearchParams(bakedLink())], typed: [] });
  if (!lms?.student || settings.view !== "exercise") return undefined;
  if (!areEqual(assignment, borrowing(new Form(settings, english), assignmentOf))) return undefined;
  store ??= new WorkInLms(lms, assignment);
  return { student: lms.student, store };
}
