// A movement log on its way to being read. The page and `esa.plan` share this.

import { MovementLog } from "#full";
import type { Findings } from "#types";
import { type Job, pause } from "../slices";
import { message } from "../text";
import { CODE_PAGES } from "./decode";
import type { ListFile } from "./list-file";
import { type Answers, decision } from "./source";

/** The caller must free `log`. */
export async function readLog(
  file: ListFile,
  answers: Answers,
  job: Job,
  mostProblems: number,
): Promise<{ log: MovementLog; findings: Findings }> {
  await pause(job, message("opening"), 0);
  const codePage = CODE_PAGES.find((name) => name === answers.get("log.encoding")) ?? file.likeliestCodePage();
  const { names, name, text } = await file.sheet(answers.get("log.sheet"), codePage, job);
  await pause(job, message("reading-log"), 0.5);
  const log = new MovementLog(text, [...answers.keys()], [...answers.values()]);
  const findings = log.findings(mostProblems);
  if (file.needsCodePage)
    findings.choices.unshift(decision("log.encoding", message("choice-encoding"), CODE_PAGES, codePage, answers));
  if (name) findings.notes.unshift(message("note-hidden-rows"));
  if (names.length > 1) {
    findings.choices.unshift(decision("log.sheet", message("choice-sheet"), names, name, answers));
    findings.notes.unshift(message("note-sheet", { name, others: names.filter((other) => other !== name).join(", ") }));
  }
  findings.settled &&= findings.choices.every(({ question }) => question === null);
  return { log, findings };
}
