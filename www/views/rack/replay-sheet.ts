// The replay on paper, with all that the page folds away.
import type { ReplayedLog } from "#full";
import type { Text } from "#types";
import { element } from "../../dom";
import type { Session } from "../../session";
import { message } from "../../text";
import { listItems, printSheet, sheetPicture, sheetTable } from "./printed-sheet";

interface Circumstances {
  logName: string;
  aboutTheList: Text;
  /** Of the racks' picture. */
  moment: number;
}

export function printReplay(
  session: Session,
  replayed: ReplayedLog,
  { logName, aboutTheList, moment }: Circumstances,
): void {
  const { language } = session;
  const { say, render } = language;
  const report = replayed.report();
  const facts = report.answer.facts.map(({ label, value, note }) => message("fact-as-line", { label, value, note }));
  const pictures = [replayed.heatMap(), replayed.racks(moment), replayed.timeline(moment)];
  printSheet(session, "esa-replay.html", say("replay-sheet-title", { name: logName }), [
    element("p", {}, element("b", {}, render(report.answer.sentence))),
    element("p", {}, render({ parts: [aboutTheList, report.note], separator: " " })),
    sheetPicture(replayed.ranking()),
    sheetTable(report.figures.map((row) => row.map((cell) => render(cell)))),
    element("ul", {}, ...listItems(language, [...report.findings, ...facts])),
    ...pictures.filter((picture) => picture !== undefined).map(sheetPicture),
    element("h2", {}, say("assumptions-heading")),
    element("ul", {}, ...listItems(language, report.assumptions)),
    element("h2", {}, say("rules-heading")),
    element("ul", {}, ...listItems(language, report.rules)),
  ]);
}
