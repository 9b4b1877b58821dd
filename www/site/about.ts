import { element } from "../dom";
import { openDialog } from "../parts/dialog";

const EXPLANATION = [
  "On each trip the crane takes a load from the depot to an open location, crosses empty to a load that is " +
    "wanted, and brings that one back. Open locations end up all over the rack, and so do the loads.",
  "Pack the loads near the depot and the way out and back (ESC) gets shorter. Pack them too tightly and no open " +
    "location is near the wanted load, so the empty leg (ETB) gets longer. Their sum, the cycle time (EDC), is " +
    "least with a few open locations among the loads. That packed part of the rack is the effective storage area.",
];

const ASSUMPTIONS = [
  "One crane, one depot at the lower corner, and one load at a time.",
  "Every trip is a dual command, and every load is equally likely to be wanted.",
  "The crane drives and lifts at once, at constant speeds. Picking up and setting down are not counted.",
  "Within a block, the nearest pair of open location and retrieval is served first.",
  "The rack is a continuous surface. The Simulate view tests that against real slots.",
];

const UNITS =
  "T is the longer of the times to drive along and to lift up the whole rack. The paper scales every rack to an " +
  "area of 1 in time, so that shapes can be compared. The saving is the same in any unit.";

export function openAbout(root: HTMLElement): void {
  const paragraph = (...content: (Node | string)[]): HTMLElement => element("p", {}, ...content);
  const title = element("cite", {}, "Open Location Management in Automated Warehousing Systems");
  openDialog(
    root,
    "How it works",
    ...EXPLANATION.map((text) => paragraph(text)),
    element("h3", {}, "What the model assumes"),
    element("ul", {}, ...ASSUMPTIONS.map((text) => element("li", {}, text))),
    paragraph(UNITS),
    element("h3", {}, "Source"),
    paragraph(
      "Yugang Yu and René de Koster, ",
      title,
      ". Everything is computed in your browser, and nothing is sent anywhere.",
    ),
  );
}
