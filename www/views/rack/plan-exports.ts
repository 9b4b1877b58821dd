// The ways to take a plan away.

import type { Export } from "#types";
import type { Background } from "../../background/background";
import type { Import } from "../../background/jobs";
import { button, element, labelled, select } from "../../dom";
import { decimalComma, saveBlob, saveText } from "../../parts/saving";
import type { Session } from "../../session";

export class PlanExports {
  readonly node: HTMLElement;
  readonly saveProblems: HTMLElement;

  /** `current` gives the import on show, and `failed` is told if a file cannot be made. */
  constructor(
    session: Session,
    background: Background,
    current: () => Import | undefined,
    print: () => void,
    failed: (error: unknown) => void,
  ) {
    const { language } = session;
    const { say } = language;
    const separator = select(
      [
        [",", say("separator-comma")],
        [";", say("separator-semicolon")],
        ["\t", say("separator-tab")],
      ],
      decimalComma() ? ";" : ",",
    );
    const words = { tag: language.tag, catalogue: language.catalogue };
    const csvButton = (label: string, name: string, table: Export, style?: string): HTMLElement => {
      const save = async (): Promise<void> => {
        const shown = current();
        if (!shown) return;
        const format = { separator: separator.value, decimalComma: decimalComma() && separator.value !== "," };
        saveText(session, name, await background.run("csv", { ...shown, ...format, table, language: words }, {}));
      };
      return button(label, () => void save().catch(failed), style);
    };
    const saveWorkbook = async (): Promise<void> => {
      const shown = current();
      if (!shown) return;
      const input = { ...shown, decimalComma: decimalComma(), language: words };
      const { bytes, asText } = await background.run("workbook", input, {});
      saveBlob(session, "esa-plan.xlsx", new Blob([bytes]), () => asText);
    };

    this.saveProblems = csvButton(say("save-problems"), "esa-problems.csv", "problems", "link saves");
    const csv = [
      csvButton(say("save-moves"), "esa-moves.csv", "moves"),
      csvButton(say("save-ranking"), "esa-ranked-bins.csv", "ranking"),
    ];
    this.node = element(
      "div.stack.exports",
      {},
      element(
        "div.row",
        {},
        button(say("save-workbook"), () => void saveWorkbook().catch(failed), "primary"),
        button(say("print-moves"), print),
      ),
      element("div.row", {}, ...csv, labelled(say("separator"), separator)),
      element("p.help", {}, say("all-aisles")),
    );
  }
}
